/** The camera, not mirrored. Until the visitor switches it on, the channel is empty. */
import type { InputContext } from '../../runtime/input.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import { Device } from './device.js';
import type { InputHost, OpenInput } from '../host.js';
import { Playback } from '../media/playback.js';
import { VideoTexture } from '../media/video-texture.js';

const CONSTRAINTS = { video: { width: 1280, height: 720, frameRate: 30 } };

class Webcam extends VideoTexture {
  readonly consent: Device;
  readonly #playback: Playback;
  #playing = false;

  constructor(channel: Channel, context: InputContext, host: InputHost) {
    super(Object.assign(document.createElement('video'), { muted: true, playsInline: true }), channel, context, host);
    this.#playback = new Playback(this.video, context.signal);
    this.consent = new Device('camera', CONSTRAINTS, context.signal, () => {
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

export const open: OpenInput = async (channel, context, host) => new Webcam(channel, context, host);
