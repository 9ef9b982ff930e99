import { brief, ShaderError } from '../runtime/errors.js';
import { notFound } from '../runtime/not-found.js';
import { declaredUniforms, isIdentifier, mentions, withoutComments } from '../runtime/pipeline/glsl.js';
import {
  MAX_COLORS,
  type Pipeline,
  type Uniform,
  UNIFORM_TYPES,
  type UniformType,
} from '../runtime/pipeline/pipeline.js';
import type { Styling } from './declaration.js';
import { colorValues, lookValues } from './looks.js';
import { merge } from './merge.js';
import { parseNumbers, splitColors } from './uniforms.js';

function overrideUniforms(...lists: Uniform[][]): Uniform[] {
  const byName = new Map<string, Uniform>();
  for (const uniform of lists.flat()) byName.set(uniform.name, merge(byName.get(uniform.name), uniform));
  return [...byName.values()];
}

/** The type that is stated, else the code's, else the value's. Throws if the value does not fit it. */
function typeOf({ name, value, type: stated }: Uniform, inCode?: string): UniformType {
  const numbers = parseNumbers(value);
  const colors = numbers ? [] : splitColors(`${value}`);
  const count = numbers?.length ?? 0;
  const byValue = /^\s*(true|false)\s*$/i.test(`${value}`) ? 'bool' : count > 1 ? `vec${count}` : 'float';
  const type =
    stated ??
    (numbers ? UNIFORM_TYPES.find((type) => type === (inCode ?? byValue)) : colors.length > 1 ? 'colors' : 'color');
  // A matrix or an array, which only the code can declare, takes any number of components.
  const components = type?.startsWith('color') ? count : Number(/\d/.exec(type ?? '') ?? 1);
  const fits = numbers
    ? inCode || count < 2 || count === components
    : /color|^vec[34]/.test(`${type}`) &&
      colors.length <= (type === 'colors' ? MAX_COLORS : 1) &&
      colors.every((color) => CSS.supports('color', color));
  if (fits) return type ?? 'float';
  const wanted =
    stated === 'colors' ? `1 to ${MAX_COLORS} colours` : stated ? `a ${stated}` : '1 to 4 numbers or a colour';
  throw new ShaderError('invalid', `Uniform "${name}" has the value "${brief(`${value}`)}", which is not ${wanted}.`);
}

/**
 * A pipeline's uniforms, each with its type, under the page's `look`, `colors` and own uniforms in that order. Throws
 * where they do not fit.
 */
export function resolveUniforms(pipeline: Pipeline, styling: Styling, warn: (message: string) => void): Uniform[] {
  const defaults = pipeline.uniforms ?? [];
  const look = lookValues(pipeline, styling.look, warn);
  const all = overrideUniforms(defaults, look, styling.uniforms);
  const code = all.length
    ? pipeline.passes.map((pass) => withoutComments(`${pass.prelude ?? ''}\n${pass.code}`)).join('\n')
    : '';
  const declared = declaredUniforms(code);
  const typed = all.map((uniform): Uniform => {
    const { name } = uniform;
    if (!isIdentifier(name)) throw new ShaderError('invalid', `Uniform "${name}" needs a name that GLSL allows.`);
    if (!mentions(code, name)) {
      const others = [...declared.keys(), ...all.map((other) => other.name)].filter((other) => other !== name);
      warn(`${notFound('uniform', name, others).message} No pass uses it.`);
    }
    return { ...uniform, type: typeOf(uniform, declared.get(name)) };
  });
  const written = styling.uniforms.map(({ name, value }) => ({ name, value }));
  return overrideUniforms(typed, colorValues(typed, styling.colors, warn), written);
}
