/** Fetches the files and library modules that code includes, and finds their directives. */
import { LIBRARY } from '../../presets/library/catalog.js';
import type { Place } from '../../runtime/errors.js';
import { notFound } from '../../runtime/not-found.js';
import { checkLimit, MAX_CODE_BYTES } from '../../runtime/pipeline/limits.js';
import type { FormatContext } from '../context.js';
import { blankComments, errorAt, placeOf, QUOTED } from '../glsl-text.js';
import { undoSuspectedDamage } from '../repair/damage.js';
import { resolvePath, unquote } from './paths.js';
import { DIRECTIVE } from './preprocessor.js';

/** As in VS Code's Shader Toy extension, an include may start in the middle of a line. */
const STEP = new RegExp(`${DIRECTIVE.source}|#[ \\t]*include\\b[ \\t]*(<[^<>\\n]*>|${QUOTED.source})?`, 'gm');

const GUARD = /^[ \t]*#[ \t]*(?:ifndef[ \t]+|if[ \t]*![ \t]*defined[ \t(]+)(\w+)[\s)]+#[ \t]*define[ \t]+\1\b/m;

/** Files are fetched ahead of their turn only up to this number, in case a server has endless ones. */
const MAX_EARLY_FILES = 1000;

/** One directive of a file. */
export interface Step {
  keyword: string;
  /** What follows the keyword. For an include, the name with its quotes or brackets. */
  rest: string;
  start: number;
  end: number;
  /** Whether any code stands between the step before and this one. */
  afterCode: boolean;
  /** The includes that stand directly in the branch that it opens. */
  includes: Step[];
}

export interface File {
  code: string;
  /** An absolute URL, or `<name>` for a library module. */
  url?: string;
  steps: Step[];
  /** Whether any code follows the last step. */
  endsInCode: boolean;
  /** The includes that stand in no condition. */
  includes: Step[];
  /** Pasted at most once into a pass and its Common. */
  once: boolean;
  guarded: boolean;
}

const isModule = (url: string): boolean => url[0] === '<';

export const placeIn = ({ code, url }: File, { start }: Step, pass: string): Place =>
  placeOf({ name: pass, type: 'image', code, url }, start);

export function scan(text: string, url: string | undefined, pass: string): File {
  checkLimit(text.length, MAX_CODE_BYTES, 'bytes of code', { pass, url });
  // Directives are read before the compiler could object to a curly quote or an entity.
  const code = undoSuspectedDamage(text);
  const bare = blankComments(code);
  const branches: Step[][] = [[]];
  let done = 0;
  const hasCode = (end?: number): boolean => /\S/.test(bare.slice(done, end));
  const steps = Array.from(bare.matchAll(STEP), ({ 0: whole, 1: keyword = 'include', 2: rest, 3: name, index }) => {
    const end = index + whole.length;
    const step: Step = {
      keyword,
      rest: rest ?? name ?? '',
      start: index,
      end,
      afterCode: hasCode(index),
      includes: [],
    };
    done = end;
    if (keyword === 'include') branches.at(-1)?.push(step);
    if (/^(?:elif|else|endif)/.test(keyword) && branches.length > 1) branches.pop();
    if (/^(?:if|elif|else)/.test(keyword)) branches.push(step.includes);
    return step;
  });
  const once = isModule(url ?? '') || /#[ \t]*pragma[ \t]+once\b/.test(bare);
  return { code, url, steps, endsInCode: hasCode(), includes: branches[0], once, guarded: GUARD.test(bare) };
}

/** Each file is fetched and scanned once, however many passes include it. */
export class Files {
  readonly #files = new Map<string, Promise<File>>();

  constructor(private readonly context: FormatContext) {}

  /** The URL of what an include names. */
  resolve(holder: File, include: Step, pass: string): string {
    const place = (): Place => placeIn(holder, include, pass);
    const { rest } = include;
    if (!rest) throw errorAt('invalid', '#include needs a "file" or a library <module>.', place());
    if (!isModule(rest)) return resolvePath(unquote(rest), holder.url, this.context.base, place);
    const name = rest.slice(1, -1).trim();
    if (Object.hasOwn(LIBRARY, name)) return `<${name}>`;
    const { message } = notFound('library module', name, Object.keys(LIBRARY));
    throw errorAt('not-found', `${message} A file of your own goes in quotes.`, place());
  }

  load(url: string, pass: string): Promise<File> {
    const read = async (): Promise<File> => {
      const text = isModule(url) ? (await LIBRARY[url.slice(1, -1)]()).default : await this.context.readText(url);
      const file = scan(text, url, pass);
      this.prefetch(file, file.includes, pass);
      return file;
    };
    let file = this.#files.get(url);
    if (!file) this.#files.set(url, (file = read()));
    return file;
  }

  /** Starts downloads side by side. A failure is reported when that include's turn comes. */
  prefetch(holder: File, includes: Step[], pass: string): void {
    for (const include of includes) {
      if (this.#files.size >= MAX_EARLY_FILES) return;
      try {
        this.load(this.resolve(holder, include, pass), pass).catch(() => undefined);
      } catch {
        // The first bad name ends the load in any case.
        return;
      }
    }
  }
}
