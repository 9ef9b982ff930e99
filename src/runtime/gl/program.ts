import { createUniformSetters } from 'twgl.js';
import { type Compiled, GLSL_HEADER, tryProgram } from './compile.js';
import { ShaderError } from '../errors.js';
import type { Gpu } from './gpu.js';

/** One of the package's own shaders. */
export interface Program extends Pick<Compiled, 'handle' | 'units'> {
  /** twgl's setter for each active uniform. They act on the program in use. Samplers go through `units` instead. */
  setters: Record<string, (value: unknown) => void>;
}

/** Compiles one of the package's own fragment shaders. `body` follows the version and precision lines. */
export async function getProgram(gpu: Gpu, body: string, signal: AbortSignal): Promise<Program> {
  const compiled = await tryProgram(gpu, GLSL_HEADER + body, signal);
  if (typeof compiled === 'string') throw new ShaderError('compile', `A built-in shader failed: ${compiled}`);
  return { ...compiled, setters: createUniformSetters(gpu.gl, compiled.handle) };
}

/** Puts a program in use with these uniforms. Those that the compiler has dropped are skipped. */
export function useWith(gpu: Gpu, program: Program, uniforms: Record<string, unknown>): void {
  gpu.use(program.handle);
  for (const [name, value] of Object.entries(uniforms)) program.setters[name]?.(value);
}
