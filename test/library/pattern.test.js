import { expect } from '@open-wc/testing';
import { expectClose, seeded } from '../helpers.js';
import { correlation, mean, render, tabulate } from './evaluate.js';

const random = seeded(3);
const range = (count) => Array.from({ length: count }, (_, i) => i);

describe('library: pattern', () => {
  it('covers as much of a pixel as many samples of it do', async () => {
    const inputs = range(40).map(() => [random() * 8 - 4, random(), 0.02 + random() * 0.28]);
    const covers = await tabulate(
      'pattern',
      'vec2(patternStripes(v.x, v.y, v.z), patternFill(v.x / 30., v.z))',
      inputs,
    );
    inputs.forEach(([value, width, pixel], i) => {
      const offsets = range(1000).map((step) => ((step + 0.5) / 1000 - 0.5) * pixel);
      const striped = offsets.map((by) => +(Math.abs(value + by - Math.round(value + by)) < width / 2));
      expectClose(covers[i], [mean(striped), mean(offsets.map((by) => +(value / 30 + by < 0))), 0, 0], 3e-3);
    });
  });

  it('turns stripes finer than the pixels into an even tone', async () => {
    const { channel } = await render('pattern', 'o = vec4(patternStripes(.9 * p.x, .3, .9));', { size: '16x1' });
    expectClose(channel(), Array(16).fill(0.3), 1e-5);
  });

  it('finds the nearest centre of a grid', async () => {
    const points = range(30).map(() => [random() * 6 - 3, random() * 6 - 3]);
    const grids = { Square: (x, y) => [x, y], Hexagon: (x, y) => [x + y / 2, (y * Math.sqrt(3)) / 2] };
    for (const [name, place] of Object.entries(grids)) {
      const centres = range(169).map((i) => place((i % 13) - 6, Math.floor(i / 13) - 6));
      const cells = await tabulate('pattern', `pattern${name}(v.xy)`, points);
      points.forEach(([x, y], i) => {
        const gap = (centre) => Math.hypot(centre[0] - x, centre[1] - y);
        const [nearest] = centres.toSorted((a, b) => gap(a) - gap(b));
        expectClose(cells[i], [x - nearest[0], y - nearest[1], ...nearest], 1e-5);
      });
    }
  });

  it("gives Bayer's matrix", async () => {
    const rank = (x, y, size) =>
      size === 1
        ? 0
        : 4 * rank(x % (size / 2), y % (size / 2), size / 2) + [0, 2, 3, 1][(x >= size / 2) + 2 * (y >= size / 2)];
    const { channel } = await render('pattern', 'o = vec4(64. * patternBayer(p - 8.) - .5);', { size: '8x8' });
    expect(channel()).to.eql(range(64).map((i) => rank(i % 8, i >> 3, 8)));
  });

  it('makes grain with a triangular spread, unrelated between pixels and seeds', async () => {
    const body =
      'o = vec4(patternGrain(p, 0), patternGrain(p + vec2(1, 0), 0), patternGrain(p + vec2(0, 1), 0), patternGrain(p, 1));';
    const { channel } = await render('pattern', body, { size: '64x64' });
    expectClose([mean(channel()), mean(channel().map((value) => value ** 2))], [0, 1 / 6], 0.02);
    for (const other of [1, 2, 3]) expect(correlation(channel(), channel(other))).to.be.closeTo(0, 0.05);
  });
});
