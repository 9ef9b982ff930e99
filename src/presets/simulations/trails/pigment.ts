import type { Uniform } from '../../../runtime/pipeline/pipeline.js';
import pigment from './pigment.glsl';

/** Light does not show on a light ground, so a preset that draws with light can draw with ink instead. */
export const PIGMENT: Uniform = { name: 'pigment', label: 'Ink in place of light', value: 0, min: 0, max: 1 };

/** Gives a pass the function `inked`. */
export const withPigment = (code: string): string => `${pigment}\n${code}`;
