import { expectClose } from '../helpers.js';
import { look, showWith } from './scenes.js';

const toSrgb = (linear) => 255 * (linear > 0.0031308 ? 1.055 * linear ** (1 / 2.4) - 0.055 : 12.92 * linear);

describe('ink in place of light', () => {
  it("leaves the background where there is no light, and prints the light's hue where there is", async () => {
    const scene = 'void mainImage(out vec4 o, in vec2 p) { o = vec4(p.x < 8. ? 0 : 20, 0, 0, 1); }';
    const picture = await look(
      await showWith('bloom', 'scene', scene, '16x16', { pigment: 1, glow: 0, background: 'white' }),
    );
    expectClose(picture.at(2, 8), [255, 255, 255, 255], 1);
    // The thickest ink is 1.5 deep. Each colour takes in 4% of the light's luminance first.
    const spill = 0.04 * 0.2126;
    const [red, other] = [1, spill / (1 + spill)].map((share) => toSrgb((0.02 + 0.75 * share) ** 1.5));
    expectClose(picture.at(13, 8), [red, other, other, 255], 2);
  });
});
