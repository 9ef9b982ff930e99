/** Sends each channel to the folder for its kind of input. */
import { ShaderError } from '../runtime/errors.js';
import type { InputOpener } from '../runtime/input.js';
import type { Delegate, InputHost, InputKind, OpenInput } from './host.js';
import { kindOf, kindsOf } from './kinds.js';

export const INPUT_MODULES: Record<InputKind, () => Promise<{ open: OpenInput }>> = {
  builtin: () => import('./builtin/index.js'),
  content: () => import('./content/index.js'),
  devices: () => import('./devices/index.js'),
  distance: () => import('./distance/index.js'),
  environment: () => import('./environment/index.js'),
  media: () => import('./media/index.js'),
  picture: () => import('./picture/index.js'),
  'stand-in': () => import('./stand-in/index.js'),
  volume: () => import('./volume/index.js'),
};

const openAs: Delegate = async (channel, context, host, kind = kindOf(channel)) => {
  const { type } = channel;
  if (!kind) throw new ShaderError('invalid', `A channel${type ? ` of type "${type}"` : ''} needs a src or a pass.`);
  const { open } = await INPUT_MODULES[kind]();
  context.signal.throwIfAborted();
  return open(channel, context, host, openAs);
};

export const createOpener = (host: InputHost): InputOpener => ({
  open(channel, context) {
    // A prefilter's source may be of another kind, whose code should not wait for the prefilter's.
    for (const kind of kindsOf(channel)) INPUT_MODULES[kind]().catch(() => undefined);
    return openAs(channel, context, host);
  },
  async openSound(context) {
    return (await import('../runtime/sound/sound-pass.js')).openSound(context, () => host.wake());
  },
});
