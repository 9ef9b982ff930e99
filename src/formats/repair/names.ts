/** Names that other tools and older GLSL provide, or leave free. Each is supplied only once the compiler misses it. */
import { forwarders, signaturesOf } from './overloads.js';
import { PREFIX, RESULT, type Shim } from './shim.js';

/** The runtime gives these their values. */
const UNIFORMS = new Map(
  Object.entries({
    iGlobalTime: 'float',
    iMouseButton: 'vec4',
    u_time: 'float',
    u_delta: 'float',
    u_frame: 'int',
    u_date: 'vec4',
    u_resolution: 'vec2',
    u_mouse: 'vec2',
  }),
);

/** GLSL Sandbox's. Beside `mainImage` such a name is more likely a variable that the author forgot. */
const SANDBOX_UNIFORMS = new Map(Object.entries({ time: 'float', resolution: 'vec2', mouse: 'vec2' }));

const MACROS = new Map(
  Object.entries({
    iGlobalFrame: 'iFrame',
    iGlobalDelta: 'iTimeDelta',
    iViewMatrix: 'mat4(1)',
    gl_FragDepthEXT: 'gl_FragDepth',
  }),
);

/** Words that WebGL 1 left to the author, and GLSL ES 3.00 took. */
const NEW_KEYWORDS =
  /^(?:active|case|centroid|coherent|common|filter|flat|layout|noperspective|partition|patch|readonly|resource|restrict|sample|smooth|subroutine|writeonly)$/;
const NEW_FUNCTIONS =
  /^(?:a?(?:sin|cos|tan)h|trunc|round|roundEven|modf|isnan|isinf|outerProduct|transpose|determinant|inverse|texture(?:Lod|Grad|Size)?|texelFetch)$/;

/** Functions and not macros, since old code often has a sampler called `texture`. */
export function oldTextureFunction(name: string): string | undefined {
  const [, kind, projective = '', level = ''] = /^texture(2D|3D|Cube)(Proj)?(Lod|Grad)?(?:EXT|ARB)?$/.exec(name) ?? [];
  if (!kind) return undefined;
  const size = kind === '2D' ? 2 : 3;
  const coordinates = projective ? [...new Set([size + 1, 4])] : [size];
  const extras = level === 'Grad' ? [[`vec${size}`, `vec${size}`]] : level ? [['float']] : [[], ['float']];
  const overload = (types: string[]): string =>
    `vec4 ${name}(${types.map((type, i) => `${type} a${i}`).join()})` +
    `{return texture${projective}${level}(${types.map((_, i) => `a${i}`).join()});}`;
  return coordinates.flatMap((n) => extras.map((extra) => overload([`sampler${kind}`, `vec${n}`, ...extra]))).join('');
}

/** A failed `st_assert` paints the pixel red, green, blue or yellow, and the later colour wins. */
function addAssertions(shim: Shim): void {
  const failed = `${PREFIX}failed`;
  shim.declarations.add(
    `int ${failed}=-1;void st_assert(bool holds,int v){if(!holds)${failed}=max(${failed},v<0?3:min(v,3));}` +
      'void st_assert(bool holds){st_assert(holds,0);}',
  );
  shim.after.add(`if(${failed}>=0)${RESULT}=vec4(${failed}%3==0,${failed}%2==1,${failed}==2,1);`);
}

/** Supplies a name that the compiler found undeclared, if it is one that some tool declares. */
export function supplyName(name: string, shim: Shim): void {
  const type = /^iChannel[4-9]$/.test(name)
    ? 'sampler2D'
    : (UNIFORMS.get(name) ?? (shim.ownMain ? SANDBOX_UNIFORMS.get(name) : undefined));
  const declaration = type ? `uniform ${type} ${name};` : oldTextureFunction(name);
  if (declaration) shim.declarations.add(declaration);
  else if (MACROS.has(name)) shim.macros.add(`#define ${name} ${MACROS.get(name)}`);
  else if (name === 'gl_FragColor') shim.usesFragColor = true;
  else if (name === 'st_assert') addAssertions(shim);
}

export function rename(name: string, shim: Shim): void {
  shim.macros.add(`#define ${name} ${PREFIX}${name}`);
}

/** Gives back to the author a word that the compiler refused, if the comment-free `code` declares it as WebGL 1 allowed. */
export function freeName(name: string, code: string, shim: Shim): void {
  const declared = (): boolean =>
    new RegExp(`(?:\\b(?:void|float|int|bool|[ib]?vec\\d|mat\\d|sampler\\w+)\\s|,)\\s*${name}\\s*[(=,;)[]`).test(code);
  if (!(NEW_KEYWORDS.test(name) || NEW_FUNCTIONS.test(name) || signaturesOf(name).length) || !declared()) return;
  rename(name, shim);
  for (const overload of forwarders(name, code)) shim.declarations.add(overload);
}
