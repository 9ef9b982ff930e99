import { contextLost } from '../errors.js';
import * as GL from './gl.js';
import type { Gpu } from './gpu.js';
import { delay } from '../lifetime.js';

/** How every fragment shader starts. With the default precision, Mesa reads 32-bit textures as half floats. */
export const GLSL_HEADER = `#version 300 es
precision highp float;precision highp int;precision highp sampler2D;precision highp samplerCube;precision highp sampler3D;
`;

/** One triangle that covers the viewport, and needs no vertex buffer. */
const VERTEX_SOURCE = `#version 300 es
void main(){gl_Position=vec4(gl_VertexID==1?3:-1,gl_VertexID==2?3:-1,0,1);}`;

export interface Compiled {
  handle: WebGLProgram;
  /** The active uniforms other than samplers. */
  slots: UniformSlot[];
  /** The texture unit of each active sampler. */
  units: Map<string, number>;
}

export interface UniformSlot {
  name: string;
  /** What the program holds, a number for each component. */
  held: number[];
  /** Gives `held` to the program, which must be in use. */
  upload(): void;
}

/** The middle of the name of GL's `uniform…v` function for a type. Samplers have none. */
const suffixOf = (type: GLenum): string | undefined =>
  ['1i', '1ui', '1f'][type - GL.INT] ??
  ['2ui', '3ui', '4ui'][type - GL.UNSIGNED_INT_VEC2] ??
  ['2f', '3f', '4f', '2i', '3i', '4i', '1i', '2i', '3i', '4i', 'Matrix2f', 'Matrix3f', 'Matrix4f'][
    type - GL.FLOAT_VEC2
  ];

function inspect(gpu: Gpu, handle: WebGLProgram): Compiled {
  const { gl } = gpu;
  const compiled: Compiled = { handle, slots: [], units: new Map() };
  gpu.use(handle);
  for (let i = gl.getProgramParameter(handle, GL.ACTIVE_UNIFORMS) as number; i--;) {
    const info = gl.getActiveUniform(handle, i);
    const location = info && gl.getUniformLocation(handle, info.name);
    if (!location) continue;
    const name = info.name.replace(/\[0]$/, '');
    const suffix = suffixOf(info.type);
    if (suffix) {
      const matrix = suffix[0] === 'M';
      const held = Array<number>(info.size * (matrix ? Number(suffix[6]) ** 2 : Number(suffix[0]))).fill(0);
      const method = `uniform${suffix}v`;
      compiled.slots.push({
        name,
        held,
        upload: () =>
          matrix ? gl[method as 'uniformMatrix2fv'](location, false, held) : gl[method as 'uniform1fv'](location, held),
      });
    } else {
      gl.uniform1i(location, compiled.units.size);
      compiled.units.set(name, compiled.units.size);
    }
  }
  return compiled;
}

/** Compiles a fragment shader once for each context, off the main thread where possible. A string is a failure's log. */
export const tryProgram = (gpu: Gpu, source: string, signal: AbortSignal): Promise<Compiled | string> =>
  gpu.share(source, signal, async (life) => {
    const { gl } = gpu;
    const handle = gl.createProgram();
    const shaders = [source, VERTEX_SOURCE].map((text, i) => {
      const shader = gl.createShader(i ? GL.VERTEX_SHADER : GL.FRAGMENT_SHADER);
      if (!shader) throw contextLost();
      gl.shaderSource(shader, text);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
      return shader;
    });
    gl.linkProgram(handle);
    gpu.own(life, () => {
      gl.deleteProgram(handle);
      for (const shader of shaders) gl.deleteShader(shader);
    });
    // Asking for the result blocks, so every other pass gets its turn to start first.
    gl.flush();
    do await delay();
    while (gpu.compilesInParallel && !life.aborted && gl.getProgramParameter(handle, GL.COMPLETION_STATUS) === false);
    life.throwIfAborted();
    if (gl.getProgramParameter(handle, GL.LINK_STATUS)) return inspect(gpu, handle);
    if (gl.isContextLost()) throw contextLost();
    return gl.getShaderInfoLog(shaders[0]) || gl.getProgramInfoLog(handle) || 'the driver gave no reason';
  });
