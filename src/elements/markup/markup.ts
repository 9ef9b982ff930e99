/** Reads a `<shader-canvas>` and its children into a Declaration. Nothing here waits or fetches. */
import { CONTENT, takesPicture } from '../../formats/content.js';
import type { Declaration, LayerDeclaration } from '../../formats/declaration.js';
import { isJson, needsReading } from '../../formats/sniff.js';
import { brief } from '../../runtime/errors.js';
import { completePasses, type LoosePass } from '../../runtime/pipeline/pass-defaults.js';
import { AttributeReader } from './attributes.js';
import type { CanvasMarkup } from './canvas-markup.js';
import { gatherChildren } from './children.js';
import { contentSource } from './content.js';
import { nameLayers } from './layers.js';
import { type MarkupContext, readChannel, readCode, readLayer, readPass, readUniform } from './parts.js';
import { absolute } from './url.js';

export type { MarkupContext };

/** Of code that is all at hand, it is known already. */
const mayReadContent = ({ preset, source, layers, passes }: Declaration): boolean =>
  !!(preset ?? source ?? layers) ||
  passes.some(({ url, code }) => url ?? needsReading(code)) ||
  takesPicture({ passes });

/** A pass that a layer follows is not the Image unless it says so. */
const beforeLayer = (pass: LoosePass): LoosePass =>
  pass.type || /^(common|image)$/i.test(`${pass.name}`) ? pass : { ...pass, type: 'buffer' };

function ignoredPass(preset?: string, src?: string): string {
  const winner = preset ? 'preset' : src ? 'src' : 'the export';
  const remedy = preset ? ` To use both, write <shader-pass preset="${brief(preset)}"> instead of that attribute.` : '';
  return `A <shader-pass> with code is ignored: ${winner} gives the whole shader.${remedy}`;
}

/** Throws a ShaderError for a `src` that names nothing, and for a layer that has code. */
export function readMarkup(host: CanvasMarkup, context: MarkupContext): Declaration {
  const read = new AttributeReader(host, context.warn);
  const { direct, passes, hasVertexShader } = gatherChildren(host);
  if (hasVertexShader) context.warn('The vertex shader is ignored: a pass is a fragment shader over the whole canvas.');
  const [preset, src, mediaBase] = [read.text('preset'), read.text('src'), read.text('mediaBase')];
  const own = preset ? undefined : readCode(src, direct, context);
  const source = own && (src || own.url || isJson(own.code)) ? own : undefined;
  const channels = direct.channels.map((channel) => readChannel(channel, context));

  const names = nameLayers(passes.map(({ owner }) => owner));
  const layers: LayerDeclaration[] = [];
  const written: LoosePass[] = [];
  const idle: Declaration['idle'] = {};
  for (const group of passes) {
    const name = names.get(group.owner);
    if (name) layers.push({ ...readLayer(group, name, context), after: written.length });
    else if (!preset && !source) {
      const { idleMouse, idleHover, ...pass } = readPass(group, context);
      idle.idleMouse ??= idleMouse;
      idle.idleHover ??= idleHover;
      written.push(pass);
    } else {
      context.warn(ignoredPass(preset, src));
    }
  }
  // Beside passes, loose words are a note for browsers without the element, and not code.
  if (own && !source && (passes.length ? /[{#]/ : /\S/).test(own.code)) {
    written.push({ ...own, type: 'image', channels: channels.splice(0) });
  }

  const declaration: Declaration = {
    preset,
    source,
    passes: completePasses(written.map((pass, i) => (i < (layers.at(-1)?.after ?? 0) ? beforeLayer(pass) : pass))),
    idle,
    layers: layers.length ? layers : undefined,
    channels,
    look: read.text('look'),
    colors: read.text('colors'),
    uniforms: direct.uniforms.map((uniform) => readUniform(uniform, context.warn)),
    shader: read.text('shader'),
    mediaBase: mediaBase && absolute(mediaBase.replace(/\/?$/, '/'), host),
  };
  const content = direct.content && mayReadContent(declaration) ? contentSource(host, direct.content) : undefined;
  for (const layer of layers) for (const channel of layer.channels) if (channel.src === CONTENT) channel.src = content;
  return { ...declaration, content };
}
