import { expect } from '@open-wc/testing';
import { getPreset } from '../../src/index.ts';
import { expectClose, mount, still } from '../helpers.js';
import { mean, texels } from '../library/evaluate.js';
import { oklab } from '../library/oklab.js';

/** Each background, with the settings that turn off its own highlights and shadows. */
const UNSHADED = {
  mesh: {},
  aurora: { stars: 0, intensity: 0.2 },
  silk: { shadow: 0 },
  rays: {},
  waves: { shadow: 0 },
  contours: { fill: 0 },
  dots: { variation: 0 },
  blobs: { gloss: 0 },
  caustics: {},
  border: { intensity: 0.25, thickness: 6 },
};
const [WIDTH, HEIGHT] = [64, 40];
const range = (count) => Array.from({ length: count }, (_, i) => i);
const places = (width, height) => range(width * height).map((i) => [i % width, Math.floor(i / width)]);
const EVERYWHERE = places(WIDTH, HEIGHT);

/** Mounts a preset at a pixel ratio. Resolves to a function that draws it with some settings and no grain. */
async function open(name, { attributes = '', ratio = 1, style = '' } = {}) {
  const box = `style="width: ${WIDTH}px; height: ${HEIGHT}px; ${style}"`;
  const element = await mount(still('', `preset="${name}" ${box} ${attributes}`, `${WIDTH * ratio}x${HEIGHT * ratio}`));
  const { uniforms } = await getPreset(name);
  return async (settings = {}) => {
    for (const { name, value } of uniforms) element.setUniform(name, { grain: 0, ...settings }[name] ?? value);
    element.step(1, 0);
    return Object.assign(texels(await element.readPixels()), { element });
  };
}

/** The mean difference, in steps of 255, between a picture and what is expected of it. */
const error = (picture, expected, where = EVERYWHERE) =>
  mean(where.flatMap(([x, y]) => range(3).map((c) => Math.abs(picture.at(x, y)[c] - expected(x, y)[c]))));

describe('backgrounds', () => {
  for (const [name, unshaded] of Object.entries(UNSHADED)) {
    it(`${name} turns and moves as CSS would, and has a light look`, async () => {
      const draw = await open(name);
      const plain = await draw();
      const turned = await draw({ rotation: Math.PI });
      expect(
        error(turned, (x, y) => plain.at(WIDTH - 1 - x, HEIGHT - 1 - y)),
        'half a turn',
      ).to.be.below(1);
      const moved = await draw({ offset: [8 / WIDTH, 4 / HEIGHT] });
      const shared = places(WIDTH - 8, HEIGHT - 4).map(([x, y]) => [x + 8, y]);
      expect(
        error(moved, (x, y) => plain.at(x - 8, y + 4), shared),
        'right and down',
      ).to.be.below(1.5);

      const { looks, uniforms } = await getPreset(name);
      expect(Object.keys(looks)).to.have.length.of.at.least(3);
      expect(uniforms.map(({ name }) => name)).to.include.members(Object.values(looks).flatMap(Object.keys));
      expect(mean((await draw(Object.values(looks)[0])).channel(1)), 'the first look').to.be.above(190);
    });

    it(`${name} leaves out just its ground when transparent, and adds no colour of its own @slow`, async () => {
      const [opaque, draw] = [await open(name), await open(name, { attributes: 'transparent' })];
      const ink = await draw();
      const over = (x, y, [r, g, b, a] = ink.at(x, y)) =>
        [r, g, b].map((value, c) => (value * a + [200, 100, 50][c] * (255 - a)) / 255);
      expect(error(await opaque({ background: 'rgb(200 100 50)' }), over)).to.be.below(0.7);

      for (const count of [2, 8]) {
        const even = await draw({ ...unshaded, colors: Array(count).fill('rgb(40 120 210)').join() });
        const inked = EVERYWHERE.filter(([x, y]) => even.at(x, y)[3] > 60);
        expect(inked).to.have.length.above(20);
        expect(
          error(even, () => [40, 120, 210], inked),
          `${count} equal colours`,
        ).to.be.below(1);
      }
    });
  }

  it('mixes two colours in OKLab', async () => {
    const flat = { layers: 1, level: 2, gradient: 0, shadow: 0, colors: 'rgb(0 0 255), rgb(255 255 0)' };
    const color = (await (await open('waves'))(flat)).at(10, 0);
    const halfway = range(3).map((c) => (oklab([0, 0, 1])[c] + oklab([1, 1, 0])[c]) / 2);
    expectClose(oklab(color.map((value) => value / 255)), halfway, 0.005);
  });

  it('shows the tones between two 8-bit steps, and so has no bands', async () => {
    const picture = await (await open('mesh'))({ colors: '#202020, #232323' });
    const exact = texels(await picture.element.readPixels('field'));
    for (const [left, bottom] of places(WIDTH / 8, HEIGHT / 8)) {
      const block = (source) => mean(places(8, 8).map(([x, y]) => source.at(8 * left + x, 8 * bottom + y)[0]));
      expect(block(picture)).to.be.closeTo(255 * block(exact), 0.15);
    }
  });

  for (const ratio of [1, 2]) {
    it(`border follows each corner's CSS radius at a pixel ratio of ${ratio}`, async () => {
      const draw = await open('border', { attributes: 'transparent', ratio, style: 'border-radius: 18px 0 10px 0' });
      const picture = await draw({ glow: 0, outline: 1, thickness: 3 });
      for (const [column, row] of places(WIDTH * ratio, HEIGHT * ratio)) {
        const [x, y] = [(column + 0.5) / ratio, HEIGHT - (row + 0.5) / ratio];
        let depth = Math.min(x, y, WIDTH - x, HEIGHT - y);
        if (x < 18 && y < 18) depth = 18 - Math.hypot(x - 18, y - 18);
        if (x > WIDTH - 10 && y > HEIGHT - 10) depth = 10 - Math.hypot(WIDTH - 10 - x, HEIGHT - 10 - y);
        const cover = Math.min(Math.max(0.5 + ratio * Math.min(depth, 3 - depth), 0), 1);
        if (Math.abs(picture.at(column, row)[3] - 255 * cover) > 3) expect.fail(`The line is wrong at ${x}, ${y}.`);
      }
    });

    it(`dots have their size in CSS pixels, times the scale, at a pixel ratio of ${ratio}`, async () => {
      const draw = await open('dots', { attributes: 'transparent', ratio });
      const picture = await draw({ spacing: 4, scale: 2, size: 0.75, sway: 0, variation: 0 });
      expect(mean(picture.channel(3)) / 255).to.be.closeTo((Math.PI * 3 ** 2) / 8 ** 2, 0.02);
      const diagonal = (x) => picture.at(x * ratio, (HEIGHT / 2 + (x % 8)) * ratio)[3];
      expectClose([24, 28, 32, 36, 40].map(diagonal), [255, 0, 255, 0, 255], 1);
    });
  }
});
