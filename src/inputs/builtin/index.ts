/** The `builtin:` textures. All are generated, and come out the same on every machine. */
import type { Gpu } from '../../runtime/gl/gpu.js';
import { byteStorage, type Input, stillInput } from '../../runtime/input.js';
import { SharedCache } from '../../runtime/lifetime.js';
import { notFound } from '../../runtime/not-found.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import { type OpenInput, shareInput } from '../host.js';
import { builtinName, checkBuiltinType } from '../kinds.js';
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
  const storage = byteStorage(gpu, { srgb, redOnly: redOnly && !srgb });
  const count = data.length / channels;
  let texels = data;
  if (storage.bytes !== channels || (redOnly && channels > 1)) {
    texels = new Uint8Array(count * storage.bytes);
    for (let i = 0; i < count; i++) {
      texels[i * storage.bytes] = data[i * channels];
      if (storage.bytes === 4) texels[i * 4 + 3] = 255;
    }
  }
  const depth = count / side ** 2;
  const target = depth > 1 ? gl.TEXTURE_3D : gl.TEXTURE_2D;
  const texture = gpu.createTexture(target, signal, Math.ceil(texels.length * (depth > 1 ? 8 / 7 : 4 / 3)));
  const { internal, layout, type } = storage;
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, vflip && depth === 1);
  if (depth > 1) gl.texImage3D(target, 0, internal, side, side, depth, 0, layout, type, texels);
  else gl.texImage2D(target, 0, internal, side, side, 0, layout, type, texels);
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
