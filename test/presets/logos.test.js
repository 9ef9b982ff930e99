// The presets for logos, on shapes whose cover and relief are known.
import { expect } from '@open-wc/testing';
import { expectClose, pixel } from '../helpers.js';
import { mean } from '../library/evaluate.js';
import { difference } from './exercise.js';
import { canvasChannel, drawsIn, filter, patch, set, shot } from './treat.js';

const SIZE = [96, 64];
const TRANSPARENT = { attributes: 'transparent' };

/** A disc of radius 20 about (32, 32), a stroke one pixel wide at x = 70, and one that half covers its pixels at x = 80. */
const drawMark = (context) => {
  context.arc(32, 32, 20, 0, 2 * Math.PI);
  context.fill();
  context.fillRect(70, 12, 1, 40);
  context.globalAlpha = 0.5;
  context.fillRect(80, 12, 1, 40);
};
const MARK = canvasChannel(...SIZE, drawMark);

/** What leaves only the mark itself. */
const BARE = {
  'liquid-metal': { shadow: 0 },
  neon: { glow: 0, fill: 0, thickness: 24 },
  smoke: { density: 0 },
  glass: { shadow: 0, frost: 1 },
};

describe('a logo preset', () => {
  for (const [name, bare] of Object.entries(BARE)) {
    it(`${name} covers just the mark, hairlines too, and leaves the border clear`, async () => {
      const element = await filter(name, SIZE, MARK, {}, TRANSPARENT);
      const whole = await shot(element);
      const border = [
        ...patch(whole, 0, 0, 96, 1, 3),
        ...patch(whole, 0, 63, 96, 1, 3),
        ...patch(whole, 0, 0, 1, 64, 3),
      ];
      expect(Math.max(...border), 'alpha at the border').to.be.at.most(1);

      set(element, bare);
      const image = await shot(element);
      expect((mean(patch(image, 0, 0, 64, 64, 3)) * 64 * 64) / 255, 'area').to.be.closeTo(Math.PI * 20 ** 2, 12);
      expectClose(patch(image, 69, 32, 3, 1, 3), [0, 255, 0], 2, 'one pixel');
      expectClose(patch(image, 79, 32, 3, 1, 3), [0, 128, 0], 3, 'half a pixel');
      // The shape's passes rest: only one small buffer and the Image are drawn.
      expect(
        drawsIn(() => element.step()),
        'draws, with the copy to the canvas',
      ).to.equal(3);
    });
  }

  it('takes the dark part of an opaque picture', async () => {
    const onWhite = canvasChannel(...SIZE, (context) => {
      Object.assign(context, { fillStyle: '#fff' }).fillRect(0, 0, ...SIZE);
      context.fillStyle = '#123';
      drawMark(context);
    });
    const pictures = [];
    for (const mark of [MARK, onWhite]) pictures.push(await (await filter('liquid-metal', SIZE, mark)).readPixels());
    expect(difference(...pictures)).to.be.below(1);
  });

  it('blows a disc up into a cushion that is level in the middle and tilts outwards', async () => {
    const element = await filter('liquid-metal', SIZE, MARK, {}, { ratio: 2 });
    const [middle, half, edge] = await Promise.all([32, 42, 50].map((x) => pixel(element, x, 32, 'relief')));
    expectClose(middle.slice(0, 2), [0, 0], 0.06);
    expect(half[0]).to.be.within(0.4, edge[0]);
    // The centre of that pixel is 1.5 pixels inside, which is 0.75 CSS pixels.
    expectClose(edge, [1, 0, 0.75, 1], 0.1);
  });

  it('neon bends a tube of its CSS width just inside the outline', async () => {
    const element = await filter('neon', SIZE, MARK, { ...BARE.neon, thickness: 4 }, { ...TRANSPARENT, ratio: 1.5 });
    const area = (mean(patch(await shot(element), 0, 0, 64, 64, 3)) * 64 * 64) / 255;
    expect(area).to.be.closeTo(Math.PI * (20 ** 2 - 14 ** 2), 12);
  });

  it('smoke drifts with the wind', async () => {
    const disc = canvasChannel(64, 64, (context) => context.fillRect(24, 24, 16, 16));
    const element = await filter('smoke', [64, 64], disc, { angle: Math.PI / 2, swirl: 0 }, TRANSPARENT);
    const image = await shot(element);
    expect(mean(patch(image, 42, 0, 22, 64, 3))).to.be.above(3 * mean(patch(image, 0, 0, 22, 64, 3)) + 1);
  });
});
