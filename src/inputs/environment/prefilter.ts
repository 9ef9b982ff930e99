/** Channels with a lighting `prefilter`, and `builtin:brdf-lut`. */
import { brief, ShaderError } from '../../runtime/errors.js';
import { brdfTable, type Convolution, filteredInput, CONVOLUTIONS, TABLE_SIZE } from '../../runtime/ibl/filters.js';
import { compilePrograms, type Lighting } from '../../runtime/ibl/programs.js';
import { followPass, runSteps } from '../../runtime/ibl/schedule.js';
import type { Input, InputContext } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import type { Delegate, InputHost, OpenInput } from '../host.js';
import { builtinName } from '../kinds.js';
import type { CubeInput } from '../shared/cube.js';
import { checkBuiltinType } from '../shared/still.js';
import { findPictureUrl } from './cube-files.js';

/** At this size a `ggx` result takes 67 MB. */
const MAX_SIDE = 1024;

type Prepare = (life: AbortSignal, work: AbortSignal, host: InputHost) => Promise<Convolution>;

/**
 * Computes a texture once for each context. The work waits until an element is about to draw with it.
 * Every element that uses the texture hears its warnings.
 */
async function compute(
  key: unknown[],
  { gpu, signal }: InputContext,
  host: InputHost,
  prepare: Prepare,
): Promise<WebGLTexture> {
  const { texture, run, warnings } = await gpu.share(JSON.stringify(['prefilter', ...key]), signal, async (life) => {
    const work = new AbortController();
    const warnings = new Set<string>();
    onAbort(life, () => work.abort());
    const warn = (message: string): void => void warnings.add(message);
    const { texture, mirror, steps } = await prepare(life, work.signal, { ...host, warn });
    let running: Promise<void> | undefined;
    const run = (): Promise<void> =>
      (running ??= runSteps(gpu, mirror ? [mirror, ...steps] : steps, work.signal).finally(() => work.abort()));
    return { texture, warnings, run };
  });
  warnings.forEach((message) => host.warn(message));
  await host.aboutToDraw(signal);
  await run();
  return texture;
}

export async function openTable(channel: Channel, context: InputContext, host: InputHost): Promise<Input> {
  const { gpu } = context;
  checkBuiltinType(channel, 'image');
  if (!gpu.drawsHalf) host.warn('This device cannot draw into floats, so builtin:brdf-lut is held in 8 bits.');
  return {
    texture: await compute(['brdf'], context, host, (life, work) => brdfTable(gpu, life, work)),
    target: gpu.gl.TEXTURE_2D,
    size: [...TABLE_SIZE, 1],
    version: 1,
    mipVersion: 1,
    filter: 'linear',
    wrap: 'clamp',
  };
}

async function openStill(
  kind: Lighting,
  channel: Channel,
  context: InputContext,
  host: InputHost,
  delegate: Delegate,
): Promise<Input> {
  const { gpu, signal } = context;
  const { faces, vflip = false, srgb = true, colorManaged } = channel;
  let { src } = channel;
  // The same id may name different pictures in different shadow roots.
  if (!faces && src?.startsWith('#')) src = await findPictureUrl(src, host, signal);

  const source: Channel = { type: 'cubemap', src, faces, vflip, srgb, colorManaged };
  const texture = await compute([kind, source], context, host, async (life, work, host) => {
    const [programs, cube] = await Promise.all([
      compilePrograms(gpu, kind, work),
      delegate(source, { gpu, signal: work }, host) as Promise<CubeInput>,
    ]);
    work.throwIfAborted();
    const { target, texture, faceSize: side, format } = cube;
    const environment = { target, texture, side, format };
    return CONVOLUTIONS[kind]({ gpu, programs, source: environment, maxSide: MAX_SIDE, life, work });
  });
  return filteredInput(gpu, kind, texture);
}

export const openPrefiltered: OpenInput = async (channel, context, host, delegate) => {
  const { gpu, pass, signal } = context;
  const { type = 'cubemap', src, faces } = channel;
  const kind = channel.prefilter as Lighting;
  const name = pass ? `pass "${channel.pass}"` : brief(faces?.[0] ?? src ?? `a ${type} channel`);
  if (!pass && (!['cubemap', 'image'].includes(type) || !(src ?? faces) || builtinName(channel) === 'brdf-lut')) {
    const wanted = 'a panorama, a cubemap, builtin:sky or a pass';
    throw new ShaderError('invalid', `prefilter="${kind}" cannot take ${name}: it needs ${wanted}.`);
  }
  if (!gpu.drawsHalf) {
    const lack = 'This device cannot draw into floats';
    // The coefficients have signs.
    if (kind === 'sh') throw new ShaderError('unsupported', `${lack}, which prefilter="sh" needs. Use "irradiance".`);
    host.warn(`${lack}, so ${name} is prefiltered in 8 bits: values over 1 are clamped.`);
  }
  if (!pass) return openStill(kind, channel, context, host, delegate);
  const programs = await compilePrograms(gpu, kind, signal, pass);
  return followPass(gpu, programs, kind, pass, channel, signal);
};
