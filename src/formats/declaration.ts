import type { Channel, Pass, Pipeline, Uniform } from '../runtime/pipeline/pipeline.js';

/** As CSS's `mix-blend-mode` names them. */
export const BLEND_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'soft-light',
  'darken',
  'lighten',
  'difference',
  'plus-lighter',
] as const;
export type BlendMode = (typeof BLEND_MODES)[number];

/** The uniform that holds a layer's `opacity`. */
export const LAYER_OPACITY = 'layerOpacity';

/** Code that is at hand, or the URL to fetch it from. */
export interface Code {
  code: string;
  url?: string;
}

/** The values that a page gives to a shader's uniforms. Each wins over the one before. */
export interface Styling {
  look?: string;
  /** CSS colours with commas between. */
  colors?: string;
  uniforms: Uniform[];
}

/** A `<shader-pass preset>`. */
export interface LayerDeclaration extends Styling {
  name: string;
  preset: string;
  /** How many written passes stand before it. */
  after: number;
  blend: BlendMode;
  /** A number, a percentage or `var()`. */
  opacity?: string;
  channels: Channel[];
}

/** What a page declares, before anything is fetched. A pass with a `url` has yet to get its code. */
export interface Declaration extends Styling {
  preset?: string;
  /** A whole shader from `src`, or inline JSON. */
  source?: Code;
  shader?: string;
  mediaBase?: string;
  /** The written passes. */
  passes: Pass[];
  /** Where the pointer rests for the written passes. */
  idle?: Pick<Pipeline, 'idleMouse' | 'idleHover'>;
  layers?: LayerDeclaration[];
  /** Those that stand directly in the element, and belong to no pass of its own. */
  channels: Channel[];
  /** The `src` of the channel for the element's content, if it has content that the shader may read. */
  content?: string;
}

/** The names of all the presets that a declaration uses. */
export const presetsOf = ({ preset, layers = [] }: Declaration): string[] => [
  ...(preset ? [preset] : []),
  ...layers.map((layer) => layer.preset),
];

/** Text that differs between two declarations when they show different pictures, and not only different values. */
export const pictureOf = ({ preset, source, shader, layers = [], content }: Declaration): string =>
  JSON.stringify([preset, source, shader, content, layers.map((layer) => [layer.name, layer.preset, layer.blend])]);

/** Every uniform that the page writes out. Those of a layer are named `LAYER.NAME`. */
export const writtenUniforms = ({ uniforms, layers = [] }: Declaration): Uniform[] => [
  ...layers.flatMap((layer) =>
    [...(layer.opacity ? [{ name: LAYER_OPACITY, value: layer.opacity }] : []), ...layer.uniforms].map((uniform) => ({
      ...uniform,
      name: `${layer.name}.${uniform.name}`,
    })),
  ),
  ...uniforms,
];

/** `wanted`, with a number after it if that is taken. The result is added to `taken`. */
export function uniqueName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let n = 2; taken.has(name); n++) name = `${wanted} ${n}`;
  taken.add(name);
  return name;
}
