/** Inputs that never change. */
import { ShaderError, type Warn } from '../../runtime/errors.js';
import type { Gpu } from '../../runtime/gl/gpu.js';
import type { Input, InputContext } from '../../runtime/input.js';
import type { Channel, ChannelType } from '../../runtime/pipeline/pipeline.js';
import type { InputHost } from '../host.js';
import { builtinName } from '../kinds.js';

/** An input with the sampler defaults of a picture. */
export const stillInput = ({ gl }: Gpu, texture: WebGLTexture, size: Input['size']): Input => ({
  target: gl.TEXTURE_2D,
  texture,
  size,
  version: 1,
  filter: 'mipmap',
  wrap: 'repeat',
});

/** Makes an unchanging input once for each context. Every element that uses it hears its warnings. */
export async function shareInput<T extends Input>(
  { type, src, faces, vflip, srgb, redOnly, colorManaged }: Channel,
  { gpu, signal }: InputContext,
  host: InputHost,
  create: (life: AbortSignal, warn: Warn) => Promise<T>,
): Promise<T> {
  const cube = type === 'cubemap';
  const flags = [cube, type === 'volume', vflip ?? !cube, srgb, redOnly, colorManaged].map(Boolean);
  const key = JSON.stringify(['input', src, faces, flags]);
  const { input, warnings } = await gpu.share(key, signal, async (life) => {
    const warnings = new Set<string>();
    return { input: await create(life, (message) => warnings.add(message)), warnings };
  });
  for (const message of warnings) host.warn(message);
  return input;
}

export function checkBuiltinType(channel: Channel, own: ChannelType): void {
  const { type = 'image' } = channel;
  if (type !== own)
    throw new ShaderError('invalid', `builtin:${builtinName(channel)} has the type "${own}", not "${type}".`);
}
