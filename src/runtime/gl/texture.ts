/** The one place where textures are allocated and their memory is counted. docs/architecture.md says why it is not twgl. */
import { onAbort } from '../lifetime.js';
import type { Size } from '../pipeline/pipeline.js';
import { Gpu } from './gpu.js';

/** For each internal format: the bytes that a texel takes, and the format and type in which texels are uploaded. */
const FORMATS = {
  r8: [1, 'RED', 'UNSIGNED_BYTE'],
  rg8: [2, 'RG', 'UNSIGNED_BYTE'],
  rgba8: [4, 'RGBA', 'UNSIGNED_BYTE'],
  srgb8_alpha8: [4, 'RGBA', 'UNSIGNED_BYTE'],
  r16f: [2, 'RED', 'FLOAT'],
  rg16f: [4, 'RG', 'FLOAT'],
  rgba16f: [8, 'RGBA', 'FLOAT'],
  r32f: [4, 'RED', 'FLOAT'],
  rg32f: [8, 'RG', 'FLOAT'],
  rgba32f: [16, 'RGBA', 'FLOAT'],
  rg32ui: [8, 'RG_INTEGER', 'UNSIGNED_INT'],
  rgb9_e5: [4, 'RGB', 'UNSIGNED_INT_5_9_9_9_REV'],
} as const;

export type TextureFormat = keyof typeof FORMATS;

export interface TextureOptions {
  format: TextureFormat;
  /** Width, height and, for a volume, depth. */
  size: readonly number[];
  /** Default: TEXTURE_2D. */
  target?: GLenum;
  /** A fixed number of mip levels, which its maker fills. Without one, all of them can be generated. */
  levels?: number;
  /** False if no mip levels are expected to be generated, so that they need not be counted. */
  mipmapped?: boolean;
  /** Uploads all of the bound texture. That allocates it, so it is not allocated empty first. */
  fill?(): void;
}

export const texelBytes = (format: TextureFormat): number => FORMATS[format][0];

export const internalFormat = ({ gl }: Gpu, format: TextureFormat): GLenum =>
  gl[format.toUpperCase() as Uppercase<TextureFormat>];

/** The `format` and `type` arguments of `texSubImage2D` and its like. */
export const uploadFormat = ({ gl }: Gpu, format: TextureFormat): [GLenum, GLenum] => [
  gl[FORMATS[format][1]],
  gl[FORMATS[format][2]],
];

/** The six faces of a cubemap, or any other target itself. */
export const facesOf = ({ gl }: Gpu, target: GLenum): GLenum[] =>
  target === gl.TEXTURE_CUBE_MAP ? [0, 1, 2, 3, 4, 5].map((i) => gl.TEXTURE_CUBE_MAP_POSITIVE_X + i) : [target];

/** A texture that lives as long as `signal`, and counts towards the page's budget. It is left bound for editing. */
export function createTexture(gpu: Gpu, options: TextureOptions, signal: AbortSignal): WebGLTexture {
  const { gl } = gpu;
  const { format, size, target = gl.TEXTURE_2D, levels, mipmapped = true, fill } = options;
  const [width, height, depth] = size;
  const [internal, upload, faces] = [internalFormat(gpu, format), uploadFormat(gpu, format), facesOf(gpu, target)];
  const texture = gl.createTexture();
  gpu.edit(target, texture);

  // Each level is this fraction of the one before.
  const ratio = 2 ** -size.length;
  const mips = (1 - ratio ** (levels ?? (mipmapped ? Infinity : 1))) / (1 - ratio);
  const bytes = Math.ceil(size.reduce((product, side) => product * side) * faces.length * texelBytes(format) * mips);
  Gpu.bytes += bytes;
  onAbort(signal, () => (Gpu.bytes -= bytes));
  gpu.own(signal, () => gl.deleteTexture(texture));

  if (fill) fill();
  else if (levels) gl.texStorage2D(target, levels, internal, width, height);
  else if (target === gl.TEXTURE_3D) gl.texImage3D(target, 0, internal, width, height, depth, 0, ...upload, null);
  else for (const face of faces) gl.texImage2D(face, 0, internal, width, height, 0, ...upload, null);
  return texture;
}

/** A 2D texture with a framebuffer that draws into it. */
export interface DrawableTexture {
  texture: WebGLTexture;
  framebuffer: WebGLFramebuffer;
  size: Size;
}

export function createDrawable(
  gpu: Gpu,
  options: TextureOptions & { size: Size },
  signal: AbortSignal,
): DrawableTexture {
  const texture = createTexture(gpu, options, signal);
  return { texture, framebuffer: gpu.createFramebuffer(gpu.gl.TEXTURE_2D, texture, signal), size: options.size };
}
