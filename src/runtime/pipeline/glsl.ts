/** The little that the runtime needs to know about an author's code. It is never rewritten. */

/** Comments become spaces; line numbers are not kept. */
export const withoutComments = (code: string): string => code.replace(/\/\/.*|\/\*[^]*?(\*\/|$)/g, ' ');

export const isIdentifier = (name: string): boolean => /^(?!gl_)[a-z_]\w*$/i.test(name);

/** `name` is an identifier, or a pattern that starts and ends with one. */
export const mentions = (code: string, name: string): boolean => new RegExp(`\\b${name}\\b`).test(code);

/** The GLSL type of each uniform that comment-free code declares. */
export function declaredUniforms(code: string): Map<string, string> {
  const types = new Map<string, string>();
  for (const [, declaration] of code.matchAll(/\buniform\s([^;]*)/g)) {
    const [type, ...names] = declaration.replace(/\b(high|medium|low)p\b/, '').match(/\w+/g) ?? [''];
    for (const name of names) types.set(name, type);
  }
  return types;
}
