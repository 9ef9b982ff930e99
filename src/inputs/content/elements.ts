/** Elements with pixels of their own, named by `#id`. The page keeps control of them; the texture follows. */
import type { Input, InputContext } from '../../runtime/input.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import { type InputHost, LEND_PICTURE, type PictureLender } from '../host.js';
import { fileError, mediaError } from '../shared/files.js';
import { expectFrame, LiveTexture, VideoTexture } from '../shared/live-texture.js';
import { firstEvent, isForeign, isTag, loadImage } from '../shared/page-elements.js';

/** A page may tell its video to load no more than its duration, and no event says that it has stopped there. */
const FIRST_FRAME_MS = 5000;

type OpenElement<T> = (element: T, channel: Channel, context: InputContext, host: InputHost) => Promise<Input>;

/**
 * An `<img>` with a `srcset` misreports its size, one of SVG has the size of its box, and one from another origin is
 * unreadable unless it asked to be. A plain one on the same file has none of these faults.
 */
async function pixelsOf(image: HTMLImageElement): Promise<HTMLImageElement> {
  const url = image.currentSrc;
  const chosen = image.srcset || isTag(image.parentElement, 'picture');
  return url && (chosen || isForeign(image) || /\.svg($|[?#])/i.test(url)) ? loadImage(url).catch(() => image) : image;
}

/** Rejects if its file cannot be had. The error calls it by `name`. */
export async function untilLoaded(
  image: HTMLImageElement,
  name: string,
  host: InputHost,
  signal: AbortSignal,
): Promise<void> {
  // One that is hidden or far down the page would never load.
  if (image.loading === 'lazy') image.loading = 'eager';
  if (!image.complete) await firstEvent(image, ['load', 'error'], signal);
  const url = image.currentSrc || image.src;
  // An SVG may load without having a size, which only decoding tells from a failure.
  const failed = url && !image.naturalWidth && (await image.decode().catch(() => true));
  if (failed) {
    // The element does not say why it failed. Loading its file does.
    const decoder = await import('../picture/decode.js').catch(() => undefined);
    await decoder?.loadPicture(url, signal, host.progress);
    throw fileError(name, 'is an <img> that failed to load', 'load');
  }
}

export const openImage: OpenElement<HTMLImageElement> = async (image, channel, context, host) => {
  const { signal } = context;
  await untilLoaded(image, channel.src ?? '', host, signal);
  const input = Object.assign(new LiveTexture(channel, context, host), { filter: 'mipmap', wrap: 'repeat' } as const);
  const first = await pixelsOf(image);
  input.copy(first, first.naturalWidth, first.naturalHeight);
  const reload = (): void =>
    void pixelsOf(image).then((next) => {
      if (next.currentSrc !== image.currentSrc) return;
      input.tryCopy(next, next.naturalWidth, next.naturalHeight);
      host.wake();
    });
  image.addEventListener('load', reload, { signal });
  return input;
};

/** Rejects if its file cannot be played, and else tells whether it has a frame. */
export async function untilFirstFrame(video: HTMLVideoElement, signal: AbortSignal): Promise<boolean> {
  const hasFrame = (): boolean => video.readyState >= video.HAVE_CURRENT_DATA;
  // One that waits to be played, or has no source yet, must not hold up the picture.
  const loading = !!(video.src || video.srcObject || video.querySelector('source'));
  const presented = expectFrame(video);
  const gaveUp = video.networkState === video.NETWORK_NO_SOURCE && !!video.currentSrc;
  if (!hasFrame() && !video.error && !gaveUp && loading && video.preload !== 'none') {
    const giveUp = AbortSignal.timeout(FIRST_FRAME_MS);
    await firstEvent(video, ['loadeddata', 'error', 'emptied'], giveUp).catch(() => undefined);
  }
  if (video.error) throw await mediaError(video.currentSrc || video.src, signal);
  if (hasFrame()) await presented();
  return hasFrame();
}

export const openVideo: OpenElement<HTMLVideoElement> = async (video, channel, context, host) => {
  const hasFrame = await untilFirstFrame(video, context.signal);
  const input = new VideoTexture(video, channel, context, host);
  if (hasFrame) input.copy(video, video.videoWidth, video.videoHeight);
  return input;
};

/** Nothing tells when a canvas has been drawn on, so it is copied for every frame. */
export const openCanvas: OpenElement<HTMLCanvasElement> = async (canvas, channel, context, host) => {
  const input = new LiveTexture(channel, context, host);
  input.copy(canvas, canvas.width, canvas.height);
  return Object.assign(input, { live: true, update: () => input.tryCopy(canvas, canvas.width, canvas.height) });
};

/** For each `<shader-canvas>`, those whose first picture it is waiting for. */
const awaited = new WeakMap<Element, Element[]>();
const waitsFor = (from: Element, to: Element): boolean =>
  from === to || !!awaited.get(from)?.some((next) => waitsFor(next, to));

export const openShaderCanvas: OpenElement<Element & PictureLender> = async (lender, channel, context, host) => {
  const { element } = host;
  const input = new LiveTexture(channel, context, host);
  let getCanvas: (() => HTMLCanvasElement | undefined) | undefined;
  let stale = true;
  const changed = (): void => {
    stale = true;
    host.wake();
  };
  const lent = lender[LEND_PICTURE](context.signal, changed).then((getter) => {
    getCanvas = getter;
    changed();
  });
  if (waitsFor(lender, element)) {
    // Two that read each other cannot both wait. This one starts with an empty channel.
    lent.catch(() => undefined);
  } else {
    const lenders = awaited.get(element) ?? [];
    awaited.set(element, lenders);
    lenders.push(lender);
    await lent.finally(() => lenders.splice(lenders.indexOf(lender), 1));
  }
  const update = (): void => {
    const canvas = stale && getCanvas?.();
    if (!canvas) return;
    stale = false;
    input.tryCopy(canvas, canvas.width, canvas.height);
  };
  return Object.assign(input, { update });
};
