import { expect } from '@open-wc/testing';
import { expectClose, seeded } from '../helpers.js';
import { buffer, evaluate, mean, reads, render, tabulate } from './evaluate.js';

const random = seeded(9);
const dot = (first, second) => first.reduce((sum, value, i) => sum + value * second[i], 0);
const unit = (vector) => vector.map((value) => value / Math.hypot(...vector));
const range = (count) => Array.from({ length: count }, (_, i) => i);

describe('library: lighting by samples and from reliefs', () => {
  it("gives Hammersley's points", async () => {
    const indices = [0, 1, 2, 3, 6, 255, 256, 40_000, 99_999];
    const points = await tabulate('lighting', 'lightingHammersley(int(v.x), 100000)', indices);
    const mirrored = (index) => (index ? ((index & 1) + mirrored(index >> 1)) / 2 : 0);
    indices.forEach((index, i) => expectClose(points[i], [index / 1e5, mirrored(index), 0, 0], 1e-6));
  });

  it('builds a right-handed basis round any normal, the poles included', async () => {
    const normals = [
      [0, 0, 1],
      [0, 0, -1],
      [1, 0, 0],
      [1e-4, 0, -1],
      ...range(12).map(() => [0, 0, 0].map(() => random() - 0.5)),
    ].map(unit);
    const inputs = normals.flatMap((normal) => range(3).map((column) => [...normal, column]));
    const columns = await tabulate(
      'lighting',
      'vec4(lightingBasis(v.xyz)[int(v.w)], determinant(lightingBasis(v.xyz)))',
      inputs,
    );
    normals.forEach((normal, i) => {
      const axes = range(3).map((column) => columns[3 * i + column].slice(0, 3));
      expectClose(
        axes.flatMap((first) => axes.map((second) => dot(first, second))),
        [1, 0, 0, 0, 1, 0, 0, 0, 1],
        1e-5,
      );
      expectClose(columns[3 * i + 2], [...normal, 1], 1e-5);
    });
  });

  it('samples half vectors as GGX spreads them, with the density that it states', async () => {
    const body = `vec3 normal = vec3(.6, 0, -.8), view = vec3(0, 0, -1);
      vec3 halfway = lightingSampleGgx(lightingHammersley(int(p.x) + 64 * int(p.y), 4096), normal, .7);
      float NdotH = dot(normal, halfway), density = lightingGgxPdf(NdotH, dot(view, halfway), .7);
      o = vec4(NdotH, max(dot(normal, reflect(-view, halfway)), 0.) / density, 0, 0);`;
    const { channel } = await render('lighting', body, { size: '64x64' });
    // The share of GGX's projected microfacets within an angle is tan² / (alpha² + tan²).
    for (const angle of [0.2, 0.5, 1]) {
      const share = Math.tan(angle) ** 2 / (0.7 ** 4 + Math.tan(angle) ** 2);
      expect(mean(channel(0).map((cosine) => +(cosine > Math.cos(angle))))).to.be.closeTo(share, 2e-3);
    }
    expect(mean(channel(1)), 'the integral of a cosine over the hemisphere').to.be.closeTo(Math.PI, 0.02);
  });

  it("gives Schlick-GGX's geometry term", async () => {
    const results = await tabulate('lighting', 'lightingSchlickGgx(v.x, v.y, v.z)', [
      [1, 1, 0.3],
      [0.5, 0.2, 0.25],
      [-0.5, 0.5, 0.1],
      [0, 1, 0],
    ]);
    expectClose(
      results.map(([value]) => value),
      [1, (0.5 / 0.625) * (0.2 / 0.4), 0, 0],
      1e-6,
    );
  });

  it('lights a sloping height field', async () => {
    const passes = buffer('heights', 'o = vec4(p.x / 16. - p.y / 32.);', 'size="16x8" format="rgba16f"');
    const expressions = [
      'lightingHeightNormal(heights, vec2(.5), 8.)',
      'lightingHeight(heights, vec2(.5), 8., vec3(-.6, 0, .8), vec3(1, 0, 0), vec3(0, 1, 0), 10.)',
    ];
    const [normal, lit] = await evaluate('lighting', expressions, { passes, channels: reads('heights') });
    const expected = unit([-0.5, 0.25, 1]);
    expectClose(normal, [...expected, 0], 2e-3);
    expectClose(lit, [dot(expected, [-0.6, 0, 0.8]), dot(expected, unit([-0.6, 0, 1.8])) ** 10, 0, 0], 5e-3);
  });
});
