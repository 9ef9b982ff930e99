/** Errors that name the cause, for code that no repair can help and whose compiler message would mislead. */
import { brief, type Place, ShaderError } from '../../runtime/errors.js';
import type { Pass } from '../../runtime/pipeline/pipeline.js';
import { blankComments, errorAt } from '../glsl-text.js';
import { lacksEntryPoint } from './adapt.js';
import { explainDamage } from './damage.js';

const ENTRY_POINTS = {
  mainImage: 'void mainImage(out vec4 color, in vec2 coord)',
  mainCubemap: 'void mainCubemap(out vec4 color, in vec2 coord, in vec3 origin, in vec3 direction)',
  mainSound: 'vec2 mainSound(int index, float time)',
};

const ENTRY_POINT = /\b(?:void|vec2)\s+main(?:Image|Cubemap|Sound)?\s*\(/;

/** `fault` follows the name of the pass. */
const aboutPass = (code: ShaderError['code'], { name, url }: Pass, fault: string): ShaderError =>
  new ShaderError(code, `Pass "${name}"${url ? ` (${brief(url)})` : ''} ${fault}`, { pass: name, url });

const count = (text: string, mark: string): number => text.split(mark).length;

/** What has swallowed the rest of a line that was once many, if anything has. */
function findSwallower({ code, type }: Pass): string | undefined {
  const bare = blankComments(code);
  const lines = code.split('\n');
  const bareLines = bare.split('\n');
  const at = lines.reduce((longest, line, i) => (line.length > lines[longest].length ? i : longest), 0);
  // A minifier may leave a few breaks, but no typed shader has most of its text on one line with a directive.
  if (lines[at].length < code.trim().length * (lines.filter((line) => line.trim()).length > 1 ? 0.7 : 0)) return;

  const [line, bareLine] = [lines[at], bareLines[at]];
  const directive = /#[ \t]*(?:ifn?def|if|define|undef|version|extension|pragma)\b/.exec(bareLine);
  const rest = bareLine.slice(directive?.index);
  const startsLine = !bareLine.slice(0, directive?.index).trim();
  const holdsCode = /define/.test(directive?.[0] ?? '') ? type === 'common' || ENTRY_POINT.test(rest) : true;
  if (directive && (!startsLine || (holdsCode && /[;{]/.test(rest)))) return directive[0];

  const comment = line.slice(bareLine.trimEnd().length).replace(/\/\*.*?(?:\*\/|$)/g, '');
  const incomplete = count(bare, '{') !== count(bare, '}') || !ENTRY_POINT.test(bare);
  return incomplete && /^\s*\/\//.test(comment) && /[;}]/.test(comment) ? '// comment' : undefined;
}

/** For code that has lost its line breaks. It must be seen before the repairs, which would drop `#version` with all after it. */
export function explainJoinedLines(pass: Pass): ShaderError | undefined {
  const swallower = findSwallower(pass);
  if (!swallower) return undefined;
  const fault =
    `has had its line breaks removed, so a ${swallower} swallows the code after it. Have your minifier leave this ` +
    'code alone, or put the code in a file and load it with src.';
  return aboutPass('compile', pass, fault);
}

/** Names the kind of file, if it is one that is not run here. */
function explainOtherFormat(pass: Pass, log: string): ShaderError | undefined {
  const bare = blankComments(pass.code);
  const missing = new Set(log.match(/(?<=')\w+(?=' : (?:undeclared|no matching))/g));
  const misses = (pattern: RegExp): boolean => [...missing].some((name) => pattern.test(name));
  const port = `Rewrite it as ${ENTRY_POINTS.mainImage}, with iResolution and iTime.`;

  if (/"renderpass"\s*:/.test(bare)) {
    const fault =
      'is a Shadertoy export, not GLSL. An export runs as the src or the text of <shader-canvas> itself, not of a pass, and only comments may stand before its first bracket.';
    return aboutPass('format', pass, fault);
  }
  const hasIsfHeader = /^\s*\/\*\s*\{[^]*?"(?:INPUTS|ISFVSN|PASSES|CATEGORIES)"\s*:/.test(pass.code.slice(0, 1e4));
  if (!/\bmainImage\b/.test(bare) || hasIsfHeader) {
    if (
      misses(/^(?:RENDERSIZE$|PASSINDEX$|(?:isf|vv)_Frag|IMG_[A-Z_]*(?:PIXEL|SIZE)$)/) ||
      (hasIsfHeader && missing.size)
    ) {
      return aboutPass(
        'unsupported',
        pass,
        `is an ISF (Interactive Shader Format) file, which is not supported. ${port}`,
      );
    }
  }
  // twigl's shortest modes leave out the declarations, and then `main` too.
  const isTwigl = ENTRY_POINT.test(bare)
    ? !/\bmain[A-Z]|\buniform\b/.test(bare) &&
      (missing.has('FC') || (missing.has('r') && /\bgl_FragCoord\b/.test(bare)))
    : !/\bmain/.test(bare) &&
      /\bFC\b|(?:^|[;{})])\s*o(?:\.\w+)?\s*[-+*/]?=|\bgl_FragColor\b[^]*\b[rt]\b/.test(bare) &&
      !/\bvoid\b/.test(bare);
  if (isTwigl) {
    return aboutPass('unsupported', pass, `is in twigl's shorthand (FC, r, t, o), which is not supported. ${port}`);
  }
  if (missing.has('gl_Position') || (/\bgl_Position\b/.test(bare) && /\battribute\b/.test(bare))) {
    return aboutPass(
      'unsupported',
      pass,
      'is a vertex shader. A pass covers the whole canvas: give it the fragment shader.',
    );
  }
  return undefined;
}

function missingEntryPoint(pass: Pass): ShaderError {
  const { type, code } = pass;
  const entry = type === 'cubemap' ? 'mainCubemap' : type === 'sound' ? 'mainSound' : 'mainImage';
  const other = /\bmain(?:Image|Cubemap|Sound)\b/.exec(blankComments(code))?.[0];
  const fault = !code.trim()
    ? 'has no code'
    : other === entry
      ? `has a ${entry} with other parameters`
      : 'has no entry point';
  const hint = other && other !== entry ? ` For ${other}, give the pass type="${other.slice(4).toLowerCase()}".` : '';
  return aboutPass('compile', pass, `${fault}. It needs ${ENTRY_POINTS[entry]}.${hint}`);
}

/** An error that says more than the compiler's, if there is one. `line` is the faulty one, without its comments. */
export function explain(target: Pass, log: string, line: string, place: Place): ShaderError | undefined {
  const otherFormat = explainOtherFormat(target, log);
  if (otherFormat) return otherFormat;
  if (lacksEntryPoint(log)) return missingEntryPoint(target);
  const varying = /\bvarying\s[^;]*\b(\w+)\s*;/.exec(line.slice(0, 1000))?.[1];
  if (varying) {
    const message = `the varying "${varying}" needs a vertex shader, and a pass has none. Work it out from gl_FragCoord.`;
    return errorAt('unsupported', message, place);
  }
  return explainDamage(line, place);
}
