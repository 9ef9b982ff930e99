import { ShaderError } from '../runtime/errors.js';
import { notFound } from '../runtime/not-found.js';
import { declaredUniforms, isIdentifier, mentions, withoutComments } from '../runtime/pipeline/glsl.js';
import { type Pipeline, type Uniform, UNIFORM_TYPES } from '../runtime/pipeline/pipeline.js';
import { merge } from './merge.js';
import { parseNumbers } from './uniforms.js';

function overrideUniforms(base: Uniform[], changes: Uniform[]): Uniform[] {
  const byName = new Map<string, Uniform>();
  for (const uniform of [...base, ...changes]) byName.set(uniform.name, merge(byName.get(uniform.name), uniform));
  return [...byName.values()];
}

/**
 * A pipeline's uniforms with the page's laid over them, each with its type: the one stated, else the code's, else the
 * value's. Throws where they do not fit.
 */
export function resolveUniforms(pipeline: Pipeline, changes: Uniform[], warn: (message: string) => void): Uniform[] {
  const { passes } = pipeline;
  const uniforms = overrideUniforms(pipeline.uniforms ?? [], changes);
  const code = uniforms.length
    ? passes.map((pass) => withoutComments(`${pass.prelude ?? ''}\n${pass.code}`)).join('\n')
    : '';
  const declared = declaredUniforms(code);
  return uniforms.map((uniform) => {
    const { name, value } = uniform;
    const invalid = (fault: string): ShaderError => new ShaderError('invalid', `Uniform "${name}" ${fault}.`);
    if (!isIdentifier(name)) throw invalid('needs a name that GLSL allows');
    if (!mentions(code, name)) {
      const others = [...declared.keys(), ...uniforms.map((other) => other.name)].filter((other) => other !== name);
      warn(`${notFound('uniform', name, others).message} No pass uses it.`);
    }

    const numbers = parseNumbers(value);
    const inCode = declared.get(name);
    const count = numbers?.length ?? 0;
    const byValue = /^\s*(true|false)\s*$/i.test(`${value}`) ? 'bool' : count > 1 ? `vec${count}` : 'float';
    const type = uniform.type ?? (numbers ? UNIFORM_TYPES.find((type) => type === (inCode ?? byValue)) : 'color');
    // A matrix or an array, which only the code can declare, takes any number of components.
    const components = type === 'color' ? count : Number(/\d/.exec(type ?? '') ?? 1);
    const fits = numbers
      ? inCode || count < 2 || count === components
      : /color|^vec[34]/.test(`${type}`) && CSS.supports('color', `${value}`);
    if (!fits)
      throw invalid(
        `has the value "${value}", which is not ${uniform.type ? `a ${type}` : '1 to 4 numbers or a colour'}`,
      );
    return { ...uniform, type: type ?? 'float' };
  });
}
