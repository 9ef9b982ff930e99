// When a prefilter works, and how much.
import { expect } from '@open-wc/testing';
import { Gpu } from '../../src/runtime/gl/gpu.js';
import { expectClose, glsl, mount, place, still, until } from '../helpers.js';
import { GL, idle, intercept, watchContexts, watchObjects } from '../page/spies.js';
import { colors, fromUrl, lookups, markup, painted, panorama, show } from './environments.js';

const { getParameter } = GL;

const ROUGHNESSES = [0, 0.105, 0.22, 0.37, 0.58, 1];
const UP = [[0, 1, 0]];
const DIFFUSE = 'iblDiffuse(env, d)';

/** An array that gets the context of each draw under a lobe, and how many texels it covers. */
function watchFiltering() {
  const draws = [];
  intercept(GL, 'drawArrays', function (draw, ...args) {
    const program = getParameter.call(this, this.CURRENT_PROGRAM);
    const underLobe = ['alpha2', 'coarseShare'].some((name) => this.getUniformLocation(program, name));
    const [, , width, height] = getParameter.call(this, this.VIEWPORT);
    if (underLobe) draws.push({ gl: this, texels: width * height });
    draw(...args);
  });
  return draws;
}

const texelsIn = (draws) => draws.reduce((sum, { texels }) => sum + texels, 0);
/** A sampled level's flanks are drawn first, at half its size and with a border. */
const flankTexels = (side) => 6 * (side / 2 + 2) ** 2;
const sampledTexels = (side) => flankTexels(side) + 6 * side ** 2;

/** Returns a function that tells whether a prefilter has its source, and has made room for its result. */
function watchAllocation() {
  let made = false;
  intercept(GL, 'texStorage2D', (store, target, ...args) => {
    made ||= target === GL.TEXTURE_CUBE_MAP;
    store(target, ...args);
  });
  return () => made;
}

/** Calls that return only once the GPU has done all it was given. */
const BLOCKING = ['readPixels', 'finish', 'getError', 'checkFramebufferStatus', 'getProgramParameter', 'getParameter'];

/** Follows the filtering that the GPU has not been seen to finish: the most steps at once, and the calls that wait for it. */
function watchQueue() {
  const draws = watchFiltering();
  const fenced = new Set();
  const queue = { steps: [], deepest: 0, blocked: [] };
  intercept(GL, 'fenceSync', (make, ...args) => {
    const fence = make(...args);
    if (draws.length) {
      queue.steps.push(texelsIn(draws.splice(0)));
      queue.deepest = Math.max(queue.deepest, fenced.add(fence).size);
    }
    return fence;
  });
  intercept(GL, 'getSyncParameter', (get, fence, name) => {
    const status = get(fence, name);
    if (status === GL.SIGNALED) fenced.delete(fence);
    return status;
  });
  for (const name of BLOCKING) {
    intercept(GL, name, (call, ...args) => {
      if (draws.length || fenced.size) queue.blocked.push(name);
      return call(...args);
    });
  }
  return queue;
}

const brightness = async (element) => (await colors(element, 'found')).map(([[red]]) => red);
const expectAll = async (element, value) =>
  expectClose(
    await brightness(element),
    ROUGHNESSES.map(() => value),
    0.005 * value,
  );
const following = (sky) => show(sky, lookups('found', sky, 'ggx', UP, ROUGHNESSES));

describe('prefiltering a pass', () => {
  it('draws at most one level a frame while the pass changes, and is never far behind', async () => {
    const draws = watchFiltering();
    const element = await following(painted('vec3(1 + iFrame)', 'size="32"'));
    await expectAll(element, 1);
    for (let frame = 1; frame <= 12; frame++) {
      draws.length = 0;
      element.step();
      expect(texelsIn(draws)).to.be.at.most(sampledTexels(128));
      const [mirror, ...rough] = await brightness(element);
      expect(mirror).to.be.closeTo(1 + frame, 0.02);
      for (const value of rough) expect(value).to.be.within(frame - 10.05, frame + 1.05);
    }
    element.reset();
    await expectAll(element, 1);
  });

  it('catches up by itself once the pass stops changing, and then does no more', async () => {
    const draws = watchFiltering();
    const sky = painted('vec3(level)', 'size="32"', 'uniform float level;');
    const element = await following(sky);
    for (const level of [1, 2, 3]) {
      element.setUniform('level', level);
      element.step();
    }
    expect((await brightness(element))[1]).to.be.below(2.9);
    element.play();
    await until(async () => (await brightness(element)).every((value) => Math.abs(value - 3) < 0.02));
    element.pause();
    draws.length = 0;
    element.step(8);
    expect(draws).to.have.length(0);
  });

  it('is whole at once after a rest, while paused, and after the clock is set', async () => {
    const element = await following(painted('vec3(level + floor(iTime / 10.))', 'size="32"', 'uniform float level;'));
    for (const level of [2, 3]) {
      element.setUniform('level', level);
      await expectAll(element, level);
    }
    element.currentTime = 25;
    element.step();
    await expectAll(element, 5);

    const resting = await following(painted('vec3(level)', 'size="32"', 'uniform float level;'));
    resting.step(7);
    resting.setUniform('level', 4);
    resting.step();
    await expectAll(resting, 4);
  });

  it('leaves a `once` pass alone, and follows an edit of its size', async () => {
    const draws = watchFiltering();
    const element = await following(painted('vec3(iResolution.x + iTime)', 'size="16" once'));
    draws.length = 0;
    element.step(8);
    expect(draws).to.have.length(0);
    element.reset();
    element.querySelector('[name=sky]').setAttribute('size', '24');
    await element.ready;
    await expectAll(element, 24);
  });
});

describe('prefiltering a file', () => {
  const reading = (sky) => markup(sky, lookups('found', sky, 'irradiance', UP, [0], DIFFUSE));
  const grey = () => panorama(32, () => [2, 2, 2]);

  it('happens once for each context, however many elements and edits use it', async () => {
    const draws = watchFiltering();
    const sky = await grey();
    const elements = [...place(still(reading(sky)).repeat(8)).parentNode.children];
    await Promise.all(elements.map((element) => element.ready));
    elements[0].innerHTML = reading(sky).replace('vec4(0)', 'vec4(1)');
    await elements[0].ready;
    elements[0].step(3);
    const contexts = new Set(draws.map(({ gl }) => gl)).size;
    expect(contexts).to.be.below(elements.length);
    expect(texelsIn(draws)).to.equal(6 * 16 ** 2 * contexts);
    for (const element of elements) expectClose(await brightness(element), [2], 0.01);
  });

  for (const loading of ['lazy', 'eager']) {
    it(`waits until a hidden ${loading} element is shown`, async () => {
      const draws = watchFiltering();
      const allocated = watchAllocation();
      const element = place(
        `<shader-canvas hidden paused width="8" height="8" loading="${loading}">${reading(await grey())}</shader-canvas>`,
      );
      if (loading === 'eager') await until(allocated);
      await idle(12);
      expect(draws).to.have.length(0);
      element.hidden = false;
      await element.ready;
      expectClose(await brightness(element), [2], 0.01);
    });
  }

  const SKY = `<shader-channel src="builtin:sky" prefilter="ggx"></shader-channel>${glsl('o = texture(iChannel0, vec3(1));')}`;

  for (const hidden of [false, true]) {
    it(`gives the GPU two levels at most, and never waits for it${hidden ? ', when shown late' : ''}`, async () => {
      const queue = watchQueue();
      const allocated = watchAllocation();
      const element = place(`<shader-canvas paused loading="eager" ${hidden ? 'hidden' : ''}>${SKY}</shader-canvas>`);
      await until(allocated);
      element.hidden = false;
      await element.ready;
      const steps = [...[8, 16, 32].map((side) => 6 * side ** 2), ...[64, 128].map(sampledTexels)];
      expect(queue).to.eql({ steps, deepest: 2, blocked: [] });
    });
  }

  it('draws a large level in bands @slow', async () => {
    const queue = watchQueue();
    const sky = await panorama(1100, () => [2, 2, 2]);
    await show(sky, lookups('found', sky, 'ggx', UP, [0]));
    const band = 6 * 128 ** 2;
    expect(queue.steps.slice(5)).to.eql([flankTexels(256) + band, band, band, band]);
  });

  it('keeps nothing but the result', async () => {
    const objects = watchObjects();
    const element = await mount(still(SKY));
    expect(
      [...objects].filter((object) => object instanceof WebGLTexture || object instanceof WebGLFramebuffer),
    ).to.have.length(1);
    element.remove();
    await until(() => ![...objects].some((object) => object instanceof WebGLTexture));
  });

  it('stops when the element is removed part way', async () => {
    const [draws, { bytes }] = [watchFiltering(), Gpu];
    const sky = fromUrl('builtin:sky');
    const element = place(still(markup(sky, lookups('found', sky, 'ggx', UP, [0]))));
    intercept(GL, 'fenceSync', (fence, ...args) => (draws.length && element.remove(), fence(...args)));
    await until(() => draws.length && Gpu.bytes <= bytes);
    const count = draws.length;
    await idle();
    expect(draws).to.have.length(count);
  });

  it('is given up by a hidden element that is removed, and not held up by one', async () => {
    const [draws, { bytes }] = [watchFiltering(), Gpu];
    const allocated = watchAllocation();
    const code = reading(await grey());
    // Enough of them for the last to share a context.
    const first = place(`<shader-canvas hidden paused loading="eager" width="8">${code}</shader-canvas>`.repeat(9));
    const last = first.parentNode.lastChild;
    await until(allocated);
    last.hidden = false;
    await last.ready;
    expectClose(await brightness(last), [2], 0.01);
    first.parentNode.remove();
    await until(() => Gpu.bytes <= bytes);
    expect(draws).to.have.length(1);
  });

  it('happens again for a hidden element that is asked for its pixels after a lost context', async () => {
    const contexts = watchContexts();
    const element = await mount(`<shader-canvas paused width="8">${reading(await grey())}</shader-canvas>`);
    element.hidden = true;
    await idle();
    const { canvas } = contexts.at(-1);
    contexts.at(-1).getExtension('WEBGL_lose_context').loseContext();
    await new Promise((done) => canvas.addEventListener('webglcontextlost', done));
    expectClose(await brightness(element), [2], 0.01);
  });

  it('happens again after a lost context', async () => {
    const contexts = watchContexts();
    const element = await mount(still(reading(await grey())));
    const draws = watchFiltering();
    contexts.at(-1).getExtension('WEBGL_lose_context').loseContext();
    await until(() => draws.length);
    await until(async () => Math.abs((await brightness(element).catch(() => []))[0] - 2) < 0.01);
  });
});
