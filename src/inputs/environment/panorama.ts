/** An equirectangular panorama as a cubemap: its top is +Y, its centre +X, and +Z lies to the right of that. */
import type { Warn } from '../../runtime/errors.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import { getProgram, type Program } from '../../runtime/gl/program.js';
import { withScratch } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import { fitBitmap, stageBitmap } from '../picture/bitmap.js';
import { createCube, type CubeInput, drawableFormat, drawFaces, FACE_GLSL } from '../shared/cube.js';
import { HALF_MAX } from '../shared/floats.js';
import { byteFormat, fitWithin } from '../shared/texture.js';
import { type DecodedImage, isHdr } from './cube-files.js';
import { BLOCK } from './highlights.js';
import { stageHdr } from './panorama-hdr.js';
import code from './panorama.glsl';

const MIN_FACE = 32;
/** With mip levels, these take 134 MB in bytes and 67 MB in 16-bit floats. */
const MAX_BYTE_FACE = 2048;
const MAX_FLOAT_FACE = 1024;

export const isPanorama = ({ width, height }: DecodedImage): boolean => Math.abs(width / height - 2) <= 0.25;

export const panoramaProgram = (gpu: Gpu, signal: AbortSignal): Promise<Program> =>
  getProgram(gpu, FACE_GLSL + code, signal);

export const projectPanorama = (
  gpu: Gpu,
  picture: DecodedImage,
  channel: Channel,
  signal: AbortSignal,
  warn: Warn,
): Promise<CubeInput> =>
  withScratch(signal, async (scratch) => {
    const { gl } = gpu;
    const hdr = isHdr(picture);
    const wanted = Math.max(MIN_FACE, 2 ** Math.ceil(Math.log2(picture.width / 4)));
    const side = Math.min(wanted, hdr ? MAX_FLOAT_FACE : MAX_BYTE_FACE, gpu.maxSize);
    const limit = Math.min(gpu.maxSize, side * (hdr ? 4 : 8));
    const size = fitWithin(picture.width, picture.height, limit);

    const given = hdr ? (picture.peak > HALF_MAX ? 'rgba32f' : 'rgba16f') : byteFormat(channel);
    const [texture, highlights] = hdr
      ? await stageHdr(gpu, picture, size, scratch)
      : [stageBitmap(gpu, await fitBitmap(picture, limit, scratch), given, scratch)];
    // It wraps around sideways only, which none of the shared samplers does.
    gpu.edit(gl.TEXTURE_2D, texture);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_WRAP_T, gl.CLAMP_TO_EDGE);

    const program = await panoramaProgram(gpu, scratch);
    const format = hdr ? drawableFormat(gpu, given, channel.src ?? '', warn) : given;
    const input = createCube(gpu, side, format, signal);
    // A face's largest texel spans 2 / side radians, and the panorama's 2 pi / width.
    const grid = Math.max(2, Math.ceil(size[0] / (Math.PI * side)));
    const uniforms = { grid, blocks: size.map((texels) => (hdr ? texels / BLOCK : 0)), halfRow: 0.5 / size[1] };
    await drawFaces(gpu, program, input, channel.vflip, scratch, uniforms, {
      panorama: [texture, null],
      highlights: [highlights ?? texture, gpu.sampler('nearest', 'clamp')],
    });
    return input;
  });
