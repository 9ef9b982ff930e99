// Gives a picture to a filter or a logo preset, and measures what comes of it.
import { animationFrames, mount, still } from '../helpers.js';
import { texels } from '../library/evaluate.js';

/** A channel whose picture is clear until `draw(context)` paints it. */
export function canvasChannel(width, height, draw) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  draw(canvas.getContext('2d'));
  return `<shader-channel src="${canvas.toDataURL()}"></shader-channel>`;
}

export const flat = (fillStyle) =>
  canvasChannel(4, 4, (context) => Object.assign(context, { fillStyle }).fillRect(0, 0, 4, 4));

/** The preset, paused, with `ratio` of its pixels to each CSS pixel. */
export async function filter(name, [width, height], picture, values = {}, { ratio = 1, attributes = '' } = {}) {
  const uniforms = Object.entries(values).map(
    ([key, value]) => `<shader-uniform name="${key}" value="${value}"></shader-uniform>`,
  );
  const style = `style="width: ${width / ratio}px; height: ${height / ratio}px"`;
  const element = await mount(
    still(picture + uniforms.join(''), `preset="${name}" ${style} ${attributes}`, `${width}x${height}`),
  );
  // The element learns its CSS size from the browser's next layout.
  if (ratio !== 1) await animationFrames(2);
  return element;
}

export function set(element, values) {
  for (const [name, value] of Object.entries(values)) element.setUniform(name, value);
}

export const shot = async (element) => texels(await element.readPixels());

/** One channel of a rectangle of a shot, row by row from the bottom. */
export const patch = (image, left, bottom, width, height, channel = 0) =>
  Array.from(
    { length: width * height },
    (_, i) => image.at(left + (i % width), bottom + Math.floor(i / width))[channel],
  );

/** The number of draw calls that an action makes. */
export function drawsIn(action) {
  const { prototype } = WebGL2RenderingContext;
  const { drawArrays } = prototype;
  let draws = 0;
  prototype.drawArrays = function (...parts) {
    draws++;
    drawArrays.apply(this, parts);
  };
  try {
    action();
  } finally {
    prototype.drawArrays = drawArrays;
  }
  return draws;
}
