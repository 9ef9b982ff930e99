import { expect } from '@open-wc/testing';
import { expectClose } from '../helpers.js';
import { rmsError } from '../library/evaluate.js';
import { expectToFollowEdits, look, show, showWith } from './scenes.js';

const BARE = { glow: 0, aberration: 0, vignette: 0 };
const scene = (light) => `void mainImage(out vec4 o, in vec2 p) { o = vec4(compress(vec3(${light})), 20); }`;

describe('preset: cinematic', () => {
  it('rolls highlights off, and darkens only the corners with the vignette', async () => {
    const element = await showWith('cinematic', 'scene', scene('.2'), '64x64', BARE);
    const levels = [];
    for (const exposure of [1, 2, 3, 4]) levels.push((await look(element, { exposure })).at(32, 32)[1]);
    for (const i of [2, 3]) expect(levels[i] - levels[i - 1]).to.be.within(3, levels[i - 1] - levels[i - 2] - 3);

    const picture = await look(element, { exposure: 1, vignette: 0.75 });
    expect(picture.at(32, 32)[1]).to.be.closeTo(levels[0], 1);
    const quarter = await look(element, { exposure: 0.25, vignette: 0 });
    expectClose(picture.at(0, 0), quarter.at(0, 0), 2);
  });

  it('glows around a light, and fringes one at the rim but not one at the centre', async () => {
    const bars = scene('abs(p.x - 128.) < 2. || abs(p.x - 240.) < 2. ? 4 : 0');
    const element = await showWith('cinematic', 'scene', bars, '256x48', BARE);
    expect((await look(element)).at(136, 24)[1]).to.equal(0);
    expect((await look(element, { glow: 1 })).at(136, 24)[1]).to.be.above(40);
    const fringed = await look(element, { glow: 0, aberration: 2 });
    const redness = (x) => fringed.at(x, 24)[0] - fringed.at(x, 24)[2];
    expectClose([126, 129].map(redness), [0, 0], 2);
    expect(redness(237)).to.be.above(100);
    expect(redness(242)).to.be.below(-100);
  });

  it('holds steady while the rays jitter @slow', async () => {
    const element = await show('cinematic', '64x48');
    element.step(12, 0);
    const before = [await look(element, {}, 'scene'), await look(element, {}, 'history')];
    element.step(1, 0);
    const change = async (pass, i) => rmsError((await look(element, {}, pass)).channel(1), before[i].channel(1));
    expect(await change('history', 1)).to.be.below((await change('scene', 0)) / 3);
  });

  it('follows edits while paused', () =>
    expectToFollowEdits('cinematic', { ringColor: '#40a0ff', mistColor: '#803060' }, 14));
});
