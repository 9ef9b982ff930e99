import { expect } from '@open-wc/testing';
import { expectClose } from '../helpers.js';
import { buffer, evaluate, mean, reads, render, rmsError, tabulate } from './evaluate.js';

/** Accumulates `color`, an expression of the jittered pixel `p`, in a scene that moves `speed` pixels right a frame. */
const accumulate = (color, frames, speed = 0) =>
  render('taa', `o = widen(taaResolve(scene, result, p, p - vec2(${speed}, 0), iFrame == 0 ? 1. : .1));`, {
    size: '32x32',
    frames,
    passes: `<shader-pass name="scene" format="rgba16f"><script type="x-shader/x-fragment">
      #include <taa>
      void mainImage(out vec4 o, in vec2 p) { p += taaJitter(iFrame) - vec2(${speed}, 0) * float(iFrame); o = ${color}; }
    </script></shader-pass>`,
    attributes: 'format="rgba16f"',
    channels: reads('scene') + reads('result'),
  });

const OFFSETS = Array.from({ length: 16 }, (_, i) => (i + 0.5) / 16);
const coverage = (inside) =>
  Array.from({ length: 1024 }, (_, i) =>
    mean(OFFSETS.flatMap((dx) => OFFSETS.map((dy) => +inside((i % 32) + dx, (i >> 5) + dy)))),
  );

describe('library: taa', () => {
  it("jitters by Halton's sequence, about the pixel's centre", async () => {
    const results = await tabulate('taa', 'taaJitter(int(v.x)) + .5', [0, 1, 2, 3, 15, 16]);
    const expected = [1 / 2, 1 / 3, 1 / 4, 2 / 3, 3 / 4, 1 / 9, 1 / 8, 4 / 9, 1 / 32, 16 / 27, 1 / 2, 1 / 3];
    expectClose(
      results.flatMap(([x, y]) => [x, y]),
      expected,
      1e-6,
    );
  });

  it('reprojects a point on a ray to the pixel of that ray', async () => {
    const before = `vec2 back(float range) {
      vec3 eye = vec3(1, 2, 3);
      mat3 camera = sdfLookAt(eye, vec3(-2, 0, 1));
      return taaReproject(eye + range * sdfRay(camera, vec2(17, 80), vec2(160, 90), 2.), eye, camera, vec2(160, 90), 2.);
    }`;
    const [ahead, behind] = await evaluate('taa sdf', ['back(7.)', 'back(-7.)'], { before });
    expectClose(ahead, [17, 80, 0, 0], 1e-3);
    expect(behind[0]).to.be.below(0);
  });

  it('converts to and from YCoCg', async () => {
    const [there, back] = await evaluate('taa', [
      'taaToYCoCg(vec3(1, 0, 0))',
      'taaFromYCoCg(taaToYCoCg(vec3(.2, .9, 4)))',
    ]);
    expectClose([...there, ...back], [0.25, 0.5, -0.25, 0, 0.2, 0.9, 4, 0], 1e-6);
  });

  it('clamps to the neighbourhood, finds its nearest depth, and reads between texels without blur', async () => {
    const results = await evaluate(
      'taa',
      [
        ...['vec3(99)', 'vec3(0)', 'vec3(10)', 'vec3(12, 10, 8)'].map(
          (color) => `taaClamp(squares, vec2(3.5), ${color}).rb`,
        ),
        'vec2(taaNearestDepth(squares, vec2(3.5)), taaNearestDepth(squares, vec2(7.5)))',
        'taaHistory(squares, vec2(4, 3.5)).rb',
      ],
      {
        passes: buffer('squares', 'o = vec4(floor(p.x) * floor(p.x));', 'size="8x8" format="rgba16f"'),
        channels: reads('squares'),
      },
    );
    // Catmull-Rom reproduces a parabola: 3.5 squared, where a bilinear filter gives 12.5.
    expectClose(
      results.flatMap(([x, y]) => [x, y]),
      [16, 16, 4, 4, 10, 10, 10, 10, 4, 36, 12.25, 12.25],
      0.02,
    );
  });

  it('converges on a still edge to the supersampled one', async () => {
    const truth = coverage((x, y) => y > 0.3 * x + 9);
    const edge = 'vec4(p.y > .3 * p.x + 9.)';
    const [first, settled] = [await accumulate(edge, 1), await accumulate(edge, 48)];
    expect(rmsError(settled.channel(0), truth)).to.be.below(rmsError(first.channel(0), truth) / 4);
  });

  it('follows a moving disc without a trail', async () => {
    const result = await accumulate('vec4(distance(p, vec2(-10, 16)) < 8.)', 40, 0.7);
    const truth = coverage((x, y) => Math.hypot(x + 10 - 39 * 0.7, y - 16) < 8);
    expectClose(result.channel(0), truth, 0.3);
    expect(rmsError(result.channel(0), truth)).to.be.below(0.04);
  });

  it('leaves no ghost on the frame after a cut', async () => {
    const result = await accumulate('iFrame < 10 ? vec4(p.x > 16., 0, 5, 1) : vec4(.25, .5, 0, 1)', 11);
    for (const [c, value] of [0.25, 0.5, 0].entries()) expectClose(result.channel(c), Array(1024).fill(value), 1e-3);
  });

  it('stamps with whole numbers that half floats hold, and that follow each value and the stamp before', async () => {
    const body = `vec4 values = vec4(1); float before = 0.;
      if (p.y < 4.) values[int(p.y)] += p.x / 1024.; else before = floor(p.x);
      o = widen(taaStamp(before, values));`;
    const stamps = (await render('taa', body, { size: '32x5' })).channel(0);
    expect(stamps.filter((stamp) => !Number.isInteger(stamp) || stamp < 0 || stamp > 2047)).to.eql([]);
    expect(new Set(stamps).size).to.be.above(145);
  });

  it('clips a colour to the mean ± 0.75σ of its neighbours, along the line to that mean', async () => {
    const texel = (x, y) => [0.1 * x * x, 0.2 + 0.1 * y, 0.05 * x * y];
    const toYCoCg = ([r, g, b]) => [r / 4 + g / 2 + b / 4, r / 2 - b / 2, g / 2 - r / 4 - b / 4];
    const near = [0, 1, 2].flatMap((x) => [0, 1, 2].map((y) => texel(x, y)));
    const centre = [0, 1, 2].map((c) => mean(near.map((color) => color[c])));
    const away = (color) => toYCoCg(color.map((value, c) => value - centre[c]));
    const reach = [0, 1, 2].map((c) => 0.75 * Math.sqrt(mean(near.map((color) => away(color)[c] ** 2))));
    const colors = [
      [1, 0, 0],
      [0, 1, 0],
      [3, 3, 3],
      [0.17, 0.31, 0.06],
    ];
    const passes = buffer(
      'scene',
      'p -= .5; o = vec4(.1 * p.x * p.x, .2 + .1 * p.y, .05 * p.x * p.y, 1);',
      'size="3x3"',
    );
    const results = await tabulate('taa', 'taaClip(scene, vec2(1.5), v.rgb)', colors, {
      passes,
      channels: reads('scene', 'filter="nearest"'),
    });
    colors.forEach((color, i) => {
      const share = Math.min(1, ...away(color).map((value, c) => reach[c] / Math.abs(value)));
      expectClose(results[i], [...centre.map((value, c) => value + share * (color[c] - value)), 0], 1e-3);
    });
  });

  it('finds the history by the longest motion vector nearby, and drops what was off the canvas', async () => {
    const half = 'size="16x16" format="rgba16f"';
    const passes =
      buffer('scene', 'o = vec4((int(p.x) + int(p.y)) % 2 * 8);', half) +
      buffer('history', 'o = vec4(2. + p.x / 8. + p.y / 16.);', half) +
      buffer('motion', 'o = p.x < 8. ? vec4(3, -2, 0, 0) : vec4(0, 1, 0, 0);', half);
    const expression = 'vec3(taaReproject(motion, v.xy), taaResolveMotion(scene, history, motion, v.xy, .25).r)';
    const channels = reads('scene') + reads('history') + reads('motion');
    const pixels = [
      [8.5, 8.5],
      [9.5, 8.5],
      [1.5, 8.5],
    ];
    const [edge, beside, entering] = await tabulate('taa', expression, pixels, { passes, channels });
    const blended = (x, y, fresh) => [x, y, 0.75 * (2 + x / 8 + y / 16) + 0.25 * fresh, 0];
    expectClose(edge, blended(5.5, 10.5, 0), 5e-3);
    expectClose(beside, blended(9.5, 7.5, 8), 5e-3);
    expectClose(entering, [-1.5, 10.5, 8, 0], 1e-5);
  });
});
