/** The keyboard and the mouse, each as a small texture of its state. */
import { createTexture, uploadFormat } from '../../runtime/gl/texture.js';
import type { Input } from '../../runtime/input.js';
import type { OpenInput } from '../host.js';
import { Keys } from './keyboard.js';
import { Pointers } from './mouse.js';

export const open: OpenInput = async ({ type, releases }, { gpu, signal }, host) => {
  const { gl } = gpu;
  const keyboard = type === 'keyboard';
  const device = keyboard ? new Keys(host, signal, releases) : new Pointers(host, signal);
  const format = keyboard ? 'r8' : 'rgba32f';
  const { state, size } = device;
  const uploaded = state.map(() => 0);
  const isStale = (): boolean => uploaded.some((value, i) => value !== state[i]);
  let playing = false;
  const input: Input = {
    target: gl.TEXTURE_2D,
    texture: createTexture(gpu, { format, size, levels: 1 }, signal),
    size: [...size, 1],
    version: 1,
    filter: 'nearest',
    wrap: 'clamp',
    fixedSampler: true,
    update() {
      if (!keyboard) state.set(host.mouse);
      if (!isStale()) return;
      uploaded.set(state);
      gpu.edit(gl.TEXTURE_2D, input.texture);
      gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, ...size, ...uploadFormat(gpu, format), state);
      input.version++;
    },
    endFrame() {
      device.endFrame();
      // While paused, the picture of the frame that saw a press or a movement stays.
      if (playing && isStale()) host.wake();
    },
    setPlaying(now) {
      playing = now;
      if (playing && isStale()) host.wake();
    },
  };
  return input;
};
