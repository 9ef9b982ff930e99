import { expect } from '@open-wc/testing';
import { expectClose, seeded } from '../helpers.js';
import { literal } from '../library/evaluate.js';
import { atlas, colors, levels, look, lookups, painted, panorama, show, worstRatio } from './environments.js';
import { angleBetween, convolve, directions, dot, lobe, lobeMean, relativeRms, unit } from './reference.js';

const DIRECTIONS = directions(100);
const LEVEL_ROUGHNESSES = [0, 0.105, 0.22, 0.37, 0.58, 1];
const LEGENDRE = [(x) => x, (x) => 1.5 * x * x - 0.5];

describe('prefilter="ggx"', () => {
  for (const [source, color, make] of [
    ['a pass', [0.0123, 1, 777], (color) => painted(literal(color))],
    ['a file', [3.5 / 64, 64.5 / 64, 255.5 / 64], (color) => panorama(1024, () => color)],
  ]) {
    it(`returns a constant environment from every texel of every level, within 0.2%, from ${source}`, async () => {
      const sky = await make(color);
      for (const [level, each] of (await levels(await show(sky, atlas(sky)))).entries()) {
        let error = 0;
        each((found) => (error = Math.max(error, worstRatio([found], [color]))));
        expect(error, `level ${level}`).to.be.below(0.002);
      }
    });
  }

  it('has a reference whose gains are the known ones', () => {
    const gains = [0.25, 0.5, 0.75, 1].flatMap((roughness) => LEGENDRE.map((band) => lobeMean(roughness, band)));
    expectClose(gains, [0.9761, 0.9337, 0.8674, 0.6624, 0.7451, 0.3988, 2 / 3, 1 / 4], 2e-4);
  });

  for (const size of [8, 48, 256, 600]) {
    it(`scales the first two Legendre bands by the lobe's gains within 0.02, from a ${size} px pass`, async () => {
      const axis = unit([0.3, 0.8, -0.5]);
      const sky = painted(
        '1. + .5 * vec3(C, 1.5 * C * C - .5, 0)',
        `size="${size}"`,
        `#define C dot(d, ${literal(axis)})`,
      );
      const roughnesses = Array.from({ length: 21 }, (_, i) => i / 20);
      const rows = await look(sky, 'ggx', DIRECTIONS, roughnesses);
      for (const [c, band] of LEGENDRE.entries()) {
        const pattern = DIRECTIONS.map((d) => 0.5 * band(dot(d, axis)));
        const gain = (row) =>
          row.reduce((sum, color, i) => sum + (color[c] - 1) * pattern[i], 0) /
          pattern.reduce((sum, value) => sum + value ** 2, 0);
        // Eight texels cannot hold the whole of a band to begin with.
        const held = size > 8 ? 1 : gain(rows[0]);
        const expected = roughnesses.map((roughness) => held * (roughness ? lobeMean(roughness, band) : 1));
        expectClose(rows.map(gain), expected, 0.02, `band ${c + 1}`);
      }
    });
  }

  const blob = (d, centre, focus) => Math.exp(focus * (dot(d, unit(centre)) - 1));
  const room = (d) => [
    0.3 + 5 * blob(d, [1, 1, 1], 12) + 0.2 * Math.sin(9 * d[0]),
    0.4 + 3 * blob(d, [-1, 0.2, -1], 30) + 0.3 * d[1],
    0.2 + 1 / (1 + Math.exp(-12 * d[1])) + 2 * blob(d, [0, -1, 0], 20),
  ];
  for (const width of [256, 1100]) {
    it(`is within 2% RMS of a sum over every texel, for a panorama ${width} px wide${width > 1000 ? ' @slow' : ''}`, async () => {
      const sky = await panorama(width, room);
      const roughnesses = width > 256 ? [0.06, 0.25, 0.75] : [0.15, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 0.9, 1];
      const rows = await look(sky, 'ggx', DIRECTIONS, [0, ...roughnesses]);
      expect(relativeRms(rows.shift(), DIRECTIONS.map(room)), 'the mirror').to.be.below(0.02);
      for (const [i, roughness] of roughnesses.entries()) {
        const truth = DIRECTIONS.map((d) => convolve(sky.texels, d, roughness));
        expect(relativeRms(rows[i], truth), `roughness ${roughness}`).to.be.below(0.02);
      }
    });
  }

  describe('under a sun at a face centre (red), an edge (green) and a corner (blue)', () => {
    const SUNS = [[0, 1, 0], unit([1, 0, 1]), unit([-1, -1, 1])];
    const suns = (radiance, format) =>
      painted(
        SUNS.map((sun) => `distance(d, ${literal(sun)}) < .008 ? ${literal(radiance)} : 0.`).join(),
        `size="256" format="${format}"`,
      );

    /** Each level's mean over the sphere. */
    const means = (all) =>
      all.map((each) => {
        const sum = [0, 0, 0, 0];
        each((color, _, area) => [...color, 1].forEach((value, c) => (sum[c] += value * area)));
        return sum.slice(0, 3).map((value) => value / sum[3]);
      });

    /** Every texel keeps near the lobe's own curve, which on level 1 falls by a factor of ten million. */
    function expectSmooth(all, mean, first) {
      for (let level = first; level < all.length; level++) {
        const roughness = LEVEL_ROUGHNESSES[level];
        let area = 0;
        for (let i = 0.5; i < 1e5; i++) area += (2 * Math.PI * lobe(i / 1e5, roughness)) / 1e5;
        let [low, high] = [1, 1];
        all[level]((color, d) =>
          SUNS.forEach((sun, c) => {
            if (angleBetween(d, sun) > 1.2) return;
            const ratio = color[c] / ((4 * Math.PI * mean[c] * lobe(dot(d, sun), roughness)) / area);
            [low, high] = [Math.min(low, ratio), Math.max(high, ratio)];
          }),
        );
        const limit = [0, 2, 1.7, 1.08, 1.03, 1.01][level];
        expect(low, `level ${level}`).to.be.above(1 / limit);
        expect(high, `level ${level}`).to.be.below(limit);
      }
    }

    it('keeps the mean of 50000 within 5% on every level, and falls off as the lobe does', async () => {
      const sky = suns(50000, 'rgba16f');
      const all = await levels(await show(sky, atlas(sky)));
      const found = means(all);
      expectSmooth(all, found[0], 1);
      for (const mean of found) expect(worstRatio([mean], [found[0]])).to.be.below(0.05);
    });

    it('stays finite at 1e6, and keeps its light on the levels that can hold it', async () => {
      const sky = suns(1e6, 'rgba32f');
      const all = await levels(await show(sky, atlas(sky)));
      const found = means(all);
      // Level 0 shows how many texels the sun covers, each at the largest half float.
      const mean = found[0].map((value) => (value * 1e6) / 65504);
      expect(found.flat().every(Number.isFinite)).to.equal(true);
      for (const level of found.slice(2)) expect(worstRatio([level], [mean])).to.be.below(0.05);
      expectSmooth(all, mean, 2);
    });

    it('falls off as the lobe does on the two further levels of a 1024 px result @slow', async () => {
      const sky = await panorama(2050, (d) => SUNS.map((sun) => (dot(d, sun) > Math.cos(0.008) ? 50000 : 0)));
      const random = seeded(6);
      const around = SUNS.flatMap((sun) =>
        Array.from({ length: 16 }, (_, i) => unit(sun.map((value) => value + (random() - 0.5) * 0.002 * 1.35 ** i))),
      );
      const roughnesses = [0.045, 0.07];
      for (const [i, row] of (await look(sky, 'ggx', around, roughnesses)).entries()) {
        const ratios = around.map((d, k) => row[k][k >> 4] / convolve(sky.texels, d, roughnesses[i])[k >> 4]);
        expect(Math.min(...ratios), `roughness ${roughnesses[i]}`).to.be.above(1 / 2);
        expect(Math.max(...ratios), `roughness ${roughnesses[i]}`).to.be.below(2);
      }
    });

    it('keeps the light of a sun of 1e6 in an .hdr file', async () => {
      const sky = await panorama(512, (d) => SUNS.map((sun) => (angleBetween(d, sun) < 0.012 ? 1e6 : 0.5)));
      const roughnesses = [0.37, 0.58, 1];
      const facing = await look(sky, 'ggx', SUNS, roughnesses);
      const truth = roughnesses.map((roughness) => SUNS.map((sun, c) => convolve(sky.texels, sun, roughness)[c]));
      expect(
        worstRatio(
          facing.map((row) => row.map((color, c) => color[c])),
          truth,
        ),
      ).to.be.below(0.1);
    });

    it('is not spoiled by infinity or NaN in a pass', async () => {
      const bad = (bits, sun) => `distance(d, ${literal(sun)}) < .008 ? uintBitsToFloat(${bits}u + uint(iFrame)) : 1.`;
      const sky = painted(`${bad(0x7f800000, SUNS[0])}, ${bad(0x7fc00000, SUNS[1])}, 1`);
      const found = means(await levels(await show(sky, atlas(sky))));
      for (const [infinite, ...others] of found) {
        expect(infinite / found[0][0]).to.be.within(0.9, 1.5);
        expectClose(others, [1, 1], 0.002);
      }
    });
  });

  it('agrees on both sides of all 12 edges, on every level', async () => {
    const sky = painted('1.1 + sin(7. * d + 3. * d.yzx)');
    const edges = directions(26).filter((d) => d.filter(Boolean).length === 2);
    const pairs = edges.flatMap((edge) =>
      [-0.99, -0.4, 0.13, 0.8].flatMap((along) =>
        [0.9999, 1.0001].map((nudge) =>
          edge.map((value, i) => (value ? Math.sign(value) * (i === edge.findIndex(Boolean) ? nudge : 1) : along)),
        ),
      ),
    );
    expect(edges).to.have.length(12);
    for (const row of await look(sky, 'ggx', pairs, [0, 1, 2, 3, 4, 5], 'textureLod(env, d, r).rgb')) {
      const [near, far] = [0, 1].map((side) => row.filter((_, i) => i % 2 === side).flat());
      expectClose(near, far, 0.004);
    }
  });

  it('keeps six coloured axes on their own faces, and its two mappings invert each other', async () => {
    const axes = directions(26).filter((d) => d.filter(Boolean).length === 1);
    const sky = painted('1. + d');
    const mips = Array.from({ length: 41 }, (_, i) => i / 8);
    const both = 'iblMipToRoughness(env, r), iblRoughnessToMip(env, iblMipToRoughness(env, r)), 0';
    const element = await show(
      sky,
      lookups('axes', sky, 'ggx', axes, LEVEL_ROUGHNESSES),
      lookups('mips', sky, 'ggx', [axes[0]], mips, both),
      lookups('beyond', sky, 'ggx', [axes[0]], [-1, 0, 1, 7], 'vec3(iblRoughnessToMip(env, r))'),
    );
    for (const [level, row] of (await colors(element, 'axes')).entries()) {
      const gain = level ? lobeMean(LEVEL_ROUGHNESSES[level], LEGENDRE[0]) : 1;
      expectClose(
        row.flat(),
        axes.flat().map((value) => 1 + gain * value),
        0.02,
        `level ${level}`,
      );
    }
    const mapped = (await colors(element, 'mips')).flat();
    expectClose(
      mapped.map((each) => each[1]),
      mips,
      1e-3,
    );
    expectClose(
      mapped.filter((_, i) => i % 8 === 0).map((each) => each[0]),
      LEVEL_ROUGHNESSES,
      1e-4,
    );
    expectClose(
      (await colors(element, 'beyond')).map(([[mip]]) => mip),
      [0, 0, 5, 5],
      1e-4,
    );
  });
});
