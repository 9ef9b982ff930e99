/** Reached only when the compiler has refused code as it was written, so valid GLSL is never rewritten. */
import { brief, ShaderError } from '../../runtime/errors.js';
import type { Pass, Pipeline } from '../../runtime/pipeline/pipeline.js';
import { blankComments, errorAt } from '../glsl-text.js';
import { explainDamage, undoDamage } from './damage.js';
import { adaptDialect, type Complaint, lacksEntryPoint } from './dialects.js';
import { hasEntity } from './markup.js';

/** What the runtime adds to a compile error: the pass it was compiling (the fault may lie in Common), and the log. */
type CompileError = ShaderError & { compiling?: string; log?: string };

const ENTRY_POINTS = {
  mainImage: 'void mainImage(out vec4 color, in vec2 coord)',
  mainCubemap: 'void mainCubemap(out vec4 color, in vec2 coord, in vec3 origin, in vec3 direction)',
  mainSound: 'vec2 mainSound(int index, float time)',
};

/** The line of a pass's code, includes pasted in, at which an error lies. */
function codeLine({ origins }: Pass, { url, line = NaN }: ShaderError): number {
  if (!origins) return line;
  const origin = origins.findLast((candidate) => candidate.url === url && candidate.line <= line);
  return origin ? origin.at + line - origin.line : NaN;
}

/** `firstLine` is where the first complaint lies in the pass's code. The log counts the runtime's lines too. */
function readLog(log: string, firstLine: number): Complaint[] {
  const entries = [...log.matchAll(/^ERROR: \d+:(\d+): '([^']*)' : (.*)/gm)];
  return entries.map(([, line, token, message]) => ({
    token,
    message,
    line: firstLine + Number(line) - Number(entries[0][1]),
  }));
}

function missingEntryPoint({ name, type, url, code }: Pass): ShaderError {
  const entry = type === 'cubemap' ? 'mainCubemap' : type === 'sound' ? 'mainSound' : 'mainImage';
  const other = /\bmain(?:Image|Cubemap|Sound)\b/.exec(blankComments(code))?.[0];
  const fault = !code.trim()
    ? 'has no code'
    : other === entry
      ? `has a ${entry} with other parameters`
      : 'has no entry point';
  const hint = other && other !== entry ? ` For ${other}, give the pass type="${other.slice(4).toLowerCase()}".` : '';
  const message = `Pass "${name}"${url ? ` (${brief(url)})` : ''} ${fault}. It needs ${ENTRY_POINTS[entry]}.${hint}`;
  return new ShaderError('compile', message, { pass: name, url });
}

/** An error that says more than the compiler's, if there is one. `line` is the faulty one, without its comments. */
function explain(error: CompileError, target: Pass, line: string): ShaderError | undefined {
  const { pass, url, excerpt, log = '' } = error;
  const place = { pass, url, line: error.line, excerpt };
  if (lacksEntryPoint(log)) return missingEntryPoint(target);
  if (/"renderpass"\s*:/.test(blankComments(target.code))) {
    const message =
      "this is Shadertoy's JSON. It goes in <shader-canvas> itself, with nothing before its first bracket.";
    return new ShaderError('format', `Pass "${pass}"${url ? ` (${brief(url)})` : ''}: ${message}`, { pass, url });
  }
  const varying = /\bvarying\s[^;]*\b(\w+)\s*;/.exec(line.slice(0, 1000))?.[1];
  if (varying) {
    const message = `the varying "${varying}" needs a vertex shader, and a pass has none. Work it out from gl_FragCoord.`;
    return errorAt('unsupported', message, place);
  }
  return explainDamage(line, place);
}

const differs = (a: Pass, b: Pass): boolean => a.code !== b.code || (a.prelude ?? '') !== (b.prelude ?? '');

/**
 * A pipeline with damaged text mended or one pass's dialect adapted, to be compiled again. Undefined when there is
 * nothing more to try. Throws an error that explains the fault better than the compiler's, where it can.
 */
export function repairPipeline(pipeline: Pipeline, error: CompileError): Pipeline | undefined {
  const { passes } = pipeline;
  const target = passes.find(({ name, type }) => name === error.compiling && type !== 'common');
  const faulty = passes.find(({ name }) => name === error.pass);
  if (!target || !faulty) return undefined;
  const at = codeLine(faulty, error);
  const line = blankComments(faulty.code).split('\n')[at - 1] ?? '';
  const changed = (next: Pass[]): boolean => next.some((pass, i) => differs(pass, passes[i]));

  // Damage comes first: a log about damaged text says nothing of the dialect.
  const mended = passes.map((pass) => ({ ...pass, code: undoDamage(pass.code, pass === faulty && hasEntity(line)) }));
  if (changed(mended)) return { ...pipeline, passes: mended };

  const { log = '' } = error;
  const adapted = adaptDialect(passes, target, log, readLog(log, faulty === target ? at : NaN));
  if (changed(adapted)) return { ...pipeline, passes: adapted };

  const better = explain(error, target, line);
  if (better) throw better;
  return undefined;
}
