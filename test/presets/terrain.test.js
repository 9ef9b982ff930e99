import { expect } from '@open-wc/testing';
import { getPreset } from '../../src/index.ts';
import { correlation, rmsError } from '../library/evaluate.js';
import { look, show, showWith, shrink } from './scenes.js';

describe('preset: terrain', () => {
  it('is closer to a supersampled frame with filtering on', async () => {
    const truth = shrink(await look(await show('terrain', '384x216', { filtering: false })), 4);
    const element = await show('terrain', '96x54');
    const error = async (filtering) => rmsError((await look(element, { filtering })).channel(1), truth);
    expect(await error(true)).to.be.below(0.7 * (await error(false)));
  });

  it('repeats its tile only with no-tile off', async () => {
    // The scene's own sampling function, seen from above with 32 pixels to a tile.
    const { code } = (await getPreset('terrain')).passes.find(({ name }) => name === 'scene');
    const fromAbove = `${code.replace('mainImage', 'unused')}
      void mainImage(out vec4 o, in vec2 p) { o = sand(p / 32., vec2(1. / 32., 0), vec2(0, 1. / 32.)); }`;
    const element = await showWith('terrain', 'scene', fromAbove, '256x256');
    const repeat = async (noTile) => {
      const slopes = (await look(element, { noTile }, 'scene')).channel(0);
      return correlation(slopes.slice(32 * 256), slopes.slice(0, -32 * 256));
    };
    expect(await repeat(0)).to.be.above(0.99);
    expect(await repeat(1)).to.be.below(0.2);
    expect(await repeat(2)).to.be.below(0.5);
  });

  it('casts more shadow from a lower sun', async () => {
    const element = await show('terrain', '64x36');
    const shaded = async (sunHeight) =>
      (await look(element, { sunHeight }))
        .channel(0)
        .slice(0, 64 * 22)
        .filter((red) => red < 120).length;
    expect(await shaded(0.08)).to.be.above(3 * (await shaded(0.7)) + 100);
  });
});
