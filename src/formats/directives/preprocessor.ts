/**
 * Follows `#define` and `#if` through code, to tell which parts the compiler will see. It changes no text. A condition
 * that only the compiler can decide, such as a test for an extension, counts as possibly true.
 */
import { blank, blankComments } from '../glsl-text.js';
import { evaluate, type MacroLookup } from './expression.js';

/** In comment-free code: the keyword, and the rest of the line with the lines that continue it. */
export const DIRECTIVE = /^[ \t]*#[ \t]*(if|ifdef|ifndef|elif|else|endif|define|undef)\b((?:.*\\\n)*.*)/gm;

/** A macro that may or may not be defined. */
const MAYBE = Symbol();
/** The body of a macro that is defined, with a value that is not known. */
const SOME_VALUE = ' ?';

/** All that follows the name in `#define`. */
type Macro = string | typeof MAYBE | undefined;

const PREDEFINED: [string, Macro][] = [
  ['GL_ES', ' 1'],
  ['GL_FRAGMENT_PRECISION_HIGH', ' 1'],
  ['__VERSION__', ' 300'],
  ['__LINE__', SOME_VALUE],
  ['__FILE__', SOME_VALUE],
  ['HW_PERFORMANCE', SOME_VALUE],
  ['SHADER_TOY', MAYBE],
];

/** From `#if` to `#endif`. */
interface Group {
  /** Whether the compiler may see the present branch. */
  active: boolean;
  /** Whether no further branch can be taken. Undefined if that is not known. */
  taken: boolean | undefined;
  /** In a branch that is only possible: what each macro that it has changed was before. */
  before?: Map<string, Macro>;
  /** The macros that its possible branches have changed. */
  changed: Set<string>;
  /** The name after `#ifndef`, while that is the only branch. */
  guard?: string;
}

export class Preprocessor implements MacroLookup {
  /** How many times a macro has changed. */
  changes = 0;
  onRead?: (name: string) => void;
  onChange?: (name: string) => void;

  readonly #macros: Map<string, Macro>;
  readonly #groups: Group[] = [];
  /** The `before` of each open branch that has one. */
  readonly #journals: Map<string, Macro>[] = [];

  /** Starts with the macros of `earlier`. */
  constructor(earlier?: Preprocessor) {
    this.#macros = new Map(earlier ? earlier.#macros : PREDEFINED);
  }

  /** Whether the compiler may see the text at this point. */
  get active(): boolean {
    return this.#groups.at(-1)?.active ?? true;
  }

  /** Whether it surely will. */
  get certain(): boolean {
    return this.active && !this.#journals.length;
  }

  /** How many conditions are open. */
  get depth(): number {
    return this.#groups.length;
  }

  isDefined(name: string): boolean | undefined {
    const macro = this.#get(name);
    return macro === MAYBE ? undefined : macro !== undefined;
  }

  bodyOf(name: string): string | undefined {
    const macro = this.#get(name);
    return macro === MAYBE || macro?.[0] === '(' ? undefined : macro;
  }

  /** Takes the two parts of a match of `DIRECTIVE`. */
  apply(keyword: string, rest: string): void {
    const [head = '', name = ''] = /^[\s\\]*(\w+)/.exec(rest) ?? [];
    if (keyword === 'define' || keyword === 'undef') {
      if (!this.active) return;
      this.onRead?.(name);
      return this.#set(name, keyword === 'define' ? rest.slice(head.length) : undefined);
    }
    const opens = keyword.startsWith('if');
    if (opens) this.#groups.push({ active: false, taken: !this.active, changed: new Set() });
    const group = this.#groups.at(-1);
    if (!group) return;
    if (keyword === 'endif') return this.#close(group);

    this.#leaveBranch(group);
    const condition =
      keyword === 'else'
        ? '1'
        : keyword === 'ifdef'
          ? `defined ${name}`
          : keyword === 'ifndef'
            ? `!defined ${name}`
            : rest;
    group.guard = opens ? /^\s*!\s*defined[\s(]+(\w+)[\s)]*$/.exec(condition)?.[1] : undefined;
    const holds = group.taken ? false : evaluate(condition, this);
    group.active = holds !== false;
    if (!group.active) return;
    if (!holds || group.taken === undefined) this.#journals.push((group.before = new Map()));
    group.taken = holds;
  }

  /** Goes through code. Returns it with its comments and its inactive parts blanked, so that offsets stay. */
  read(code: string): string {
    const bare = blankComments(code);
    let text = '';
    const copyTo = (end: number): void => {
      const part = bare.slice(text.length, end);
      text += this.active ? part : blank(part);
    };
    for (const { 0: line, 1: keyword, 2: rest, index } of bare.matchAll(DIRECTIVE)) {
      copyTo(index + line.length);
      this.apply(keyword, rest);
    }
    copyTo(bare.length);
    return text;
  }

  /** Goes through code that may or may not come before what follows. */
  readPossible(code: string): void {
    this.read(`#if${SOME_VALUE}\n${code}\n#endif`);
  }

  #get(name: string): Macro {
    this.onRead?.(name);
    return this.#macros.get(name) ?? (name.startsWith('GL_') ? MAYBE : undefined);
  }

  #set(name: string, macro: Macro, journal = this.#journals.at(-1)): void {
    const old = this.#macros.get(name);
    if (old === macro) return;
    if (!journal?.has(name)) journal?.set(name, old);
    this.#macros.set(name, macro);
    this.changes++;
    this.onChange?.(name);
  }

  /** The next branch must not see what a merely possible one has defined. */
  #leaveBranch(group: Group): void {
    const { before, changed } = group;
    if (!before) return;
    for (const [name, macro] of before) {
      this.#set(name, macro, before);
      changed.add(name);
    }
    group.before = undefined;
    this.#journals.pop();
  }

  #close(group: Group): void {
    // After `#ifndef X` and `#define X`, X is defined whichever way the condition went.
    const settled = group.before && group.guard && this.isDefined(group.guard) ? group.guard : undefined;
    this.#leaveBranch(group);
    this.#groups.pop();
    for (const name of group.changed) this.#set(name, name === settled ? SOME_VALUE : MAYBE);
  }
}
