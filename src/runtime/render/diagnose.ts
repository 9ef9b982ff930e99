import type { Assembly } from './assemble.js';
import { brief, type Place, ShaderError } from '../errors.js';
import type { Gpu } from '../gl/gpu.js';
import { tryProgram } from '../gl/program.js';

/** Traces a line of the assembled source to the author's own text. Lines of our own have no place. */
function locate({ head, parts }: Assembly, sourceLine: number): Place | undefined {
  let at = sourceLine - head.split('\n').length + 1;
  if (!(at > 0)) return undefined;
  for (const part of parts) {
    const lines = part.code.split('\n');
    if (at > lines.length && part !== parts.at(-1)) {
      at -= lines.length;
      continue;
    }
    // An unclosed brace or comment is reported past the end.
    at = Math.min(at, part.code.trimEnd().split('\n').length);
    const origin = part.origins?.findLast((origin) => origin.at <= at) ?? { at: 1, line: 1, url: part.url };
    return { pass: part.name, url: origin.url, line: origin.line + at - origin.at, excerpt: brief(lines[at - 1]) };
  }
  return undefined;
}

/** Turns a driver's log into an error about the first fault in it. */
export async function diagnose(
  assembly: Assembly,
  firstLog: string,
  gpu: Gpu,
  signal: AbortSignal,
): Promise<ShaderError> {
  // An author's `#line` makes the driver count differently, so ask it again without.
  const plain = assembly.source.replace(/^[ \t]*#[ \t]*line[ \t]+\d+[ \t\d]*/gm, '');
  const again = plain === assembly.source ? firstLog : await tryProgram(gpu, plain, signal);
  const log = typeof again === 'string' ? again : firstLog;
  const { name, url } = assembly.parts[assembly.parts.length - 1];
  const [, line, text = log] = /^ERROR: (?:\d+:(\d+): )?(.*)/m.exec(log) ?? [];
  const place = locate(assembly, Number(line)) ?? { pass: name, url };
  const where = `Pass "${place.pass}"${place.url ? `, ${brief(place.url)}` : ''}${place.line ? `, line ${place.line}` : ''}`;
  const error = new ShaderError('compile', `${where}: ${brief(text.replaceAll('\0', '').trim())}`, place);
  return Object.assign(error, { compiling: name, log });
}
