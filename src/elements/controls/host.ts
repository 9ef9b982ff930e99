import type { ReactiveControllerHost } from 'lit';
import type { Consent } from '../../runtime/input.js';
import type { Pipeline, UniformValue } from '../../runtime/pipeline/pipeline.js';

/** The public members of `<shader-canvas>` that the controls work through. `shader-frame` tells of a new time. */
export interface ControlsHost extends HTMLElement, ReactiveControllerHost {
  readonly paused: boolean;
  readonly controls: boolean;
  readonly currentTime: number;
  /** What is running. Each of its uniforms has its `type` filled in. */
  readonly pipeline: Pipeline | null;
  play(): void;
  pause(): void;
  reset(): void;
  setUniform(name: string, value: UniformValue | null): void;
  /** The components as the shader gets them. A colour has four, sRGB from 0 to 1. */
  getUniform(name: string): number[] | undefined;
}

export interface ControlsState {
  /** Why the element paused by itself. It then needs a play button, with or without `controls`. */
  held?: 'reduced-motion' | 'too-slow';
  /** The picture is made from the author's own picture or text. */
  hasContent: boolean;
  /** Each needs a visible button, with or without `controls`. */
  consents: readonly Consent[];
  /** Set while a long load is under way: the fraction done, or NaN when that is unknown. */
  progress?: number;
}
