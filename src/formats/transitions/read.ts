/** Reads a gl-transitions file. They are written for WebGL 1, and nothing here waits for a compiler to say so. */
import { brief, type Place, ShaderError } from '../../runtime/errors.js';
import { declaredUniforms } from '../../runtime/pipeline/glsl.js';
import { checkLimit, MAX_CODE_BYTES } from '../../runtime/pipeline/limits.js';
import type { Pass } from '../../runtime/pipeline/pipeline.js';
import type { TransitionShader } from '../../runtime/transition/mixer.js';
import { Preprocessor } from '../directives/preprocessor.js';
import { errorAt, placeOf } from '../glsl-text.js';
import { undoSuspectedDamage } from '../repair/damage.js';
import { assumeCoreExtensions, deferInitialisers, dropHeader, dropUniforms } from '../repair/declarations.js';
import { freeName, oldTextureFunction } from '../repair/names.js';
import { initialisersIn, PREFIX, shimOf } from '../repair/shim.js';
import { parseNumbers } from '../uniforms.js';
import { wrapTransition } from './transition.js';

const SUPPLIED = new Set(['progress', 'ratio']);

/** After `=` in a comment: a constructor, a number or a truth value. Remarks may follow. */
const DEFAULT = /\/[/*]\s*=\s*(\w+\s*\([^()]*\)|[^\s;,*/]*)/;

/** The parameters of one declaration, which runs to the end of its line. */
function readParameters(declaration: string, bare: string, place: () => Place): [string, number[]][] {
  const parameters = [...declaredUniforms(bare)].filter(([name]) => /^\D/.test(name));
  const end = bare.lastIndexOf(';');
  const starts = parameters.map(([name]) => bare.search(new RegExp(`\\b${name}\\b`)));
  return parameters.map(([name, type], i) => {
    const written =
      DEFAULT.exec(declaration.slice(starts[i], starts[i + 1] ?? end)) ?? DEFAULT.exec(declaration.slice(end));
    const numbers = written?.[1] ? parseNumbers(written[1].replace(/^\w+\s*\(|\)$|(?<=[\d.])f\b/g, '')) : [0];
    const size = Number(/vec(\d)/.exec(type)?.[1] ?? 1);
    if (!numbers || (numbers.length !== 1 && numbers.length !== size)) {
      throw errorAt('invalid', `"${brief(written?.[1] ?? '')}" is not a default for the ${type} "${name}".`, place());
    }
    return [name, numbers.length === size ? numbers : Array<number>(size).fill(numbers[0])];
  });
}

/** `url` names the file in errors. */
export function readTransition(text: string, url?: string): TransitionShader {
  checkLimit(text.length, MAX_CODE_BYTES, 'bytes of code', { url });
  const own = assumeCoreExtensions(dropHeader(undoSuspectedDamage(text.replace(/\r\n?/g, '\n'))));
  let code = dropUniforms(own, SUPPLIED, new Set(), new Set());
  const pass: Pass = { name: 'transition', type: 'image', code, url };
  const bare = new Preprocessor().read(code);
  if (!/\bvec4\s+transition\s*\(/.test(bare)) {
    const file = url ? brief(url) : 'This code';
    const message = `${file} is not a transition: it has no "vec4 transition(vec2 uv)", as gl-transitions files do.`;
    throw new ShaderError('format', message, { url });
  }

  const shim = shimOf(pass);
  for (const word of new Set(bare.match(/\b[a-z]\w*/g))) {
    freeName(word, bare, shim);
    const lookup = oldTextureFunction(word);
    if (lookup) shim.declarations.add(lookup);
  }

  const uniforms: TransitionShader['uniforms'] = {};
  for (const { 0: declaration, index } of bare.matchAll(/\buniform\s[^;]{1,1000};(?:(?!uniform).)*/g)) {
    const place = (): Place => placeOf(pass, index);
    const [[first, type] = []] = declaredUniforms(declaration);
    if (type?.includes('sampler')) {
      const message = `this transition needs a further texture, "${first}". Only the old and the new picture are given.`;
      throw errorAt('unsupported', message, place());
    }
    for (const [name, value] of readParameters(code.slice(index, index + declaration.length), declaration, place)) {
      uniforms[shim.macros.has(`#define ${name} ${PREFIX}${name}`) ? PREFIX + name : name] = value;
    }
  }

  // Any global may start from a parameter, so all get their values when `main` starts.
  const lines = bare.split('\n').flatMap((line, i) => (line.trim() ? i + 1 : []));
  code = deferInitialisers(code, new Set(lines));
  const prelude = [...shim.declarations, ...shim.macros].join('\n');
  return { code: wrapTransition(code, prelude, initialisersIn(code)), uniforms };
}
