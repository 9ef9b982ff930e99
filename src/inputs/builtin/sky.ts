import * as GL from '../../runtime/gl/gl.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import { getProgram } from '../../runtime/gl/program.js';
import { cubeInput, type CubeInput, drawableStorage, drawFaces, FACE_GLSL } from '../environment/cube.js';
import { HALVES } from '../environment/floats.js';
import { allocate, type Warn, withScratch } from '../texture.js';
import code from './sky.glsl';

const SIDE = 256;

export const skyInput = (gpu: Gpu, { vflip }: Channel, signal: AbortSignal, warn: Warn): Promise<CubeInput> =>
  withScratch(signal, async (scratch) => {
    const program = await getProgram(gpu, FACE_GLSL + code, scratch);
    const storage = drawableStorage(gpu, HALVES, 'builtin:sky', warn);
    const input = cubeInput(allocate(gpu, GL.TEXTURE_CUBE_MAP, [SIDE, SIDE], storage, signal), SIDE, storage);
    await drawFaces(gpu, program, input, vflip, scratch);
    return input;
  });
