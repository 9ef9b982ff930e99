/** The generated GLSL that lets code in another dialect run under the runtime's wrapper. */
import type { Pass } from '../../runtime/pipeline/pipeline.js';
import { blankComments } from '../glsl-text.js';

/** What repairs have gathered for a pass so far. Its prelude is written anew from this after each round. */
export interface Shim {
  /** The prelude that the pass came with. */
  base: string;
  declarations: Set<string>;
  /** They come last, so that they reach the author's code only. */
  macros: Set<string>;
  /** Statements that run before and after the author's entry point. */
  before: Set<string>;
  after: Set<string>;
  /** The code has a `main` of its own. */
  ownMain?: boolean;
  /** The global that it writes its colour to, if that is not `gl_FragColor`. */
  output?: { type: string; name: string };
  usesFragColor?: boolean;
}

export interface ShimmedPass extends Pass {
  shim?: Shim;
}

/** Names of our own start with this. */
export const PREFIX = 'shaderCanvas_';

/** The entry point's `out` parameter, for statements in `after`. */
export const RESULT = `${PREFIX}result`;

export const isMacro = (name: string, code: string): boolean =>
  new RegExp(`#[ \\t]*define[ \\t]+${name}\\(`).test(code);

/** A copy to add to. */
export const shimOf = ({ shim, prelude = '' }: ShimmedPass): Shim =>
  shim
    ? structuredClone(shim)
    : { base: prelude, declarations: new Set(), macros: new Set(), before: new Set(), after: new Set() };

/** The calls that give globals their values, where `deferInitialisers` has made any. */
export const initialisersIn = (code: string): string[] => code.match(new RegExp(`${PREFIX}init\\d+\\(\\)`, 'g')) ?? [];

/** An entry point of ours, which calls the author's under another name. */
function entryPoint({ type, code }: Pass, shim: Shim, color: string): string[] {
  const initialisers = initialisersIn(code);
  if (type === 'sound' || !(shim.ownMain || initialisers.length || shim.before.size || shim.after.size)) return [];
  const [entry, rays] = type === 'cubemap' ? ['mainCubemap', ['origin', 'ray']] : ['mainImage', []];
  const rest = (prefix: string): string => rays.map((name) => `,${prefix}${PREFIX}${name}`).join('');
  const parameters = `out vec4 ${RESULT},vec2 ${PREFIX}at${rest('vec3 ')}`;
  const call = shim.ownMain
    ? `${PREFIX}main();${RESULT}=${color};`
    : `${PREFIX}${entry}(${RESULT},${PREFIX}at${rest('')});`;
  const body = [...shim.before, ...initialisers.map((initialiser) => `${initialiser};`), call, ...shim.after];
  return [
    ...initialisers.map((initialiser) => `void ${initialiser};`),
    shim.ownMain ? `void ${PREFIX}main();\n#define main ${PREFIX}main` : `void ${PREFIX}${entry}(${parameters});`,
    `void ${entry}(${parameters}){${body.join('')}}`,
    isMacro(entry, blankComments(code)) ? '' : `#define ${entry} ${PREFIX}${entry}`,
  ];
}

export function withShim(pass: Pass, shim: Shim): ShimmedPass {
  const { type, name } = shim.output ?? { type: 'vec4', name: `${PREFIX}color` };
  const prelude = [
    shim.base,
    shim.ownMain || shim.output || shim.usesFragColor ? `${type} ${name}=${type}(0);` : '',
    ...shim.declarations,
    ...entryPoint(pass, shim, type === 'vec4' ? name : `vec4(${name},1)`),
    shim.usesFragColor ? `#define gl_FragColor ${name}` : '',
    ...shim.macros,
    // A whole shader counts its lines from its own first.
    shim.ownMain && pass.code.includes('__LINE__') ? '#line 1' : '',
  ]
    .filter(Boolean)
    .join('\n');
  return { ...pass, shim, prelude };
}
