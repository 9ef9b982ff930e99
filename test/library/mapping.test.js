import { expect } from '@open-wc/testing';
import { expectClose } from '../helpers.js';
import { buffer, correlation, evaluate, mean, reads, render, rmsError } from './evaluate.js';

/** Options that make a repeating, mipmapped `picture` of a 64x64 buffer. */
const picture = (body) => ({
  passes: buffer('picture', body, 'size="64x64" format="rgba16f"'),
  channels: reads('picture', 'filter="mipmap" wrap="repeat"'),
});
const COORDINATES = picture('o = vec4(p / 64., 0, 1);');
const CHECKER = picture('o = vec4((p.x < 32.) == (p.y < 32.));');
const NOISE = {
  channels:
    '<shader-channel name="picture" src="builtin:gray-noise-small" filter="mipmap" wrap="repeat"></shader-channel>',
};

describe('library: mapping', () => {
  const at = (name, normal, sharpness) =>
    `mapping${name}(picture, vec3(.2, .4, .7), normalize(vec3(${normal})), ${sharpness}., vec3(0), vec3(0)).xy`;
  const VIEWS = [
    [0.7, 0.4],
    [0.2, 0.7],
    [0.2, 0.4],
  ];
  const blend = (weights) =>
    [0, 1].map((c) => mean(weights.map((weight, axis) => weight * VIEWS[axis][c])) / mean(weights));

  it('weighs the projections by the normal and the sharpness', async () => {
    const cases = [
      [at('Triplanar', '-1, 0, 0', 4), [1, 0, 0]],
      [at('Triplanar', '1, -2, 3', 2), [1, 4, 9]],
      [at('Triplanar', '1, 1, 1', 500), [1, 1, 1]],
      [at('Biplanar', '0, 1, 0', 4), [0, 1, 0]],
      [at('Biplanar', '0, 0, -1', 4), [0, 0, 1]],
      [at('Biplanar', '1, -2, 3', 2), [0, 1, 4]],
      [at('Biplanar', '3, 1, 2', 1), [2, 0, 1]],
      [at('Biplanar', '1, 1, 1', 8), [1, 1, 0]],
      // Either side of where the second axis changes, it has no weight.
      [at('Biplanar', '1, 1.001, 2', 1), [0, 0, 1]],
      [at('Biplanar', '1.001, 1, 2', 1), [0, 0, 1]],
    ];
    const results = await evaluate(
      'mapping',
      cases.map(([expression]) => expression),
      COORDINATES,
    );
    cases.forEach(([expression, weights], i) => expectClose(results[i].slice(0, 2), blend(weights), 0.003, expression));
  });

  it('has no mip seam where biplanar mapping changes axes', async () => {
    // A ball within one white square: only a coarse mip level could make it grey.
    const body = `vec3 normal = normalize(vec3(p / 16. - 1., .6));
      o = mappingBiplanar(picture, vec3(.25, 3.25, 7.25) + .1 * normal, normal, 2.);`;
    const result = await render('mapping', body, { ...CHECKER, size: '32x32' });
    expect(Math.min(...result.channel(0))).to.be.above(0.99);
  });

  it('removes the correlation at one period, both ways, and keeps the mean and most of the contrast', async () => {
    const body = `vec2 uv = p / 64.;
      o = vec4(texture(picture, uv).r, mappingNoTileGrid(picture, uv).r,
        mappingNoTilePattern(picture, uv, 12. * noiseValue(.5 * uv)).r, 0);`;
    const result = await render('mapping', body, { ...NOISE, size: '384x384' });
    const [plain, ...shuffled] = [0, 1, 2].map(result.channel);
    const deviation = (values) => rmsError(values, Array(values.length).fill(mean(values)));
    const inner = (values) => values.filter((_, i) => i % 384 < 320 && i < 384 * 320);
    for (const period of [64, 64 * 384]) {
      const repeat = (values) => correlation(inner(values.slice(period)), inner(values));
      expect(repeat(plain)).to.be.above(0.99);
      expect(repeat(shuffled[0])).to.be.below(0.1);
      expect(repeat(shuffled[1])).to.be.below(0.4);
    }
    for (const values of shuffled) {
      expect(mean(values)).to.be.closeTo(mean(plain), 0.01);
      expect(deviation(values)).to.be.above(0.55 * deviation(plain));
    }
  });

  it('shows no join between shuffled tiles', async () => {
    const body =
      'vec2 uv = vec2(p.x / 256. - 2., .4); o = vec4(mappingNoTileGrid(picture, uv).r, mappingNoTilePattern(picture, uv, uv.x).r, 0, 0);';
    const result = await render('mapping', body, {
      ...picture('o = vec4(sin(p.x / 64. * 6.2831853));'),
      size: '1024x1',
    });
    for (const row of [0, 1].map(result.channel)) expectClose(row.slice(1), row.slice(0, -1), 0.05);
  });

  it('finds the next ray on the tangent plane', async () => {
    const [step] = await evaluate('mapping', [
      'mappingDifferential(vec3(0, -.6, .8), normalize(vec3(1, -3, 6)), 5., vec3(0, 1, 0))',
    ]);
    expectClose(step, [1, 0, 2, 0], 1e-5);
  });

  it('filters a distant checker to near a supersampled one', async () => {
    const rayAt = (x, y) => [(x - 32) / 64, (y - 34) / 64, 1];
    const body = `vec3 ray = rayAt(p), up = vec3(0, 1, 0);
      float range = -1. / ray.y;
      vec2 uv = range * ray.xz + .1;
      vec3 alongX = mappingDifferential(ray, rayAt(p + vec2(1, 0)), range, up);
      vec3 alongY = mappingDifferential(ray, rayAt(p + vec2(0, 1)), range, up);
      o = vec4(textureGrad(picture, uv, alongX.xz, alongY.xz).r, textureLod(picture, uv, 0.).r, 0, 0);`;
    const before = 'vec3 rayAt(vec2 p) { return normalize(vec3((p - vec2(32, 34)) / 64., 1)); }';
    const result = await render('mapping', body, { ...CHECKER, before, size: '64x32' });
    const offsets = Array.from({ length: 16 }, (_, i) => (i + 0.5) / 16);
    const square = ([x, y, z]) => (Math.floor(2 * (0.1 - x / y)) + Math.floor(2 * (0.1 - z / y)) + 1) & 1;
    const truth = result
      .channel(0)
      .map((_, i) => mean(offsets.flatMap((dx) => offsets.map((dy) => square(rayAt((i % 64) + dx, (i >> 6) + dy))))));
    // The upper rows, where a pixel covers a square or more.
    const error = (c) => rmsError(result.channel(c).slice(64 * 24), truth.slice(64 * 24));
    expect(error(0)).to.be.below(0.13);
    expect(error(1)).to.be.above(0.35);
  });

  it('raises a distance field by the picture, where a march then finds it', async () => {
    const before = `float ground(vec3 point) { return mappingDisplace(point.y, picture, point, vec3(0, 1, 0), 4., .2); }
    SDF_SCENE(ground)`;
    const expressions = ['ground(vec3(.25, 1, .6))', 'sdfTrace(vec3(.75, 2, .4), vec3(0, -1, 0), 9., 32)'];
    const results = await evaluate('mapping sdf', expressions, { ...COORDINATES, before });
    expectClose(
      results.map(([value]) => value),
      [1 - 0.2 * 0.25, 2 - 0.2 * 0.75],
      1e-3,
    );
  });
});
