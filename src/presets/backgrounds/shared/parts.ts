/** The passes and uniforms that the backgrounds have in common. */
import type { Channel, Pass, Uniform } from '../../../runtime/pipeline/pipeline.js';
import common from './common.glsl';
import ramp from './ramp.glsl';

/** A channel, or the name of a pass to read through a linear filter. */
type Source = Channel | string;

const read = (source: Source): Channel =>
  typeof source === 'string' ? { name: source, pass: source, filter: 'linear' } : source;

/** A buffer of half floats, which are fine enough not to band. */
export const bufferPass = (name: string, code: string, shape: Partial<Pass>, ...sources: Source[]): Pass => ({
  name,
  type: 'buffer',
  code,
  format: 'rgba16f',
  channels: sources.map(read),
  ...shape,
});

export const imagePass = (code: string, ...sources: Source[]): Pass => ({
  name: 'image',
  type: 'image',
  code,
  channels: sources.map(read),
});

export const COMMON_PASS: Pass = { name: 'common', type: 'common', code: common };
export const RAMP_PASS = bufferPass('ramp', ramp, { size: [256, 1] });

export const slider = (name: string, label: string, value: number, min = 0, max = 1, step?: number): Uniform => ({
  name,
  label,
  type: 'float',
  value,
  min,
  max,
  ...(step && { step }),
});

/** The colour behind the pattern, which is left out in a `transparent` element and in a layer over something. */
export const ground = (value: string): Uniform => ({ name: 'background', label: 'Background', type: 'color', value });

/** The colours, then a preset's own uniforms, then the framing. */
export const backgroundUniforms = (colors: string, ...own: Uniform[]): Uniform[] => [
  { name: 'colors', label: 'Colours', type: 'colors', value: colors },
  ...own,
  slider('scale', 'Scale', 1, 0.25, 4),
  slider('rotation', 'Rotation', 0, -3.1416, 3.1416),
  { name: 'offset', label: 'Offset', type: 'vec2', value: [0, 0], min: -1, max: 1 },
  slider('seed', 'Seed', 0, 0, 100, 1),
  slider('speed', 'Speed', 1, 0, 4),
];
