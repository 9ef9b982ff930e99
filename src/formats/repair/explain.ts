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

/** A minifier may leave a few breaks, but in typed code no line with a directive or a comment holds this share of it. */
const JOINED_SHARE = 0.7;

/** A directive has a line to itself. Only `#define` may have code after it, and then no function or further directive. */
function swallowingDirective(line: string): string | undefined {
  const match = /#[ \t]*(ifn?def|if|define|undef|version|extension|pragma)\b/.exec(line);
  if (!match) return undefined;
  const rest = line.slice(match.index + match[0].length);
  const swallowed = match[1] === 'define' ? /#\w|\b(?:void|float|vec\d)\s+\w+\s*\([^()]*\)\s*\{/ : /[#;{]/;
  return line.slice(0, match.index).trim() || swallowed.test(rest) ? `#${match[1]}` : undefined;
}

/** What has swallowed the rest of a line that was once many, if anything has. */
function findSwallower({ code, type }: Pass): string | undefined {
  const lines = code.split('\n');
  const at = lines.reduce((longest, line, i) => (line.length > lines[longest].length ? i : longest), 0);
  if (lines[at].length < code.trim().length * JOINED_SHARE) return undefined;
  const bare = blankComments(code);
  const bareLine = bare.split('\n')[at].trimEnd();

  const comment = lines[at].slice(bareLine.length).replace(/\/\*.*?(?:\*\/|$)/g, '');
  const lacksCode = type === 'common' ? !bare.trim() : !ENTRY_POINT.test(bare);
  const incomplete = lacksCode || count(bare, '{') !== count(bare, '}');
  const commentSwallows = incomplete && /^\s*\/\//.test(comment) && /[;}]/.test(comment);
  return swallowingDirective(bareLine) ?? (commentSwallows ? '// comment' : undefined);
}

/** For code that has lost its line breaks. */
export function explainJoinedLines(pass: Pass): ShaderError | undefined {
  const swallower = findSwallower(pass);
  if (!swallower) return undefined;
  const fault =
    `has had its line breaks removed, so a ${swallower} swallows the code after it. Have your minifier leave this ` +
    'code alone, or put the code in a file and load it with src.';
  return aboutPass('compile', pass, fault);
}

const ISF_HEADER = /^\s*\/\*\s*\{[^]*?"(?:INPUTS|ISFVSN|PASSES|CATEGORIES)"\s*:/;
const ISF_NAME = /^(?:RENDERSIZE$|PASSINDEX$|(?:isf|vv)_Frag|IMG_[A-Z_]*(?:PIXEL|SIZE)$)/;

/** `bare` is the code without its comments, and `missing` the names that the compiler found undeclared. */
const isIsf = (code: string, bare: string, missing: string[]): boolean =>
  ISF_HEADER.test(code.slice(0, 1e4))
    ? missing.length > 0
    : !bare.includes('mainImage') && missing.some((name) => ISF_NAME.test(name));

/** twigl's shorter modes leave out the declarations, and the shortest leaves out `main` too. */
function isTwigl(bare: string, missing: string[]): boolean {
  if (/\bmain[A-Z]|\buniform\b/.test(bare)) return false;
  if (ENTRY_POINT.test(bare)) return missing.includes('FC') || (missing.includes('r') && bare.includes('gl_FragCoord'));
  const writesColor = /(?:^|[;{})]) ?\n? *(?:o|gl_FragColor)(?:\.\w+)? ?[-+*/]?=/m.test(bare);
  return !/\b(?:void|return)\b/.test(bare) && (writesColor || /\bFC\b/.test(bare));
}

/** Names the kind of file, if it is one that is not run here. */
function explainOtherFormat(pass: Pass, log: string): ShaderError | undefined {
  const bare = blankComments(pass.code);
  const missing = log.match(/(?<=')\w+(?=' : (?:undeclared|no matching))/g) ?? [];
  const unsupported = (fault: string): ShaderError => aboutPass('unsupported', pass, fault);
  const advice = `which is not supported. Rewrite it as ${ENTRY_POINTS.mainImage}, with iResolution and iTime.`;

  if (/"renderpass"\s*:/.test(bare)) {
    const fault =
      'is a Shadertoy export, not GLSL. An export runs as the src or the text of <shader-canvas> itself, not of a ' +
      'pass, and only comments may stand before its first bracket.';
    return aboutPass('format', pass, fault);
  }
  if (isIsf(pass.code, bare, missing)) return unsupported(`is an ISF (Interactive Shader Format) file, ${advice}`);
  if (isTwigl(bare, missing)) return unsupported(`is in twigl's shorthand (FC, r, t, o), ${advice}`);
  if (/\bgl_Position\b/.test(bare) && !/mainImage|gl_Frag/.test(bare)) {
    return unsupported('is a vertex shader. A pass covers the whole canvas: give it the fragment shader.');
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
