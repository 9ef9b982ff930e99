// A pretend GPU, whose speed a test chooses. Draws are real, but fences answer as if they had taken that long.
import { afterTest, GL, intercept } from '../page/spies.js';

const { getParameter } = GL;

/**
 * Programs with `costly` in their source take `gpu.msPerPixel`, and every fence answers `gpu.latency` late.
 * `gpu.draws` fills with the pixels that each such draw covers, and `gpu.blocked` with the calls that would wait for one.
 */
export function slowGpu(msPerPixel, latency = 0) {
  const gpu = { msPerPixel, latency, draws: [], blocked: [] };
  const [costly, current, answers] = [new WeakSet(), new WeakMap(), new WeakMap()];
  let busyUntil = 0;
  intercept(GL, 'shaderSource', (original, shader, source) => {
    if (source.includes('costly')) costly.add(shader);
    original(shader, source);
  });
  intercept(GL, 'attachShader', (original, program, shader) => {
    if (costly.has(shader)) costly.add(program);
    original(program, shader);
  });
  intercept(GL, 'useProgram', function (original, program) {
    current.set(this, program);
    original(program);
  });
  intercept(GL, 'drawArrays', function (original, ...args) {
    if (costly.has(current.get(this))) {
      const [, , width, height] = getParameter.call(this, this.VIEWPORT);
      const pixels = width * height;
      gpu.draws.push(pixels);
      busyUntil = Math.max(busyUntil, performance.now()) + gpu.msPerPixel * pixels;
    }
    original(...args);
  });
  intercept(GL, 'fenceSync', (original, ...args) => {
    const fence = original(...args);
    answers.set(fence, Math.max(busyUntil, performance.now()) + gpu.latency);
    return fence;
  });
  intercept(GL, 'getSyncParameter', (_, fence) =>
    performance.now() < answers.get(fence) ? GL.UNSIGNALED : GL.SIGNALED,
  );
  for (const name of ['readPixels', 'finish']) {
    intercept(GL, name, (original, ...args) => {
      // Given an offset, `readPixels` writes into a buffer on the GPU, and does not wait.
      if (typeof args.at(-1) !== 'number' || args.length > 7) gpu.blocked.push(name);
      return original(...args);
    });
  }
  const noteIfBusy = (name) => performance.now() < busyUntil && gpu.blocked.push(name);
  for (const name of ['checkFramebufferStatus', 'getError', 'getBufferSubData']) {
    intercept(GL, name, (original, ...args) => (noteIfBusy(name), original(...args)));
  }
  const width = Object.getOwnPropertyDescriptor(HTMLCanvasElement.prototype, 'width');
  Object.defineProperty(HTMLCanvasElement.prototype, 'width', {
    set(value) {
      if (this.isConnected) noteIfBusy('resizing the canvas');
      width.set.call(this, value);
    },
  });
  afterTest(() => Object.defineProperty(HTMLCanvasElement.prototype, 'width', width));
  return gpu;
}
