/** The microphone as an audio texture. It is silent until the visitor switches it on, and is never played back. */
import type { InputContext } from '../../runtime/input.js';
import { AudioTexture } from '../../runtime/sound/audio-texture.js';
import { createAudioContext, setAudioState } from '../../runtime/sound/speaker.js';
import { Device } from './device.js';
import type { InputHost, OpenInput } from '../host.js';

/** The processing meant for calls would filter out music and steady tones. */
const CONSTRAINTS = { audio: { echoCancellation: false, noiseSuppression: false } };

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

class Microphone extends AudioTexture {
  readonly consent: Device;
  #listener?: Listener;
  #playing = false;

  constructor(context: InputContext, host: InputHost) {
    super(context);
    this.consent = new Device('microphone', CONSTRAINTS, this.signal, () => {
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

export const open: OpenInput = async (_channel, context, host) => new Microphone(context, host);
