import type { InputContext } from '../../runtime/input.js';
import { delay, onAbort } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import type { InputHost } from '../host.js';
import { LiveTexture } from './live-texture.js';

/** Browsers stop announcing frames for a video that they think nobody sees. After this long, the clock is used. */
const ANNOUNCEMENT_TIMEOUT_MS = 250;

/** How long to wait for a first frame to be presented: one that is sure to come, and one that may have been already. */
const PRESENT_MS = 1000;
const PRESENTED_MS = 100;

/**
 * A video can report its data before it has a frame to upload. Call this as early as possible, and what it returns
 * once the data is there. The wait is bounded, since a hidden tab presents nothing.
 */
export function expectFrame(video: HTMLVideoElement): () => Promise<unknown> {
  const patience = video.readyState < video.HAVE_CURRENT_DATA ? PRESENT_MS : PRESENTED_MS;
  const presented = new Promise((done) => video.requestVideoFrameCallback?.(done) ?? done(undefined));
  return () => Promise.race([presented, delay(patience)]);
}

/** A `<video>`'s picture, uploaded only when it has a new frame. Whoever owns the element plays it. */
export class VideoTexture extends LiveTexture {
  time = 0;

  #stale = true;
  #announcedAt = -Infinity;
  #copiedTime = NaN;

  constructor(
    protected readonly video: HTMLVideoElement,
    channel: Channel,
    context: InputContext,
    host: InputHost,
  ) {
    super(channel, context, host);
    const { signal } = context;
    const changed = (): void => {
      this.#stale = true;
      host.wake();
    };
    for (const type of ['loadeddata', 'seeked', 'resize', 'playing', 'pause']) {
      video.addEventListener(type, changed, { signal });
    }
    if (!('requestVideoFrameCallback' in video)) return;
    const announce = (): void => {
      this.#announcedAt = performance.now();
      request = video.requestVideoFrameCallback(announce);
      changed();
    };
    let request = video.requestVideoFrameCallback(announce);
    onAbort(signal, () => video.cancelVideoFrameCallback(request));
  }

  get live(): boolean {
    return !this.video.paused;
  }

  update(): void {
    const { video } = this;
    this.time = video.currentTime;
    const unannounced =
      performance.now() - this.#announcedAt > ANNOUNCEMENT_TIMEOUT_MS && this.time !== this.#copiedTime;
    if (!(this.#stale || unannounced) || video.readyState < video.HAVE_CURRENT_DATA) return;
    this.#stale = false;
    this.#copiedTime = this.time;
    this.tryCopy(video, video.videoWidth, video.videoHeight);
  }
}
