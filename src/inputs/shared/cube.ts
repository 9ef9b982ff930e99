/** What every kind of cubemap has in common. */
import { pacer } from '../../formats/pace.js';
import { brief, type Warn } from '../../runtime/errors.js';
import { caughtUp } from '../../runtime/gl/caught-up.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import { type Binding, type Program, useWith } from '../../runtime/gl/program.js';
import { createTexture, type TextureFormat } from '../../runtime/gl/texture.js';
import type { Input } from '../../runtime/input.js';
import { withScratch } from '../../runtime/lifetime.js';
import { stillInput } from './still.js';

/** Its `size` is (0, 0, 0), as on Shadertoy. */
export interface CubeInput extends Input {
  texture: WebGLTexture;
  faceSize: number;
  format: TextureFormat;
}

/** An empty cubemap. */
export function createCube(gpu: Gpu, faceSize: number, format: TextureFormat, signal: AbortSignal): CubeInput {
  const target = gpu.gl.TEXTURE_CUBE_MAP;
  const texture = createTexture(gpu, { format, size: [faceSize, faceSize], target }, signal);
  return { ...stillInput(gpu, texture, [0, 0, 0]), target, texture, wrap: 'clamp', faceSize, format };
}

/** `floats` if the device can draw into them. Else sRGB bytes, which still sample as linear light. */
export function drawableFormat(gpu: Gpu, floats: TextureFormat, name: string, warn: Warn): TextureFormat {
  if (gpu.drawsHalf) return floats;
  warn(`This device cannot draw into floats, so ${brief(name)} is held in 8 bits: values over 1 are clamped.`);
  return 'srgb8_alpha8';
}

/** GLSL for a program that `drawFaces` runs: the direction, not normalised, of a point on the face in pixels. */
export const FACE_GLSL = `uniform mat3 face;
vec3 directionAt(vec2 pixel) { return face * vec3(pixel, 1); }
`;

/** For each face in GL's order, the directions of its x axis, its y axis and its centre. */
const FACE_AXES = [
  [0, 0, -1, 0, -1, 0, 1, 0, 0],
  [0, 0, 1, 0, -1, 0, -1, 0, 0],
  [1, 0, 0, 0, 0, 1, 0, 1, 0],
  [1, 0, 0, 0, 0, -1, 0, -1, 0],
  [1, 0, 0, 0, -1, 0, 0, 0, 1],
  [-1, 0, 0, 0, -1, 0, 0, 0, -1],
];

/** Draws a program over all six faces, upside down if `flip`. */
export const drawFaces = (
  gpu: Gpu,
  program: Program,
  { texture, faceSize }: CubeInput,
  flip: boolean | undefined,
  signal: AbortSignal,
  uniforms?: Record<string, unknown>,
  textures?: Record<string, Binding>,
): Promise<void> =>
  withScratch(signal, async (scratch) => {
    const pace = pacer(scratch);
    for (const [i, axes] of FACE_AXES.entries()) {
      const fromPixels = axes.map((value, k) => (k < 6 ? (value * 2) / faceSize : value - axes[k - 3] - axes[k - 6]));
      const target = gpu.createFramebuffer(gpu.gl.TEXTURE_CUBE_MAP_POSITIVE_X + i, texture, scratch);
      const face = fromPixels.map((value, k) => (flip && k % 3 === 1 ? -value : value));
      useWith(gpu, program, { ...uniforms, face }, textures);
      gpu.draw(target, faceSize, faceSize);
      gpu.gl.flush();
      await pace();
    }
    // Otherwise the next call that needs an answer would block the page until then.
    await caughtUp(gpu);
    scratch.throwIfAborted();
  });
