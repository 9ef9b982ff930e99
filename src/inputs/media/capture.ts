/** The camera and the microphone. */
import { ShaderError } from '../../runtime/errors.js';
import type { Consent, InputContext } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import { AudioTexture } from '../../runtime/sound/audio-texture.js';
import { createAudioContext, setAudioState, setAudioUse } from '../../runtime/sound/speaker.js';
import type { InputHost } from '../host.js';
import { VideoTexture } from '../shared/live-texture.js';
import { createVideo, MediaPlayback } from './playback.js';

const CAUSES: Partial<Record<string, string>> = {
  NotAllowedError: 'permission was refused',
  NotFoundError: 'none was found',
  NotReadableError: 'another program is using it',
};

const stopTracks = (stream?: MediaStream): void => stream?.getTracks().forEach((track) => track.stop());

/** The visitor's switch for the camera or the microphone. */
class Device implements Consent {
  stream?: MediaStream;
  #request?: Promise<MediaStream>;

  /** `onChange` is called when `stream` has come or gone. */
  constructor(
    readonly kind: 'camera' | 'microphone',
    private readonly constraints: MediaStreamConstraints,
    private readonly signal: AbortSignal,
    private readonly onChange: () => void,
  ) {
    onAbort(signal, () => this.stop());
  }

  get active(): boolean {
    return !!this.stream;
  }

  async start(): Promise<void> {
    if (this.stream || this.#request || this.signal.aborted) return;
    const refusal = (cause: string): ShaderError => new ShaderError('load', `Cannot use the ${this.kind}: ${cause}.`);
    if (!navigator.mediaDevices) throw refusal('browsers allow that only on HTTPS pages');
    if (this.kind === 'microphone') setAudioUse(this, 'capture');
    const request = (this.#request = navigator.mediaDevices.getUserMedia(this.constraints));
    try {
      const stream = await request;
      // It may have been switched off, or removed, while the browser was asking.
      if (this.#request !== request) return stopTracks(stream);
      this.stream = stream;
      for (const track of stream.getTracks()) track.addEventListener('ended', () => this.stop());
      this.onChange();
    } catch (error) {
      if (this.#request !== request) return;
      this.stop();
      const { name, message } = error as Error;
      throw refusal(CAUSES[name] ?? message);
    }
  }

  stop(): void {
    const { stream } = this;
    this.stream = this.#request = undefined;
    stopTracks(stream);
    setAudioUse(this, undefined);
    if (stream) this.onChange();
  }

  /** While the element is paused or out of view, nothing is captured. */
  setEnabled(enabled: boolean): void {
    for (const track of this.stream?.getTracks() ?? []) track.enabled = enabled;
  }
}

const CAMERA = { video: { width: 1280, height: 720, frameRate: 30 } };

/** It is not mirrored. Until the visitor switches it on, the channel is empty. */
export class Webcam extends VideoTexture {
  readonly consent: Device;
  readonly #playback: MediaPlayback;
  #playing = false;

  constructor(channel: Channel, context: InputContext, host: InputHost) {
    super(createVideo(host), channel, context, host);
    this.#playback = new MediaPlayback(this.video, context.signal);
    this.consent = new Device('camera', CAMERA, context.signal, () => {
      this.video.srcObject = this.consent.stream ?? null;
      this.clear();
      this.setPlaying(this.#playing);
      host.wake();
    });
  }

  override update(): void {
    super.update();
    this.time = 0;
  }

  setPlaying(playing: boolean): void {
    this.#playing = playing;
    this.#playback.setPlaying(playing && this.consent.active, 1);
    this.consent.setEnabled(playing);
  }
}

/** The processing meant for calls would filter out music and steady tones. */
const MICROPHONE = { audio: { echoCancellation: false, noiseSuppression: false } };

interface Listener {
  context: AudioContext;
  /** Held because Firefox collects a source that no script refers to. */
  source: AudioNode;
  analyser: AnalyserNode;
}

function listenTo(stream: MediaStream, sampleRate?: null): Listener {
  const context = createAudioContext(sampleRate);
  try {
    const source = context.createMediaStreamSource(stream);
    return { context, source, analyser: source.connect(context.createAnalyser()) as AnalyserNode };
  } catch (error) {
    setAudioState(context, 'close');
    // Firefox takes a stream only at the device's own rate.
    if (sampleRate === undefined) return listenTo(stream, null);
    throw error;
  }
}

/** It is silent until the visitor switches it on, and is never played back. */
export class Microphone extends AudioTexture {
  readonly consent: Device;
  #listener?: Listener;
  #playing = false;

  constructor(context: InputContext, host: InputHost) {
    super(context);
    this.consent = new Device('microphone', MICROPHONE, this.signal, () => {
      const { stream } = this.consent;
      if (this.#listener) setAudioState(this.#listener.context, 'close');
      this.#listener = stream && listenTo(stream);
      if (this.signal.aborted) return;
      this.showSilence();
      this.#apply();
      host.wake();
    });
  }

  get live(): boolean {
    return this.consent.active;
  }

  update(): void {
    if (this.#playing && this.#listener) this.showAnalyser(this.#listener.analyser);
  }

  setPlaying(playing: boolean): void {
    if (playing === this.#playing) return;
    this.#playing = playing;
    this.#apply();
  }

  #apply(): void {
    this.consent.setEnabled(this.#playing);
    if (this.#listener) setAudioState(this.#listener.context, this.#playing ? 'resume' : 'suspend');
  }
}
