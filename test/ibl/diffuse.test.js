import { expect } from '@open-wc/testing';
import { expectClose } from '../helpers.js';
import { literal } from '../library/evaluate.js';
import { colors, look, lookups, painted, panorama, probe, show, worstRatio } from './environments.js';
import { convolve, directions, dot, relativeRms, unit } from './reference.js';

const DIRECTIONS = directions(100);
const coefficients = (sky) => probe('coefficients', sky, 'sh', '9x1', 'texelFetch(env, ivec2(p), 0).rgb');

describe('prefilter="irradiance"', () => {
  it('gives a constant back, (1 + y) / 2 under a lit upper half, and 2/3 of a gradient', async () => {
    const [row] = await look(
      painted('3, step(0., d.y), 1. + d.x'),
      'irradiance',
      DIRECTIONS,
      [0],
      'iblDiffuse(env, d)',
    );
    expectClose(
      row.map(([red]) => red / 3),
      row.map(() => 1),
      0.002,
    );
    expectClose(
      row.flatMap((color) => color.slice(1)),
      DIRECTIONS.flatMap(([x, y]) => [(1 + y) / 2, 1 + (2 / 3) * x]),
      0.006,
    );
  });

  it('is within 2% RMS of a sum over every texel under a sun, and the smaller roughest ggx level within 3%', async () => {
    const sky = await panorama(256, (d) =>
      [0.5, 0.7, 1].map((value) => value + (dot(d, unit([1, 2, 1])) > 0.999 ? 800 : 0)),
    );
    const truth = DIRECTIONS.map((d) => convolve(sky.texels, d, 1));
    const kinds = ['irradiance', 'ggx'];
    const element = await show(
      sky,
      ...kinds.map((kind) => lookups(kind, sky, kind, DIRECTIONS, [0], 'iblDiffuse(env, d)')),
    );
    for (const kind of kinds) {
      expect(relativeRms((await colors(element, kind))[0], truth), kind).to.be.below(kind === 'ggx' ? 0.03 : 0.02);
    }
  });
});

describe('prefilter="sh"', () => {
  it('has only c00 = 2√π for a constant, and gives (1 + y) / 2 under a lit upper half', async () => {
    const sky = painted('1, step(0., d.y), 0');
    const element = await show(
      sky,
      coefficients(sky),
      lookups('found', sky, 'sh', DIRECTIONS, [0], 'iblDiffuse(env, d)'),
    );
    expectClose(
      (await colors(element, 'coefficients'))[0].map(([red]) => red),
      [2 * Math.sqrt(Math.PI), ...Array(8).fill(0)],
      0.002,
    );
    expectClose(
      (await colors(element, 'found'))[0].flat(),
      DIRECTIONS.flatMap(([, y]) => [1, (1 + y) / 2, 0]),
      0.002,
    );
  });

  it('recovers each coefficient in its place, and scales the bands by 1, 2/3 and 1/4', async () => {
    const given = [5, 0.2, -0.3, 0.4, 0.5, -0.6, 0.7, 0.8, -0.9];
    const basis = ([x, y, z]) =>
      [
        1,
        3 ** 0.5 * y,
        3 ** 0.5 * z,
        3 ** 0.5 * x,
        15 ** 0.5 * x * y,
        15 ** 0.5 * y * z,
        1.25 ** 0.5 * (3 * z * z - 1),
        15 ** 0.5 * x * z,
        3.75 ** 0.5 * (x * x - y * y),
      ].map((value) => value / Math.sqrt(4 * Math.PI));
    const sum = (d, bands) =>
      basis(d).reduce((total, value, i) => total + value * given[i] * bands[Math.floor(Math.sqrt(i))], 0);
    // With 3.5 in green, the file holds red in steps of 1/64.
    const sky = await panorama(256, (d) => [sum(d, [1, 1, 1]), 3.5, 0]);
    const element = await show(
      sky,
      coefficients(sky),
      lookups('found', sky, 'sh', DIRECTIONS, [0], 'iblDiffuse(env, d)'),
    );
    expectClose(
      (await colors(element, 'coefficients'))[0].map(([red]) => red),
      given,
      0.006,
    );
    expectClose(
      (await colors(element, 'found'))[0].map(([red]) => red),
      DIRECTIONS.map((d) => sum(d, [1, 2 / 3, 1 / 4])),
      0.003,
    );
  });

  it('rings under a sun by the known amounts, and with the window never goes below zero or changes the mean', async () => {
    const sun = [0, 0, 1];
    const sky = painted(`vec3(distance(d, ${literal(sun)}) < .01 ? 1000 : 0)`);
    const heights = Array.from({ length: 101 }, (_, i) => 1 - i / 50);
    const arc = heights.map((z) => [Math.sqrt(1 - z * z), 0, z]);
    const element = await show(
      sky,
      coefficients(sky),
      lookups('found', sky, 'sh', arc, [0, 1], 'iblHarmonics(env, d, r)'),
    );
    // Four texels are lit, each (2 / 256)² in solid angle.
    const power = 1000 * 4 * (2 / 256) ** 2;
    const [plain, windowed] = (await colors(element, 'found')).map((row) =>
      row.map(([red]) => (red * Math.PI) / power),
    );
    expectClose([plain[0], plain[100], Math.min(...plain)], [1.0625, 0.0625, -0.0396], 0.002);
    expect(Math.min(...windowed)).to.be.at.least(0);
    // Simpson's rule is exact for these, and the mean over a sphere is the mean over z.
    const mean = (values) => (values[0] + 4 * values[50] + values[100]) / 6;
    expect(worstRatio([[mean(plain), mean(windowed)]], [[0.25, 0.25]])).to.be.below(0.002);
  });
});
