/** Radiance pictures (.hdr), after Greg Ward's "Real Pixels" (Graphics Gems II) and the Radiance file format notes. */
import { brief, ShaderError } from '../runtime/errors.js';
import { checkLimit, MAX_TEXELS } from '../runtime/pipeline/limits.js';
import { pacer } from './pace.js';

export interface HdrImage {
  width: number;
  height: number;
  /** Three mantissas and an exponent for each texel, top row first. A component is (mantissa + 0.5) x 2^(exponent - 136). */
  rgbe: Uint8Array;
  /** No component is larger. */
  peak: number;
}

/** The factor on the mantissas, for each exponent byte. */
export const RGBE_SCALES = Float32Array.from({ length: 256 }, (_, exponent) => exponent && 2 ** (exponent - 136));

const MAX_HEADER_BYTES = 1 << 16;
const SIZE_LINE = /^[ \t]*([+-])([XY])[ \t]+(\d+)[ \t]+([+-])([XY])[ \t]+(\d+)[ \t]*\r?\n/m;

type Fail = (cause: string) => ShaderError;

/** One direction of the file's order: how many texels, and how far apart they lie in the upright picture. */
interface Axis {
  count: number;
  stride: number;
}

interface Header {
  width: number;
  height: number;
  lines: Axis;
  texels: Axis;
  xyz: boolean;
  length: number;
}

function readHeader(bytes: Uint8Array, fail: Fail): Header {
  // One character a byte, whatever the comments are written in.
  const text = new TextDecoder('latin1').decode(bytes.subarray(0, MAX_HEADER_BYTES));
  if (!/^(\xef\xbb\xbf)?#\?/.test(text)) throw fail('is not a Radiance picture: it does not start with "#?RADIANCE"');
  const size = SIZE_LINE.exec(text);
  if (!size || size[2] === size[5]) throw fail('has no size line such as "-Y 512 +X 1024": it is damaged or cut short');
  const format = /^FORMAT=[ \t]*(\S+)/m.exec(text.slice(0, size.index))?.[1] ?? '32-bit_rle_rgbe';
  if (!/^32-bit_rle_(rgb|xyz)e$/i.test(format)) throw fail(`has the format "${brief(format)}", not 32-bit_rle_rgbe`);
  const [width, height] = (size[2] === 'Y' ? [size[6], size[3]] : [size[3], size[6]]).map(Number);
  // X runs rightwards and Y upwards.
  const axis = (sign: string, name: string): Axis =>
    name === 'X'
      ? { count: width, stride: sign === '+' ? 4 : -4 }
      : { count: height, stride: (sign === '-' ? 4 : -4) * width };
  return {
    width,
    height,
    lines: axis(size[1], size[2]),
    texels: axis(size[4], size[5]),
    xyz: /xyz/i.test(format),
    length: size.index + size[0].length,
  };
}

/** Each reader fills one scanline from `bytes[at]` on. It returns where the next starts, or -1 for an impossible run. */
type LineReader = (bytes: Uint8Array, at: number, rgbe: Uint8Array, start: number, texels: Axis) => number;

/** The usual form: each of the four components in turn, as runs and literals. */
const readPlanes: LineReader = (bytes, at, rgbe, start, { count, stride }) => {
  at += 4;
  for (let component = 0; component < 4; component++) {
    let to = start + component;
    for (let left = count; left > 0;) {
      if (at >= bytes.length) return Infinity;
      const code = bytes[at++];
      const length = code > 128 ? code - 128 : code;
      if (!length || length > left) return -1;
      left -= length;
      const end = to + length * stride;
      if (code > 128) for (const value = bytes[at++]; to !== end; to += stride) rgbe[to] = value;
      else for (; to !== end; to += stride) rgbe[to] = bytes[at++];
    }
  }
  return at;
};

/** Whole texels, where (1, 1, 1, n) repeats the last one and each further marker is a higher digit of the count. */
const readFlat: LineReader = (bytes, at, rgbe, start, { count, stride }) => {
  for (let done = 0, digit = 1, from = at; done < count; at += 4) {
    if (at + 4 > bytes.length) return Infinity;
    const repeats = done > 0 && bytes[at] === 1 && bytes[at + 1] === 1 && bytes[at + 2] === 1;
    const end = done + (repeats ? bytes[at + 3] * digit : 1);
    if (!(end <= count)) return -1;
    digit = repeats ? digit * 256 : 1;
    if (!repeats) from = at;
    for (; done < end; done++) for (let i = 0; i < 4; i++) rgbe[start + done * stride + i] = bytes[from + i];
  }
  return at;
};

/** The colour at a byte offset. Writers round mantissas down, so each stands for the middle of its step. */
export const readRgbe = (rgbe: Uint8Array, at: number): number[] =>
  [0, 1, 2].map((c) => (rgbe[at + c] + 0.5) * RGBE_SCALES[rgbe[at + 3]]);

/** Stores a colour at a byte offset. */
export function writeRgbe(rgbe: Uint8Array, at: number, red: number, green: number, blue: number): void {
  const exponent = Math.min(255, Math.floor(Math.log2(Math.max(red, green, blue, 0))) + 129);
  const mantissa = (value: number): number => Math.min(255, Math.max(0, Math.floor(value / RGBE_SCALES[exponent])));
  rgbe.set(exponent > 0 ? [mantissa(red), mantissa(green), mantissa(blue), exponent] : [0, 0, 0, 0], at);
}

/** CIE XYZ to the primaries of sRGB (IEC 61966-2-1). */
function convertXyz(rgbe: Uint8Array, at: number): void {
  const [x, y, z] = readRgbe(rgbe, at);
  const red = 3.2406 * x - 1.5372 * y - 0.4986 * z;
  writeRgbe(rgbe, at, red, 1.8758 * y - 0.9689 * x + 0.0415 * z, 0.0557 * x - 0.204 * y + 1.057 * z);
}

function topExponent(rgbe: Uint8Array, start: number, { count, stride }: Axis): number {
  let top = 0;
  for (let at = start + 3; count--; at += stride) if (rgbe[at] > top) top = rgbe[at];
  return top;
}

/** `EXPOSURE` lines are ignored, as by viewers: they record a factor that has already been applied. */
export async function decodeRadiance(bytes: Uint8Array, url: string, signal: AbortSignal): Promise<HdrImage> {
  const fail: Fail = (cause) => new ShaderError('format', `${brief(url)} ${cause}.`, { url });
  const { width, height, lines, texels, xyz, length } = readHeader(bytes, fail);
  if (!width || !height) throw fail(`is empty: its size is ${width}x${height}`);
  checkLimit(width * height, MAX_TEXELS, 'texels', { url });
  // However well it is packed, a scanline takes a texel and a repeat marker.
  if (bytes.length - length < lines.count * Math.min(texels.count, 2) * 4) {
    throw fail(`is cut short (truncated): ${bytes.length} bytes cannot hold ${width}x${height} texels`);
  }

  const pace = pacer(signal);
  const rgbe = new Uint8Array(width * height * 4);
  const origin = ({ count, stride }: Axis): number => (stride < 0 ? (1 - count) * stride : 0);
  let exponent = 0;
  for (let line = 0, at = length; line < lines.count; line++) {
    const start = origin(lines) + origin(texels) + line * lines.stride;
    const marked = bytes[at] === 2 && bytes[at + 1] === 2 && bytes[at + 2] < 128;
    const planar = marked && bytes[at + 2] * 256 + bytes[at + 3] === texels.count;
    // Lines too short or too long for runs are flat, whatever their first texel looks like.
    const damaged = marked && !planar && texels.count >= 8 && texels.count < 0x8000 && at + 4 <= bytes.length;
    at = damaged ? -1 : (planar ? readPlanes : readFlat)(bytes, at, rgbe, start, texels);
    if (at < 0) throw fail(`is damaged: scanline ${line + 1} is not ${texels.count} texels long`);
    if (at > bytes.length) throw fail(`is cut short (truncated) in scanline ${line + 1} of ${lines.count}`);
    for (let i = 0; xyz && i < texels.count; i++) convertXyz(rgbe, start + i * texels.stride);
    exponent = Math.max(exponent, topExponent(rgbe, start, texels));
    await pace();
  }
  return { width, height, rgbe, peak: 255.5 * RGBE_SCALES[exponent] };
}
