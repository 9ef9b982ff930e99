/** Turns GLSL that has includes or directives, or was written for another host, into a plain Pipeline. */
import { declaredUniforms } from '../../runtime/pipeline/glsl.js';
import { checkLimit, MAX_PASSES } from '../../runtime/pipeline/limits.js';
import type { Pass, Pipeline } from '../../runtime/pipeline/pipeline.js';
import type { FormatContext, ReadPipeline } from '../context.js';
import { expandDirectives } from '../directives/expand.js';
import { Preprocessor } from '../directives/preprocessor.js';
import { undoSuspectedDamage } from '../repair/damage.js';
import { assumeCoreExtensions } from '../repair/declarations.js';
import { shimOf, withShim } from '../repair/shim.js';
import { withCommonNames } from './common-names.js';
import type { Reading, Source } from './dialect.js';
import { glslCanvas, glslCanvasNames } from './glsl-canvas.js';
import { sandbox, sandboxNames } from './sandbox.js';

/** `before` stands for macros that the pass has yet to get. */
function sourceOf(pass: Pass, passes: Pass[], before = ''): Source {
  const preprocessor = new Preprocessor();
  preprocessor.read(`#define SHADER_TOY\n${before}\n${pass.prelude ?? ''}`);
  const commons = passes.filter(({ type, layer }) => type === 'common' && layer === pass.layer && !pass.bare);
  const common = commons.map(({ code }) => preprocessor.read(code)).join('\n');
  const text = preprocessor.read(pass.code);
  const whole = `${common}\n${text}`;
  let used: Set<string> | undefined;
  const uses = (name: string): boolean =>
    (used ??= new Set(whole.replace(/\buniform\s[^;]*/g, '').match(/\w+/g))).has(name);
  return { pass, text, uniforms: declaredUniforms(whole), uses };
}

/** Code without one is Shadertoy's, whatever else it declares. */
const hasOwnMain = ({ text }: Source): boolean => /\bvoid\s+main\s*\(\s*(?:void\s*)?\)\s*\{/.test(text);

function recognise(source: Source, taken: Set<string>): Reading {
  const reading = sandboxNames(source) > glslCanvasNames(source) ? undefined : glslCanvas(source, taken);
  return reading ?? sandbox(source, taken) ?? { passes: [source.pass], feed: ([{ pass }]) => [pass] };
}

/** What all code with its own `main` needs. Whatever else WebGL 2 refuses in it is left to the repairs. */
function asWholeShader(source: Source): Source {
  const { pass, text } = source;
  if (!hasOwnMain(source)) return source;
  const usesFragColor = /\bgl_FragColor\b/.test(text) && !/\bdefine[ \t]+gl_FragColor\b/.test(text);
  return { ...source, pass: withShim(pass, { ...shimOf(pass), ownMain: true, usesFragColor }) };
}

/** Gives the passes in `names` the values of their hosts. */
function feed(pipeline: Pipeline, names: Set<string>, readings: Map<string, Reading>, base: string): Pipeline {
  const sources = new Map<string, Source>();
  for (const pass of pipeline.passes) {
    if (pass.type === 'common' || !names.has(pass.name)) continue;
    const isWhole = readings.has(pass.name);
    const source = sourceOf(isWhole ? { ...pass, code: assumeCoreExtensions(pass.code) } : pass, pipeline.passes);
    const named = { ...source, pass: withCommonNames(source) };
    sources.set(pass.name, isWhole ? asWholeShader(named) : named);
  }
  const fed = new Map([...sources].map(([name, { pass }]) => [name, pass]));
  let settings: Partial<Pipeline> = {};
  for (const reading of new Set(readings.values())) {
    const own = reading.passes.flatMap(({ name }) => sources.get(name) ?? []);
    if (own.length < reading.passes.length) continue;
    for (const pass of reading.feed(own, base)) fed.set(pass.name, pass);
    settings = { ...settings, ...reading.settings };
  }
  return { ...settings, ...pipeline, passes: pipeline.passes.map((pass) => fed.get(pass.name) ?? pass) };
}

/** Pastes includes, carries out directives, and makes the passes that a file's host would. */
export async function readCode(given: Pipeline, context: FormatContext): Promise<ReadPipeline> {
  const readings = new Map<string, Reading>();
  const split = (pipeline: Pipeline): Pipeline => {
    const taken = new Set(pipeline.passes.map(({ name }) => name));
    const passes = pipeline.passes.flatMap((pass) => {
      if (pass.type === 'common' || pass.type === 'sound' || readings.has(pass.name)) return pass;
      const source = sourceOf(pass, pipeline.passes, '#define PLATFORM_WEBGL');
      if (!hasOwnMain(source)) return pass;
      const reading = recognise(source, taken);
      for (const { name } of reading.passes) readings.set(name, reading);
      return reading.passes;
    });
    checkLimit(passes.length, MAX_PASSES, 'passes');
    return { ...pipeline, passes };
  };

  // A host's macros decide which includes count, and yet `main` itself may come from an include.
  const mended = given.passes.map((pass) => ({ ...pass, code: undoSuspectedDamage(pass.code) }));
  const pipeline = split(await expandDirectives(split({ ...given, passes: mended }), context));
  const names = new Set(pipeline.passes.map(({ name }) => name));
  return { pipeline, finish: (whole) => feed(whole, names, readings, context.base) };
}
