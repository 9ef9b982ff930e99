/** A file as a 2D texture. Where the URL did not tell, it may turn out to be Radiance, video or audio. */
import { byteStorage, stillInput } from '../../runtime/input.js';
import { withScratch } from '../../runtime/lifetime.js';
import { fileError } from '../files.js';
import { type OpenInput, shareInput } from '../host.js';
import { allocate, fitWithin, scaledDown } from '../texture.js';
import { copyBitmap, fitBitmap, whole } from './bitmap.js';
import { loadPicture } from './decode.js';

export const open: OpenInput = async (channel, context, host, delegate) => {
  const { src = '', vflip = true } = channel;
  const { gpu, signal } = context;
  const picture = await loadPicture(src, signal, host.progress, channel.colorManaged);
  if (picture instanceof Uint8Array) return delegate(channel, context, host, 'environment');
  if (typeof picture === 'string') {
    if (channel.type === 'image') throw fileError(src, `is ${picture}, not a picture`);
    return delegate({ ...channel, type: picture }, context, host);
  }
  return shareInput(channel, context, host, async (life, warn) => {
    const { width, height } = picture;
    const size = fitWithin(width, height, gpu.maxSize);
    if (Math.max(width, height) > gpu.maxSize) warn(scaledDown(src, [width, height], size));
    const storage = byteStorage(gpu, channel);
    const texture = allocate(gpu, size, storage, life);
    await withScratch(life, async (scratch) => {
      const bitmap = await fitBitmap(picture, gpu.maxSize, scratch);
      const placement = { region: whole(bitmap, vflip), face: gpu.gl.TEXTURE_2D };
      await copyBitmap(gpu, bitmap, [placement], texture, size, storage, scratch);
    });
    return stillInput(gpu, texture, [...size, 1]);
  });
};
