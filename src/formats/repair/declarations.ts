/** Edits to declarations that a whole shader makes for itself, and that a pass may not. Line numbers are kept. */
import { blank, blankComments, countLineEnds, replaceInCode } from '../glsl-text.js';
import { PREFIX, type Shim } from './shim.js';

/** The runtime's own uniforms. Samplers and arrays have no type that a cast could help with. */
const BUILT_IN = new Map<string, string | undefined>([
  ...['iTime', 'iTimeDelta', 'iFrameRate', 'iSampleRate', 'iTimeOffset'].map((name) => [name, 'float'] as const),
  ...['iFrame', 'iSampleOffset'].map((name) => [name, 'int'] as const),
  ...['iDate', 'iMouse'].map((name) => [name, 'vec4'] as const),
  ['iResolution', 'vec3'],
]);

export const isBuiltIn = (name: string): boolean =>
  BUILT_IN.has(name) || /^iChannel(?:\d+|Resolution|Time)$/.test(name);

const PRECISION = '(?:(?:high|medium|low)p\\s+)?';
const UNIFORM = new RegExp(`\\buniform\\s+${PRECISION}(\\w+(?:\\s*\\[\\d*])?)\\s([\\w\\s,[\\]]{1,1000});`, 'g');
const IN_OR_OUT = new RegExp(
  `\\b(?:layout\\s*\\([^()]*\\)\\s*)?(?:(?:flat|smooth|centroid)\\s+)?(varying|in|out)\\s+${PRECISION}(\\w+)\\s+(\\w+)\\s*;`,
  'g',
);

/** Up to the first name, in the declaration of variables of which one at least is given a value. */
const DECLARATION_HEAD = new RegExp(`^(\\s*)${PRECISION}\\w+\\s+(?=\\w[\\w\\s,]*=)(?=\\w+\\s*[=,])`);

/** WebGL 1 extensions whose features WebGL 2 always has. */
const CORE_EXTENSION =
  /\b(?<!extension[ \t]{1,9})GL_(?:OES_standard_derivatives|EXT_shader_texture_lod|EXT_frag_depth)\b/g;

/** Makes tests for those extensions pass. GL_ES is the one macro that is always defined. */
export const assumeCoreExtensions = (code: string): string => replaceInCode(code, CORE_EXTENSION, () => 'GL_ES');

/** `#version` and `#extension` would have to come before the runtime's own lines. */
export function dropHeader(code: string): string {
  const rest = replaceInCode(code, /#[ \t]*(?:version|extension)\b.*/g, ([line]) => blank(line));
  return rest === code ? code : assumeCoreExtensions(rest);
}

/** Takes out the code's own declarations of the uniforms in `names`. One of another type becomes a cast. */
export const dropUniforms = (code: string, names: Set<string>, casts: Set<string>, dropped: Set<string>): string =>
  replaceInCode(code, UNIFORM, ([text, type, list]) => {
    const declarators = list.split(',');
    const kept = declarators.filter((declarator) => {
      const name = /\w+/.exec(declarator)?.[0] ?? '';
      if (!names.has(name)) return true;
      dropped.add(name);
      if ((BUILT_IN.get(name) ?? type) !== type) casts.add(`#define ${name} ${type}(${name})`);
      return false;
    });
    if (kept.length === declarators.length) return undefined;
    const rest = kept.length ? `uniform ${type} ${kept.join()};`.replaceAll('\n', ' ') : '';
    return rest + '\n'.repeat(countLineEnds(text));
  });

const UV = '(gl_FragCoord.xy/iResolution.xy)';

/** What the usual full-screen vertex shaders put in a varying of this name. */
function varyingValue(name: string): string | undefined {
  if (name === 'surfacePosition') return `(${UV}-.5)*vec2(iResolution.x/iResolution.y,1)`;
  if (/^(?:v_?)?frag_?coord$/i.test(name)) return 'gl_FragCoord.xy';
  return /uvs?\d?$|tex_?(?:ture_?)?coord|^(?:v_?)?(?:st|coords?|tex)$/i.test(name) ? UV : undefined;
}

/** Makes globals of the code's `out` variable, and of the varyings that are known or unused. */
export function dropInsAndOuts(code: string, shim: Shim): string {
  let uses: Map<string, number> | undefined;
  return replaceInCode(code, IN_OR_OUT, ({ 0: text, 1: direction, 2: type, 3: name, input }) => {
    if (direction === 'out') {
      if (!/^vec[34]$/.test(type) || (shim.output?.name ?? name) !== name) return undefined;
      shim.output = { type, name };
      return blank(text);
    }
    const value = /^vec[234]$/.test(type) && varyingValue(name);
    if (value) {
      shim.declarations.add(`${type} ${name};`);
      shim.before.add(`${name}=${type}(vec4(${value},0,1));`);
      return blank(text);
    }
    uses ??= input.match(/\w+/g)?.reduce((all, word) => all.set(word, (all.get(word) ?? 0) + 1), new Map());
    return uses?.get(name) === 1 ? blank(text) : undefined;
  });
}

/** The names in `a = f(x, y), b`. */
function declaredNames(list: string): string[] {
  let depth = 0;
  const flat = list.replace(/[(),]/g, (mark) => {
    depth += mark === '(' ? 1 : mark === ')' ? -1 : 0;
    return depth ? ' ' : mark;
  });
  return flat.split(',').map((declarator) => /\w+/.exec(declarator)?.[0] ?? '');
}

/**
 * WebGL 1 let a global start from a uniform. On the given lines, `float t = time;` becomes
 * `float t; void init() { t = time; }`, which the shim's entry point calls.
 */
export function deferInitialisers(code: string, lines: Set<number>): string {
  const bare = blankComments(code).replace(/^[ \t]*#(?:.*\\\n)*.*/gm, blank);
  let count = bare.split(`${PREFIX}init`).length;
  let [result, done, line, depth] = ['', 0, 1, 0];
  for (const { 0: statement, index } of bare.matchAll(/[^;{}]*(?:[;{}]|$)/g)) {
    const head = depth ? null : DECLARATION_HEAD.exec(statement);
    const first = line + countLineEnds(head?.[1] ?? '');
    line += countLineEnds(statement);
    depth += statement.endsWith('{') ? 1 : statement.endsWith('}') ? -1 : 0;
    let refused = false;
    for (let at = first; head && at <= line; at++) refused ||= lines.has(at);
    if (!head || !refused || !statement.endsWith(';')) continue;
    const [start, end] = [index + head[0].length, index + statement.length];
    const names = declaredNames(bare.slice(start, end));
    result += `${code.slice(done, start)}${names.join()};void ${PREFIX}init${count++}(){${code.slice(start, end)}}`;
    done = end;
  }
  return result + code.slice(done);
}

/** Shadertoy's `iCh0.size` and the like. A struct that holds a sampler cannot be built, so each member is replaced. */
export const replaceChannelStructs = (code: string): string =>
  replaceInCode(code, /\biCh([0-3])\.(sampler|size|time|loaded)\b/g, ([, n, member]) =>
    member === 'sampler'
      ? `iChannel${n}`
      : member === 'loaded'
        ? `int(iChannelResolution[${n}].x>0.)`
        : `iChannel${member === 'size' ? 'Resolution' : 'Time'}[${n}]`,
  );

/** `inout vec4` and `const vec2` in `mainImage` clash with the wrapper's prototype. */
export const plainQualifiers = (code: string): string =>
  replaceInCode(code, /\bvoid\s+mainImage\s*\([^()]*\)/g, ([head]) =>
    head.replace(/\binout\b/, 'out').replace(/\bconst\b/, ''),
  );
