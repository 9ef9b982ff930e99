/** Finding the page's elements, and waiting for them. They may belong to another window, so `instanceof` is no use. */
import { onAbort } from '../../runtime/lifetime.js';
import { fileError } from './files.js';
import type { InputHost } from '../host.js';

export const isTag = <Name extends keyof HTMLElementTagNameMap>(
  element: Element | null,
  name: Name,
): element is HTMLElementTagNameMap[Name] => element?.localName === name;

/** A `<picture>` shows what its `<img>` does. */
export const shownBy = (element: Element): Element =>
  (isTag(element, 'picture') && element.querySelector('img')) || element;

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
  return shownBy(found);
}

/** Whether it took its file from another origin without asking for CORS. */
export function isForeign({ currentSrc, src, crossOrigin }: HTMLMediaElement | HTMLImageElement): boolean {
  const url = currentSrc || src;
  return crossOrigin === null && /^https?:/.test(url) && new URL(url).origin !== location.origin;
}

export const CORS_REMEDY = 'that needs the crossorigin attribute, and a server that allows it (CORS)';

export async function loadImage(
  url: string,
  owner = document,
  crossOrigin: HTMLImageElement['crossOrigin'] = 'anonymous',
): Promise<HTMLImageElement> {
  const image = owner.createElement('img');
  if (!url.startsWith('data:')) image.crossOrigin = crossOrigin;
  image.src = url;
  await image.decode();
  return image;
}
