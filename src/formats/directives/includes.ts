import { LIBRARY } from '../../presets/library/catalog.js';
import { brief, type Place, toShaderError } from '../../runtime/errors.js';
import { notFound } from '../../runtime/not-found.js';
import { checkLimit, MAX_CODE_BYTES, MAX_INCLUDE_DEPTH } from '../../runtime/pipeline/limits.js';
import type { Origin, Pass } from '../../runtime/pipeline/pipeline.js';
import type { FormatContext } from '../context.js';
import { blankComments, countLineEnds, errorAt, placeOf, QUOTED } from '../glsl-text.js';
import { resolvePath, unquote } from './paths.js';

const INCLUDE = new RegExp(`#[ \\t]*include\\b[ \\t]*(?:<([^<>\\n]*)>|(${QUOTED.source}))?`, 'g');

/** A tag, an entity or a character that GLSL lacks. Directives are read before the compiler could object to one. */
const SUSPECT = /<\/|<(?:p|br|pre)\b|&(?:#\w+|[lg]t|amp|\w*quot?|apos|nbsp|minus|.dash);|[^\t\n -~]/i;

interface Include {
  /** An absolute URL, or `<name>` for a library module. */
  url: string;
  start: number;
  end: number;
}

interface File {
  code: string;
  url?: string;
  includes: Include[];
  /** Pasted at most once into a pass and its Common. */
  once: boolean;
}

const isModule = (url?: string): url is string => url?.[0] === '<';

/** Pastes `#include "file"` and `#include <module>` into passes. Each file is fetched and scanned once. */
export class Includer {
  readonly #files = new Map<string, Promise<File>>();

  constructor(readonly context: FormatContext) {}

  /** `pasted` holds the once-only files that Common has brought in already, and gains those that this pass does. */
  async expand(pass: Pass, pasted: Set<string>): Promise<Pass> {
    const root = await this.#scan(pass.code, pass.url, pass.name);
    if (!root.includes.length) return { ...pass, code: root.code };

    const parts: string[] = [];
    const origins: Origin[] = [];
    let at = 1;
    let size = 0;

    const paste = async (file: File, chain: (string | undefined)[]): Promise<void> => {
      // Directives count too, so that files which hold nothing else cannot multiply without end.
      checkLimit((size += file.code.length), MAX_CODE_BYTES, 'bytes of code', { pass: pass.name, url: pass.url });
      let done = 0;
      let line = 1;
      const copyTo = (end?: number): void => {
        const text = file.code.slice(done, end);
        const lineEnds = countLineEnds(text);
        parts.push(text);
        origins.push({ at, line, url: file.url });
        at += lineEnds + 1;
        line += lineEnds;
      };
      this.#prefetch(file, pass.name);
      for (const { url, start, end } of file.includes) {
        const place = (): Place => placeOf({ ...pass, code: file.code, url: file.url, origins: undefined }, start);
        copyTo(start);
        done = end;
        if (pasted.has(url)) continue;
        if (chain.includes(url)) {
          const cycle = [...chain.slice(chain.indexOf(url)), url].map((step = '') => brief(step.split('/').at(-1)!));
          throw errorAt('invalid', `these files include each other in a cycle: ${cycle.join(' → ')}.`, place());
        }
        if (chain.length > MAX_INCLUDE_DEPTH) {
          throw errorAt('limit', `includes are nested too deep. The limit is ${MAX_INCLUDE_DEPTH}.`, place());
        }
        if (isModule(url) && !Object.hasOwn(LIBRARY, url.slice(1, -1))) {
          const { message } = notFound('library module', url.slice(1, -1), Object.keys(LIBRARY));
          throw errorAt('not-found', `${message} A file of your own goes in quotes.`, place());
        }
        const included = await this.#load(url, pass.name).catch((cause: unknown) => {
          const error = toShaderError(cause);
          throw error.excerpt ? error : errorAt(error.code, error.message, place());
        });
        if (included.once) pasted.add(url);
        await paste(included, [...chain, url]);
      }
      copyTo();
    };

    await paste(root, [pass.url]);
    return { ...pass, code: parts.join('\n'), origins };
  }

  /** Starts a file's downloads together. A failure is reported when the file's turn comes. */
  #prefetch(file: File, pass: string): void {
    for (const { url } of file.includes) if (!this.#files.has(url)) this.#load(url, pass).catch(() => undefined);
  }

  #load(url: string, pass: string): Promise<File> {
    const read = async (): Promise<File> => {
      if (!isModule(url)) return this.#scan(await this.context.readText(url), url, pass);
      const module = await this.#scan((await LIBRARY[url.slice(1, -1)]()).default, url, pass);
      this.#prefetch(module, pass);
      return module;
    };
    let file = this.#files.get(url);
    if (!file) this.#files.set(url, (file = read()));
    return file;
  }

  async #scan(code: string, url: string | undefined, pass: string): Promise<File> {
    checkLimit(code.length, MAX_CODE_BYTES, 'bytes of code', { pass, url });
    let bare = blankComments(code);
    if (SUSPECT.test(bare)) {
      code = (await import('../repair/damage.js')).undoDamage(code);
      bare = blankComments(code);
    }
    const includes = [...bare.matchAll(INCLUDE)].map(({ 0: text, 1: module, 2: quoted, index: start }): Include => {
      const place = (): Place => placeOf({ name: pass, type: 'image', code, url }, start);
      if (!module && !quoted) throw errorAt('invalid', '#include needs a "file" or a library <module>.', place());
      const target = module ? `<${module.trim()}>` : resolvePath(unquote(quoted), url, this.context.base, place);
      return { url: target, start, end: start + text.length };
    });
    return { code, url, includes, once: isModule(url) || /#[ \t]*pragma[ \t]+once\b/.test(bare) };
  }
}
