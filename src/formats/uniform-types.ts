/** Lays the page's values over a pipeline's uniforms, and decides the type of each. */
import { brief, ShaderError } from '../runtime/errors.js';
import { notFound } from '../runtime/not-found.js';
import { declaredUniforms, isIdentifier, mentions, withoutComments } from '../runtime/pipeline/glsl.js';
import {
  type Layer,
  MAX_COLORS,
  type Pipeline,
  type Uniform,
  UNIFORM_TYPES,
  uniformsOf,
  type UniformType,
} from '../runtime/pipeline/pipeline.js';
import { type Declaration, type Styling, writtenUniforms } from './declaration.js';
import { colorValues, lookValues } from './looks.js';
import { merge } from './override.js';
import { isColorList, parseNumbers, propertyFor, splitColors, splitComponents, usesVariables } from './uniforms.js';

export interface UniformContext {
  warn(message: string): void;
  /** The text with each `var()` replaced as the page has it now. Empty if a property is not set. */
  substitute(text: string): string;
}

/** A value that names a custom property falls back on the one that it replaces. */
function overrideUniforms(...lists: Uniform[][]): Uniform[] {
  const byName = new Map<string, Uniform>();
  for (const uniform of lists.flat()) {
    const old = byName.get(uniform.name);
    const fallback = usesVariables(uniform.value) && !usesVariables(old?.value) ? old?.value : undefined;
    byName.set(uniform.name, merge(old, { fallback, ...uniform }));
  }
  return [...byName.values()];
}

/** How many numbers a value has. Undefined if it is not made of numbers, with or without units. */
function countNumbers(value: Uniform['value']): number | undefined {
  const parts = splitComponents(`${value}`);
  return parseNumbers(value)?.length ?? (parts.every(propertyFor) ? parts.length : undefined);
}

/** The type that is stated, else the code's, else the value's. */
function inferType(uniform: Uniform, inCode: string | undefined, { substitute }: UniformContext): UniformType {
  if (uniform.type) return uniform.type;
  const ranged = (uniform.min ?? uniform.max ?? uniform.step) !== undefined;
  const unset = ranged || /^(?!vec[34])./.test(inCode ?? '') ? 0 : 'currentcolor';
  const value = usesVariables(uniform.value) ? substitute(`${uniform.value}`) || unset : uniform.value;
  const count = countNumbers(value);
  if (count === undefined) return splitColors(`${value}`).length > 1 ? 'colors' : 'color';
  const byValue = /^\s*(true|false)\s*$/i.test(`${value}`) ? 'bool' : count > 1 ? `vec${count}` : 'float';
  return UNIFORM_TYPES.find((type) => type === (inCode ?? byValue)) ?? 'float';
}

/** A matrix or an array, which only the code can declare, takes any number of components. */
function fits({ value, type = 'float' }: Uniform, inCode?: string): boolean {
  if (usesVariables(value)) return true;
  const count = countNumbers(value);
  if (count !== undefined) return !!inCode || count < 2 || /color/.test(type) || count === Number(/\d/.exec(type));
  const most = type === 'colors' ? MAX_COLORS : 1;
  return /color|^vec[34]/.test(type) && isColorList(`${value}`) && splitColors(`${value}`).length <= most;
}

/** For one shader: the element's own, or a layer, whose uniforms then get `prefix` before their names. */
function resolveShader(shader: Pipeline, styling: Styling, prefix: string, context: UniformContext): Uniform[] {
  const { warn } = context;
  const defaults = shader.uniforms ?? [];
  const look = lookValues(shader, styling.look, warn);
  const all = overrideUniforms(defaults, look, styling.uniforms);
  const code = all.length
    ? shader.passes.map((pass) => withoutComments(`${pass.prelude ?? ''}\n${pass.code}`)).join('\n')
    : '';
  const declared = declaredUniforms(code);
  const types = all.map((uniform): Uniform => {
    const { name, value } = uniform;
    const invalid = (fault: string): ShaderError => new ShaderError('invalid', `Uniform "${prefix}${name}" ${fault}.`);
    if (!isIdentifier(name)) throw invalid('needs a name that GLSL allows');
    // A preset's own uniform may be for a stand-in that the page's picture has replaced.
    const replaced = (prefix || shader.inputs) && defaults.some((other) => other.name === name);
    if (!replaced && !mentions(code, name)) {
      const others = [...declared.keys(), ...all.map((other) => other.name)].filter((other) => other !== name);
      const known = others.map((other) => prefix + other);
      warn(`${notFound('uniform', prefix + name, known).message} No pass uses it.`);
    }
    // The shader's own value says what its code expects, so no value of the page's changes the program.
    const original = defaults.find((other) => other.name === name && other.value !== undefined);
    const type = inferType({ ...uniform, value: original?.value ?? value }, declared.get(name), context);
    if (fits({ ...uniform, type }, declared.get(name))) return { name, type };
    const stated = type === 'colors' ? `1 to ${MAX_COLORS} colours` : `a ${type}`;
    const wanted = (uniform.type ?? original) ? stated : '1 to 4 numbers or a colour';
    throw invalid(`has the value "${brief(`${value}`)}", which is not ${wanted}`);
  });
  const isWritten = ({ name }: Uniform): boolean =>
    styling.uniforms.some((own) => own.name === name && own.value !== undefined);
  const colors = colorValues(types, styling.colors, warn, context.substitute).filter((color) => !isWritten(color));
  return overrideUniforms(defaults, look, colors, styling.uniforms, types).map((uniform) => ({
    ...uniform,
    name: prefix + uniform.name,
  }));
}

/**
 * A pipeline's uniforms, each with its type, under the page's `look`, `colors` and own uniforms in that order. Throws
 * where they do not fit.
 */
export function resolveUniforms(pipeline: Pipeline, declaration: Declaration, context: UniformContext): Uniform[] {
  const { layers = [], uniforms = [] } = pipeline;
  const written = writtenUniforms(declaration);
  const passesOf = (layer?: string): Pipeline['passes'] => pipeline.passes.filter((pass) => pass.layer === layer);
  const isOwn = ({ name }: Uniform): boolean => !layers.some((layer) => name.startsWith(`${layer.name}.`));
  // With no shader of its own, the element lends its look to the layers that have one of that name, and its colours.
  const lends = layers.length > 0 && !declaration.preset && !declaration.source;
  const hasLook = ({ looks = {} }: Layer): boolean => lookValues({ looks }, declaration.look, () => {}).length > 0;
  const hasColors = ({ name }: Layer): boolean =>
    uniformsOf(uniforms, name).some(({ type }) => /color/.test(`${type}`));
  const own = resolveShader(
    { ...pipeline, passes: passesOf(), uniforms: uniforms.filter(isOwn) },
    {
      look: lends && layers.some(hasLook) ? undefined : declaration.look,
      colors: lends && layers.some(hasColors) ? undefined : declaration.colors,
      uniforms: written.filter(isOwn),
    },
    '',
    context,
  );
  return own.concat(
    ...layers.map((layer, i) => {
      const { name, looks } = layer;
      const { look, colors } = declaration.layers?.[i] ?? {};
      return resolveShader(
        { passes: passesOf(name), uniforms: uniformsOf(uniforms, name), looks },
        {
          look: look ?? (lends && hasLook(layer) ? declaration.look : undefined),
          colors: colors ?? (lends && hasColors(layer) ? declaration.colors : undefined),
          uniforms: uniformsOf(written, name),
        },
        `${name}.`,
        { ...context, warn: (message) => context.warn(`Layer "${name}": ${message}`) },
      );
    }),
  );
}
