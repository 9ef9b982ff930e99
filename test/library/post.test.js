import { expect } from '@open-wc/testing';
import { expectClose } from '../helpers.js';
import { buffer, evaluate, mean, reads, render, rmsError, tabulate } from './evaluate.js';

const UV = 'p / iResolution.xy';
const sum = (values) => values.reduce((total, value) => total + value);
const centroid = (values) => sum(values.map((value, i) => value * i)) / sum(values);

/** Draws an expression over a buffer named `picture`, which `source` has drawn. */
const filtered = (expression, source, size, filter = 'linear') =>
  render('post', `o = widen(${expression});`, {
    size,
    passes: buffer('picture', source, 'format="rgba16f"'),
    channels: reads('picture', `filter="${filter}"`),
  });

describe('library: post', () => {
  it('converts to and from sRGB', async () => {
    const values = [0, 0.002, 0.18, 0.5, 1];
    const results = await tabulate('post', 'vec2(postToSrgb(v.xxx).r, postToLinear(postToSrgb(v.xxx)).g)', values);
    expectClose(
      results.map(([srgb]) => srgb),
      [0, 0.02584, 0.46136, 0.73536, 1],
      1e-4,
    );
    expectClose(
      results.map(([, back]) => back),
      values,
      1e-4,
    );
  });

  it('has the known values of each tone map, the luminance and the vignette', async () => {
    const hable = (x) => (x * (0.15 * x + 0.1 * 0.5) + 0.2 * 0.02) / (x * (0.15 * x + 0.5) + 0.2 * 0.3) - 0.02 / 0.3;
    const cases = [
      ['postReinhard(vec3(0, 1, 3))', [0, 0.5, 0.75]],
      ['postReinhard(vec3(0, 1, 4), 4.)', [0, 17 / 32, 1]],
      ['postFilmic(vec3(0, .18, 5.6))', [0, hable(0.36) / hable(11.2), 1]],
      ['postAces(vec3(0))', [0, 0, 0]],
      ['postAces(vec3(.18))', [0.2131, 0.2131, 0.2131]],
      ['postAces(vec3(6e4, 0, 0))', [1, 1, 1]],
      ['vec3(postLuminance(vec3(1)), postLuminance(vec3(0, 1, 0)), 0)', [1, 0.7152, 0]],
      ['postVignette(vec3(1, 2, 3), vec2(.5), .6)', [1, 2, 3]],
      ['postVignette(vec3(1, 2, 3), vec2(0, 1), .6)', [0.4, 0.8, 1.2]],
    ];
    const results = await evaluate(
      'post',
      cases.map(([expression]) => expression),
    );
    cases.forEach(([expression, expected], i) => expectClose(results[i].slice(0, 3), expected, 2e-4, expression));
  });

  it('dithers so that bytes average to the level between them, and leaves black and white alone', async () => {
    const body = 'o = widen(round(255. * postDither(vec3(0, 100.3 / 255., 1), p)));';
    const result = await render('post', body, { size: '32x32' });
    expect(mean(result.channel(1))).to.be.closeTo(100.3, 0.02);
    expect([0, 1, 2].map((c) => [...new Set(result.channel(c))].sort((a, b) => a - b))).to.eql([
      [0],
      [99, 100, 101],
      [255],
    ]);
  });

  it('leaves a flat colour unchanged by dispersion, at any number of taps', async () => {
    const result = await filtered(
      `postDispersion(picture, ${UV}, vec2(.3), int(p.x))`,
      'o = vec4(.25, .5, 2, 1);',
      '20x1',
    );
    for (let taps = 0; taps < 20; taps++) expectClose(result.at(taps), [0.25, 0.5, 2, 0], 1e-3);
  });

  it('parts a white line into red, green and blue, and keeps its light', async () => {
    const line = 'o = vec4(int(p.x) == 16);';
    const three = await filtered(`postAberration(picture, ${UV}, vec2(.25, 0))`, line, '32x1');
    const many = await filtered(`postDispersion(picture, ${UV}, vec2(.25, 0), 32)`, line, '32x1');
    expectClose(
      [0, 1, 2].map((c) => centroid(three.channel(c))),
      [8, 16, 24],
      0.01,
    );
    expectClose(
      [0, 1, 2].map((c) => centroid(many.channel(c))),
      [16 - 0.6 * 8, 16, 16 + 0.6 * 8],
      0.4,
    );
    for (const c of [0, 1, 2]) expect(sum(many.channel(c))).to.be.closeTo(1, 0.01);
  });

  it('enlarges with a cubic B-spline', async () => {
    const result = await filtered(
      'postBicubic(picture, (3.5 + floor(p) / 4.) / 8., 0)',
      'o = vec4(ivec2(p) == ivec2(3));',
      '8x8',
    );
    const spline = (t) => (t < 1 ? 2 / 3 - t * t + t ** 3 / 2 : (2 - t) ** 3 / 6);
    expectClose(
      result.channel(0),
      result.channel(0).map((_, i) => spline((i % 8) / 4) * spline((i >> 3) / 4)),
      0.005,
    );
  });

  it('blooms from mip levels symmetrically, and keeps the light', async () => {
    const result = await filtered(
      `postBloom(picture, ${UV}, 1, 3)`,
      'o = vec4(distance(p, vec2(32)) < 1. ? 64 : 0);',
      '64x64',
      'mipmap',
    );
    expect(sum(result.channel(0))).to.be.closeTo(256, 2);
    for (const away of [2, 6, 12]) {
      const [light] = result.at(32 + away, 32);
      expect(light).to.be.above(result.at(34 + away, 32)[0]);
      expectClose(
        [result.at(31 - away, 32)[0], result.at(32, 32 + away)[0], result.at(32, 31 - away)[0]],
        [light, light, light],
        light / 50,
      );
    }
  });

  describe('a pyramid', () => {
    const read = (expression, source, size) =>
      render('post', `o = widen(${expression});`, {
        size,
        passes: `${buffer('picture', source, 'format="rgba16f"')}
          <shader-pass name="pyramid" format="rgba16f">${reads('picture', 'filter="mipmap"')}<script type="x-shader/x-fragment">
            #include <post>
            void mainImage(out vec4 o, in vec2 p) { o = postPyramidPack(picture, p, iResolution.xy); }
          </script></shader-pass>`,
        channels: reads('pyramid'),
      });

    for (const size of ['200x120', '301x47', '40x150']) {
      it(`holds a flat colour to the very edge of every level, at ${size}`, async () => {
        const result = await read(`postPyramidBloom(pyramid, ${UV}, 1.3)`, 'o = vec4(3);', size);
        expectClose(
          result.channel(0),
          result.channel(0).map(() => 3),
          0.01,
        );
      });
    }

    it('keeps each level in register with the picture, and makes each softer than the last', async () => {
      const levels = [0, 1, 2, 3].map((level) => `postPyramidRead(pyramid, ${UV}, ${level}).r`);
      const result = await read(`vec4(${levels})`, 'o = vec4(abs(p.x - 101.) < 2.);', '256x128');
      const widths = [0, 1, 2, 3].map((level) => {
        const row = result.channel(level).slice(64 * 256, 65 * 256);
        expect(centroid(row)).to.be.closeTo(100.5, 0.4 * 2 ** level);
        expect(sum(row)).to.be.closeTo(4, 0.3);
        return 4 / Math.max(...row);
      });
      for (const level of [1, 2, 3]) expect(widths[level] / widths[level - 1]).to.be.within(1.5, 2.5);
    });
  });

  for (const slope of [0.1, -0.3, 1, 6]) {
    it(`brings a stepped edge of slope ${slope} nearer to its true coverage`, async () => {
      const inside = (x, y) => +(y - 24.2 > slope * (x - 24));
      const source = `o = vec4(p.y - 24.2 > float(${slope}) * (p.x - 24.) ? .3 : .2);`;
      const result = await filtered(`(postAntialias(picture, ${UV}) - .2) * 10.`, source, '48x48');
      const over = (offsets) =>
        result
          .channel(0)
          .map((_, i) =>
            mean(offsets.flatMap((dx) => offsets.map((dy) => inside((i % 48) + dx, Math.floor(i / 48) + dy)))),
          );
      const truth = over(Array.from({ length: 8 }, (_, i) => (i + 0.5) / 8));
      expect(rmsError(result.channel(0), truth)).to.be.below(0.75 * rmsError(over([0.5]), truth));
    });
  }

  it('follows the Hejl-Burgess curve', async () => {
    const results = await tabulate('post', 'postHejlBurgess(v.rgb)', [
      [0.003, 0.184, 1.004],
      [-1, 1e4, 0],
    ]);
    expectClose(results.flat(), [0, 0.29088 / 0.56688, 6.7 / 7.96, 0, 0, 1, 0, 0], 1e-4);
  });

  it('passes the light above a threshold in its own hue, through a knee', async () => {
    const inputs = [
      [0.4, 0.2, 0, 0.5],
      [1, 0.5, 0, 0.5],
      [2, 4, 1, 0.5],
      [1, 1, 1, 0],
      [0, 0, 0, 0],
    ];
    const results = await tabulate('post', 'postBrightPass(v.rgb, 1., v.w)', inputs);
    // At the threshold, the parabola that joins the two lines has a quarter of the knee.
    const expected = [
      [0, 0, 0],
      [0.125, 0.0625, 0],
      [1.5, 3, 0.75],
      [0, 0, 0],
      [0, 0, 0],
    ];
    results.forEach((result, i) => expectClose(result, [...expected[i], 0], 1e-5));
  });

  it('boosts white to the peak, and leaves middle tones and hues alone', async () => {
    const results = await tabulate('post', 'postBoost(v.rgb, 9.)', [
      [1, 0.5, 1],
      [0.5, 0.2, 0.1],
      [0.25, 0.75, 0],
    ]);
    expectClose(results.flat(), [9, 4.5, 9, 0, 0.5, 0.2, 0.1, 0, 0.5, 1.5, 0, 0], 1e-5);
  });
});
