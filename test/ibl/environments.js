// Makes environments, and reads back what the prefilters make of them.
import { mount, script, still } from '../helpers.js';
import { asStored, hdr, serve } from '../inputs/files.js';
import { literal, texels } from '../library/evaluate.js';
import { panoramaDirection, panoramaTexels, unit } from './reference.js';

/** A cubemap pass whose colour is a GLSL expression of the direction `d`. */
export const painted = (color, attributes = 'size="256"', before = '') => ({
  source: 'pass="sky"',
  passes: `<shader-pass name="sky" type="cubemap" ${attributes}>${script(
    `${before}\nvoid mainCubemap(out vec4 o, in vec2 p, in vec3 from, in vec3 d) { o = vec4(${color}, 1); }`,
  )}</shader-pass>`,
});

export const fromUrl = (url, attributes = '') => ({ source: `src="${url}" ${attributes}`, passes: '' });

/** A Radiance panorama of `color(direction)`, with its `texels` as the file holds them. */
export async function panorama(width, color) {
  const at = (x, y) => color(panoramaDirection(x, y, width, width / 2));
  const stored = (x, y) => asStored(at(x, y));
  const url = await serve('sky.hdr', hdr(width, width / 2, at));
  return { ...fromUrl(url), texels: panoramaTexels(width, width / 2, stored) };
}

/** A float buffer that holds a GLSL expression of `p`, with the prefiltered environment as `env`. */
export const probe = (name, { source }, prefilter, size, expression, before = '') =>
  `<shader-pass name="${name}" size="${size}">
    <shader-channel name="env" ${source} prefilter="${prefilter}"></shader-channel>
    <shader-channel name="table" src="${expression.includes('table') ? 'builtin:brdf-lut' : 'builtin:bayer'}"></shader-channel>
    ${script(`#include <ibl>\n${before}\nvoid mainImage(out vec4 o, in vec2 p) { o = vec4(${expression}, 1); }`)}
  </shader-pass>`;

/** As `probe`, with a column for each direction `d` and a row for each number `r`. */
export const lookups = (
  name,
  environment,
  prefilter,
  directions,
  rows,
  expression = 'prefilteredRadiance(env, d, r)',
) =>
  probe(
    name,
    environment,
    prefilter,
    `${directions.length}x${rows.length}`,
    expression,
    `const vec3 DIRECTIONS[] = vec3[](${directions.map(literal)});
    const float ROWS[] = float[](${rows.map(literal)});
    #define d DIRECTIONS[int(p.x)]
    #define r ROWS[int(p.y)]`,
  );

export const markup = ({ passes }, ...probes) =>
  `${passes}${probes.join('')}<shader-pass>${script('void mainImage(out vec4 o, in vec2 p) { o = vec4(0); }')}</shader-pass>`;

export const show = (environment, ...probes) => mount(still(markup(environment, ...probes)));

/** The colours of a buffer, as an array of rows. */
export async function colors(element, name) {
  const { width, height, at } = texels(await element.readPixels(name));
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => at(x, y).slice(0, 3)));
}

/** `lookups` from start to end. */
export const look = async (environment, ...rest) =>
  colors(await show(environment, lookups('found', environment, ...rest)), 'found');

const SIDES = [256, 128, 64, 32, 16, 8];

/** A probe for every texel of a 256 px `ggx` result. Levels lie side by side, and faces one above another. */
export const atlas = (environment) =>
  probe(
    'atlas',
    environment,
    'ggx',
    '504x1536',
    'texel(p)',
    `vec3 texel(vec2 p) {
      float level = floor(log2(512. / (512. - p.x))), side = 256. / exp2(level);
      vec3 d = vec3(2. * mod(p, side) / side - 1., 1 - int(p.y / side) % 2 * 2);
      return p.y > 6. * side ? vec3(0) : textureLod(env, p.y < 2. * side ? d : p.y < 4. * side ? d.zxy : d.yzx, level).rgb;
    }`,
  );

/** For each level in the atlas, a function that calls `visit(color, direction, solidAngle)` for all its texels. */
export async function levels(element) {
  const { data, width } = await element.readPixels('atlas');
  return SIDES.map((side) => (visit) => {
    for (let y = 0; y < 6 * side; y++) {
      for (let x = 0; x < side; x++) {
        const [u, v, w] = [(2 * x + 1) / side - 1, (2 * (y % side) + 1) / side - 1, Math.floor(y / side) % 2 ? -1 : 1];
        const at = (y * width + 512 - 2 * side + x) * 4;
        const direction = unit(y < 2 * side ? [u, v, w] : y < 4 * side ? [w, u, v] : [v, w, u]);
        visit(data.subarray(at, at + 3), direction, (2 / side) ** 2 / (1 + u * u + v * v) ** 1.5);
      }
    }
  });
}

/** The largest of `error(item, index)`, or NaN if any is. */
export const worst = (items, error) => items.reduce((most, item, i) => Math.max(most, error(item, i)), 0);

/** The largest relative difference between two lists of colours. */
export const worstRatio = (actual, expected) =>
  worst(expected, (color, i) => worst(color, (value, c) => Math.abs(actual[i][c] / value - 1)));
