import type { PropertyDeclarations } from 'lit';
import type { BlendMode } from '../formats/declaration.js';
import type { Format, PassType, Resize } from '../runtime/pipeline/pipeline.js';
import { FLAG, NUMBER, TEXT } from './markup/attributes.js';
import { DeclarationElement } from './declaration-element.js';

/**
 * One pass of a pipeline. Its code comes from `src`, or a child `<script>`, `<template>`, `<textarea>` or `<pre>`, or
 * its own text, and defines `mainImage`, `mainCubemap`, `mainSound` or its own `main`. With `preset` instead, it is a
 * layer: all of that preset's passes, working on the picture so far.
 *
 * @tag shader-pass
 */
export class ShaderPassElement extends DeclarationElement {
  static override properties: PropertyDeclarations = {
    name: TEXT,
    type: TEXT,
    src: TEXT,
    size: TEXT,
    scale: NUMBER,
    maxSize: { ...NUMBER, attribute: 'max-size' },
    resize: TEXT,
    format: TEXT,
    iterations: NUMBER,
    once: FLAG,
    preset: TEXT,
    blend: TEXT,
    opacity: NUMBER,
    look: TEXT,
    colors: TEXT,
    details: TEXT,
  };

  /** How channels refer to it. Passes run in document order, the Image last. A layer's uniforms are `NAME.uniform`. */
  name: string | null = null;
  /** Default: `common` or `image` if so named; else the last untyped pass is the Image and the others are buffers. */
  type: PassType | null = null;
  /** URL of a GLSL file, or `#id` of an element whose text is the code. */
  src: string | null = null;
  /** A fixed size, `WxH`, or one number for a square or a cube. `iResolution` is the pass's own size. */
  size: string | null = null;
  /** Size as a fraction of the canvas. `iMouse` stays in canvas pixels; `iCanvasSize` converts. */
  scale: number | null = null;
  /** Shrinks the pass, keeping the canvas's shape, to at most this number squared of texels. */
  maxSize: number | null = null;
  /** What a change of size does to the content: `crop` (default) leaves texels where they are, `stretch` resamples. */
  resize: Resize | null = null;
  /** Default: `rgba32f` for a buffer, `rgba16f` for a cubemap. */
  format: Format | null = null;
  /** Draws per frame, feeding back between them. `iIteration` counts from 0. */
  iterations: number | null = null;
  /** Draws on frame 0 only, and again after a resize, an edit or a change to a custom uniform that it reads. */
  once = false;
  /** Makes it a layer. The preset's first input is the picture so far: the content, or the result of the layer before. */
  preset: string | null = null;
  /** How a layer goes over the picture so far, as CSS's `mix-blend-mode`. Default: `normal`. */
  blend: BlendMode | null = null;
  /** A layer's opacity, as in CSS: a number from 0 to 1, a percentage or `var(--x)`. Default: 1. */
  opacity: number | string | null = null;
  /** One of the named sets of values of a layer's preset. */
  look: string | null = null;
  /** Up to eight CSS colours for a layer's preset, with commas between. */
  colors: string | null = null;
  /**
   * JSON that the playground writes for an imported shader, with any of a `Pass`'s `bare`, `exact`, `aliases` and
   * `rest`, and the `Pipeline`'s `idleMouse` and `idleHover`.
   */
  details: string | null = null;
}
