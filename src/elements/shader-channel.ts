import type { PropertyDeclarations } from 'lit';
import type { ChannelType, Filter, Prefilter, Wrap } from '../runtime/pipeline/pipeline.js';
import { CHOICE, FLAG, NUMBER, TEXT } from './markup/attributes.js';
import { DeclarationElement } from './declaration-element.js';

/**
 * An input of the pass that it stands in. Directly in a `<shader-canvas>` with `preset` or `src`, it replaces the
 * input of its `name`, else that of its `index`.
 *
 * @tag shader-channel
 */
export class ShaderChannelElement extends DeclarationElement {
  static override properties: PropertyDeclarations = {
    index: NUMBER,
    name: TEXT,
    pass: TEXT,
    src: TEXT,
    type: TEXT,
    filter: TEXT,
    wrap: TEXT,
    vflip: CHOICE,
    srgb: CHOICE,
    colorManaged: { ...FLAG, attribute: 'color-managed' },
    prefilter: TEXT,
    details: TEXT,
  };

  /** Makes it `iChannel<index>`, from 0 to 15. Default: its position. */
  index: number | null = null;
  /** A further GLSL name for the sampler. */
  name: string | null = null;
  /** Reads a pass: this frame's if that ran earlier, else the previous frame's. */
  pass: string | null = null;
  /**
   * An image, video, audio, `.hdr`, `.bin` volume or `.glsl` pass; `sky_{}.jpg` for six faces; `#id` of an `<img>`,
   * `<video>`, `<audio>`, `<canvas>`, `<shader-canvas>`, inline `<svg>` or element of text; or `builtin:NAME`. In a layer,
   * `content:` is the element's content.
   */
  src: string | null = null;
  /** Usually inferred from `src`. `cubemap` also takes one panorama or cross picture. */
  type: ChannelType | null = null;
  /** Default: `mipmap` for pictures, cubemaps and volumes, else `linear`. */
  filter: Filter | null = null;
  /** Default: `repeat` for pictures and volumes, else `clamp`. */
  wrap: Wrap | null = null;
  /** `true` puts the top row at v = 1. Default: `true` for pictures and video. */
  vflip: boolean | null = null;
  /** `true` decodes sRGB to linear. Default: `false`, but `true` for 8-bit sources under `prefilter`. */
  srgb: boolean | null = null;
  /** Applies the file's colour profile, as an `<img>` does. Default: the file's own numbers. */
  colorManaged = false;
  /**
   * `ggx`: a cubemap whose mip levels hold the environment at rising roughness. `irradiance`: a cubemap of the
   * cosine-weighted mean. `sh`: nine spherical-harmonic coefficients in a 9x1 texture. `distance`: red is the signed
   * distance to the edge of the opaque part (or the dark part, if all is opaque), in picture heights, negative inside.
   */
  prefilter: Prefilter | null = null;
  /**
   * JSON that the playground writes for an imported shader, with any of a `Channel`'s `redOnly`, `releases`,
   * `clampUnlessPowerOfTwo`, `glFilters` and `faces`.
   */
  details: string | null = null;
}
