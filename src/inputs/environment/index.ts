/** Cubemaps, Radiance pictures and lighting. */
import { getProgram } from '../../runtime/gl/program.js';
import { withScratch } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import type { OpenInput } from '../host.js';
import { builtinName } from '../kinds.js';
import { createCube, drawableFormat, drawFaces, FACE_GLSL } from '../shared/cube.js';
import { checkBuiltinType, shareInput } from '../shared/still.js';
import { isHdr, loaderFor } from './cube-files.js';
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
      const input = createCube(gpu, SKY_SIDE, drawableFormat(gpu, 'rgba16f', 'builtin:sky', warn), life);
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
