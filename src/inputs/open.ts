/** Sends each channel to the module for its kind of input. Only the plain picture comes with this one. */
import { ShaderError } from '../runtime/errors.js';
import type { Input, InputContext, InputOpener } from '../runtime/input.js';
import type { Channel } from '../runtime/pipeline/pipeline.js';
import type { InputHost, OpenInput } from './host.js';
import { open as openPicture } from './picture/picture.js';

function moduleFor({ type, src, faces }: Channel): Promise<{ open: OpenInput }> | undefined {
  if (type === 'keyboard') return import('./devices/keyboard.js');
  if (type === 'mouse') return import('./devices/mouse.js');
  if (type === 'webcam') return import('./devices/webcam.js');
  if (type === 'microphone') return import('./devices/microphone.js');
  if (faces) return import('./environment/cubemap.js');
  if (!src) throw new ShaderError('invalid', `A channel${type ? ` of type "${type}"` : ''} needs a src or a pass.`);
  if (src.startsWith('builtin:')) return import('./builtin/index.js');
  if (src.startsWith('stand-in:')) return import('./builtin/stand-in.js');
  if (type === 'cubemap') return import('./environment/cubemap.js');
  if (src.startsWith('#')) return import('./picture/page-element.js');
  if (type === 'volume') return import('./picture/volume.js');
  if (type === 'video') return import('./media/video.js');
  if (type === 'audio') return import('./media/audio.js');
  return undefined;
}

/** Opens a channel's source as it is, without its `prefilter`. */
export async function openPlain(channel: Channel, context: InputContext, host: InputHost): Promise<Input> {
  const open = (await moduleFor(channel))?.open ?? openPicture;
  context.signal.throwIfAborted();
  return open(channel, context, host);
}

export const createOpener = (host: InputHost): InputOpener => ({
  async open(channel, context) {
    const lighting = channel.prefilter ?? /^builtin:\s*brdf-lut\s*$/i.test(channel.src ?? '');
    return (lighting ? (await import('./environment/prefilter.js')).open : openPlain)(channel, context, host);
  },
  async openSound(context) {
    return (await import('../runtime/sound/sound-pass.js')).openSound(context, () => host.wake());
  },
});
