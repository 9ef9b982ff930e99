import { createUniformSetters, glEnumToString } from 'twgl.js';
import { contextLost, ShaderError } from '../errors.js';
import { delay } from '../lifetime.js';
import { caughtUp, pollWhile } from './caught-up.js';
import type { Gpu } from './gpu.js';
import { takeTurn } from './queue.js';

/** How every fragment shader starts. With the default precision, Mesa reads 32-bit textures as half floats. */
export const GLSL_HEADER = `#version 300 es
precision highp float;precision highp int;precision highp sampler2D;precision highp samplerCube;precision highp sampler3D;
`;

/** One triangle that covers the viewport, and needs no vertex buffer. */
const VERTEX_SOURCE = `#version 300 es
void main(){gl_Position=vec4(gl_VertexID==1?3:-1,gl_VertexID==2?3:-1,0,1);}`;

/** Some drivers are slow to answer a fence, and then it is better to block. */
const FENCE_PATIENCE_MS = 1000;

type Setter = ((value: unknown) => void) & { location: WebGLUniformLocation };

/** An active uniform other than a sampler. Each member of a struct is one, named as in GLSL: `lights[1].color`. */
export interface ActiveUniform {
  name: string;
  /** What the program holds, a number for each component. */
  held: number[];
  /** Gives `held` to the program, which must be in use. */
  upload(): void;
}

export interface Program {
  handle: WebGLProgram;
  /** twgl's setter for each active uniform. They act on the program in use. Samplers go through `units` instead. */
  setters: Record<string, Setter>;
  uniforms: ActiveUniform[];
  /** The texture unit of each active sampler, and the texture target that each unit is read through. */
  units: Map<string, number>;
  targets: GLenum[];
}

function reflect(gpu: Gpu, handle: WebGLProgram): Program {
  const { gl } = gpu;
  const setters = createUniformSetters(gl, handle) as Program['setters'];
  const program: Program = { handle, setters, uniforms: [], units: new Map(), targets: [] };
  gpu.use(handle);
  for (let i = gl.getProgramParameter(handle, gl.ACTIVE_UNIFORMS) as number; i--;) {
    const info = gl.getActiveUniform(handle, i);
    const name = info?.name.replace(/\[0]$/, '') ?? '';
    // Members of uniform blocks have no setter.
    if (!info || !Object.hasOwn(setters, name)) continue;
    const set = setters[name];
    const isArray = name !== info.name;
    const type = glEnumToString(gl, info.type);
    if (type.includes('SAMPLER')) {
      // twgl's setter would bind a texture on every call, whether or not it is bound already.
      const target = type.includes('CUBE') ? gl.TEXTURE_CUBE_MAP : type.includes('3D') ? gl.TEXTURE_3D : gl.TEXTURE_2D;
      const units = Array.from({ length: info.size }, () => program.targets.push(target) - 1);
      units.forEach((unit, n) => program.units.set(isArray ? `${name}[${n}]` : name, unit));
      gl.uniform1iv(set.location, units);
    } else {
      const [, kind, columns = 1, rows = kind === 'MAT' ? columns : 1] = /(VEC|MAT)(\d)x?(\d)?/.exec(type) ?? [];
      const held = Array<number>(info.size * Number(columns) * Number(rows)).fill(0);
      program.uniforms.push({ name, held, upload: () => set(kind || isArray ? held : held[0]) });
    }
  }
  return program;
}

/** Compiles a fragment shader once for each context, off the main thread where possible. A string is a failure's log. */
export const tryProgram = (gpu: Gpu, source: string, signal: AbortSignal): Promise<Program | string> =>
  gpu.share(source, signal, async (life) => {
    const { gl } = gpu;
    const handle = gl.createProgram();
    const shaders = [source, VERTEX_SOURCE].map((text, i) => {
      const shader = gl.createShader(i ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
      if (!shader) throw contextLost();
      gl.shaderSource(shader, text);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
      return shader;
    });
    gl.linkProgram(handle);
    const given = ++gpu.given;
    gpu.own(life, () => {
      gl.deleteProgram(handle);
      for (const shader of shaders) gl.deleteShader(shader);
    });
    // Asking for the result blocks until it is there, and until the GPU has done whatever came before.
    gl.flush();
    const status = gpu.parallelCompile?.COMPLETION_STATUS_KHR;
    if (status) await pollWhile(() => !life.aborted && gl.getProgramParameter(handle, status) === false);
    if (!status || gpu.given > given) await Promise.race([caughtUp(gpu), delay(FENCE_PATIENCE_MS)]);
    return takeTurn(() => {
      life.throwIfAborted();
      if (gl.getProgramParameter(handle, gl.LINK_STATUS)) return reflect(gpu, handle);
      if (gl.isContextLost()) throw contextLost();
      return gl.getShaderInfoLog(shaders[0]) || gl.getProgramInfoLog(handle) || 'the driver gave no reason';
    });
  });

/** Compiles one of the package's own fragment shaders. `body` follows the version and precision lines. */
export async function getProgram(gpu: Gpu, body: string, signal: AbortSignal): Promise<Program> {
  const program = await tryProgram(gpu, GLSL_HEADER + body, signal);
  if (typeof program === 'string') throw new ShaderError('compile', `A built-in shader failed: ${program}`);
  return program;
}

/** A texture, and the sampler to read it with. Without one, the texture's own parameters hold. */
export type Binding = [WebGLTexture | null, WebGLSampler | null];

/** Puts a program in use with these uniforms and textures. Those that the compiler has dropped are skipped. */
export function useWith(
  gpu: Gpu,
  program: Program,
  uniforms: Record<string, unknown>,
  textures?: Partial<Record<string, Binding>>,
): void {
  gpu.use(program.handle);
  for (const [name, value] of Object.entries(uniforms)) program.setters[name]?.(value);
  if (!textures) return;
  for (const [name, unit] of program.units)
    if (textures[name]) gpu.bind(unit, program.targets[unit], ...textures[name]);
}
