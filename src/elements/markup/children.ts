/** Finds which child belongs to which pass, however the page's software has wrapped, nested or split them. */
import type { ShaderChannelElement } from '../shader-channel.js';
import type { ShaderPassElement } from '../shader-pass.js';
import type { ShaderUniformElement } from '../shader-uniform.js';
import { findContent } from './content.js';
import { presetOf } from './layers.js';

/** A pass, or the canvas itself, with what stands in it. */
export interface Group<E extends Element = Element> {
  owner: E;
  /** The element whose text is the code: a child, else the owner. */
  holder: Element;
  channels: ShaderChannelElement[];
  /** A layer has its own. All others are the canvas's, wherever they stand. */
  uniforms: ShaderUniformElement[];
  /** The canvas's content, in which nothing is code. */
  content?: Element;
}

const PARTS = 'shader-pass,shader-channel,shader-uniform';

/**
 * The element, and the paragraphs after it that hold the rest of its children. When a CMS turns a blank line inside
 * the element into `</p><p>`, the parser closes the element there.
 */
function extent(host: Element): Element[] {
  const roots = [host];
  const cutShort = !host.nextSibling && host.parentElement?.localName === 'p';
  for (let next = cutShort ? host.parentElement?.nextElementSibling : null; next; next = next.nextElementSibling) {
    if (next.localName !== 'p' || !next.firstElementChild?.matches(`${PARTS},script[type^=x-shader]`)) break;
    roots.push(next);
  }
  return roots;
}

const hasOwnText = ({ childNodes }: Element): boolean =>
  [...childNodes].some((node) => node.nodeType === Node.TEXT_NODE && /[;{}#]/.test(`${node.nodeValue}`));

/** By its type or its code. A file that holds both stages under `#if` is not one. */
function isVertexShader(element: Element): boolean {
  const code = element.textContent;
  return (
    element.matches('script[type*=vertex i]') ||
    (/gl_Position\s*=/.test(code) && !/mainImage|gl_Frag|\bFRAG/.test(code))
  );
}

export function gatherChildren(host: Element): {
  direct: Group;
  passes: Group<ShaderPassElement>[];
  hasVertexShader: boolean;
} {
  const direct: Group = { owner: host, holder: host, channels: [], uniforms: [], content: findContent(host) };
  const passes = new Map<Element | null, Group<ShaderPassElement>>();
  const isLayer = (group: Group): boolean => group !== direct && !!presetOf(group.owner as ShaderPassElement);
  let last = direct;
  let hasVertexShader = false;
  for (const child of extent(host).flatMap((root) => [
    ...root.querySelectorAll(`${PARTS},script,template,textarea,pre`),
  ])) {
    const nearest = child.closest('shader-canvas,shader-canvas [slot]');
    if ((nearest && nearest !== host) || direct.content?.contains(child)) continue;
    customElements.upgrade(child);
    // A child that was cut off from its pass belongs to the last one, if that still lacks its code.
    const stray = !nearest && last.holder === last.owner ? last : direct;
    const group = passes.get(child.closest('shader-pass')) ?? stray;
    const tag = child.localName;
    if (tag === 'shader-pass')
      passes.set(
        child,
        (last = {
          owner: child as ShaderPassElement,
          holder: child,
          channels: [],
          uniforms: [],
        }) as Group<ShaderPassElement>,
      );
    else if (tag === 'shader-channel') group.channels.push(child as ShaderChannelElement);
    else if (tag === 'shader-uniform') (isLayer(group) ? group : direct).uniforms.push(child as ShaderUniformElement);
    else if (isVertexShader(child)) hasVertexShader = true;
    // Markdown makes a <pre> of the indented part of code that stands as plain text.
    else if (group.holder === group.owner && (tag !== 'pre' || !hasOwnText(group.owner))) group.holder = child;
  }
  return { direct, passes: [...passes.values()], hasVertexShader };
}
