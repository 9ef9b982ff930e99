/** The `builtin:` textures. All are generated, and come out the same on every machine. */
import type { Gpu } from '../../runtime/gl/gpu.js';
import { createTexture, texelBytes, uploadFormat } from '../../runtime/gl/texture.js';
import type { Input } from '../../runtime/input.js';
import { SharedCache } from '../../runtime/lifetime.js';
import { notFound } from '../../runtime/not-found.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import type { OpenInput } from '../host.js';
import { builtinName } from '../kinds.js';
import { checkBuiltinType, shareInput, stillInput } from '../shared/still.js';
import { byteFormat } from '../shared/texture.js';
import { blueNoise } from './blue-noise.js';
import { fontAtlas } from './font.js';
import { bayer, checker, noise, offsetNoise, type Pattern, randomBytes } from './patterns.js';

const VOLUME_SIDE = 32;
const volumeNoise = (channels: 1 | 4): Pattern => ({
  side: VOLUME_SIDE,
  channels,
  data: randomBytes(VOLUME_SIDE ** 3 * channels, 10 + channels),
});

const GENERATORS = new Map<string, (signal: AbortSignal) => Pattern | Promise<Pattern>>([
  ['rgba-noise', offsetNoise],
  ['rgba-noise-small', () => noise(64, 4, 2)],
  ['gray-noise', () => noise(256, 1, 3)],
  ['gray-noise-small', () => noise(64, 1, 4)],
  ['blue-noise', blueNoise],
  ['bayer', bayer],
  ['font', fontAtlas],
  ['checker', checker],
  ['rgba-noise-3d', () => volumeNoise(4)],
  ['gray-noise-3d', () => volumeNoise(1)],
]);

const patterns = new SharedCache<Pattern>();

function patternInput(gpu: Gpu, { side, channels, data }: Pattern, channel: Channel, signal: AbortSignal): Input {
  const { gl } = gpu;
  const { srgb, vflip = true, redOnly = channels === 1 } = channel;
  const format = byteFormat({ srgb, redOnly: redOnly && !srgb });
  const bytes = texelBytes(format);
  const count = data.length / channels;
  let texels = data;
  if (bytes !== channels || (redOnly && channels > 1)) {
    texels = new Uint8Array(count * bytes);
    for (let i = 0; i < count; i++) {
      texels[i * bytes] = data[i * channels];
      if (bytes === 4) texels[i * 4 + 3] = 255;
    }
  }
  const depth = count / side ** 2;
  const [target, size] = depth > 1 ? [gl.TEXTURE_3D, [side, side, depth]] : [gl.TEXTURE_2D, [side, side]];
  const texture = createTexture(gpu, { format, size, target }, signal);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, vflip && depth === 1);
  if (depth > 1) gl.texSubImage3D(target, 0, 0, 0, 0, side, side, depth, ...uploadFormat(gpu, format), texels);
  else gl.texSubImage2D(target, 0, 0, 0, side, side, ...uploadFormat(gpu, format), texels);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
  return { ...stillInput(gpu, texture, [side, side, depth]), target };
}

export const open: OpenInput = async (channel, context, host) => {
  const name = builtinName(channel);
  const generate = GENERATORS.get(name);
  if (!generate) throw notFound('built-in texture', name, [...GENERATORS.keys(), 'sky', 'brdf-lut']);
  checkBuiltinType(channel, name.endsWith('-3d') ? 'volume' : 'image');
  const pattern = await patterns.get(name, context.signal, async (life) => generate(life));
  return shareInput(channel, context, host, async (life) => patternInput(context.gpu, pattern, channel, life));
};
