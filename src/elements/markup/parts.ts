/** Reads each kind of child: a channel, a uniform, a written pass and a layer. */
import { BLEND_MODES, type Code, type LayerDeclaration } from '../../formats/declaration.js';
import { ShaderError, type Warn } from '../../runtime/errors.js';
import type { LoosePass } from '../../runtime/pipeline/pass-defaults.js';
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
import type { ShaderChannelElement } from '../shader-channel.js';
import type { ShaderPassElement } from '../shader-pass.js';
import type { ShaderUniformElement } from '../shader-uniform.js';
import { AttributeReader } from './attributes.js';
import type { Group } from './children.js';
import { codeText } from './code-text.js';
import { CHANNEL_DETAILS, PASS_DETAILS, type PassDetails } from './details.js';
import { presetOf } from './layers.js';
import { absolute } from './url.js';

export interface MarkupContext {
  warn: Warn;
  /** Looks up `#id`. `text` says that the element's text matters, and not only which element it is. */
  lookUp(id: string, text: boolean): Element | null;
}

/** Line 1 is the first that is not blank. */
const textOf = (holder: Element, content?: Element): string => codeText(holder, content).replace(/^\s*\n/, '');

export function readCode(src: string | undefined, { owner, holder, content }: Group, context: MarkupContext): Code {
  const url = src ?? (holder.localName === 'script' ? holder.getAttribute('src') : null);
  if (!url) return { code: textOf(holder, content) };
  if (url[0] !== '#') return { code: '', url: absolute(url, owner) };
  const element = context.lookUp(url.slice(1), true);
  if (!element)
    throw new ShaderError('not-found', `No element has the id "${url.slice(1)}", which src names.`, { url });
  const code = textOf(element);
  if (!code.trim())
    throw new ShaderError('invalid', `The <${element.localName}> named by src="${url}" holds no code.`, { url });
  return { code };
}

export function readChannel(element: ShaderChannelElement, context: MarkupContext): Channel {
  const read = new AttributeReader(element, context.warn);
  const pass = read.text('pass');
  const src = pass ? undefined : read.text('src');
  const details = read.details('details', CHANNEL_DETAILS);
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
    colorManaged: read.flag('colorManaged') || undefined,
    prefilter: read.keyword('prefilter', PREFILTERS),
    ...details,
    ...(details?.faces && { faces: details.faces.map((face) => absolute(face, element)) }),
  };
}

export function readUniform(element: ShaderUniformElement, warn: Warn): Uniform {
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

export function readPass(group: Group<ShaderPassElement>, context: MarkupContext): LoosePass & PassDetails {
  const read = new AttributeReader(group.owner, context.warn);
  read.ignore(['blend', 'opacity', 'look', 'colors'], 'it is for a layer, which is a pass with a preset');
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
    once: read.flag('once'),
    ...read.details('details', PASS_DETAILS),
  };
}

export function readLayer(
  group: Group<ShaderPassElement>,
  name: string,
  context: MarkupContext,
): Omit<LayerDeclaration, 'after'> {
  const read = new AttributeReader(group.owner, context.warn);
  const preset = `${presetOf(group.owner)}`;
  const { code, url } = readCode(read.text('src'), group, context);
  if (url || (group.holder === group.owner ? /[{#]/ : /\S/).test(code)) {
    const fault = `has both preset="${preset}" and code of its own. Put the code in a <shader-pass> that follows it`;
    throw new ShaderError('invalid', `Layer "${name}" ${fault}.`, { pass: name });
  }
  read.ignore(
    ['type', 'size', 'scale', 'maxSize', 'resize', 'format', 'iterations', 'once', 'details'],
    `layer "${name}" takes its passes from its preset`,
  );
  return {
    name,
    preset,
    blend: read.keyword('blend', BLEND_MODES) ?? 'normal',
    opacity: read.css('opacity', 'a number from 0 to 1, a percentage or var(--name)'),
    look: read.text('look'),
    colors: read.text('colors'),
    channels: group.channels.map((channel) => readChannel(channel, context)),
    uniforms: group.uniforms.map((uniform) => readUniform(uniform, context.warn)),
  };
}
