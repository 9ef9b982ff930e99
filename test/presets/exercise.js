// Drives a preset and measures it. It imports nothing, so that the soak can load it into a plain page.

/** Sends a mouse event at fractions of the element, from its bottom left. `type` is down, move, hover or up. */
export function point(element, type, [x, y]) {
  const { left, bottom, width, height } = element.getBoundingClientRect();
  element.dispatchEvent(
    new PointerEvent(`pointer${type === 'hover' ? 'move' : type}`, {
      clientX: left + x * width,
      clientY: bottom - y * height,
      buttons: Number(type === 'down' || type === 'move'),
      pointerId: 1,
      pointerType: 'mouse',
      isPrimary: true,
      bubbles: true,
      composed: true,
    }),
  );
}

/** Drags in a straight line, drawing a frame for the press and one for each move. */
export function drag(element, from, to, frames, delta = 1 / 60) {
  for (let frame = 0; frame <= frames; frame++) {
    const at = from.map((start, axis) => start + ((to[axis] - start) * frame) / frames);
    point(element, frame ? 'move' : 'down', at);
    element.step(1, delta);
  }
  point(element, 'up', to);
}

/** Draws frames of uneven length, with a stall now and then, while a pointer presses, wanders, leaps and rests. */
export function fidget(element, frames, random) {
  let at = [random(), random()];
  let down = false;
  for (let frame = 0; frame < frames; frame++) {
    const reach = random() < 0.1 ? 1.5 : 0.1;
    if (random() < 0.8) at = at.map((value) => Math.min(Math.max(value + reach * (random() - 0.5), -0.1), 1.1));
    const clicks = frame === 0 || random() < 0.05;
    if (clicks) down = !down;
    if (clicks) point(element, down ? 'down' : 'up', at);
    else point(element, down ? 'move' : 'hover', at);
    element.step(1, random() < 0.01 ? 0.5 : [1 / 30, 1 / 60, 1 / 144][Math.floor(3 * random())]);
  }
  point(element, 'up', at);
}

/** The largest standard deviation of red, green and blue. 0 is a flat picture. */
export function contrast({ data }) {
  const deviations = [0, 1, 2].map((channel) => {
    const values = data.filter((_, i) => i % 4 === channel);
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    return Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
  });
  return Math.max(...deviations);
}

/** The mean absolute difference between two pictures or buffers of one size. */
export const difference = (a, b) =>
  a.data.reduce((sum, value, i) => sum + Math.abs(value - b.data[i]), 0) / a.data.length;

/** A plain loop, since a buffer may hold millions of values. */
function allFinite({ data }) {
  for (let i = 0; i < data.length; i++) if (!Number.isFinite(data[i])) return false;
  return true;
}

/** The names of the preset's buffers that hold a NaN or an infinity. */
export async function brokenBuffers(element, { passes }) {
  const broken = [];
  for (const { name, type } of passes) {
    if (/buffer|cubemap/.test(type) && !allFinite(await element.readPixels(name))) broken.push(name);
  }
  return broken;
}

/** Below this contrast, in steps of 255, a picture counts as flat. */
export const FLAT = 8;
