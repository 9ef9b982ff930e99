/** Decides the size and format of each pass's buffer. */
import type { Gpu } from '../gl/gpu.js';
import { texelBytes } from '../gl/texture.js';
import { checkLimit, MAX_BUFFER_BYTES } from './limits.js';
import type { Format, Pass, Size } from './pipeline.js';
import type { Plan, PlannedPass } from './plan.js';

const CUBE_SIZE = 1024;
/** Chromium shrinks a larger canvas without saying so. */
const MAX_CANVAS_PIXELS = 5760 ** 2;

export const scaleSize = ([width, height]: Size, factor: number): Size => [
  Math.max(1, Math.round(width * factor)),
  Math.max(1, Math.round(height * factor)),
];

/** `size` itself if the device can draw it, else the largest of that shape. */
export function limitCanvas(size: Size, gpu: Gpu): Size {
  const factor = Math.min(gpu.maxSize / Math.max(...size), Math.sqrt(MAX_CANVAS_PIXELS / (size[0] * size[1])));
  return factor < 1 ? scaleSize(size, factor) : size;
}

export function passSize({ type, size, scale = 1, maxSize = Infinity }: Pass, canvas: Size): Size {
  if (type === 'cubemap') return [size?.[0] ?? CUBE_SIZE, size?.[0] ?? CUBE_SIZE];
  return size ?? scaleSize(canvas, Math.min(scale, maxSize / Math.sqrt(canvas[0] * canvas[1])));
}

export const askedFormat = (pass: Pass): Format =>
  pass.type === 'image' ? 'rgba8' : (pass.format ?? (pass.type === 'cubemap' ? 'rgba16f' : 'rgba32f'));

const hasMips = (pass: PlannedPass, plan: Plan): boolean =>
  plan.passes.some(({ channels }) =>
    channels.some(({ from, filter, prefilter }) => from === pass && (prefilter || filter === 'mipmap')),
  );

/** Throws if the buffers for this canvas size would pass a limit. Nothing has been allocated by then. */
export function checkBuffers(plan: Plan, canvas: Size, maxSide = Infinity): void {
  const buffers = plan.passes.slice(0, -1);
  let bytes = 0;
  for (const pass of buffers) {
    const [width, height] = passSize(pass, canvas);
    const mips = hasMips(pass, plan) ? 4 / 3 : 1;
    const copies = (pass.type === 'cubemap' ? 6 : 1) * (pass.doubled ? 2 : 1);
    bytes += width * height * texelBytes(askedFormat(pass)) * copies * mips;
  }
  checkLimit(bytes, MAX_BUFFER_BYTES, 'bytes of buffers');
  for (const pass of buffers) {
    checkLimit(Math.max(...passSize(pass, canvas)), maxSide, 'texels a side for this device', { pass: pass.name });
  }
}
