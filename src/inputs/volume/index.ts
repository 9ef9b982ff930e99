import { pacer } from '../../formats/pace.js';
import { decodeVolume, type Volume } from '../../formats/volume.js';
import type { Warn } from '../../runtime/errors.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import { createTexture, type TextureFormat, uploadFormat } from '../../runtime/gl/texture.js';
import type { Input } from '../../runtime/input.js';
import { checkLimit } from '../../runtime/pipeline/limits.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import type { OpenInput } from '../host.js';
import { download, loadOnce } from '../shared/files.js';
import { HALF_MAX, hasFullFloats, heldAsHalves, settleFloatMips } from '../shared/floats.js';
import { shareInput, stillInput } from '../shared/still.js';

const loadVolume = loadOnce(async (url, signal, progress) =>
  decodeVolume((await download(url, { signal, progress })).bytes.buffer, url),
);

/** `components` is 1, 2 or 4: with three, floats could have no mip levels. */
function formatFor(gpu: Gpu, components: number, floats: boolean, srgb?: boolean): TextureFormat {
  const layout = components === 1 ? 'r' : components === 2 ? 'rg' : 'rgba';
  if (floats) return hasFullFloats(gpu) ? `${layout}32f` : `${layout}16f`;
  return srgb ? 'srgb8_alpha8' : `${layout}8`;
}

async function volumeInput(
  gpu: Gpu,
  { size, channels, data }: Volume,
  { src = '', srgb, redOnly }: Channel,
  signal: AbortSignal,
  warn: Warn,
): Promise<Input> {
  const { gl } = gpu;
  const [width, height, depth] = size;
  const maxSide = gl.getParameter(gl.MAX_3D_TEXTURE_SIZE) as number;
  checkLimit(Math.max(...size), maxSide, 'texels along one side for this device', { url: src });

  const floats = data instanceof Float32Array;
  const halves = floats && !hasFullFloats(gpu);
  if (halves) warn(heldAsHalves(src, `values are rounded, and clamped to ${HALF_MAX}`));
  const kept = redOnly ? 1 : channels;
  const components = kept === 3 || (srgb && !floats) ? 4 : kept;
  const format = formatFor(gpu, components, floats, srgb);
  const texture = createTexture(gpu, { format, size, target: gl.TEXTURE_3D }, signal);

  const texels = width * height;
  const repacked = new (floats ? Float32Array : Uint8Array)(texels * components);
  const repack = (slice: Volume['data']): Volume['data'] => {
    const limit = halves ? HALF_MAX : Infinity;
    for (let i = 0; i < texels; i++) {
      if (components === 4) repacked[i * 4 + 3] = floats ? 1 : 255;
      for (let c = 0; c < kept; c++) {
        repacked[i * components + c] = Math.max(-limit, Math.min(slice[i * channels + c], limit));
      }
    }
    return repacked;
  };
  const pace = pacer(signal);
  for (let z = 0; z < depth; z++) {
    const slice = data.subarray(z * texels * channels, (z + 1) * texels * channels);
    const texelData = halves || kept !== channels || components !== channels ? repack(slice) : slice;
    gpu.edit(gl.TEXTURE_3D, texture);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
    gl.texSubImage3D(gl.TEXTURE_3D, 0, 0, 0, z, width, height, 1, ...uploadFormat(gpu, format), texelData);
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 4);
    await pace();
  }
  const input = { ...stillInput(gpu, texture, size), target: gl.TEXTURE_3D };
  return floats ? settleFloatMips(gpu, input, src, warn) : input;
}

export const open: OpenInput = async (channel, context, host) => {
  const volume = await loadVolume(channel.src ?? '', context.signal, host.progress);
  return shareInput(channel, context, host, (life, warn) => volumeInput(context.gpu, volume, channel, life, warn));
};
