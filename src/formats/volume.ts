/** Shadertoy's volume files: "BIN\0", u32 width, height and depth, u8 channels, u8 unused, u16 format, then texels. */
import { brief, ShaderError } from '../runtime/errors.js';
import { checkLimit, MAX_TEXELS } from '../runtime/pipeline/limits.js';

export interface Volume {
  size: readonly [number, number, number];
  channels: number;
  /** Channels interleaved, x varying fastest and z slowest. */
  data: Uint8Array | Float32Array;
}

const HEADER_BYTES = 20;
const MAGIC = 0x42494e00;
const BYTES = 0;
const FLOATS = 10;

export function decodeVolume(buffer: ArrayBuffer, url: string): Volume {
  const fail = (cause: string): ShaderError => new ShaderError('format', `${brief(url)} ${cause}.`, { url });
  if (buffer.byteLength < HEADER_BYTES) throw fail('is cut short (truncated): a volume starts with a 20-byte header');
  const header = new DataView(buffer);
  const size = [header.getUint32(4, true), header.getUint32(8, true), header.getUint32(12, true)] as const;
  const channels = header.getUint8(16);
  const format = header.getUint16(18, true);
  const texels = size[0] * size[1] * size[2];
  const length = HEADER_BYTES + texels * channels * (format === FLOATS ? 4 : 1);

  // Shadertoy ignores the signature, so a file without it passes if the rest adds up.
  if (header.getUint32(0) !== MAGIC && length !== buffer.byteLength) {
    throw fail('is not a volume: it does not start with "BIN"');
  }
  if (channels < 1 || channels > 4) throw fail(`declares ${channels} channels; a volume has 1 to 4`);
  if (format !== BYTES && format !== FLOATS) throw fail(`has format ${format}; a volume has 0 (bytes) or 10 (floats)`);
  if (!texels) throw fail(`is empty: its size is ${size.join('x')}`);
  checkLimit(texels, MAX_TEXELS, 'texels', { url });
  if (buffer.byteLength < length) {
    throw fail(`is cut short (truncated): ${size.join('x')} texels take ${length} bytes, not ${buffer.byteLength}`);
  }
  const data = new (format === FLOATS ? Float32Array : Uint8Array)(buffer, HEADER_BYTES, texels * channels);
  return { size, channels, data };
}
