/** Cubemaps, Radiance pictures and lighting. */
import { getProgram } from '../../runtime/gl/program.js';
import { withScratch } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import { halfStorage } from '../floats.js';
import { type OpenInput, shareInput } from '../host.js';
import { builtinName, checkBuiltinType } from '../kinds.js';
import { isHdr, loaderFor } from './cube-files.js';
import { createCube, drawableStorage, drawFaces, FACE_GLSL } from './cube.js';
import { openCubemap } from './cubemap.js';
import { hdrInput } from './hdr.js';
import { openPrefiltered, openTable } from './prefilter.js';
import sky from './sky.glsl';

const SKY_SIDE = 256;

const openSky: OpenInput = (channel, context, host) => {
  const { gpu } = context;
  checkBuiltinType(channel, 'cubemap');
  return shareInput(channel, context, host, (life, warn) =>
    withScratch(life, async (scratch) => {
      const program = await getProgram(gpu, FACE_GLSL + sky, scratch);
      const input = createCube(gpu, SKY_SIDE, drawableStorage(gpu, halfStorage(gpu), 'builtin:sky', warn), life);
      await drawFaces(gpu, program, input, channel.vflip, scratch);
      return input;
    }),
  );
};

/** A file that is named `.hdr` may hold something else. */
const openFlat: OpenInput = async (channel, context, host, delegate) => {
  const picture = await loaderFor(channel, host, context.signal)(channel.src ?? '');
  if (!isHdr(picture)) return delegate(channel, context, host, 'picture');
  return shareInput(channel, context, host, (life, warn) => hdrInput(context.gpu, picture, channel, life, warn));
};

function openerFor(channel: Channel): OpenInput {
  if (channel.prefilter) return openPrefiltered;
  if (builtinName(channel)) return builtinName(channel) === 'sky' ? openSky : openTable;
  return channel.faces || channel.type === 'cubemap' ? openCubemap : openFlat;
}

export const open: OpenInput = async (channel, ...rest) => openerFor(channel)(channel, ...rest);
