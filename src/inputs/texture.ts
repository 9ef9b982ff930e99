/** What the modules that fill textures have in common. */
import { brief } from '../runtime/errors.js';
import type { Gpu } from '../runtime/gl/gpu.js';
import type { Input, InputContext } from '../runtime/input.js';
import { onAbort } from '../runtime/lifetime.js';
import type { Channel, Size } from '../runtime/pipeline/pipeline.js';
import type { InputHost } from './host.js';

/** How a texture stores its texels, and how they are handed to it. */
export interface Storage {
  internal: GLenum;
  layout: GLenum;
  type: GLenum;
  /** For each texel. */
  bytes: number;
}

export function byteStorage({ gl }: Gpu, { srgb, redOnly }: Channel): Storage {
  if (redOnly) return { internal: gl.R8, layout: gl.RED, type: gl.UNSIGNED_BYTE, bytes: 1 };
  return { internal: srgb ? gl.SRGB8_ALPHA8 : gl.RGBA8, layout: gl.RGBA, type: gl.UNSIGNED_BYTE, bytes: 4 };
}

/** An empty 2D texture, left bound for editing. Its mip levels are counted in advance. */
export function allocate(gpu: Gpu, size: Size, storage: Storage, signal: AbortSignal): WebGLTexture {
  const { gl } = gpu;
  const texture = gpu.createTexture(gl.TEXTURE_2D, signal, Math.ceil((size[0] * size[1] * storage.bytes * 4) / 3));
  gl.texImage2D(gl.TEXTURE_2D, 0, storage.internal, ...size, 0, storage.layout, storage.type, null);
  return texture;
}

/** Replaces the 2D texture being edited, with no colour management unless `managed`. Bitmaps ignore `flip`. */
export function uploadRaw(
  { gl }: Gpu,
  source: TexImageSource,
  storage: Storage,
  flip: boolean,
  managed?: boolean,
): void {
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, flip);
  if (!managed) gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.NONE);
  try {
    // Not texSubImage2D: browsers keep video on the GPU only for whole uploads.
    gl.texImage2D(gl.TEXTURE_2D, 0, storage.internal, storage.layout, storage.type, source);
  } finally {
    gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
    gl.pixelStorei(gl.UNPACK_COLORSPACE_CONVERSION_WEBGL, gl.BROWSER_DEFAULT_WEBGL);
  }
}

/** The same shape, with neither side over `limit`. */
export function fitWithin(width: number, height: number, limit: number): Size {
  const scale = Math.min(1, limit / width, limit / height);
  return [Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale))];
}

export const scaledDown = (name: string, from: Size, to: Size): string =>
  `${brief(name)} is ${from.join('x')}, over this device's texture limit, and was scaled down to ${to.join('x')}.`;

/** Runs `work` with a lifetime for its scratch objects. */
export async function withScratch<T>(signal: AbortSignal, work: (scratch: AbortSignal) => T | Promise<T>): Promise<T> {
  signal.throwIfAborted();
  const scratch = new AbortController();
  onAbort(signal, () => scratch.abort());
  try {
    return await work(scratch.signal);
  } finally {
    scratch.abort();
  }
}

/** An input with the sampler defaults of a picture. */
export const stillInput = ({ gl }: Gpu, texture: WebGLTexture, size: Input['size']): Input => ({
  target: gl.TEXTURE_2D,
  texture,
  size,
  version: 1,
  filter: 'mipmap',
  wrap: 'repeat',
});

export type Warn = (message: string) => void;

/** Makes an unchanging input once for each context. Every element that uses it hears its warnings. */
export async function shareInput<T extends Input>(
  { type, src, faces, vflip, srgb, redOnly, colorManaged }: Channel,
  { gpu, signal }: InputContext,
  host: InputHost,
  create: (life: AbortSignal, warn: Warn) => Promise<T>,
): Promise<T> {
  const cube = type === 'cubemap';
  const flags = [cube, type === 'volume', vflip ?? !cube, srgb, redOnly, colorManaged].map(Boolean);
  const key = JSON.stringify(['input', src, faces, flags]);
  const { input, warnings } = await gpu.share(key, signal, async (life) => {
    const warnings = new Set<string>();
    return { input: await create(life, (message) => warnings.add(message)), warnings };
  });
  for (const message of warnings) host.warn(message);
  return input;
}

/** Left, bottom, right and top, in texels. */
export type Bounds = [number, number, number, number];
