import { ShaderError } from '../../runtime/errors.js';
import type { Consent } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';

const CAUSES: Partial<Record<string, string>> = {
  NotAllowedError: 'permission was refused',
  NotFoundError: 'none was found',
  NotReadableError: 'another program is using it',
};

const stopTracks = (stream?: MediaStream): void => stream?.getTracks().forEach((track) => track.stop());

/** The visitor's switch for the camera or the microphone. */
export class Device implements Consent {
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
    if (stream) this.onChange();
  }

  /** While the element is paused or out of view, nothing is captured. */
  setEnabled(enabled: boolean): void {
    for (const track of this.stream?.getTracks() ?? []) track.enabled = enabled;
  }
}
