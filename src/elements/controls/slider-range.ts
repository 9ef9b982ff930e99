import type { Uniform } from '../../runtime/pipeline/pipeline.js';

export interface SliderRange {
  min: number;
  max: number;
  step: number;
}

/** The range as far as the author has stated it, for one component. */
export function statedRange(uniform: Uniform, component: number): Partial<SliderRange> {
  const [min, max, step] = [uniform.min, uniform.max, uniform.step].map((bound) => {
    const value = typeof bound === 'object' ? (bound[component] ?? bound[0]) : bound;
    return Number.isFinite(value) ? value : undefined;
  });
  const backwards = min !== undefined && max !== undefined && min > max;
  return { min: backwards ? max : min, max: backwards ? min : max, step: step && step > 0 ? step : undefined };
}

/** The first of 1, 2, 5, 10, 20... (or 0.5, 0.2...) that is not below `size`. */
function roundUp(size: number): number {
  const power = Math.floor(Math.log10(size));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${power}`)).find((round) => round >= size) ?? size;
}

/** How far a slider should reach for a value this far from its start. A fraction is most likely meant for 0 to 1. */
function reach(distance: number, whole: boolean): number {
  if (whole) return Math.max(10, distance && roundUp(2 * distance));
  return distance && (distance < 0.1 || distance > 1) ? roundUp(2 * distance) : 1;
}

/**
 * Fills in what the author left open, with room on both sides of `value`. Given the range in use, it only ever
 * widens that, since a range that followed the value would slip from under the pointer.
 */
export function sliderRange(
  stated: Partial<SliderRange>,
  value: number,
  whole: boolean,
  old?: SliderRange,
): SliderRange {
  if (old && value >= old.min && value <= old.max) return old;
  const size = reach(Math.abs(value), whole);
  const beyond = (bound: number): number => reach(Math.abs(bound), whole) + Math.abs(bound);
  let { min, max } = stated;
  if (min === undefined) {
    min = max !== undefined && max <= 0 ? -Math.max(size, beyond(max)) : value < 0 ? -size : 0;
    min = Math.min(min, old?.min ?? min);
  }
  max ??= Math.max(size > min ? size : beyond(min), old?.max ?? min);
  // From 100 to 1,000 steps, each a power of ten.
  const fine = Number(`1e${Math.floor(Math.log10(max - min || 1)) - 2}`);
  return { min, max, step: whole ? Math.ceil(stated.step ?? 1) : (stated.step ?? fine) };
}
