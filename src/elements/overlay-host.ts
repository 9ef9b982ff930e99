import type { Consent } from '../runtime/input.js';
import type { Pipeline, UniformValue } from '../runtime/pipeline/pipeline.js';

/** The public members of `<shader-canvas>` that its buttons work through. `shader-frame` tells of a new time. */
export interface OverlayElement extends HTMLElement {
  readonly paused: boolean;
  readonly controls: boolean;
  readonly currentTime: number;
  /** What is running. Each of its uniforms has its `type` filled in. */
  readonly pipeline: Pipeline | null;
  play(): void;
  pause(): void;
  reset(): void;
  setUniform(name: string, value: UniformValue): void;
  /** The components as the shader gets them. A colour has four, sRGB from 0 to 1. */
  getUniform(name: string): number[] | undefined;
}

export interface OverlayState {
  /** Why the element paused by itself. It then needs a play button, with or without `controls`. */
  held?: 'reduced-motion' | 'too-slow';
  /** Each needs a visible button, with or without `controls`. */
  consents: readonly Consent[];
  /** Set while a long load is under way: the fraction done, or NaN when that is unknown. */
  progress?: number;
}

/** Everything drawn over the picture. `ui/overlay.ts` exports `createOverlay`, which is loaded on first need. */
export type CreateOverlay = (
  element: OverlayElement,
  root: ShadowRoot,
  warn: (message: string) => void,
) => {
  /** Called whenever the state, or `paused`, `controls`, `pipeline` or a uniform of the element, may have changed. */
  update(state: OverlayState): void;
  /** Takes its nodes and listeners away. */
  remove(): void;
};
