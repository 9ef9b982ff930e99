import { expect } from '@open-wc/testing';
import { getPreset, registerPreset } from '../../src/index.ts';
import { look, show } from './scenes.js';

describe('preset: sky', () => {
  it("copies the dome's sharp level once for each round of filtering, and at once after a reset", async () => {
    const { passes } = await getPreset('sky');
    const [environment] = passes.find(({ name }) => name === 'scene').channels;
    const dome = 'void mainCubemap(out vec4 o, vec2 p, vec3 from, vec3 d) { o = vec4(1 + iFrame); }';
    const sharp = 'void mainImage(out vec4 o, vec2 p) { o = textureLod(environment, vec3(0, 1, 0), 0.) / 255.; }';
    registerPreset('sky-mirror', {
      passes: [
        { name: 'dome', type: 'cubemap', code: dome, size: [8, 8] },
        { name: 'image', type: 'image', code: sharp, channels: [environment] },
      ],
    });
    const element = await show('sky-mirror', '1x1');
    const seen = new Set();
    for (let frame = 1; frame <= 13; frame++) {
      element.step();
      const [value] = (await look(element)).at(0, 0);
      expect(value).to.be.within(frame - 10, frame + 1);
      seen.add(value);
    }
    expect(seen.size).to.be.within(2, 4);
    element.reset();
    expect((await look(element)).at(0, 0)[0]).to.equal(1);
  });
});
