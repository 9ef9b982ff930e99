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

/** Splits CSS text at each separator that is not inside brackets. Empty parts are dropped. */
export function splitCss(text: string, separator: RegExp): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (depth <= 0 && separator.test(character)) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

/** The colours of a list with commas between. */
export const splitColors = (list: string): string[] => splitCss(list, /,/);

export const isColorList = (text: string): boolean =>
  /[^\s,]/.test(text) && splitColors(text).every((color) => CSS.supports('color', color));

export const usesVariables = (value?: UniformValue): boolean => typeof value === 'string' && /\bvar\(/i.test(value);

/** The components of a vector that is written in CSS. */
export const splitComponents = (text: string): string[] =>
  splitCss(text.replace(/^\s*[ib]?vec\d\s*\(([^]*)\)\s*$/, '$1'), /[\s,]/);

/** A CSS property that computes this number, percentage, angle or length. Undefined for anything else. */
export const propertyFor = (quantity: string): string | undefined =>
  ['scale', 'rotate', 'text-indent'].find((property) => /\d/.test(quantity) && CSS.supports(property, quantity));
