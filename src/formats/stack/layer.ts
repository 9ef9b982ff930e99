/** Turns one layer into passes that can stand beside those of any other. */
import { ShaderError } from '../../runtime/errors.js';
import type { Channel, Pass, Pipeline, Uniform } from '../../runtime/pipeline/pipeline.js';
import { findPass, hasOwnSize, splitImage } from '../../runtime/pipeline/plan.js';
import { withPicture } from '../content.js';
import { LAYER_OPACITY, type LayerDeclaration } from '../declaration.js';
import blendCode from './blend.glsl';

/** Lays `<shader-channel>` children over a pipeline, as for a preset on its own. */
export type ApplyChannels = (pipeline: Pipeline, channels: Channel[]) => Promise<Pipeline>;

export interface LayerSurroundings {
  /** The picture so far. */
  picture?: Channel;
  /** The written passes and the layers, which a layer's channels may read. */
  neighbours: readonly { name: string }[];
  applyChannels: ApplyChannels;
}

export interface ExpandedLayer {
  /** The last is the layer's result, and has the layer's name. */
  passes: Pass[];
  uniforms: Uniform[];
}

/** Goes before the name of a pass outside the layer, until the layer's own have been renamed. */
const OUTSIDE = '\0';

const outside = (channel: Channel): Channel => (channel.pass ? { ...channel, pass: OUTSIDE + channel.pass } : channel);

/**
 * The passes with the Image last, as a buffer of the canvas's size that holds what the canvas would. An Image that is
 * read, or has a size of its own, stays a buffer of its own kind, and is copied as it would be outside a stack.
 */
export function endInPicture(passes: Pass[], label: string): Pass[] {
  const images = passes.filter(({ type }) => type === 'image');
  if (images.length !== 1) {
    throw new ShaderError('invalid', `${label} needs one Image pass, and has ${images.length}.`);
  }
  const [image] = images;
  const others = passes.filter((pass) => pass !== image);
  const picture = { type: 'buffer', format: 'rgba8', layerImage: 'bottom' } as const;
  const read = passes.some(({ channels }) => channels?.some(({ pass }) => pass && findPass(passes, pass) === image));
  if (!read && !hasOwnSize(image)) return [...others, { ...image, ...picture }];
  const [buffer, shown] = splitImage(image);
  return [...others, buffer, { ...shown, ...picture }];
}

function blendPass({ name, preset, blend }: LayerDeclaration, source: Pass, flags: string[], backdrop?: Channel): Pass {
  const sampling = { filter: 'linear', wrap: 'clamp' } as const;
  const defines = [blend.toUpperCase().replace('-', '_'), ...flags].map((flag) => `#define ${flag}\n`);
  return {
    name,
    type: 'buffer',
    format: 'rgba8',
    prelude: defines.join(''),
    code: blendCode,
    bare: true,
    layer: name,
    preset,
    layerImage: 'over',
    channels: [
      { ...sampling, name: 'source', pass: source.name },
      ...(backdrop ? [{ ...backdrop, ...sampling, name: 'backdrop' }] : []),
    ],
  };
}

/** Passes and uniforms are named `LAYER.NAME`. Nothing in their code depends on the layer's name or position. */
export async function expandLayer(
  layer: LayerDeclaration,
  preset: Pipeline,
  { picture, neighbours, applyChannels }: LayerSurroundings,
): Promise<ExpandedLayer> {
  const { name, blend, opacity } = layer;
  const input = picture && outside(picture);
  const isNeighbour = ({ pass }: Channel): boolean =>
    neighbours.some((other) => other.name.toLowerCase() === pass?.toLowerCase());
  const channels = layer.channels.map((channel) => (isNeighbour(channel) ? outside(channel) : channel));
  const wired = await applyChannels(withPicture(preset, input), channels);
  const own = endInPicture(wired.passes, `The preset of layer "${name}"`);

  const isInput = ({ pass, src }: Channel): boolean => pass === input?.pass && src === input?.src;
  const replaces = blend === 'normal' && (!picture || own.some((pass) => pass.channels?.some(isInput)));
  const plain = replaces && !opacity;
  const rename = (pass: Pass): string => (plain && pass.layerImage ? name : `${name}.${pass.name}`);
  const relink = (channel: Channel): Channel => {
    if (!channel.pass) return channel;
    const from = findPass(own, channel.pass);
    return { ...channel, pass: from ? rename(from) : channel.pass.replace(OUTSIDE, '') };
  };
  const passes = own.map((pass): Pass => ({
    ...pass,
    name: rename(pass),
    layer: name,
    preset: layer.preset,
    channels: pass.channels?.map(relink),
    ...(picture && !replaces && { transparent: true }),
    ...(picture && pass.layerImage && { layerImage: 'over' }),
  }));
  const uniforms = [...(wired.uniforms ?? [])];
  if (!plain) {
    const flags = picture ? (replaces ? ['REPLACES'] : []) : ['FIRST'];
    passes.push(blendPass(layer, passes[passes.length - 1], flags, picture));
    uniforms.unshift({ name: LAYER_OPACITY, label: 'Opacity', type: 'float', value: 1, min: 0, max: 1 });
  }
  return { passes, uniforms: uniforms.map((uniform) => ({ ...uniform, name: `${name}.${uniform.name}` })) };
}
