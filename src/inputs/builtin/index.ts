/** The `builtin:` textures. All are generated, and come out the same on every machine. */
import { ShaderError } from '../../runtime/errors.js';
import { notFound } from '../../runtime/not-found.js';
import * as GL from '../../runtime/gl/gl.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import type { Input } from '../../runtime/input.js';
import { SharedCache } from '../../runtime/lifetime.js';
import type { Channel, ChannelType } from '../../runtime/pipeline/pipeline.js';
import type { OpenInput } from '../host.js';
import { allocate, byteStorage, shareInput, stillInput } from '../texture.js';
import { bayer, checker, noise, offsetNoise, type Pattern, randomBytes } from './patterns.js';

const PICTURES = new Map<string, (signal: AbortSignal) => Pattern | Promise<Pattern>>([
  ['rgba-noise', offsetNoise],
  ['rgba-noise-small', () => noise(64, 4, 2)],
  ['gray-noise', () => noise(256, 1, 3)],
  ['gray-noise-small', () => noise(64, 1, 4)],
  ['blue-noise', async (signal) => (await import('./blue-noise.js')).blueNoise(signal)],
  ['bayer', bayer],
  ['font', async (signal) => (await import('./font.js')).fontAtlas(signal)],
  ['checker', checker],
]);
/** With the number of channels. */
const VOLUMES = new Map([
  ['rgba-noise-3d', 4],
  ['gray-noise-3d', 1],
]);
const VOLUME_SIDE = 32;

const patterns = new SharedCache<Pattern>();

function patternInput(gpu: Gpu, { side, channels, data }: Pattern, channel: Channel, signal: AbortSignal): Input {
  const { gl } = gpu;
  const { srgb, vflip = true, redOnly = channels === 1 } = channel;
  const storage = byteStorage(gpu, { srgb, redOnly: redOnly && !srgb });
  let texels = data;
  if (storage.bytes !== channels || (redOnly && channels > 1)) {
    texels = new Uint8Array(side * side * storage.bytes);
    for (let i = 0; i < side * side; i++) {
      texels[i * storage.bytes] = data[i * channels];
      if (storage.bytes === 4) texels[i * 4 + 3] = 255;
    }
  }
  const texture = allocate(gpu, GL.TEXTURE_2D, [side, side], storage, signal);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, vflip);
  gl.texSubImage2D(GL.TEXTURE_2D, 0, 0, 0, side, side, storage.layout, storage.type, texels);
  gl.pixelStorei(gl.UNPACK_FLIP_Y_WEBGL, false);
  return stillInput(GL.TEXTURE_2D, texture, [side, side, 1]);
}

export const open: OpenInput = async (channel, context, host) => {
  const { gpu, signal } = context;
  const name = (channel.src ?? '').slice('builtin:'.length).trim().toLowerCase();
  const picture = PICTURES.get(name);
  const channels = VOLUMES.get(name);
  if (!picture && !channels && name !== 'sky') {
    throw notFound('built-in texture', name, [...PICTURES.keys(), ...VOLUMES.keys(), 'sky', 'brdf-lut']);
  }
  const type: ChannelType = picture ? 'image' : channels ? 'volume' : 'cubemap';
  if ((channel.type ?? 'image') !== type) {
    throw new ShaderError('invalid', `builtin:${name} has the type "${type}", not "${channel.type ?? 'image'}".`);
  }

  if (picture) {
    const pattern = await patterns.get(name, signal, async (life) => picture(life));
    return shareInput(channel, context, host, async (life) => patternInput(gpu, pattern, channel, life));
  }
  return shareInput(channel, context, host, async (life, warn) => {
    if (!channels) return (await import('./sky.js')).skyInput(gpu, channel, life, warn);
    const size = [VOLUME_SIDE, VOLUME_SIDE, VOLUME_SIDE] as const;
    const data = randomBytes(VOLUME_SIDE ** 3 * channels, 10 + channels);
    return (await import('../picture/volume.js')).volumeInput(gpu, { size, channels, data }, channel, life, warn);
  });
};
