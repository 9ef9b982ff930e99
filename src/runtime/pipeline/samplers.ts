import { mentions } from './glsl.js';

/** Built-in functions that give the same answer whether or not the texture can be filtered. */
const EXACT = /^(texelFetch(Offset)?|textureSize)$/;

interface Definition {
  parameters: string[];
  body: string;
}

/** The function-like macros and the functions of comment-free code by name, and the text outside them. */
function findDefinitions(code: string): { definitions: Map<string, Definition[]>; outside: string } {
  const definitions = new Map<string, Definition[]>();
  const define = (name: string, list: string, body: string): string => {
    const parameters = list.split(',').map((text) => /(\w+)\s*(\[.*)?$/s.exec(text.trim())?.[1] ?? '');
    definitions.set(name, [...(definitions.get(name) ?? []), { parameters, body }]);
    return '';
  };
  const text = code
    .replaceAll('\\\n', '')
    .replace(/^[ \t]*#[ \t]*define[ \t]+(\w+)\(([^)\n]*)\)(.*)/gm, (_, name: string, list: string, body: string) =>
      define(name, list, body),
    );
  let [outside, depth, start, open] = ['', 0, 0, 0];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{' && !depth++) open = index;
    if (brace === '{' || --depth) continue;
    const head = text.slice(start, open);
    const bracket = head.trimEnd().endsWith(')') ? head.lastIndexOf('(') : -1;
    const name = bracket > 0 && /\w+$/.exec(head.slice(0, bracket).trimEnd().slice(-200))?.[0];
    if (name) define(name, head.slice(bracket + 1, head.lastIndexOf(')')), text.slice(open, index));
    outside += name ? `${head.slice(0, bracket)};` : text.slice(start, index);
    start = index + 1;
  }
  return { definitions, outside: outside + text.slice(start) };
}

/** Each use of `name` in `text`, as the function that it is handed to and its place among the arguments. */
function usesOf(name: string, text: string): [callee: string, position: number][] {
  const uses: [string, number][] = [];
  const calls: [string, number][] = [['', 0]];
  let previous = '';
  for (const [token] of text.matchAll(/\w+|[(),]/g)) {
    const call = calls[calls.length - 1];
    if (token === name) uses.push([...call]);
    else if (token === '(') calls.push(/\w/.test(previous) ? [previous, 0] : [...call]);
    else if (token === ',') call[1]++;
    else if (token === ')' && calls.length > 1) calls.pop();
    previous = token;
  }
  return uses;
}

/**
 * Whether comment-free code may read one of these samplers with filtering. It follows a sampler through the functions
 * and macros that it is handed to, and leaves out those that are never called. What it cannot follow counts as filtering.
 */
export function filtersSampler(code: string, samplers: string[]): boolean {
  const { definitions, outside } = findDefinitions(code);
  const names = new Set(samplers);
  const aliases = [...code.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)[ \t]+(\w+)[ \t]*$/gm)];
  for (const name of names) for (const [, alias, target] of aliases) if (target === name) names.add(alias);
  const withoutDeclarations = (text: string): string =>
    text.replace(/\buniform\s[^;]*|^[ \t]*#[ \t]*(define[ \t]+\w+[ \t]+\w+[ \t]*|(if|elif|undef).*)$/gm, '');

  const entries = [...definitions.keys()].filter((name) => /^main(Image|Cubemap|Sound)?$/.test(name));
  if (!entries.length) return samplers.some((name) => mentions(code, name));
  // Any plain macro may be in use.
  const macros = outside.match(/^[ \t]*#.*/gm) ?? [];
  const reached = new Set<Definition>([{ parameters: [], body: [...entries, ...macros].join('\n') }]);
  for (const { body } of reached) {
    for (const word of new Set(body.match(/\w+/g))) for (const each of definitions.get(word) ?? []) reached.add(each);
  }

  const followed = new Set<string>();
  const filters = (name: string, body: string): boolean =>
    usesOf(name, withoutDeclarations(body)).some(([callee, position]) => {
      if (EXACT.test(callee) || followed.has(`${callee} ${position}`)) return false;
      followed.add(`${callee} ${position}`);
      return definitions.get(callee)?.some((each) => filters(each.parameters[position], each.body)) ?? true;
    });
  return [...reached].some(({ parameters, body }) =>
    [...names].some((name) => !parameters.includes(name) && filters(name, body)),
  );
}
