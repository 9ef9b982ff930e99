import { expect } from '@open-wc/testing';
import { expectClose } from '../helpers.js';
import { mean } from '../library/evaluate.js';
import { difference, look, show } from '../presets/scenes.js';
import { panorama } from './environments.js';

const channel = async (color) => `<shader-channel ${(await panorama(64, color)).source}></shader-channel>`;

describe('preset: ibl', () => {
  it("takes the page's environment, in which white spheres all but vanish until the lamps are lit", async () => {
    const values = { paintColor: 'white', metalColor: 'white', lamps: 0 };
    const element = await show('ibl', '96x54', values, await channel(() => [0, 0.25, 0]));
    const dark = await look(element);
    const backdrop = dark.at(48, 20)[1];
    expect(backdrop).to.be.within(130, 175);
    // Only the neighbours' shade and the vignette set them off.
    expect(Math.max(...dark.channel(1))).to.be.below(backdrop + 12);
    expect(Math.min(...dark.channel(1))).to.be.above(backdrop - 50);
    expect(mean((await look(element, { lamps: 5 })).channel(0))).to.be.above(mean(dark.channel(0)) + 10);
  });

  it('blurs a window more in each column', async () => {
    const values = { metalColor: 'white', lamps: 0, exposure: -2 };
    const { at } = await look(
      await show('ibl', '192x108', values, await channel((d) => Array(3).fill(d[2] > 0.98 ? 3 : 0))),
    );
    const peaks = [0, 1, 2, 3, 4, 5].map((column) => {
      const left = Math.round(96 + (column - 3) * 29.2);
      return Math.max(...Array.from({ length: 29 * 29 }, (_, i) => at(left + (i % 29), 69 + Math.floor(i / 29))[1]));
    });
    expect(peaks.slice(1)).to.eql(peaks.slice(1).toSorted((a, b) => b - a));
    expect(peaks[0]).to.be.above(5 * peaks[5]);
  });
});

describe('preset: sky', () => {
  it('lights the pearl warmly at dusk, dimly at night and brightly at noon, and gets there by itself @slow', async () => {
    const element = await show('sky', '64x36', { dayLength: 24, hour: 17.5 });
    const pearl = async (values) => (await look(element, values)).at(32, 21).slice(0, 3);
    const dusk = await pearl();
    const [night, noon] = [await pearl({ hour: 24 }), await pearl({ hour: 12 })];
    expect(dusk[0] - dusk[2]).to.be.above(noon[0] - noon[2] + 10);
    expect(night[1]).to.be.below(0.7 * noon[1]);
    element.step(24, 0.5);
    expectClose(await pearl(), night, 15);
  });
});

describe('preset: sdf-skybox', () => {
  it("shows the page's environment behind the shapes, and lights them with it", async () => {
    const values = { firstLampColor: 'black', secondLampColor: 'black' };
    const { at, channel: component } = await look(
      await show('sdf-skybox', '64x36', values, await channel((d) => (d[1] > 0 ? [0, 0, 1] : [1, 0, 0]))),
    );
    expect(at(2, 34)[2]).to.be.above(at(2, 34)[0] + 100);
    expect(at(2, 1)[0]).to.be.above(at(2, 1)[2] + 100);
    // Only a lit surface mixes the two.
    expect(component(0).filter((red, i) => red > 100 && component(2)[i] > 100).length).to.be.above(200);
  });

  it('lights a dark scene by two lamps, with either model', async () => {
    const values = { firstLampColor: 'red', secondLampColor: 'blue', glazeColor: 'white', metalColor: 'white' };
    const element = await show('sdf-skybox', '64x36', values, await channel(() => [0, 0, 0]));
    const both = await look(element);
    expect(difference(both, await look(element, { cookTorrance: false }))).to.be.within(0.5, 20);
    const first = await look(element, { secondLampColor: 'black' });
    expect(mean(first.channel(2))).to.be.below(0.5 * mean(both.channel(2)));
    expect(mean((await look(element, { firstLampColor: 'black' })).channel(0))).to.equal(0);
  });
});
