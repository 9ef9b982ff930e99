import { expect } from '@open-wc/testing';
import { expectClose, seeded } from '../helpers.js';
import { buffer, evaluate, literal, mean, reads, render, tabulate } from './evaluate.js';
import { oklab } from './oklab.js';

const random = seeded(5);
const STOPS = [
  [0.2, 0.25, 0.5, 1],
  [0.7, 0.35, 0.4, 1],
  [0.9, 0.8, 0.5, 1],
  [0.4, 0.6, 0.5, 1],
];
const before = `const vec4 STOPS[8] = vec4[](${[...STOPS, ...Array(4).fill([1, 0, 1, 1])].map(literal)});`;
const between = (from, to, share) => from.map((value, i) => value + (to[i] - value) * share);
const row = (result) => Array.from({ length: result.width }, (_, x) => result.at(x));

describe('library: color', () => {
  it('converts to OKLab as CSS defines it, and back', async () => {
    const colors = [[0, 0, 0], [1, 1, 1], [0, 0, 1], ...Array.from({ length: 20 }, () => [0, 0, 0].map(random))];
    const labs = await tabulate('color', 'colorToOklab(v.rgb)', colors);
    const back = await tabulate('color', 'colorFromOklab(v.xyz)', colors.map(oklab));
    colors.forEach((color, i) => {
      expectClose(labs[i], [...oklab(color), 0], 5e-4);
      expectClose(back[i], [...color, 0], 3e-3);
    });
  });

  it('mixes in OKLab, takes no tint from a clear colour, and lays one colour over another', async () => {
    const [mixed, faded, over] = await evaluate('color', [
      `colorMix(${literal(STOPS[0])}, ${literal(STOPS[2])}, .3)`,
      'colorMix(vec4(.8, .2, .1, 1), vec4(0, 1, 0, 0), .75)',
      'colorOver(vec4(1, 0, 0, .5), vec4(0, 0, 1, .5))',
    ]);
    expectClose(oklab(mixed), between(oklab(STOPS[0]), oklab(STOPS[2]), 0.3), 5e-4);
    expectClose(faded, [0.8, 0.2, 0.1, 0.25], 1e-3);
    expectClose(over, [2 / 3, 0, 1 / 3, 0.75], 1e-5);
  });

  it('runs a ramp straight from stop to stop, and holds its ends', async () => {
    const ramp = await tabulate('color', 'colorRamp(STOPS, 4, v.x)', [-1, 0.25, 0.5, 1, 2], { before });
    const labs = STOPS.map(oklab);
    const expected = [labs[0], between(labs[0], labs[1], 0.75), between(labs[1], labs[2], 0.5), labs[3], labs[3]];
    ramp.forEach((color, i) => expectClose(oklab(color), expected[i], 5e-4));
  });

  for (const [name, spans] of [
    ['colorRampSmooth', 3],
    ['colorCycle', 4],
  ]) {
    it(`${name} meets each stop, with no corner and no overshoot`, async () => {
      const size = `${64 * spans + 1}x1`;
      const body = `o = ${name}(STOPS, 4, floor(p.x) / ${64 * spans}.);`;
      const labs = row(await render('color', body, { before, size })).map(oklab);
      labs.forEach((lab, x) => {
        const [from, to] = [Math.floor(x / 64), Math.ceil(x / 64)].map((stop) => oklab(STOPS[stop % 4]));
        lab.forEach((value, c) => {
          expect(value).to.be.within(Math.min(from[c], to[c]) - 5e-4, Math.max(from[c], to[c]) + 5e-4);
          // A straight ramp bends by 0.006 at the third stop.
          if (labs[x - 1] && labs[x + 1]) expect(labs[x - 1][c] + labs[x + 1][c] - 2 * value).to.be.closeTo(0, 1e-3);
        });
      });
    });
  }

  it('reads a baked ramp at the place where it was drawn', async () => {
    const passes = buffer('ramp', 'o = vec4((p.x - .5) / 7.);', 'size="8x1" format="rgba16f"');
    const options = { passes, channels: reads('ramp', 'filter="linear"') };
    const expression = 'vec2(colorRampRead(ramp, v.x).x, colorRampPlace(vec2(.5 + 7. * v.x), vec2(8, 1)))';
    const places = [0, 0.3, 0.62, 1];
    const read = await tabulate('color', expression, places, options);
    places.forEach((place, i) => expectClose(read[i], [place, place, 0, 0], 2e-3));
  });

  it('dithers a tone between two steps to the right mean, and leaves a whole step alone', async () => {
    const body = 'o = round(255. * colorDither(vec4(100.25, 100.5, 100, 7.75) / 255., p + 3000.));';
    const result = await render('color', body, { size: '16x16' });
    expectClose(
      [0, 1, 3].map((c) => mean(result.channel(c))),
      [100.25, 100.5, 7.75],
      0.03,
    );
    expect([...new Set(result.channel(2))]).to.eql([100]);
  });
});
