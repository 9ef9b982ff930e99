/**
 * An audio file. It is decoded whole, so the texture shows its real spectrum before the visitor has switched sound
 * on, and under `step()`. A stream, or a file too long to hold, is left to a media element instead.
 */
import { ShaderError } from '../../runtime/errors.js';
import { type Consent, type Input, type InputContext, SAMPLE_RATE } from '../../runtime/input.js';
import { onAbort, withScratch } from '../../runtime/lifetime.js';
import { MB } from '../../runtime/pipeline/limits.js';
import { AudioTexture } from '../../runtime/sound/audio-texture.js';
import { createAudioContext, setAudioState, setAudioUse, Speaker } from '../../runtime/sound/speaker.js';
import { BINS, WINDOW } from '../../runtime/sound/spectrum.js';
import type { InputHost } from '../host.js';
import { download, loadOnce } from '../shared/files.js';
import { loadMedia, MediaPlayback, reportFailure } from './playback.js';

const MAX_BYTES = 16 * MB;
/** Decoded, a minute of stereo takes 21 MB. */
const MAX_SECONDS = 6 * 60;
/** Up to this size a file is short at any usual bit rate, and its duration need not be asked. */
const SHORT_BYTES = MB;
/** A response of no declared length that is still arriving after this long is taken for a live stream. */
const STREAM_AFTER_MS = 4000;

/** Undefined for what a media element must play, or explain the failure of. */
const loadTrack = loadOnce<AudioBuffer | undefined>((url, life, progress) =>
  withScratch(life, async (signal) => {
    let firstByteAt: number | undefined;
    const watch: typeof progress = (_, loaded, total) => {
      firstByteAt ??= performance.now();
      if (!total && performance.now() - firstByteAt > STREAM_AFTER_MS) throw new ShaderError('limit', 'A stream.');
      progress(url, loaded, total);
    };
    const file = await download(url, { signal, progress: watch, maxBytes: MAX_BYTES }).catch((error: unknown) => {
      if (!(error instanceof ShaderError && error.code === 'limit')) throw error;
    });
    if (!file || typeof OfflineAudioContext === 'undefined') return undefined;
    if (file.bytes.length > SHORT_BYTES) {
      const probe = new Audio();
      await loadMedia(probe, url, 'metadata', signal);
      if (!(probe.duration <= MAX_SECONDS)) return undefined;
    }
    const decoder = new OfflineAudioContext(1, 1, SAMPLE_RATE);
    return decoder.decodeAudioData(file.bytes.buffer).catch(() => undefined);
  }),
);

interface Voice {
  node: AudioBufferSourceNode;
  /** The audio clock when `time` last caught up with it. */
  clock: number;
}

/** Silent, its position moves with `iTime`. Heard, it moves with the audio clock, so slow frames never make it skip. */
class Track extends AudioTexture {
  readonly live = true;
  readonly consent: Speaker;
  time = 0;

  readonly #part = new Float32Array(WINDOW);
  #voice?: Voice;
  #speed = 1;
  #frameTime = 0;
  #shown?: number;

  constructor(
    private readonly buffer: AudioBuffer,
    context: InputContext,
  ) {
    super(context);
    this.consent = new Speaker(this.signal, () => this.#restart());
  }

  update(time: number): void {
    const elapsed = time - this.#frameTime;
    this.#frameTime = time;
    // `iTime` also falls when it wraps, which the music should not follow.
    if (this.#voice) this.#catchUp();
    else if (elapsed * this.#speed > 0 || !this.#speed) this.#moveTo(this.time + elapsed);
    if (this.#shown !== undefined && (!elapsed || this.time === this.#shown)) return;
    this.#readWindow();
    this.showSamples(this.#shown === undefined ? Infinity : Math.abs(elapsed));
    this.#shown = this.time;
  }

  setPlaying(playing: boolean, speed: number): void {
    if (speed !== this.#speed) {
      this.#hush();
      this.#speed = speed;
      this.#restart();
    }
    this.consent.setPlaying(playing && speed > 0);
  }

  seek(time: number): void {
    this.#hush();
    this.#moveTo((this.#frameTime = time));
    this.#shown = undefined;
    this.#restart();
  }

  #moveTo(time: number): void {
    const { duration } = this.buffer;
    this.time = time - duration * Math.floor(time / duration);
  }

  #catchUp(): void {
    const voice = this.#voice;
    if (!voice) return;
    const now = voice.node.context.currentTime;
    this.#moveTo(this.time + (now - voice.clock) * this.#speed);
    voice.clock = now;
  }

  #hush(): void {
    this.#catchUp();
    this.#voice?.node.stop();
    this.#voice = undefined;
  }

  #restart(): void {
    this.#hush();
    const { output } = this.consent;
    if (!output || this.#speed <= 0) return;
    const node = new AudioBufferSourceNode(output, { buffer: this.buffer, loop: true, playbackRate: this.#speed });
    node.connect(output.destination);
    node.start(0, this.time);
    this.#voice = { node, clock: output.currentTime };
  }

  /** The mean of the channels from the position on, and round the loop. */
  #readWindow(): void {
    const { buffer, samples } = this;
    const channels = Math.min(buffer.numberOfChannels, 2);
    samples.fill(0);
    for (let done = 0, from = Math.round(this.time * SAMPLE_RATE) % buffer.length; done < WINDOW; from = 0) {
      const count = Math.min(WINDOW - done, buffer.length - from);
      for (let c = 0; c < channels; c++) {
        buffer.copyFromChannel(this.#part, c, from);
        for (let i = 0; i < count; i++) samples[done + i] += this.#part[i] / channels;
      }
      done += count;
    }
  }
}

/** Something like music at 120 beats a minute: a falling spectrum, with a pulse in the bass and peaks that wander. */
function fillStandIn(texels: Uint8ClampedArray, time: number): void {
  const beat = Math.exp(-4 * (time * 2 - Math.floor(time * 2)));
  for (let i = 0; i < BINS; i++) {
    const x = i / BINS;
    const peaks = Math.sin(x * 47 + time * 2.3) * Math.sin(x * 113 - time * 3.1);
    texels[i] = 255 * (0.12 + 0.55 * Math.exp(-2.5 * x) + 0.3 * beat * Math.exp(-9 * x) + 0.12 * peaks);
    texels[BINS + i] = 128 + (20 + 45 * beat) * Math.sin(x * 13 + time * 9) + 14 * Math.sin(x * 71 - time * 17);
  }
}

/** Audio that a media element plays. It can be analysed only while it is heard; until then a stand-in moves instead. */
class AudioStream extends AudioTexture implements Consent {
  readonly kind = 'sound';
  readonly consent: Consent = this;
  readonly live = true;
  active = false;
  time = 0;

  readonly #playback: MediaPlayback;
  #audio?: { context: AudioContext; analyser: AnalyserNode };
  #playing = false;
  #speed = 1;
  #frameTime?: number;

  constructor(
    private readonly media: HTMLAudioElement,
    context: InputContext,
  ) {
    super(context);
    this.#playback = new MediaPlayback(media, this.signal);
    onAbort(this.signal, () => {
      setAudioUse(this, undefined);
      if (this.#audio) setAudioState(this.#audio.context, 'close');
    });
  }

  async start(): Promise<void> {
    if (this.signal.aborted) return;
    // A media element can be joined to one context only, ever, so this one is kept.
    if (!this.#audio) {
      const context = createAudioContext();
      this.#audio = { context, analyser: context.createAnalyser() };
      context.createMediaElementSource(this.media).connect(this.#audio.analyser).connect(context.destination);
    }
    this.active = true;
    this.setPlaying(this.#playing, this.#speed);
  }

  stop(): void {
    this.active = false;
    this.setPlaying(this.#playing, this.#speed);
  }

  update(time: number): void {
    if (time === this.#frameTime) return;
    this.#frameTime = time;
    this.time = this.media.currentTime;
    if (this.active && this.#audio) return this.showAnalyser(this.#audio.analyser);
    fillStandIn(this.texels, time);
    this.upload();
  }

  setPlaying(playing: boolean, speed: number): void {
    this.#playing = playing;
    this.#speed = speed;
    this.#playback.setPlaying(playing && this.active, speed);
    setAudioUse(this, this.#playback.playing && !this.signal.aborted ? 'playback' : undefined);
    if (this.#audio) setAudioState(this.#audio.context, this.#playback.playing ? 'resume' : 'suspend');
  }

  seek(time: number): void {
    this.#playback.seek(time);
  }
}

export async function openAudio(url: string, context: InputContext, host: InputHost): Promise<Input> {
  const buffer = await loadTrack(url, context.signal, host.progress);
  if (buffer?.length) return new Track(buffer, context);
  const media = host.element.ownerDocument.createElement('audio');
  await loadMedia(media, url, 'metadata', context.signal);
  reportFailure(media, url, host, context.signal);
  return new AudioStream(media, context);
}
