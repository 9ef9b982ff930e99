/** A file as a 2D texture. Where the URL did not tell, it may turn out to be Radiance, video or audio. */
import { createTexture } from '../../runtime/gl/texture.js';
import { withScratch } from '../../runtime/lifetime.js';
import type { OpenInput } from '../host.js';
import { fileError } from '../shared/files.js';
import { shareInput, stillInput } from '../shared/still.js';
import { byteFormat, fitWithin, scaledDown } from '../shared/texture.js';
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
    const format = byteFormat(channel);
    const texture = createTexture(gpu, { format, size }, life);
    await withScratch(life, async (scratch) => {
      const bitmap = await fitBitmap(picture, gpu.maxSize, scratch);
      const placement = { region: whole(bitmap, vflip), face: gpu.gl.TEXTURE_2D };
      await copyBitmap(gpu, bitmap, [placement], texture, size, format, scratch);
    });
    return stillInput(gpu, texture, [...size, 1]);
  });
};
