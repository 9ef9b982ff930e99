/** Pastes `#include "file"` and `#include <module>` into a pass, wherever the preprocessor would reach them. */
import { brief, toShaderError } from '../../runtime/errors.js';
import { checkLimit, MAX_CODE_BYTES, MAX_INCLUDE_DEPTH } from '../../runtime/pipeline/limits.js';
import type { Origin, Pass } from '../../runtime/pipeline/pipeline.js';
import { countLineEnds, errorAt } from '../glsl-text.js';
import { type File, type Files, placeIn, scan, type Step } from './files.js';
import type { Preprocessor } from './preprocessor.js';

/** A run of lines from one file. Generated ones count as the line of their include. */
interface Part {
  text: string;
  line: number;
  url?: string;
}

/** The macro that says that a once-only file has been pasted. */
const onceMacro = (url: string): string =>
  `shaderCanvas_once${url.replace(/[^a-z\d]/gi, (c) => `_${c.charCodeAt(0)}`)}`;

class Includer {
  readonly parts: Part[] = [];
  /** The files that are being pasted, outermost first, each with the count of macro changes at its start. */
  readonly #chain: { url?: string; changes: number }[] = [];
  #size = 0;

  /**
   * Files whose guards left nothing of them last time. They are skipped until one of the macros in `#watched` changes.
   * A library that puts its includes above its guards would otherwise be walked along every path through it.
   */
  readonly #spent = new Set<string>();
  readonly #watched = new Set<string>();
  /** The macros that the files in `#chain` have tested. An empty name stands for those of a spent file. */
  readonly #tested: string[] = [];

  constructor(
    private readonly pass: Pass,
    private readonly files: Files,
    private readonly preprocessor: Preprocessor,
  ) {
    preprocessor.onRead = (name) => this.#tested.push(name);
    preprocessor.onChange = (name) => {
      if (!this.#watched.has(name)) return;
      this.#spent.clear();
      this.#watched.clear();
    };
  }

  /** Returns whether the file gave the compiler anything: code, a change of macro, or half of a condition. */
  async paste(file: File): Promise<boolean> {
    const { preprocessor, files, pass } = this;
    const { changes, depth } = preprocessor;
    let [done, line, matters] = [0, 1, false];
    const copyTo = (end?: number): void => {
      const text = file.code.slice(done, end);
      this.parts.push({ text, line, url: file.url });
      line += countLineEnds(text);
    };

    // Text that comes to nothing counts too, so that files which only include each other cannot multiply without end.
    checkLimit((this.#size += file.code.length), MAX_CODE_BYTES, 'bytes of code', { pass: pass.name, url: pass.url });
    this.#chain.push({ url: file.url, changes });
    files.prefetch(file, file.includes, pass.name);
    for (const step of file.steps) {
      matters ||= step.afterCode && preprocessor.active;
      if (step.keyword === 'include') {
        copyTo(step.start);
        done = step.end;
        if (preprocessor.active && (await this.#include(file, step, line))) matters = true;
      } else {
        matters ||= preprocessor.depth <= depth && /^(?:elif|else|endif)/.test(step.keyword);
        preprocessor.apply(step.keyword, step.rest);
        if (preprocessor.active) files.prefetch(file, step.includes, pass.name);
      }
    }
    copyTo();
    this.#chain.pop();
    return matters || file.endsInCode || preprocessor.changes !== changes || preprocessor.depth !== depth;
  }

  /** Returns whether anything was pasted. */
  async #include(holder: File, step: Step, line: number): Promise<boolean> {
    const { preprocessor, pass } = this;
    const generate = (text: string): number => this.parts.push({ text, line, url: holder.url });
    let url, file;
    try {
      url = this.files.resolve(holder, step, pass.name);
      file = await this.files.load(url, pass.name);
    } catch (cause) {
      const error = toShaderError(cause);
      if (preprocessor.certain) {
        throw error.excerpt ? error : errorAt(error.code, error.message, placeIn(holder, step, pass.name));
      }
      // It is a fault only if the compiler takes this branch.
      generate(`#error ${error.message.replace(/[^\w.,:<>-]+/g, ' ')}`);
      return true;
    }

    const once = file.once ? onceMacro(url) : undefined;
    const pasted = once ? preprocessor.isDefined(once) : false;
    if (pasted || !this.#mayEnter(file, holder, step)) return false;
    if (!once) return this.#pasteUnlessSpent(file, url);

    const needsGuard = pasted === undefined || !preprocessor.certain;
    if (needsGuard) generate(`#ifndef ${once}\n#define ${once}`);
    preprocessor.apply('ifndef', once);
    preprocessor.apply('define', once);
    await this.paste(file);
    preprocessor.apply('endif', '');
    if (needsGuard) generate('#endif');
    return true;
  }

  /** A file that comes round again with no macro changed would do so for ever. If it has a guard, once is enough. */
  #mayEnter(file: File, holder: File, step: Step): boolean {
    const chain = this.#chain;
    const start = chain.findIndex(({ url, changes }) => url === file.url && changes === this.preprocessor.changes);
    if (start >= 0 && file.guarded) return false;
    if (start < 0 && chain.length <= MAX_INCLUDE_DEPTH) return true;
    const place = placeIn(holder, step, this.pass.name);
    if (start < 0) throw errorAt('limit', `includes are nested too deep. The limit is ${MAX_INCLUDE_DEPTH}.`, place);
    const names = [...chain.slice(start), file].map(({ url = '' }) => brief(url.slice(url.lastIndexOf('/') + 1)));
    throw errorAt('invalid', `these files include each other in a cycle: ${names.join(' → ')}.`, place);
  }

  async #pasteUnlessSpent(file: File, url: string): Promise<boolean> {
    if (this.#spent.has(url)) {
      this.#tested.push('');
      return false;
    }
    const [parts, tested] = [this.parts.length, this.#tested.length];
    const matters = await this.paste(file);
    const names = this.#tested.splice(tested);
    if (matters) return true;
    this.parts.length = parts;
    if (!names.length) return false;
    for (const name of names) this.#watched.add(name);
    this.#spent.add(url);
    this.#tested.push('');
    // A guarded file costs only its directives the second time.
    this.#size -= file.code.length - file.steps.length;
    return false;
  }
}

/** `preprocessor` holds the macros that come before the pass, and gains those of the pass. */
export async function pasteIncludes(pass: Pass, files: Files, preprocessor: Preprocessor): Promise<Pass> {
  const root = scan(pass.code, pass.url, pass.name);
  const includer = new Includer(pass, files, preprocessor);
  await includer.paste(root);
  const { parts } = includer;
  if (parts.length === 1) return { ...pass, code: root.code };

  let at = 1;
  const origins = parts.map(({ text, line, url }): Origin => {
    const origin = { at, line, url };
    at += countLineEnds(text) + 1;
    return origin;
  });
  return { ...pass, code: parts.map(({ text }) => text).join('\n'), origins };
}
