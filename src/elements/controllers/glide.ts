import type { UniformType } from '../../runtime/pipeline/pipeline.js';

/** A list of colours as a list of `count`, spread along the same gradient. */
function resample(colors: number[], count: number): number[] {
  const last = colors.length / 4 - 1;
  return Array.from({ length: count * 4 }, (_, i) => {
    const at = (Math.floor(i / 4) * last) / Math.max(count - 1, 1);
    const [low, high] = [Math.floor(at), Math.ceil(at)].map((stop) => colors[stop * 4 + (i % 4)] ?? 0);
    return low + (high - low) * (at % 1);
  });
}

/** The value of a uniform part of the way between two others. */
export function interpolate(from: number[], to: number[], progress: number, type: UniformType = 'float'): number[] {
  const length = Math.max(from.length, to.length);
  const [start, end] = [from, to].map((value) =>
    // One number stands for all of a vector's.
    type === 'colors' ? resample(value, Math.ceil(length / 4)) : Array.from({ length }, (_, i) => value[i] ?? value[0]),
  );
  const mixed = start.map((component, i) => component + (end[i] - component) * progress);
  return /^(i|bool)/.test(type) ? mixed.map(Math.round) : mixed;
}
