// The filters that have an `amount`, against values that follow from what each is meant to do.
import { expect } from '@open-wc/testing';
import { getPreset, registerPreset } from '../../src/index.ts';
import { animationFrames, expectClose, mount, pixel, seeded, still } from '../helpers.js';
import { mean, rmsError } from '../library/evaluate.js';
import { difference, drag } from './exercise.js';
import { canvasChannel, drawsIn, filter, flat, patch, set, shot } from './treat.js';

const FILTERS = 'halftone dither ascii fluted-glass water paper film duotone glow melt'.split(' ');
const RATIOS = [1, 1.25, 1.5, 2];
/** Sizes that suit a tiny canvas. */
const SMALL = { 'fluted-glass': { size: 6 }, water: { size: 50 } };
const BLACK_INK = { colors: '#fff, #000' };

/** The number of pixels in which a row of a picture repeats itself, by the strongest term of its Fourier series. */
function period(image) {
  const row = patch(image, 0, image.height / 2 + 1, image.width, 1);
  const level = mean(row);
  const strength = (cycles) =>
    Math.hypot(
      ...[Math.cos, Math.sin].map((wave) =>
        mean(row.map((value, x) => (value - level) * wave((2 * Math.PI * cycles * x) / row.length))),
      ),
    );
  const strengths = Array.from({ length: row.length / 2 }, (_, i) => strength(i + 1));
  return row.length / (1 + strengths.indexOf(Math.max(...strengths)));
}

describe('a filter', () => {
  // Random colours. The left third is clear, and the middle third half clear.
  const random = seeded(3);
  const picture = canvasChannel(48, 16, (context) => {
    const image = context.createImageData(48, 16);
    image.data.forEach((_, i) => (image.data[i] = i % 4 < 3 ? 255 * random() : [0, 128, 255][((i >> 2) % 48) >> 4]));
    context.putImageData(image, 0, 0);
  });
  const copy = `<script type="x-shader/x-fragment">
    void mainImage(out vec4 o, vec2 p) { o = texelFetch(iChannel0, ivec2(p), 0); }</script>`;
  let plain;
  before(async () => {
    const markup = `<shader-canvas paused transparent resolution="48x16">${picture}${copy}</shader-canvas>`;
    plain = await (await mount(markup)).readPixels();
  });

  for (const name of FILTERS) {
    it(`${name} is the picture at amount 0, leaves it gradually, keeps its alpha and can rest`, async () => {
      const element = await filter(
        name,
        [48, 16],
        picture,
        { amount: 0, ...SMALL[name] },
        { attributes: 'transparent' },
      );
      expect(difference(await element.readPixels(), plain), 'at 0').to.equal(0);
      element.step(2, 10);
      element.step(2, 10);
      expect(
        drawsIn(() => element.step(3)),
        'draws at rest',
      ).to.equal(0);

      const seen = ({ data }) => data.map((value, i) => (value * data[i | 3]) / 255);
      const distances = [];
      for (const amount of [0.01, 0.5, 1]) {
        set(element, { amount });
        element.reset();
        element.step(6, 1 / 20);
        const image = await element.readPixels();
        distances.push(rmsError([...seen(image)], [...seen(plain)]));
        // Some filters move the picture by a few pixels, so this looks at the middle of each third.
        const alphas = [4, 24, 44].map((x) => image.data[4 * (8 * 48 + x) + 3]);
        if (name !== 'melt' || amount < 0.1) expectClose(alphas, [0, 128, 255], 1, `alpha at ${amount}`);
      }
      expect(distances[0], 'at 0.01').to.be.below(0.2 * distances[2]);
      expect(distances[1], 'at 0.5').to.be.above(distances[0]);
    });
  }

  it('has three looks or more, which set its own parameters within their ranges', async () => {
    for (const name of [...FILTERS, 'liquid-metal', 'neon', 'smoke', 'glass']) {
      const { looks, uniforms, passes } = await getPreset(name);
      expect(Object.keys(looks).length, name).to.be.at.least(3);
      for (const [key, value] of Object.values(looks).flatMap(Object.entries)) {
        const uniform = uniforms.find((other) => other.name === key);
        expect(uniform, `${key} of ${name}`).to.be.an('object');
        if (typeof value === 'number') expect(value, `${key} of ${name}`).to.be.within(uniform.min, uniform.max);
      }
      // A pass that is drawn once would freeze a video.
      for (const pass of passes) if (pass.once) expect(pass.channels ?? [], `${pass.name} of ${name}`).to.eql([]);
    }
  });

  it('follows a moving picture, as a layer, and rests when that does @slow', async () => {
    const passes = [
      { name: 'image', type: 'image', code: 'void mainImage(out vec4 o, vec2 p) { o = vec4(vec3(level), 1); }' },
    ];
    registerPreset('grey-card', { passes, uniforms: [{ name: 'level', value: 0.1 }] });
    for (const name of FILTERS) {
      const layers = `<shader-pass name="card" preset="grey-card"></shader-pass><shader-pass preset="${name}"></shader-pass>`;
      const element = await mount(still(layers, 'width="24" height="24"', '24x24'));
      const dark = mean((await shot(element)).channel(1));
      element.setUniform('card.level', 0.9);
      element.step();
      expect(mean((await shot(element)).channel(1)), name).to.be.above(dark + 80);
      element.step(4, 5);
      if (name !== 'water')
        expect(
          drawsIn(() => element.step(2)),
          name,
        ).to.equal(0);
      element.remove();
    }
  });

  it('lays clear parts on the background when the canvas is opaque', async () => {
    const element = await filter('duotone', [4, 4], flat('#ff000080'), { amount: 0, background: '#0000ff' });
    expectClose(await pixel(element), [128, 0, 127, 255], 1);
  });
});

describe('halftone', () => {
  it('keeps the mean tone of every grey, evenly, at any pixel ratio', async () => {
    const greys = [0, 13, 51, 128, 191, 230, 255];
    const steps = canvasChannel(672, 48, (context) =>
      greys.forEach((grey, i) => {
        context.fillStyle = `rgb(${grey} ${grey} ${grey})`;
        context.fillRect(96 * i, 0, 96, 48);
      }),
    );
    for (const ratio of RATIOS) {
      const element = await filter('halftone', [672, 48], steps, { ...BLACK_INK, detail: 0.9 }, { ratio });
      const image = await shot(element);
      const tones = greys.map((_, i) => mean(patch(image, 96 * i + 24, 0, 48, 48)));
      expectClose(tones, greys, 5, `tones at ${ratio}`);
    }
  });

  it('spaces its dots in CSS pixels', async () => {
    for (const ratio of RATIOS) {
      const values = { ...BLACK_INK, size: 8, angle: 0 };
      const element = await filter('halftone', [240, 24], flat('#999'), values, { ratio });
      set(element, { lines: true, angle: Math.PI / 2 });
      expect(period(await shot(element)), `lines at ${ratio}`).to.equal(8 * ratio);
      set(element, { lines: false, angle: 0 });
      const image = await shot(element);
      const row = Math.floor(12 + 4 * ratio);
      expect(period({ ...image, height: 2 * (row - 1) }), `dots at ${ratio}`).to.equal(8 * ratio);
    }
  });

  it('shows no moiré where its screen falls between pixels', async () => {
    const element = await filter('halftone', [96, 96], flat('#aaa'), BLACK_INK, { ratio: 1.25 });
    for (const [size, angle] of [3.3, 4.1, 4.9].flatMap((size) => [0, Math.PI / 4].map((angle) => [size, angle]))) {
      set(element, { size, angle });
      const image = await shot(element);
      // A Gaussian window as wide as a cell removes the screen itself, and leaves any beat.
      const bell = Array.from({ length: 48 }, (_, i) => Math.exp(-0.5 * ((i - 23.5) / (1.25 * size)) ** 2));
      const weights = bell.flatMap((y) => bell.map((x) => x * y));
      const tones = Array.from({ length: 24 }, (_, i) => {
        const values = patch(image, 2 * i, i, 48, 48);
        return mean(values.map((value, j) => value * weights[j])) / mean(weights);
      });
      expect(Math.max(...tones) - Math.min(...tones), `size ${size}, angle ${angle}`).to.be.below(2);
    }
  });

  it('mixes a colour from four inks, prints a lone colour on white, and light ink on dark paper', async () => {
    const element = await filter('halftone', [96, 96], flat('#b4785a'), { colors: '#fff, #0ff, #f0f, #ff0, #000' });
    const tones = async () =>
      [0, 1, 2].map(
        (
          (image) => (channel) =>
            mean(image.channel(channel))
        )(await shot(element)),
      );
    expectClose(await tones(), [180, 120, 90], 5);
    set(element, { colors: '#f00' });
    const grey = 0.2126 * 180 + 0.7152 * 120 + 0.0722 * 90;
    expectClose(await tones(), [255, grey, grey], 5);
    set(element, { colors: '#000, #0f0' });
    expectClose(await tones(), [0, grey, 0], 5);
  });
});

describe('dither', () => {
  const NEUTRAL = { colors: '#000, #fff', brightness: 0, contrast: 0 };

  it('uses only its palette, in the proportion of the tone, with each pattern', async () => {
    const element = await filter('dither', [64, 64], flat('#404040'), { ...NEUTRAL, size: 1 });
    for (const pattern of [0, 1, 2]) {
      set(element, { pattern });
      const reds = (await shot(element)).channel(0);
      expect([...new Set(reds)].sort()).to.eql([0, 255]);
      expect(mean(reds), `pattern ${pattern}`).to.be.closeTo(64, 3);
    }
  });

  it('makes every cell the same whole number of pixels, the nearest to its CSS size', async () => {
    for (const ratio of RATIOS) {
      const element = await filter('dither', [120, 12], flat('#808080'), { ...NEUTRAL, size: 3 }, { ratio });
      const runs = patch(await shot(element), 0, 0, 120, 1)
        .map(Boolean)
        .map(Number)
        .join('')
        .match(/0+|1+/g);
      expect([...new Set(runs.map((run) => run.length))], `at ${ratio}`).to.eql([Math.round(3 * ratio)]);
    }
  });
});

describe('ascii', () => {
  it('types nothing for black, and for white one character in every cell of its CSS size', async () => {
    const half = canvasChannel(160, 36, (context) => {
      context.fillRect(0, 0, 80, 36);
      context.fillStyle = '#fff';
      context.fillRect(80, 0, 80, 36);
    });
    const values = { colors: '#000, #fff', size: 12, showThrough: 0 };
    const image = await shot(await filter('ascii', [160, 36], half, values, { ratio: 1.25 }));
    expect(Math.max(...patch(image, 0, 0, 50, 36))).to.equal(0);
    expect(mean(patch(image, 120, 0, 10, 15))).to.be.within(80, 200);
    expect(patch(image, 130, 15, 10, 15)).to.eql(patch(image, 120, 0, 10, 15));
  });
});

describe('fluted-glass', () => {
  it('spaces its ribs in CSS pixels, and gives each the same light wherever it falls', async () => {
    for (const ratio of RATIOS) {
      const element = await filter('fluted-glass', [240, 4], flat('#808080'), { size: 10 }, { ratio });
      const row = patch(await shot(element), 0, 0, 240, 1);
      // Two ribs are a whole number of pixels at all of these ratios.
      expectClose(row.slice(20 * ratio), row.slice(0, -20 * ratio), 1, `at ${ratio}`);
      expect(Math.max(...row) - Math.min(...row)).to.be.above(20);
    }
  });
});

describe('duotone', () => {
  it('maps black, mid grey and white to its three colours', async () => {
    for (const [grey, expected] of [
      ['#000', [16, 32, 96]],
      ['#808080', [200, 64, 80]],
      ['#fff', [255, 240, 200]],
    ]) {
      const values = { colors: '#102060, #c84050, #fff0c8', brightness: 0, contrast: 0 };
      expectClose(await pixel(await filter('duotone', [4, 4], flat(grey), values)), [...expected, 255], 2, grey);
    }
  });
});

describe('glow and film', () => {
  const lamp = canvasChannel(96, 96, (context) => {
    context.fillStyle = '#222';
    context.fillRect(0, 0, 96, 96);
    context.fillStyle = '#fff';
    context.fillRect(40, 40, 16, 16);
  });

  it('glow lights the surroundings of a lamp, less with distance, and nothing below its threshold', async () => {
    const element = await filter('glow', [96, 96], lamp, { radius: 12 });
    const image = await shot(element);
    const [near, further, far] = [58, 66, 94].map((x) => patch(image, x, 48, 1, 1)[0]);
    expect(near).to.be.above(further + 10);
    expect(further).to.be.above(36);
    expect(far).to.be.closeTo(34, 1);
  });

  it('film has a red halo beside a lamp, and grain that leaves the mean tone alone', async () => {
    const neutral = { shadows: '#000', highlights: '#fff', brightness: 0, contrast: 0, fade: 0, vignette: 0 };
    const element = await filter('film', [96, 96], lamp, { ...neutral, saturation: 1, grain: 0 });
    const [red, green, blue] = await pixel(element, 58, 48);
    expect(red).to.be.above(green + 20);
    expect(green).to.be.above(blue);
    set(element, { grain: 1, halation: 0 });
    const ground = patch(await shot(element), 0, 0, 96, 32);
    expect(mean(ground)).to.be.closeTo(34, 1);
    expect(Math.max(...ground)).to.be.above(50);
  });
});

describe('paper', () => {
  it('multiplies the picture by its colour, and leaves the margin bare', async () => {
    const smooth = { tooth: 0, fibers: 0, crumple: 0, fade: 0 };
    const element = await filter(
      'paper',
      [64, 64],
      flat('#808080'),
      { ...smooth, paper: '#f0c080', margin: 8 },
      { ratio: 2 },
    );
    expectClose(await pixel(element, 32, 32), [120, 96, 64, 255], 2);
    expectClose(await pixel(element, 8, 32), [240, 192, 128, 255], 2);
  });
});

describe('melt', () => {
  const ramp = canvasChannel(64, 32, (context) => {
    for (let x = 0; x < 64; x++) {
      context.fillStyle = `rgb(${4 * x} 0 0)`;
      context.fillRect(x, 0, 1, 32);
    }
  });

  it('carries the picture along with the pointer, heals exactly even at its slowest, and then rests', async () => {
    const values = { opening: 0, size: 10, gloss: 0, dispersion: 0, heal: 6, swirl: 1 };
    const element = await filter('melt', [64, 32], ramp, values);
    const whole = await element.readPixels();
    await animationFrames(1);
    drag(element, [0.2, 0.5], [0.6, 0.5], 15);
    expect((await pixel(element, 32, 16))[0], 'darker paint from the left').to.be.below(4 * 32 - 16);
    element.step(90, 1 / 10);
    expect(difference(await element.readPixels(), whole)).to.equal(0);
    expect(drawsIn(() => element.step(3))).to.equal(0);

    drag(element, [0.8, 0.5], [0.4, 0.5], 15);
    expect((await pixel(element, 32, 16))[0], 'lighter paint from the right').to.be.above(4 * 32 + 16);
  });
});
