/** Finds the picture or text of the author's own that stands in a `<shader-canvas>`. */
import { CONTENT } from '../../formats/content.js';
import { filesShownBy } from '../../inputs/host.js';
import type { ShaderChannelElement } from '../shader-channel.js';

const KINDS = '[slot=content],:is(img,picture,video,svg,h1,h2,h3,h4,h5,h6):not([slot])';

/** A CMS puts a paragraph round a picture, and an author a link. */
function unwrap(child: Element): Element {
  const [only, ...others] = child.querySelectorAll(':scope > :not(br)');
  const wraps = only && !others.length && child.matches(':is(p,a):not([slot])');
  return wraps && child.textContent?.trim() === only.textContent?.trim() ? unwrap(only) : child;
}

/** The first child that is a picture, video or heading or has `slot="content"`, unless a channel names it by `#id`. */
export function findContent(host: Element): Element | undefined {
  const isNamed = (element: Element): boolean =>
    [...host.querySelectorAll<ShaderChannelElement>('shader-channel')].some((channel) => {
      const src = `${channel.src ?? channel.getAttribute('src')}`.trim();
      return [element, ...element.querySelectorAll('img')].some(({ id }) => id && src === `#${id}`);
    });
  return [...host.children].map(unwrap).find((child) => child.matches(KINDS) && !isNamed(child));
}

const seen = new WeakMap<Element, { content: Element; files: string; count: number }>();

/** The `src` of a channel for the content. It changes with the element or its file, but not with its text or style. */
export function contentSource(host: Element, content: Element): string {
  const files = filesShownBy(content);
  const last = seen.get(host);
  const count = (last?.count ?? 0) + Number(last?.content !== content || last.files !== files);
  seen.set(host, { content, files, count });
  return CONTENT + count;
}
