// Each case shows one behaviour of Shadertoy. Its picture is the fifth frame from the site's own player (June 2022),
// as hex RGB with the bottom row first.
import { expect } from '@open-wc/testing';
import { expectClose, mount, still } from '../helpers.js';

const FIXTURES = new URL('fixtures/', import.meta.url).pathname;
const expected = await (await fetch(`${FIXTURES}expected.json`)).json();

describe("pictures from Shadertoy's player @engines", () => {
  it('number 30', () => expect(Object.keys(expected)).to.have.length(30));

  for (const [name, rows] of Object.entries(expected)) {
    it(name, async () => {
      const element = await mount(
        still('', `src="${FIXTURES}cases/${name}.json" media-base="${FIXTURES}media/a"`, '8x8'),
      );
      element.step(4);
      const rgb = (await element.readPixels()).data.filter((_, i) => i % 4 < 3);
      const recorded = rows
        .join('')
        .match(/\w\w/g)
        .map((hex) => parseInt(hex, 16));
      expectClose(rgb, recorded, 2, name);
    });
  }
});
