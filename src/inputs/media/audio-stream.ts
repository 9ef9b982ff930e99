/** Audio that a media element plays. It can be analysed only while it is heard; until then a stand-in moves instead. */
import type { Consent, InputContext } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import { AudioTexture } from '../../runtime/sound/audio-texture.js';
import { createAudioContext, setAudioState, setAudioUse } from '../../runtime/sound/speaker.js';
import { BINS } from '../../runtime/sound/spectrum.js';
import { Playback } from './playback.js';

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

export class AudioStream extends AudioTexture implements Consent {
  readonly kind = 'sound';
  readonly consent: Consent = this;
  readonly live = true;
  active = false;
  time = 0;

  readonly #playback: Playback;
  #audio?: { context: AudioContext; analyser: AnalyserNode };
  #playing = false;
  #speed = 1;
  #frameTime?: number;

  constructor(
    private readonly media: HTMLAudioElement,
    context: InputContext,
  ) {
    super(context);
    this.#playback = new Playback(media, this.signal);
    onAbort(this.signal, () => setAudioUse(this, undefined));
    onAbort(this.signal, () => this.#audio && setAudioState(this.#audio.context, 'close'));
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
