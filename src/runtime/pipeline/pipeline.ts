/** The plain, serialisable description that crosses from authoring to rendering. */

export const PASS_TYPES = ['buffer', 'image', 'cubemap', 'common', 'sound'] as const;
export const FORMATS = ['rgba32f', 'rgba16f', 'rgba8'] as const;
export const RESIZES = ['crop', 'stretch'] as const;
export const CHANNEL_TYPES = [
  'image',
  'video',
  'audio',
  'cubemap',
  'volume',
  'keyboard',
  'mouse',
  'webcam',
  'microphone',
] as const;
export const FILTERS = ['nearest', 'linear', 'mipmap'] as const;
export const WRAPS = ['clamp', 'repeat', 'mirror'] as const;
export const PREFILTERS = ['ggx', 'irradiance', 'sh', 'distance'] as const;
export const UNIFORM_TYPES = [
  'float',
  'int',
  'bool',
  'vec2',
  'vec3',
  'vec4',
  'ivec2',
  'ivec3',
  'ivec4',
  'color',
  'colors',
] as const;
/** A uniform of type `colors` is `vec4 NAME[8]` and `int NAMECount`. */
export const MAX_COLORS = 8;

/** In the order in which presets are listed. */
export type Family = 'backgrounds' | 'filters' | 'logos' | 'simulations' | 'scenes' | 'interactive';
export type PassType = (typeof PASS_TYPES)[number];
export type Format = (typeof FORMATS)[number];
export type Resize = (typeof RESIZES)[number];
export type ChannelType = (typeof CHANNEL_TYPES)[number];
export type Filter = (typeof FILTERS)[number];
export type Wrap = (typeof WRAPS)[number];
export type Prefilter = (typeof PREFILTERS)[number];
export type UniformType = (typeof UNIFORM_TYPES)[number];

/** Width and height in pixels. */
export type Size = readonly [number, number];

/** A string holds numbers, `true`, `false`, a CSS colour or a list of colours, or `var()`, as in the `value` attribute. */
export type UniformValue = number | boolean | string | readonly number[];

export interface Pipeline {
  /** They run in this order, except that the Image pass runs last. */
  passes: Pass[];
  uniforms?: Uniform[];
  /** Names of the channels that a page's unnamed `<shader-channel>` children replace, in order. */
  inputs?: string[];
  /** What all of `iMouse` holds before the first press. Default 0. */
  idleMouse?: number;
  /** The fraction of the canvas at which the pointer rests until it first moves, for `u_mouse` and `mouse`. Default 0. */
  idleHover?: number;
  /** Named sets of uniform values, which a page picks with `look`. */
  looks?: Record<string, Record<string, UniformValue>>;
  /** The layers that a stack was made from, bottom first. */
  layers?: Layer[];
  /** The group that a preset is listed under. */
  family?: Family;
  title?: string;
  description?: string;
  author?: string;
  /** The page that the credit links to. */
  link?: string;
}

/** A preset in a stack. Its passes and uniforms are named `LAYER.NAME`, and its result has the layer's name. */
export interface Layer extends Pick<Pipeline, 'title' | 'looks'> {
  name: string;
  preset: string;
}

export interface Pass {
  name: string;
  type: PassType;
  /** GLSL with `\n` line ends. */
  code: string;
  /** The file that `code` came from. */
  url?: string;
  /** Where the lines of `code` came from, in rising order of `at`. Default: line for line from `url`. */
  origins?: Origin[];
  /** Generated GLSL that goes before Common and the code, and counts towards no line number. */
  prelude?: string;
  /** Common is not put before this pass. */
  bare?: boolean;
  channels?: Channel[];
  size?: Size;
  /** Size as a fraction of the canvas. */
  scale?: number;
  /** Shrinks the pass, keeping the canvas's shape, to at most this number squared of texels. */
  maxSize?: number;
  /** What a change of size does to the content. Default `crop`: texels stay put, anchored bottom left. */
  resize?: Resize;
  format?: Format;
  /** It would be wrong in a narrower format, so a device that lacks this one gets an error rather than a fallback. */
  exact?: boolean;
  iterations?: number;
  once?: boolean;
  /** Gives uniforms of this pass the built-in value of another name, such as `iTime` or `iChannelResolution[1]`, or fixed numbers. */
  aliases?: Record<string, string | number[]>;
  /**
   * While a uniform named in `when` is 0, the pass stops following the clock and its own last frame, once nothing else
   * that it reads has changed for `after` seconds (default 0).
   */
  rest?: { when: string[]; after?: number };
  /** `iTransparent`: whether something shows behind this pass's picture. Default: the element's `transparent`. */
  transparent?: boolean;
  /** The layer that it belongs to. It sees that layer's Common and uniforms, and no others. */
  layer?: string;
  /** That layer's preset. What a buffer holds is not handed on to another preset's. */
  preset?: string;
  /**
   * Marks a layer's Image, which has the same program whether it draws on the canvas or into a buffer. At the `bottom`
   * it is opaque unless the element is transparent; `over` another picture, its buffer keeps its alpha.
   */
  layerImage?: 'bottom' | 'over';
}

/** From line `at` of a pass's code onwards, the text is that of `url` from `line` onwards. Both count from 1. */
export interface Origin {
  at: number;
  line: number;
  url?: string;
}

export interface Channel {
  /** `iChannel<index>`. Default: the channel's position. */
  index?: number;
  /** A further GLSL name for the sampler. */
  name?: string;
  /** Name of the pass to read. */
  pass?: string;
  /** An absolute URL (`{}` stands for six faces), `#id`, `builtin:NAME` or `stand-in:NAME`. */
  src?: string;
  /** URLs of +X, -X, +Y, -Y, +Z and -Z, for a cubemap whose file names follow no wildcard. */
  faces?: string[];
  /** Inferred from `src` when missing. The runtime needs it for cubemaps and volumes. */
  type?: ChannelType;
  filter?: Filter;
  /** GL minification and magnification filters, for formats that set them apart. Wins over `filter`. */
  glFilters?: readonly [GLenum, GLenum];
  wrap?: Wrap;
  /** `wrap` counts only while both sides of the source are powers of two, as in WebGL 1. */
  clampUnlessPowerOfTwo?: boolean;
  vflip?: boolean;
  srgb?: boolean;
  /** Lets the browser apply the file's colour profile or gamma. Otherwise the file's own numbers are read. */
  colorManaged?: boolean;
  /** Keeps the red component only, so that a picture samples as (v, 0, 0, 1). */
  redOnly?: boolean;
  /** Gives the keyboard texture a fourth row, set for one frame after a key goes up. */
  releases?: boolean;
  /**
   * `ggx` and `irradiance` make a cubemap; `sh` makes a 9x1 texture of spherical-harmonic coefficients; `distance` makes
   * a texture of signed distances to the picture's edge.
   */
  prefilter?: Prefilter;
  /** Nothing mirrors this `ggx` prefilter of a pass, so its sharp level may be smaller, and trail as the rough ones do. */
  roughOnly?: boolean;
}

export interface Uniform {
  name: string;
  /** Default: what the code declares, else what the value looks like. A colour is a `vec3` unless declared `vec4`. */
  type?: UniformType;
  value?: UniformValue;
  /** What it holds while `value` names a custom property that is not set. */
  fallback?: UniformValue;
  /** `value` stands for a list of colours, of which it takes this one, counted from 0. */
  listIndex?: number;
  /** One bound for all components, or one for each. */
  min?: number | readonly number[];
  max?: number | readonly number[];
  step?: number | readonly number[];
  label?: string;
}

/** A pipeline that a page picks by name. */
export type Preset = Pipeline;

/** The uniforms of one layer, or with none those of no layer, under the names that its code knows them by. */
export const uniformsOf = (uniforms: readonly Uniform[], layer?: string): Uniform[] =>
  uniforms.flatMap((uniform) => {
    const [, owner, name] = /^(?:([^]*)\.)?([^.]*)$/.exec(uniform.name) ?? [];
    return owner === layer ? { ...uniform, name } : [];
  });
