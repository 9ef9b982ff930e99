/** Reached only when the compiler has refused code as it was written, so valid GLSL is never rewritten. */
import type { ShaderError } from '../../runtime/errors.js';
import type { Pass, Pipeline } from '../../runtime/pipeline/pipeline.js';
import { blankComments } from '../glsl-text.js';
import { adaptDialect, type Complaint } from './adapt.js';
import { undoDamage } from './damage.js';
import { explain, explainJoinedLines } from './explain.js';
import { hasEntity } from './markup.js';

/** What the runtime adds to a compile error: the pass it was compiling (the fault may lie in Common), and the log. */
type CompileError = ShaderError & { compiling?: string; log?: string };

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

  // So do joined lines: a repair would drop `#version` with all the code after it.
  const parts = passes.filter((pass) => pass === target || (pass.type === 'common' && !target.bare));
  const joined = parts.map(explainJoinedLines).find(Boolean);
  if (joined) throw joined;

  const { log = '', pass, url, excerpt } = error;
  const adapted = adaptDialect(passes, target, log, readLog(log, faulty === target ? at : NaN));
  if (changed(adapted)) return { ...pipeline, passes: adapted };

  const better = explain(target, log, line, { pass, url, line: error.line, excerpt });
  if (better) throw better;
  return undefined;
}
