/** A file as a 2D texture. Where the URL did not tell, it may turn out to be video or audio. */
import * as GL from '../../runtime/gl/gl.js';
import { copyBitmap, fitBitmap, whole } from './bitmap.js';
import { isHdr, loadPicture } from './decode.js';
import { fileError } from '../files.js';
import type { OpenInput } from '../host.js';
import { allocate, byteStorage, fitWithin, scaledDown, shareInput, stillInput, withScratch } from '../texture.js';

export const open: OpenInput = async (channel, context, host) => {
  const { src = '', vflip = true } = channel;
  const { gpu, signal } = context;
  const picture = await loadPicture(src, signal, host.progress);
  if (typeof picture === 'string') {
    if (channel.type === 'image') throw fileError(src, `is ${picture}, not a picture`);
    return (await (picture === 'video' ? import('../media/video.js') : import('../media/audio.js'))).open(
      channel,
      context,
      host,
    );
  }
  return shareInput(channel, context, host, async (life, warn) => {
    const { width, height } = picture;
    const size = fitWithin(width, height, gpu.maxSize);
    if (Math.max(width, height) > gpu.maxSize) warn(scaledDown(src, [width, height], size));
    if (isHdr(picture))
      return (await import('../environment/hdr.js')).hdrInput(gpu, picture, size, channel, life, warn);
    const storage = byteStorage(gpu, channel);
    const texture = allocate(gpu, GL.TEXTURE_2D, size, storage, life);
    await withScratch(life, async (scratch) => {
      const bitmap = await fitBitmap(picture, gpu.maxSize, scratch);
      const placement = { region: whole(bitmap, vflip), face: GL.TEXTURE_2D };
      await copyBitmap(gpu, bitmap, [placement], texture, size, storage, scratch);
    });
    return stillInput(GL.TEXTURE_2D, texture, [...size, 1]);
  });
};
