/** Reads a `<shader-canvas>` and its children into a Declaration. Nothing here waits or fetches. */
import { type Code, type Declaration, isJson } from '../../formats/declaration.js';
import { brief, ShaderError } from '../../runtime/errors.js';
import { completePasses, type LoosePass } from '../../runtime/pipeline/pass-defaults.js';
import {
  type Channel,
  CHANNEL_TYPES,
  FILTERS,
  FORMATS,
  PASS_TYPES,
  PREFILTERS,
  RESIZES,
  type Uniform,
  UNIFORM_TYPES,
  WRAPS,
} from '../../runtime/pipeline/pipeline.js';
import { AttributeReader, type Warn } from './attributes.js';
import { codeText } from './code-text.js';
import { gatherChildren, type Group } from './children.js';
import type { ShaderCanvasElement } from '../shader-canvas.js';
import type { ShaderChannelElement } from '../shader-channel.js';
import type { ShaderPassElement } from '../shader-pass.js';
import type { ShaderUniformElement } from '../shader-uniform.js';

export interface MarkupContext {
  warn: Warn;
  /** Looks up `#id`. `text` says that the element's text matters, and not only which element it is. */
  lookUp(id: string, text: boolean): Element | null;
}

function absolute(url: string, element: Element): string {
  try {
    // The parser would escape the braces of a cubemap's wildcard.
    return new URL(url, element.baseURI).href.replace('%7B%7D', '{}');
  } catch {
    throw new ShaderError('invalid', `"${brief(url)}" in <${element.localName}> is not a URL.`, { url });
  }
}

/** Line 1 is the first that is not blank. */
const textOf = (holder: Element): string => codeText(holder).replace(/^\s*\n/, '');

function readCode(src: string | undefined, { owner, holder }: Group, context: MarkupContext): Code {
  const url = src ?? (holder.localName === 'script' ? holder.getAttribute('src') : null);
  if (!url) return { code: textOf(holder) };
  if (url[0] !== '#') return { code: '', url: absolute(url, owner) };
  const element = context.lookUp(url.slice(1), true);
  if (!element)
    throw new ShaderError('not-found', `No element has the id "${url.slice(1)}", which src names.`, { url });
  const code = textOf(element);
  if (!code.trim())
    throw new ShaderError('invalid', `The <${element.localName}> named by src="${url}" holds no code.`, { url });
  return { code };
}

function readChannel(element: ShaderChannelElement, context: MarkupContext): Channel {
  const read = new AttributeReader(element, context.warn);
  const pass = read.text('pass');
  const src = pass ? undefined : read.text('src');
  if (src?.[0] === '#') context.lookUp(src.slice(1), false);
  return {
    index: read.whole('index', 0),
    name: read.text('name'),
    pass,
    src: src && (src[0] === '#' ? src : /^builtin:/i.test(src) ? src.toLowerCase() : absolute(src, element)),
    type: read.keyword('type', CHANNEL_TYPES),
    filter: read.keyword('filter', FILTERS),
    wrap: read.keyword('wrap', WRAPS),
    vflip: read.choice('vflip'),
    srgb: read.choice('srgb'),
    colorManaged: element.colorManaged || undefined,
    prefilter: read.keyword('prefilter', PREFILTERS),
  };
}

function readPass(group: Group<ShaderPassElement>, context: MarkupContext): LoosePass {
  const read = new AttributeReader(group.owner, context.warn);
  return {
    name: read.text('name'),
    type: read.keyword('type', PASS_TYPES),
    ...readCode(read.text('src'), group, context),
    channels: group.channels.map((channel) => readChannel(channel, context)),
    size: read.size('size'),
    scale: read.positive('scale'),
    maxSize: read.positive('maxSize'),
    resize: read.keyword('resize', RESIZES),
    format: read.keyword('format', FORMATS),
    iterations: read.whole('iterations', 1),
    once: !!group.owner.once,
  };
}

function readUniform(element: ShaderUniformElement, warn: Warn): Uniform {
  const read = new AttributeReader(element, warn);
  return {
    name: read.text('name') ?? '',
    value: read.text('value'),
    type: read.keyword('type', UNIFORM_TYPES),
    min: read.number('min'),
    max: read.number('max'),
    step: read.positive('step'),
    label: read.text('label'),
  };
}

/** Throws a ShaderError for a `src` that names nothing. */
export function readMarkup(host: ShaderCanvasElement, context: MarkupContext): Declaration {
  const read = new AttributeReader(host, context.warn);
  const { direct, passes, uniforms } = gatherChildren(host);
  const [preset, src, mediaBase] = [read.text('preset'), read.text('src'), read.text('mediaBase')];
  const own = preset ? undefined : readCode(src, direct, context);
  const source = own && (src || own.url || isJson(own.code)) ? own : undefined;
  const channels = direct.channels.map((channel) => readChannel(channel, context));
  const declared = preset || source ? [] : passes.map((pass) => readPass(pass, context));
  // Beside passes, loose words are a note for browsers without the element, and not code.
  if (own && !source && (passes.length ? /[{#]/ : /\S/).test(own.code)) {
    declared.push({ ...own, type: 'image', channels: channels.splice(0) });
  }
  return {
    preset,
    source,
    passes: completePasses(declared),
    channels,
    uniforms: uniforms.map((uniform) => readUniform(uniform, context.warn)),
    look: host.getAttribute('look')?.trim() || undefined,
    colors: host.getAttribute('colors')?.trim() || undefined,
    shader: read.text('shader'),
    mediaBase: mediaBase && absolute(mediaBase.replace(/\/?$/, '/'), host),
  };
}
