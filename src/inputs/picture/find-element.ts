/** The elements that a channel names with `#id`. */
import { ShaderError } from '../../runtime/errors.js';
import { onAbort } from '../../runtime/lifetime.js';
import { fileError } from '../files.js';
import type { InputHost } from '../host.js';

/** Resolves with the type of the first of these events. */
export const firstEvent = (target: EventTarget, types: string[], signal: AbortSignal): Promise<string> =>
  new Promise((resolve, reject) => {
    const waiting = new AbortController();
    const hear = (event: Event): void => {
      waiting.abort();
      resolve(event.type);
    };
    for (const type of types) target.addEventListener(type, hear, { signal: waiting.signal });
    onAbort(signal, () => {
      waiting.abort();
      reject(signal.reason as Error);
    });
  });

/** Looks in the `<shader-canvas>`'s own shadow root, then in the document, which may still be arriving. */
export async function findElement(src: string, { element }: InputHost, signal: AbortSignal): Promise<Element> {
  const document = element.ownerDocument;
  const roots = [element.getRootNode() as Partial<NonElementParentNode>, document];
  const find = (): Element | undefined =>
    roots.map((root) => root.getElementById?.(src.slice(1))).find(Boolean) ?? undefined;
  if (!find() && document.readyState === 'loading') await firstEvent(document, ['DOMContentLoaded'], signal);
  const found = find();
  if (!found) throw fileError(src, 'names no element on this page', 'not-found');
  return found instanceof HTMLPictureElement ? (found.querySelector('img') ?? found) : found;
}

export async function findPictureUrl(src: string, host: InputHost, signal: AbortSignal): Promise<string> {
  const image = await findElement(src, host, signal);
  const url = image instanceof HTMLImageElement && (image.currentSrc || image.src);
  if (url) return url;
  throw new ShaderError('invalid', `A cubemap needs an <img> with a src, and ${src} is not one.`, { url: src });
}

/** Whether it took its file from another origin without asking for CORS. */
export function isForeign({ currentSrc, src, crossOrigin }: HTMLMediaElement | HTMLImageElement): boolean {
  const url = currentSrc || src;
  return crossOrigin === null && /^https?:/.test(url) && new URL(url).origin !== location.origin;
}
