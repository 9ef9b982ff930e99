import * as GL from '../gl/gl.js';
import type { Gpu } from '../gl/gpu.js';
import type { Size } from '../pipeline/pipeline.js';
import { getProgram, useWith } from '../gl/program.js';
import code from './brdf.glsl';
import type { Filter } from './filters.js';
import { halves } from './texels.js';

/** At roughness 1 the table is still steep, and a lookup there lies past the last row. Hence the height. */
export const TABLE_SIZE: Size = [128, 256];
const STEPS = [8, 16];

export async function brdfTable(gpu: Gpu, life: AbortSignal, work: AbortSignal): Promise<Filter> {
  const program = await getProgram(gpu, code, work);
  const [width, height] = TABLE_SIZE;
  const { internal, bytes } = halves(gpu);
  const texture = gpu.createTexture(GL.TEXTURE_2D, life, width * height * bytes);
  gpu.gl.texStorage2D(GL.TEXTURE_2D, 1, internal, width, height);
  const draw = (): void => {
    useWith(gpu, program, { size: TABLE_SIZE, steps: STEPS });
    gpu.draw(gpu.createFramebuffer(GL.TEXTURE_2D, texture, work), width, height);
  };
  return { texture, steps: [draw] };
}
