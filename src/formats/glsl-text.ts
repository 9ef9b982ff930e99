import { brief, type Place, ShaderError, type ShaderErrorCode } from '../runtime/errors.js';
import type { Pass } from '../runtime/pipeline/pipeline.js';

/** A directive's string, in straight or typographic quotes. GLSL itself has none. */
export const QUOTED = /["“”„″«»][^"“”„″«»\n]*["“”„″«»]|['‘’‚′][^'‘’‚′\n]*['‘’‚′]/;

/** Strings are matched only so that the slashes of a URL open no comment. */
const STRING_OR_COMMENT = new RegExp(`(${QUOTED.source})|//(?:.*\\\\\\n)*[^\\n]*|/\\*[^]*?(?:\\*/|$)`, 'g');

/** Spaces in place of everything but line ends, so that offsets and line numbers stay. */
export const blank = (text: string): string => text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length));

export const blankComments = (code: string): string =>
  code.replace(STRING_OR_COMMENT, (text, quoted?: string) => quoted ?? blank(text));

/**
 * `String.replace` for what lies outside comments. `pattern` is global, and is matched against the code with its
 * comments blanked, which is the `input` of each match. A replacement of undefined keeps the text.
 */
export function replaceInCode(
  code: string,
  pattern: RegExp,
  replacement: (match: RegExpExecArray) => string | undefined,
): string {
  let result = '';
  let done = 0;
  for (const match of blankComments(code).matchAll(pattern)) {
    const text = replacement(match);
    if (text === undefined) continue;
    result += code.slice(done, match.index) + text;
    done = match.index + match[0].length;
  }
  return result + code.slice(done);
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** The author's file and line for an offset into a pass's code. */
export function placeOf({ name, code, url, origins }: Pass, offset: number): Place {
  const at = countLineEnds(code.slice(0, offset)) + 1;
  const origin = origins?.findLast((candidate) => candidate.at <= at) ?? { at: 1, line: 1, url };
  const excerpt = brief(code.split('\n', at)[at - 1].trim());
  return { pass: name, url: origin.url, line: origin.line + at - origin.at, excerpt };
}

/** An error whose message says where it is. */
export function errorAt(code: ShaderErrorCode, message: string, place: Place): ShaderError {
  const where = place.url ? brief(place.url) : `pass "${place.pass}"`;
  return new ShaderError(code, `Line ${place.line} of ${where}: ${message}`, place);
}
