/** Quick looks at a shader's text, which decide what else a page has to download. */
import { withoutComments } from '../runtime/pipeline/glsl.js';

/** What a CMS, a chat or an author may have put before an export: spaces, tags, comments, or all up to a fence. */
const BEFORE_JSON =
  /^(?:(?:[^!-~]|<[^<>]*>|&nbsp;|\/\/.*\n|#+ [^\\\n]*\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*|(?:(?:[^;/]|\/(?!\*))*\n)? *(?:```|~~~)\w*\s*)(?=[{[])/;

/** Where Shadertoy's JSON starts, or -1 for GLSL, which never starts with a bracket. */
export const jsonStart = (text: string): number => BEFORE_JSON.exec(text.slice(0, 8192))?.[0].length ?? -1;

export const isJson = (text: string): boolean => jsonStart(text) >= 0;

/** Whether code may have includes, or anything else that VS Code's Shader Toy extension reads. */
const DIRECTIVE = /#[^\w\n#]*(include|i[A-Z]|Strict|pragma\s+glslify)|SHADER_TOY/;

/** A `main` of its own, or a uniform such as `uTime`. */
const DIALECT = /\bmain\s*\(|\buniform\s[^;]{0,200}\bu_?(time|delta|frame|date|resolution|mouse|pixel)/i;

/** Whether code needs `readCode`. Shadertoy's code does not. A `<br>` may stand where a comment ended. */
export const needsReading = (code: string): boolean =>
  DIRECTIVE.test(code) || DIALECT.test(withoutComments(code.replaceAll('<br', '\n')));
