/** Uploads of Radiance pictures. They are turned into floats a strip at a time, so no second copy is ever held. */
import { pacer } from '../../formats/pace.js';
import { type HdrImage, RGBE_SCALES } from '../../formats/radiance.js';
import type { Warn } from '../../runtime/errors.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import { createTexture, type TextureFormat, uploadFormat } from '../../runtime/gl/texture.js';
import type { Input } from '../../runtime/input.js';
import type { Channel, Size } from '../../runtime/pipeline/pipeline.js';
import { type Region, whole } from '../picture/bitmap.js';
import { HALF_MAX, hasFullFloats, heldAsHalves, settleFloatMips } from '../shared/floats.js';
import { stillInput } from '../shared/still.js';
import { fitWithin, scaledDown } from '../shared/texture.js';

const STRIP_TEXELS = 1 << 15;
/** Up to this size (64 MB), a picture gets 32-bit floats even if it fits in 16, which would round its darkest values. */
const SMALL_TEXELS = 1 << 22;

/** Writes one row of RGBA floats. */
export type RowReader = (y: number, row: Float32Array) => void;

/** The rows of a region at a size no larger than its own. Each texel is the mean of the area that it covers. */
export function readRegion(image: HdrImage, [left, top, right, bottom]: Region, [width, height]: Size): RowReader {
  const { rgbe } = image;
  const [columns, rows] = [Math.abs(right - left), Math.abs(bottom - top)];
  const [stepX, stepY] = [Math.sign(right - left) * 4, Math.sign(bottom - top) * image.width * 4];
  const origin = (top * image.width + left) * 4 + Math.min(stepX, 0) + Math.min(stepY, 0);
  const readExact: RowReader = (y, row) => {
    for (let to = 0, from = origin + y * stepY; to < row.length; to += 4, from += stepX) {
      const scale = RGBE_SCALES[rgbe[from + 3]];
      row[to] = (rgbe[from] + 0.5) * scale;
      row[to + 1] = (rgbe[from + 1] + 0.5) * scale;
      row[to + 2] = (rgbe[from + 2] + 0.5) * scale;
      row[to + 3] = 1;
    }
  };
  if (width === columns && height === rows) return readExact;

  const source = new Float32Array(columns * 4);
  const [spanX, spanY] = [columns / width, rows / height];
  const overlap = (texel: number, index: number, span: number): number =>
    (Math.min(texel + 1, (index + 1) * span) - Math.max(texel, index * span)) / span;
  return (y, row) => {
    row.fill(0);
    for (let j = Math.floor(y * spanY); j < Math.min((y + 1) * spanY, rows); j++) {
      readExact(j, source);
      const rowWeight = overlap(j, y, spanY);
      for (let x = 0; x < width; x++) {
        for (let i = Math.floor(x * spanX); i < Math.min((x + 1) * spanX, columns); i++) {
          const weight = rowWeight * overlap(i, x, spanX);
          for (let c = 0; c < 3; c++) row[x * 4 + c] += source[i * 4 + c] * weight;
        }
        row[x * 4 + 3] = 1;
      }
    }
  };
}

/** A picture's rows, in the form in which GL is given them. */
export interface Rows<T extends Float32Array | Uint32Array> {
  format: TextureFormat;
  /** Makes room for so many texels. */
  create(texels: number): T;
  read(y: number, row: T): void;
}

export const floatRows = (read: RowReader): Rows<Float32Array> => ({
  format: 'rgba32f',
  create: (texels) => new Float32Array(texels * 4),
  read,
});

/** Fills a 2D texture or a cube face. */
export async function uploadRows<T extends Float32Array | Uint32Array>(
  gpu: Gpu,
  { format, create, read }: Rows<T>,
  texture: WebGLTexture,
  face: GLenum,
  [width, height]: Size,
  signal: AbortSignal,
): Promise<void> {
  const pace = pacer(signal);
  const stripRows = Math.min(height, Math.ceil(STRIP_TEXELS / width));
  const strip = create(stripRows * width);
  const rowLength = strip.length / stripRows;
  for (let y = 0; y < height; y += stripRows) {
    const rows = Math.min(stripRows, height - y);
    for (let i = 0; i < rows; i++) {
      read(y + i, strip.subarray(i * rowLength, (i + 1) * rowLength) as T);
      await pace();
    }
    gpu.edit(face === gpu.gl.TEXTURE_2D ? face : gpu.gl.TEXTURE_CUBE_MAP, texture);
    gpu.gl.texSubImage2D(face, 0, 0, y, width, rows, ...uploadFormat(gpu, format), strip);
  }
}

export async function hdrInput(
  gpu: Gpu,
  image: HdrImage,
  { src = '', vflip = true, redOnly }: Channel,
  signal: AbortSignal,
  warn: Warn,
): Promise<Input> {
  const { width, height } = image;
  const size = fitWithin(width, height, gpu.maxSize);
  if (Math.max(width, height) > gpu.maxSize) warn(scaledDown(src, [width, height], size));
  const bright = image.peak > HALF_MAX;
  const full = hasFullFloats(gpu) && (bright || size[0] * size[1] <= SMALL_TEXELS);
  const clamps = bright && !full;
  if (clamps) warn(heldAsHalves(src, `values over ${HALF_MAX} are clamped`));
  const read = readRegion(image, whole(image, vflip), size);
  const readFitted: RowReader = (y, row) => {
    read(y, row);
    if (clamps) for (let i = 0; i < row.length; i++) row[i] = Math.min(row[i], HALF_MAX);
    if (redOnly) for (let i = 0; i < row.length; i += 4) row[i + 1] = row[i + 2] = 0;
  };
  const texture = createTexture(gpu, { format: full ? 'rgba32f' : 'rgba16f', size }, signal);
  await uploadRows(gpu, floatRows(readFitted), texture, gpu.gl.TEXTURE_2D, size, signal);
  return settleFloatMips(gpu, stillInput(gpu, texture, [...size, 1]), src, warn);
}
