/** Resolves layers, and the written passes among them, into one plain Pipeline. */
import { ShaderError } from '../../runtime/errors.js';
import { checkLimit, MAX_PASSES } from '../../runtime/pipeline/limits.js';
import type { Channel, Layer, Pass, Pipeline } from '../../runtime/pipeline/pipeline.js';
import { withPicture } from '../content.js';
import type { Declaration } from '../declaration.js';
import { type ApplyChannels, endInPicture, expandLayer } from './layer.js';

export interface StackParts {
  /** The element's own `preset` or `src`, else its written passes. */
  base: Pipeline;
  /** That of each layer. */
  presets: Pipeline[];
  applyChannels: ApplyChannels;
  warn(message: string): void;
}

const isImage = ({ type }: Pass): boolean => type === 'image';

/** A shader has one voice. Whatever read another Sound pass reads the first. */
function withOneSound(passes: Pass[], warn: StackParts['warn']): Pass[] {
  const [heard, ...others] = passes.filter(({ type }) => type === 'sound');
  for (const { name, code } of others) {
    if (code !== heard.code) warn(`Sound pass "${name}" is left out: a stack plays only its first, "${heard.name}".`);
  }
  const relink = (channel: Channel): Channel =>
    others.some(({ name }) => name === channel.pass) ? { ...channel, pass: heard.name } : channel;
  return passes.flatMap((pass) => (others.includes(pass) ? [] : { ...pass, channels: pass.channels?.map(relink) }));
}

/** The stack is named after all its parts, and credits the first that has an author. */
function describe(parts: Pipeline[]): Partial<Pipeline> {
  const titles = new Set(parts.flatMap(({ title }) => title ?? []));
  const { author, link } = parts.find((part) => part.author ?? part.link) ?? {};
  const idleMouse = parts.find((part) => part.idleMouse !== undefined)?.idleMouse;
  const idleHover = parts.find((part) => part.idleHover !== undefined)?.idleHover;
  return { idleHover, title: [...titles].join(', ') || undefined, author, link, idleMouse };
}

export async function resolveStack(declaration: Declaration, parts: StackParts): Promise<Pipeline> {
  const { layers = [], content } = declaration;
  const { presets, applyChannels, warn } = parts;
  let { base } = parts;
  const nested = [base, ...presets].findIndex((part) => part.layers);
  if (nested >= 0) {
    const preset = layers[nested - 1]?.preset ?? declaration.preset;
    throw new ShaderError('unsupported', `Preset "${preset}" is a stack itself, and so cannot be part of another.`);
  }
  let picture: Channel | undefined = content ? { src: content } : undefined;
  let { channels } = declaration;
  const passes: Pass[] = [];
  let written = base.passes;

  if (declaration.preset || declaration.source) {
    // The element's own shader is the bottom layer, and keeps its names.
    base = await applyChannels(withPicture(base, picture), channels);
    passes.push(...endInPicture(base.passes, 'The shader under the layers'));
    picture = { pass: passes[passes.length - 1].name };
    [written, channels] = [[], []];
  }
  const endsInImage = written.some(isImage);
  const neighbours = [...passes, ...written, ...layers];
  const uniforms = [...(base.uniforms ?? [])];
  // Directives may have put passes of their own among the written ones, so these are placed by name.
  const endOf = (count: number): number =>
    written.findIndex(({ name }) => name === declaration.passes[count - 1]?.name) + 1;
  let placed = 0;

  for (const [i, layer] of layers.entries()) {
    if (neighbours.some((other) => other !== layer && other.name === layer.name)) {
      throw new ShaderError('invalid', `Two passes or layers are named "${layer.name}".`, { pass: layer.name });
    }
    passes.push(...written.slice(placed, (placed = Math.max(placed, endOf(layer.after)))));
    // With no Image of the author's to take them, the element's own channels are the first layer's.
    const own = i || endsInImage ? layer.channels : [...channels, ...layer.channels];
    const expanded = await expandLayer({ ...layer, channels: own }, presets[i], { picture, neighbours, applyChannels });
    passes.push(...expanded.passes);
    uniforms.push(...expanded.uniforms);
    picture = { pass: layer.name };
  }
  if (!endsInImage) passes[passes.length - 1].type = 'image';
  passes.push(...written.slice(placed));

  let pipeline: Pipeline = { passes: withOneSound(passes, warn) };
  if (endsInImage) pipeline = await applyChannels(withPicture(pipeline, picture), channels);
  checkLimit(pipeline.passes.length, MAX_PASSES, `passes in this stack of ${layers.length} layers`);
  return {
    ...pipeline,
    ...describe([base, ...presets]),
    uniforms,
    inputs: base.inputs,
    looks: base.looks,
    layers: layers.map(({ name, preset }, i): Layer => ({
      name,
      preset,
      title: presets[i].title,
      looks: presets[i].looks,
    })),
  };
}
