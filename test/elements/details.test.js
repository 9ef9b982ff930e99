import { expect } from '@open-wc/testing';
import { glsl, mount, pixel, place, record, still } from '../helpers.js';

const ROWS = glsl('o = vec4(float(textureSize(iChannel0, 0).y) / 255., -0.4 * iMouse.x, 0, 1);');
const keys = (channel, pass = '{}') =>
  still(
    `<shader-pass details='${pass}'><shader-channel type="keyboard" details='${channel}'></shader-channel>${ROWS}</shader-pass>`,
  );

describe('the details attribute', () => {
  it('reaches the channel and the shader, and is live', async () => {
    const element = await mount(keys('{"releases": true}', '{"idleMouse": -1}'));
    expect(await pixel(element)).to.deep.equal([4, 102, 0, 255]);
    element.querySelector('shader-channel').details = null;
    await element.ready;
    expect(await pixel(element)).to.deep.equal([3, 102, 0, 255]);
  });

  for (const bad of [
    '{"releases": 1}',
    '{"releases": true, "src": "a.png"}',
    '{"constructor": 1}',
    '{"glFilters": [1, 2]}',
    '{releases',
    '[]',
    'null',
  ]) {
    it(`is ignored, with a warning that lists its fields, when it is ${bad}`, async () => {
      const element = place(keys(bad));
      const warnings = record(element, 'shader-warning');
      await element.ready;
      expect(await pixel(element)).to.deep.equal([3, 0, 0, 255]);
      expect(warnings.map(({ message }) => message).join()).to.include('it must be JSON with any of redOnly, releases');
    });
  }
});
