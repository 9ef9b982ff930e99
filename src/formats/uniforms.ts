import type { UniformValue } from '../runtime/pipeline/pipeline.js';

/** A value's components. Undefined when it is not made of numbers, and so can only be a colour. */
export function parseNumbers(value: UniformValue = 0): number[] | undefined {
  const parts =
    typeof value === 'string'
      ? value
          .replace(/^\s*[ib]?vec\d\s*\(([^]*)\)\s*$|^\s*\[([^]*)]\s*$/, '$1$2')
          .split(/[\s,]+/)
          .filter(Boolean)
      : typeof value === 'object'
        ? Array.from(value)
        : [value];
  const numbers = parts.map((part) => (/^true$/i.test(`${part}`) ? 1 : /^false$/i.test(`${part}`) ? 0 : Number(part)));
  return numbers.every(Number.isFinite) ? numbers : undefined;
}
