/** Text that a page's software has changed: mends what is certain, and explains what is not. */
import type { Place, ShaderError } from '../../runtime/errors.js';
import { blankComments, errorAt } from '../glsl-text.js';
import { undoMarkup } from './markup.js';
import { undoTypography } from './typography.js';

/** Markdown escapes the end tag of an indented script, which then runs on into the rest of the page. */
const RUNAWAY = /^[ \t]*<\/script>/m;

/** What surrounds code that was copied out of a chat or a Markdown file. */
const FENCE = /^[ \t]*```\w*[ \t]*$/gm;

/** `refused` says that the compiler stopped at a line with an entity. */
export function undoDamage(code: string, refused = false): string {
  const mended = undoMarkup(code, refused).replace(FENCE, '');
  const end = mended.search(RUNAWAY);
  const own = mended.slice(Math.max(end, 0)).split('</shader-canvas>')[0];
  // If it swallowed other passes or channels, cutting it off would hide their loss.
  return undoTypography(end < 0 || /<shader-/.test(own) ? mended : mended.slice(0, end));
}

/** A tag, an entity, a fence or a character that GLSL lacks. */
const SUSPECT = /<\/|<(?:p|br|pre)\b|&(?:#\w+|[lg]t|amp|\w*quot?|apos|nbsp|minus|.dash);|```|[^\t\n -~]/i;

/** For code that has to be understood before the compiler has seen it. */
export const undoSuspectedDamage = (code: string): string =>
  SUSPECT.test(blankComments(code)) ? undoDamage(code) : code;

/** A better error than the compiler's for a line (without its comments) that holds damage past mending. */
export function explainDamage(line: string, place: Place): ShaderError | undefined {
  const fail = (message: string): ShaderError => errorAt('compile', message, place);
  if (line.includes('\ufffc')) {
    return fail(
      'the browser took a "<" here for the start of a tag. Put the code in a <script>, or a space after "<".',
    );
  }
  if (/<\/script>|<\/?(?:ul|ol|li|hr|table)\b[^<>]*>(?!>)/.test(line)) {
    return fail("the page's software put HTML into the code. Remove the code's blank lines, or load it with src.");
  }
  const [character] = /[^\t-\r -~]/u.exec(line) ?? [];
  if (!character) return undefined;
  const point = character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0');
  const hint = /[–—―]/.test(character) ? 'It could stand for "-" or "--": type the one you mean.' : 'Retype it.';
  return fail(`the character "${character}" (U+${point}) is not allowed in GLSL. ${hint}`);
}
