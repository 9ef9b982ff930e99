// Makes the files that the input tests load, and puts them on the test server.

/** A folder on the server that no other test uses. */
export const newFolder = () => `${location.origin}/input-files/${crypto.randomUUID()}/`;

/** Serves `body` and gives its URL. `name` is a file name, or a URL in a `newFolder`. */
export async function serve(name, body, options = {}) {
  const url = new URL(name, newFolder()).href;
  const query = new URLSearchParams({ type: 'application/octet-stream', ...options });
  await fetch(`${url}?${query}`, { method: 'PUT', body });
  return url;
}

export const requestsFor = async (url) => Number(await (await fetch(`${url}?requests`)).text());

/** The same server under another name. */
export const elsewhere = (url) => url.replace('//localhost', '//127.0.0.1');

export const ascii = (text) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export function join(...parts) {
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

const bigEndian = (value) => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
const littleEndian = (value) => bigEndian(value).reverse();

export function pngChunk(type, data) {
  const body = join(ascii(type), data);
  let crc = ~0;
  for (const byte of body) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return join(bigEndian(data.length), body, bigEndian(~crc));
}

/** A PNG with exactly these bytes, which a canvas would premultiply. `at(x, y)` counts from the top left. */
export async function png(width, height, at, ...chunks) {
  const rows = new Uint8Array(height * (width * 4 + 1));
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) rows.set([...at(x, y), 255].slice(0, 4), y * (width * 4 + 1) + 1 + x * 4);
  }
  const packed = await new Response(
    new Blob([rows]).stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const header = pngChunk('IHDR', [...bigEndian(width), ...bigEndian(height), 8, 6, 0, 0, 0]);
  return join(
    ascii('\x89PNG\r\n\x1a\n'),
    header,
    ...chunks,
    pngChunk('IDAT', new Uint8Array(packed)),
    pngChunk('IEND', []),
  );
}

export function toRgbe(color) {
  const largest = Math.max(...color);
  if (!largest) return [0, 0, 0, 0];
  const exponent = Math.floor(Math.log2(largest)) + 1;
  return [...color.map((value) => Math.floor((value * 256) / 2 ** exponent)), exponent + 128];
}

/** A colour as Radiance's own decoder reads it back: each mantissa stands for the middle of its step. */
export function asStored(color) {
  const [red, green, blue, exponent] = toRgbe(color);
  return [red, green, blue].map((mantissa) => exponent && (mantissa + 0.5) * 2 ** (exponent - 136));
}

/** One scanline of RGBE texels in the run-length form. */
export function packScanline(texels) {
  const bytes = [2, 2, texels.length >> 8, texels.length & 255];
  for (let component = 0; component < 4; component++) {
    const values = texels.map((texel) => texel[component]);
    for (let at = 0, length; at < values.length; at += length) {
      const repeats = values[at] === values[at + 1];
      const goesOn = (i) => (repeats ? values[i] === values[at] : values[i] !== values[i + 1]);
      for (length = 1; length < (repeats ? 127 : 128) && at + length < values.length && goesOn(at + length);) length++;
      bytes.push(...(repeats ? [128 + length, values[at]] : [length, ...values.slice(at, at + length)]));
    }
  }
  return bytes;
}

export const HDR_HEADER = '#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n';

/** A Radiance file. `at(x, y)` counts from the top left, whatever order `axes` stores the texels in. */
export function hdr(width, height, at, { axes = '-Y +X', header = HDR_HEADER, pack = packScanline } = {}) {
  const [outer, inner] = axes.split(' ').map((axis) => {
    const positions = Array.from({ length: axis[1] === 'X' ? width : height }, (_, i) => i);
    return { axis, positions: axis === '+X' || axis === '-Y' ? positions : positions.reverse() };
  });
  const lines = outer.positions.map((a) => {
    const texels = inner.positions.map((b) => toRgbe(outer.axis[1] === 'Y' ? at(b, a) : at(a, b)));
    return texels.length < 8 ? texels.flat() : pack(texels);
  });
  const size = [outer, inner].map(({ axis, positions }) => `${axis} ${positions.length}`).join(' ');
  return join(ascii(`${header}${size}\n`), ...lines);
}

export function volume(size, channels, data, format = data instanceof Float32Array ? 10 : 0) {
  return join(ascii('BIN\0'), size.flatMap(littleEndian), [channels, 0, format, 0], new Uint8Array(data.buffer));
}

/** 16-bit mono sound. `at` takes seconds. */
export function wav(seconds, at, { rate = 44100, declaredBytes } = {}) {
  const samples = Int16Array.from({ length: seconds * rate }, (_, i) => Math.round(32767 * at(i / rate)));
  const length = declaredBytes ?? samples.byteLength;
  const format = [16, 0x10001, rate, rate * 2, 0x100002].flatMap(littleEndian);
  const header = [
    ascii('RIFF'),
    littleEndian(36 + length),
    ascii('WAVEfmt '),
    format,
    ascii('data'),
    littleEndian(length),
  ];
  return join(...header, new Uint8Array(samples.buffer));
}

export const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url).href;
