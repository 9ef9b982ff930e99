import type { OpenInput } from '../host.js';
import { openKeyboard } from './keyboard.js';
import { openMouse } from './mouse.js';

export const open: OpenInput = async (channel, context, host) =>
  channel.type === 'keyboard' ? openKeyboard(channel, context, host) : openMouse(context, host);
