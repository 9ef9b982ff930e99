import { expect } from '@open-wc/testing';
import { hideExtensions } from '../page/spies.js';
import { look, show } from './scenes.js';

describe('on a device that draws only into 16-bit floats', () => {
  beforeEach(() => hideExtensions('EXT_color_buffer_float', 'OES_texture_float_linear'));

  for (const name of ['taa', 'cinematic']) {
    it(`${name} keeps its history after an hour, and still drops it at a seek`, async () => {
      const element = await show(name, '8x8');
      const isCut = async () => (await look(element, {}, 'history')).at(4, 4)[3] === -1;
      element.currentTime = 3600.7;
      element.step();
      expect(await isCut()).to.equal(true);
      element.step();
      expect(await isCut()).to.equal(false);
    });
  }
});
