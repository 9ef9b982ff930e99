// What every browser test shares. Importing it defines the elements.
import { expect, fixtureSync } from '@open-wc/testing';
import '../src/index.ts';

export { expectClose, seeded } from './support/numbers.js';

/** Puts markup on the page until the test ends, and returns its first `<shader-canvas>`. */
export function place(markup) {
  const root = fixtureSync(`<div>${markup}</div>`);
  return root.querySelector('shader-canvas');
}

/** As `place`, once frame 0 is drawn. */
export async function mount(markup) {
  const element = place(markup);
  await element.ready;
  return element;
}

/** Inline code, as a child of a pass or a canvas. */
export const script = (code) => `<script type="x-shader/x-fragment">${code}</script>`;

/** Inline code whose `mainImage(out vec4 o, in vec2 p)` is `body`, after the declarations in `before`. */
export const glsl = (body, before = '') =>
  script(`${before}${before && '\n'}void mainImage(out vec4 o, in vec2 p) { ${body} }`);

/** Markup for a paused element with a fixed drawing size. */
export const still = (children, attributes = '', size = '4x4') =>
  `<shader-canvas paused loading="eager" resolution="${size}" ${attributes}>${children}</shader-canvas>`;

/** RGBA at (x, y), counted from the bottom left, of the picture (bytes) or of a named buffer (floats). */
export async function pixel(element, x = 0, y = 0, pass = undefined) {
  const { width, data } = await element.readPixels(pass);
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

/** The error with which the element's `ready` rejects. */
export const failure = (element) =>
  element.ready.then(
    () => expect.fail('ready resolved'),
    (error) => error,
  );

/** An array that fills with the target's events of one type. */
export function record(target, type) {
  const events = [];
  target.addEventListener(type, (event) => events.push(event));
  return events;
}

export async function animationFrames(count) {
  while (count--) await new Promise(requestAnimationFrame);
}

/** Waits for a condition, however slow the machine. */
export async function until(condition, label = String(condition)) {
  const deadline = performance.now() + 30000;
  while (!(await condition())) {
    if (performance.now() > deadline) expect.fail(`never true: ${label}`);
    await new Promise((done) => setTimeout(done, 10));
  }
}
