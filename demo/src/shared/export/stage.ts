/** An unseen copy of the preview, which draws at another size and moves only when it is told to. */
import type { Pipeline, ShaderCanvasElement } from 'shader-canvas-element';
import { inferType } from '../../../../src/formats/channel-type.js';
import type { Size } from '../../../../src/runtime/pipeline/pipeline.js';
import { type Tag, toElement } from '../markup.js';
import { unlessCancelled } from './job.js';

/** What a picture or a video is made of. */
export interface Original {
  tag: Tag;
  preview: ShaderCanvasElement;
}

/** The rate that a shader which moves on with each frame, and not with the clock, is usually written for. */
export const DISPLAY_RATE = 60;

/** WebM rounds the start of each frame to a millisecond, so a seek to the exact time could find the frame before. */
const INTO_FRAME_SECONDS = 0.001;

/** A hidden tab presents no frames, so the wait for one ends after this long. */
const PRESENT_MS = 500;

let clipCount = 0;

/** Whether a frame depends on those before it. The Image pass runs last, so only it may read a later pass. */
export const buildsUp = ({ passes }: Pipeline): boolean =>
  passes.some(
    ({ name, type, code, channels = [] }, at) =>
      /\biFrame\b/.test(code) ||
      channels.some(
        ({ pass }) => pass === name || (type !== 'image' && passes.slice(at).some((later) => later.name === pass)),
      ),
  );

/** Resolves on the event, and rejects if the video fails first. */
const until = (video: HTMLVideoElement, type: 'onseeked' | 'onloadeddata'): Promise<unknown> =>
  new Promise((resolve, reject) => {
    video[type] = resolve;
    video.onerror = () => reject(new Error('A video in it could not be read.'));
  });

/** It loops, so `time` may be past its end. */
async function seek(video: HTMLVideoElement, time: number): Promise<void> {
  const seeked = until(video, 'onseeked');
  const presented = new Promise((resolve) => video.requestVideoFrameCallback(resolve));
  video.currentTime = (time + INTO_FRAME_SECONDS) % video.duration || 0;
  await seeked;
  // On a busy machine the seek can end while the video still shows the frame before.
  await Promise.race([presented, new Promise((resolve) => setTimeout(resolve, PRESENT_MS))]);
}

/** A channel's own video is out of reach, so nobody could wait for its frame. This has it read an element instead. */
async function takeOverVideo(channel: Element, holder: Element): Promise<void> {
  const src = channel.getAttribute('src') ?? '#';
  if (src.startsWith('#') || (channel.getAttribute('type') ?? inferType({ src })) !== 'video') return;
  const id = `export-clip-${clipCount++}`;
  const video = Object.assign(document.createElement('video'), { id, crossOrigin: 'anonymous', preload: 'auto', src });
  // The element knows best what to do with a file that fails, or holds only sound.
  await until(video, 'onloadeddata').catch(() => undefined);
  if (!video.videoWidth) return;
  holder.append(video);
  channel.setAttribute('src', `#${id}`);
}

/** Patterns are sized in CSS pixels, so the copy is as wide as the preview however many pixels it has. */
function imitate(copy: HTMLElement, preview: Element, [width, height]: Size): void {
  const shown = getComputedStyle(preview);
  const cssWidth = parseFloat(shown.width) || width;
  Object.assign(copy.style, {
    position: 'absolute',
    inset: '0 auto auto 0',
    width: `${cssWidth}px`,
    height: `${(cssWidth * height) / width}px`,
    minHeight: '0',
    maxWidth: 'none',
    maxHeight: 'none',
    borderRadius: shown.borderRadius,
  });
}

export class Stage {
  readonly element: ShaderCanvasElement;
  readonly #holder = Object.assign(document.createElement('div'), { inert: true });
  #videos: HTMLVideoElement[] = [];

  /** It lasts until `close()`, which must be called whatever happens. */
  constructor(
    private readonly original: Original,
    size: Size,
    private readonly signal: AbortSignal,
  ) {
    const element = (this.element = toElement(original.tag) as ShaderCanvasElement);
    Object.assign(element, { paused: true, loading: 'eager', quality: 'full', resolution: size.join('x') });
    imitate(element, original.preview, size);
    for (const video of element.querySelectorAll('video')) Object.assign(video, { autoplay: false, preload: 'auto' });
    // In view, since an element that is not may have its buffers freed.
    Object.assign(this.#holder.style, { position: 'fixed', top: '0', left: '0', opacity: '0' });
  }

  /** Draws frame 0 at this time. */
  async open(time = 0): Promise<void> {
    const { element, signal } = this;
    const holder = this.#holder;
    const channels = [...element.querySelectorAll('shader-channel')];
    await unlessCancelled(Promise.all(channels.map((channel) => takeOverVideo(channel, holder))), signal);
    holder.append(element);
    this.#videos = [...holder.querySelectorAll('video')];
    element.currentTime = time;
    this.original.preview.after(holder);
    await unlessCancelled(element.ready, signal);
  }

  /** Moves the videos to this time, from the next frame on. */
  async seekVideos(time: number): Promise<void> {
    const loaded = this.#videos.filter(({ readyState }) => readyState);
    await unlessCancelled(Promise.all(loaded.map((video) => seek(video, time))), this.signal);
  }

  /** Moves on by `seconds`, in this many frames. */
  step(seconds: number, frames = 1): void {
    this.element.step(frames, seconds / frames);
    if (this.element.error) throw this.element.error;
  }

  close(): void {
    this.#holder.remove();
    for (const video of this.#videos) {
      // Only this frees the decoder at once.
      video.removeAttribute('src');
      video.load();
    }
  }
}
