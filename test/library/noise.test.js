import { expect } from '@open-wc/testing';
import { expectClose, seeded } from '../helpers.js';
import { correlation, evaluate, mean, render, tabulate } from './evaluate.js';

const channels =
  '<shader-channel name="lattice" src="builtin:rgba-noise" filter="linear" wrap="repeat"></shader-channel>';
const random = seeded(7);
const points = Array.from({ length: 32 }, () => [0, 0, 0].map(() => Math.round(random() * 2560 - 1280) / 64));
const quintic = (t) => 6 * t ** 5 - 15 * t ** 4 + 10 * t ** 3;
/** Texture filters weigh texels in steps of 1/256, and may round the result to 8 bits. */
const FILTER_ERROR = 0.012;

function hash(seed) {
  let bits = (seed + 0x9e3779b9) | 0;
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** Blends `corner(...cell)` over the cell around a point of any dimension. */
function interpolate(corner, [first, ...rest]) {
  if (first === undefined) return corner();
  const [cell, weight] = [Math.floor(first), quintic(first - Math.floor(first))];
  const side = (at) => interpolate((...others) => corner(at, ...others), rest);
  return side(cell) * (1 - weight) + side(cell + 1) * weight;
}
const value2 = (point) => interpolate((x, y) => hash(x + hash(y)) / 2 ** 32, point.slice(0, 2));
const value3 = (point) => interpolate((x, y, z) => hash(x + hash(y + hash(z))) / 2 ** 32, point);

describe('library: noise', () => {
  it('hashes bit for bit as the CPU does', async () => {
    const seeds = ['0u', '4294967295u', 'uvec2(3, 9)', 'uvec3(3, 9, 27)'];
    const halves = await evaluate(
      'noise',
      seeds.map((seed) => `vec2(noiseHash(${seed}) >> 16, noiseHash(${seed}) & 65535u)`),
    );
    expect(halves.map(([high, low]) => high * 65536 + low)).to.eql([
      hash(0),
      hash(-1),
      hash(3 + hash(9)),
      hash(3 + hash(9 + hash(27))),
    ]);
  });

  it('gives even, independent random numbers', async () => {
    const result = await render('noise', 'o = vec4(noiseRandom3(p), noiseRandom(p + vec2(1, 0)));', { size: '64x64' });
    for (let c = 0; c < 3; c++) {
      const bins = Array(8).fill(0);
      for (const value of result.channel(c)) bins[Math.floor(value * 8)]++;
      expectClose(bins, Array(8).fill(512), 85);
      expect(correlation(result.channel(c), result.channel((c + 1) % 3))).to.be.closeTo(0, 0.06);
    }
    expect(correlation(result.channel(0), result.channel(3))).to.be.closeTo(0, 0.06);
  });

  it('takes 0 and -0 for one seed', async () => {
    const [[plus], [minus]] = await tabulate('noise', 'noiseRandom(uintBitsToFloat(uint(v.x) << 31))', [0, 1]);
    expect(minus).to.equal(plus);
  });

  it('blends hashed corners with quintic weights, on both sides of 0', async () => {
    const results = await tabulate('noise', 'vec2(noiseValue(v.xy), noiseValue(v.xyz))', points);
    points.forEach((point, i) => expectClose(results[i].slice(0, 2), [value2(point), value3(point)], 1e-5));
  });

  it('gives the true slope', async () => {
    const results = await tabulate('noise', 'noiseValueSlope(v.xy).yz', points);
    points.forEach(([x, y], i) => {
      const slope = (dx, dy) => (value2([x + dx, y + dy]) - value2([x - dx, y - dy])) / 2e-5;
      expectClose(results[i].slice(0, 2), [slope(1e-5, 0), slope(0, 1e-5)], 1e-4);
    });
  });

  it('equals the texel at lattice points, and is level across the walls of cells', async () => {
    const body = `vec2 cell = floor(p) * 37. - 300.;
      o = vec4(texelFetch(lattice, ivec2(cell) & 255, 0).r, noiseValue(lattice, cell),
        noiseValue(lattice, cell - .05), noiseValue(lattice, cell + .05));`;
    const result = await render('noise', body, { size: '16x16', channels });
    expectClose(result.channel(1), result.channel(0), 1e-3);
    // Linear weights would be up to .1 away.
    for (const c of [2, 3]) expectClose(result.channel(c), result.channel(0), FILTER_ERROR);
  });

  it('makes 3D noise from one fetch that equals a blend of eight', async () => {
    const texture = await render('noise', 'o = texelFetch(lattice, ivec2(p), 0);', { size: '256x256', channels });
    const corner = (x, y, z) => texture.at((x + 37 * z) & 255, (y - 17 * z) & 255)[1];
    const results = await tabulate('noise', 'noiseValue(lattice, v.xyz)', points, { channels });
    expectClose(
      results.map(([value]) => value),
      points.map((point) => interpolate(corner, point)),
      FILTER_ERROR,
    );
  });

  it('sums octaves by their persistence', async () => {
    const results = await tabulate(
      'noise',
      'vec3(noiseFbm(v.xy, 3, .6), noiseFbm(v.xyz, 1, .6), noiseFbm(v.xy, 0, .6))',
      points,
    );
    const finer = ([x, y]) => [1.6 * x - 1.2 * y + 17.3, 1.2 * x + 1.6 * y + 17.3];
    points.forEach((point, i) => {
      const sum = (value2(point) + 0.6 * value2(finer(point)) + 0.36 * value2(finer(finer(point)))) / 1.96;
      expectClose(results[i].slice(0, 3), [sum, value3(point), 0.5], 1e-4);
    });
  });

  for (const form of ['p', 'p.xyx', 'lattice, p', 'lattice, p.xyx']) {
    it(`warps by at most the amount, each axis by itself: noiseWarp(${form})`, async () => {
      const body = `p *= 1.37; o = vec4(noiseWarp(${form}, 2., 3).xy - p, noiseWarp(${form}, 0., 3).xy - p);`;
      const result = await render('noise', body, { size: '48x48', channels });
      for (const c of [0, 1]) {
        expect(Math.max(...result.channel(c).map(Math.abs))).to.be.within(1, 2);
        expect(mean(result.channel(c))).to.be.closeTo(0, 0.1);
        expect(Math.max(...result.channel(c + 2).map(Math.abs))).to.be.below(1e-5);
      }
      expect(correlation(result.channel(0), result.channel(1))).to.be.closeTo(0, 0.1);
    });
  }

  it('nests a warp as the CPU does', async () => {
    // With one octave, fractal noise is value noise.
    const pushes = {
      xy: (at) => [31.7, -47.2].map((shift) => value2(at.map((value) => value + shift))),
      xyz: (at) => [31.7, 63.4, 95.1].map((shift) => value3(at.map((value) => value + shift))),
    };
    for (const [axes, push] of Object.entries(pushes)) {
      const results = await tabulate('noise', `noiseWarpNested(v.${axes}, 1.5, 1)`, points);
      points.forEach((point, i) => {
        const moved = (by) => push(by).map((value, axis) => point[axis] + 1.5 * (2 * value - 1));
        expectClose(results[i].slice(0, axes.length), moved(moved(point)), 2e-3);
      });
    }
  });
});
