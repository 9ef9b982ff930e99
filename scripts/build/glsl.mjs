// Makes GLSL smaller without changing what it does.

/** A directive with its continuation lines, a bracket or semicolon, or a run of anything else. */
const TOKEN = /^#(?:.*\\\n)*.*|[{};]|[^{};#]+|#/gm;
const FUNCTION = /^\s*(?:\w+\s+)*\w+(?:\[\w*\])?\s+(\w+)\s*\([^{;=]*\)\s*[{;]/;
const CONSTANT_OR_MACRO = /^\s*(?:const \w+ (\w+)(?:\[\w*\])?=(?:[^,()]|\([^()]*\))*;$|#define (\w+))/;

/** Drops comments and spare spaces. Every line keeps its number. */
export function minifyGlsl(code) {
  const bare = code.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => ` ${comment.replace(/.+/g, '')}`);
  // In `#define A (b)` the space matters, and so does the one in `a - -b`.
  const tighten = (line) => (line.includes('#') ? line : line.replace(/ ?([,;(){}=*/<>?:]) ?/g, '$1'));
  return bare
    .split('\n')
    .map((line) => tighten(line.trim().replace(/\s+/g, ' ')))
    .join('\n');
}

/** Cuts minified code into its top-level functions, declarations and directives. */
function split(code) {
  const items = [''];
  let depth = 0;
  for (const [token] of code.matchAll(TOKEN)) {
    items[items.length - 1] += token;
    depth += { '{': 1, '}': -1 }[token[0]] ?? 0;
    if (!depth && /^[#;}]/.test(token)) items.push('');
  }
  return items;
}

/** Each item of a pass, with the name that it defines if it is the library's and so may go. */
function itemsOf({ code, origins = [] }) {
  let line = 1;
  return split(minifyGlsl(code)).map((text) => {
    line += text.split('\n').length - 1;
    const isLibrary = origins.findLast(({ at }) => at <= line)?.url?.startsWith('<');
    const [, ...names] = FUNCTION.exec(text) ?? CONSTANT_OR_MACRO.exec(text) ?? [];
    return { text, name: isLibrary ? names.find(Boolean) : undefined };
  });
}

/** The items that have no name, and all that those mention, at any depth. Overloads stay or go together. */
function usedAmong(items) {
  const used = new Set(items.filter(({ name }) => !name));
  for (const { text } of used) {
    const words = new Set(text.match(/\w+/g));
    for (const item of items) if (words.has(item.name)) used.add(item);
  }
  return used;
}

/** Minifies passes whose includes have been expanded, and drops what they do not use of the library. */
export function shrinkPasses(passes) {
  const items = new Map(passes.map((pass) => [pass, itemsOf(pass)]));
  const common = passes.filter(({ type }) => type === 'common').flatMap((pass) => items.get(pass));
  const used = new Set(passes.flatMap((pass) => [...usedAmong([...common, ...items.get(pass)])]));
  return passes.map((pass) => {
    const kept = items.get(pass).filter((item) => used.has(item));
    const code = kept
      .map(({ text }) => text)
      .join('')
      .replace(/\n+/g, '\n')
      .trim();
    return { ...pass, code, origins: undefined };
  });
}
