import { expect } from '@open-wc/testing';
import { registerPreset } from '../../src/index.ts';
import { expectClose, glsl, mount, pixel, place, record, still, until } from '../helpers.js';
import { at, pass, playing, SPACER } from '../page/markup.js';
import { countCalls, GL, idle, intercept, shown, watchObjects } from '../page/spies.js';
import { slowGpu } from './slow-gpu.js';

const SIDE = 128;
const PIXELS = SIDE * SIDE;
const COSTLY = '/* costly */';
const big = (children, attributes = '') =>
  `<shader-canvas width="${SIDE}" height="${SIDE}" ${attributes}>${children}</shader-canvas>`;
const width = (element) => element.shadowRoot.querySelector('canvas').width;
const moving = glsl(`o = vec4(floor(p), iTime * 1e-3, 255) / 255.; ${COSTLY}`);
const grid = (texel) => Array.from({ length: PIXELS }, (_, i) => texel(i % SIDE, Math.floor(i / SIDE))).flat();

describe('a costly still @engines', () => {
  for (const attributes of ['', 'transparent']) {
    it(`is drawn in strips with no read-back, and is whole when ready ${attributes}`, async () => {
      const gpu = slowGpu(200 / PIXELS);
      const code = glsl(`o = vec4(floor(gl_FragCoord.xy), dFdy(p.y * p.y) / 2., 255) / 255.; ${COSTLY}`);
      const element = await mount(still(code, attributes, `${SIDE}x${SIDE}`));
      expect(Math.max(...gpu.draws)).to.be.at.most(PIXELS / 2);
      expect(gpu.blocked).to.eql([]);
      // Each pair of rows shares one derivative.
      const texel = (x, y) => [x, y, y | 1, 255];
      expectClose(
        shown(element),
        grid((x, y) => texel(x, SIDE - 1 - y)),
        0,
      );
      expectClose((await element.readPixels()).data, grid(texel), 0);
    });
  }

  it('keeps the iterations of a once pass in order', async () => {
    const gpu = slowGpu(150 / PIXELS);
    const body = `o = texelFetch(iChannel0, ivec2(p.yx), 0) * 2. + vec4(floor(p), iIteration, 1); ${COSTLY}`;
    const passes = pass('name="a" once iterations="3"', ['a'], body) + pass('', ['a'], `o = ${at(0)};`);
    const element = await mount(still(passes, '', `${SIDE}x${SIDE}`));
    expect(Math.max(...gpu.draws)).to.be.below(PIXELS);
    expectClose(
      (await element.readPixels('a')).data,
      grid((x, y) => [5 * x + 2 * y, 5 * y + 2 * x, 4, 7]),
      0,
    );
  });

  it('is not torn by a uniform that changes between its strips', async () => {
    const gpu = slowGpu(200 / PIXELS);
    const code = glsl(`o = vec4(level / 255.); ${COSTLY}`, 'uniform float level;');
    const element = place(still(code, '', `${SIDE}x${SIDE}`));
    const timer = setInterval(() => element.setUniform('level', gpu.draws.length));
    await element.ready.finally(() => clearInterval(timer));
    expect(new Set(shown(element).filter((_, i) => i % 4 === 0)).size).to.equal(1);
    element.setUniform('level', 99);
    expect((await pixel(element, 0, SIDE - 1))[0]).to.equal(99);
  });

  it('is finished by step() and seeded again by an edit, when they come between its strips', async () => {
    const gpu = slowGpu(200 / PIXELS);
    const count = pass('name="a"', ['a'], `o = iFrame == 0 ? vec4(10) : ${at(0)} + 1.; ${COSTLY}`);
    const element = place(still(count + pass('', ['a'], `o = ${at(0)} / 255.;`), '', `${SIDE}x${SIDE}`));
    await until(() => element.frame);
    element.lastChild.lastChild.textContent = `void mainImage(out vec4 o, vec2 p) { o = ${at(0)} / 127.5; }`;
    const { length } = gpu.draws;
    await until(() => gpu.draws.length > length + 1);
    await element.ready;
    element.step(2);
    expectClose(
      (await element.readPixels()).data,
      grid(() => [24, 24, 24, 255]),
      0,
    );
  });
});

describe('calls that wait for the GPU', () => {
  const feedback =
    pass('name="a" resize="stretch"', ['a'], `o = ${at(0)} * 0. + vec4(floor(p), iTime, 255); ${COSTLY}`) +
    pass('', ['a'], `o = ${at(0)} / 255.;`);

  it('come before the draws of a first frame', async () => {
    const gpu = slowGpu(25 / PIXELS);
    await mount(big(feedback, 'paused'));
    expect(gpu.blocked).to.eql([]);
  });

  it('come before the draws of a frame at a new size', async () => {
    const gpu = slowGpu(25 / PIXELS);
    const element = await mount(big(feedback, 'quality="full"'));
    await until(() => element.frame > 3);
    element.width = 100;
    await until(() => width(element) === 100);
    const { frame } = element;
    await until(() => element.frame > frame);
    expect(gpu.blocked).to.eql([]);
    expect(shown(element).slice(4 * 99, 4 * 99 + 2)).to.eql([99, SIDE - 1]);
  });

  it('are not needed for the sound that frame 0 shows', async () => {
    const gpu = slowGpu(25 / PIXELS);
    const sound = `<shader-pass name="tone" type="sound">
      vec2 mainSound(int i, float time) { return vec2(.5); ${COSTLY} }</shader-pass>`;
    const wave = pass('', ['tone'], 'o = texelFetch(iChannel0, ivec2(0, 1), 0);');
    const element = await mount(big(sound + wave, 'paused'));
    expect([gpu.blocked, shown(element)[0]]).to.eql([[], 192]);
  });

  it('find nothing being copied when frame 0 turns out to need a smaller size', async () => {
    slowGpu(2000 / PIXELS);
    let copies = 0;
    intercept(GL, 'blitFramebuffer', function (original, ...args) {
      if (this.getParameter(GL.DRAW_FRAMEBUFFER_BINDING)) copies++;
      original(...args);
    });
    const element = await mount(big(feedback));
    expect([width(element) <= SIDE / 2, copies]).to.eql([true, 0]);
  });

  it('fetch sound from an idle GPU while frames are a strain @slow', async () => {
    const gpu = slowGpu(85 / PIXELS);
    const sound = `<shader-pass name="tone" type="sound">
      vec2 mainSound(int i, float time) { return vec2(.5); }</shader-pass>`;
    const wave = pass('', ['tone'], `o = texelFetch(iChannel0, ivec2(0, 1), 0); ${COSTLY}`);
    const element = await mount(big(sound + wave));
    await until(() => width(element) < SIDE);
    const calls = countCalls();
    gpu.blocked.length = 0;
    await until(() => calls.getBufferSubData > 4);
    expect([gpu.blocked.filter((name) => name === 'getBufferSubData'), shown(element)[0]]).to.eql([[], 192]);
  });

  it('report a buffer that there is no memory for, and leave the picture as it was', async () => {
    slowGpu(25 / PIXELS);
    const element = await mount(big(feedback, 'paused'));
    const [before, objects] = [shown(element), watchObjects()];
    intercept(GL, 'getError', () => GL.OUT_OF_MEMORY);
    element.width = 100;
    await until(() => element.error);
    expect(element.error.message).to.equal(`The device has no memory left for a 100x${SIDE} rgba32f buffer.`);
    expect([objects.size, shown(element)]).to.eql([0, before]);
  });
});

describe('a moving picture', () => {
  it('starts at full size on a fast GPU, even if its fences answer late', async () => {
    const gpu = slowGpu(1 / PIXELS, 45);
    const element = place(big(moving));
    const widths = [];
    element.addEventListener('shader-frame', () => widths.push(width(element)));
    await until(() => widths.length > 10);
    expect([new Set(widths), gpu.blocked]).to.eql([new Set([SIDE]), []]);
  });

  it('that is costly is drawn smaller with no read-back, and at full size when paused @slow', async () => {
    const gpu = slowGpu(100 / PIXELS);
    const element = await mount(big(moving));
    expect(width(element)).to.equal(SIDE);
    await until(() => width(element) < SIDE * 0.65);
    element.pause();
    await until(() => width(element) === SIDE);
    expect(gpu.blocked).to.eql([]);
    expectClose(
      shown(element),
      grid((x, y) => [x, SIDE - 1 - y, 0, 255]),
      0,
    );
  });

  it('that is very costly starts small, but gives the full-size frame 0 to whoever reads it', async () => {
    slowGpu(2000 / PIXELS);
    const seed = pass('name="a" resize="stretch"', ['a'], `o = ${at(0)} + vec4(floor(p), iTime, 255); ${COSTLY}`);
    const element = await mount(big(seed + pass('', ['a'], `o = ${at(0)} / 255.;`)));
    expect(width(element)).to.be.at.most(SIDE / 2);
    expectClose(
      (await element.readPixels()).data,
      grid((x, y) => [x, y, 0, 255]),
      0,
    );
  });

  it('that is far too slow is paused within a few frames, none of them given to the GPU whole @slow', async () => {
    const gpu = slowGpu(8000 / (4 * PIXELS));
    const element = place(big(moving).replaceAll(`"${SIDE}"`, `"${2 * SIDE}"`));
    const warnings = record(element, 'shader-warning');
    await until(() => element.paused);
    expect(element.frame).to.be.below(7);
    expect(Math.max(...gpu.draws)).to.be.at.most(PIXELS / 4);
    expect([gpu.blocked, warnings[0].message.includes('too slow')]).to.eql([[], true]);
  });

  it('stays sharp in a crowd, where the one under the pointer gets most frames @slow', async () => {
    slowGpu(80 / PIXELS);
    const [hovered, ...others] = place(big(moving, 'style="float: left"').repeat(3)).parentNode.children;
    await until(() => [hovered, ...others].every(({ frame }) => frame > 3));
    hovered.dispatchEvent(new PointerEvent('pointerenter'));
    const before = [hovered, ...others].map(({ frame }) => frame);
    await until(() => hovered.frame > before[0] + 20);
    for (const [i, other] of others.entries()) expect(other.frame - before[i + 1]).to.be.within(1, 14);
    expect([hovered, ...others].map(width)).to.eql([SIDE, SIDE, SIDE]);
  });

  it('is back at the full rate after a stall, though fences answer late @slow', async () => {
    slowGpu(0, 45);
    const element = await mount(big(moving));
    await until(() => element.frame > 3);
    for (const end = performance.now() + 400; performance.now() < end;);
    // Counted in animation frames, so that the machine's own speed does not matter.
    await until(async () => {
      const { frame } = element;
      await idle(40);
      return element.frame - frame >= 38;
    });
    expect(width(element)).to.equal(SIDE);
  });

  it('takes a step of 1/60 after a break such as alert()', async () => {
    let skipped = 0;
    intercept(window, 'requestAnimationFrame', (original, callback) => original((now) => callback(now + skipped)));
    const element = await mount(playing(glsl('o = vec4(iTime);')));
    await until(() => element.frame > 2);
    const before = element.currentTime;
    skipped = 3000;
    await new Promise((done) => element.addEventListener('shader-frame', done));
    expect(element.currentTime - before).to.be.closeTo(1 / 60, 1e-9);
  });
});

describe('elements out of view', () => {
  const costlyStill = (level, attributes) => big(glsl(`o = vec4(${level}. / 255.); ${COSTLY}`), `paused ${attributes}`);
  const farAway = (count) =>
    SPACER + Array.from({ length: count }, (_, i) => costlyStill(i, 'loading="eager" class="far"')).join('');

  it('let one in view go first, though it came last @slow', async () => {
    const gpu = slowGpu(300 / PIXELS);
    const far = [...place(farAway(5)).parentElement.querySelectorAll('.far')];
    const order = record(document, 'shader-ready');
    await until(() => gpu.draws.length);
    const near = place(costlyStill(9, 'style="position: fixed; top: 0"'));
    await Promise.all([near, ...far].map(({ ready }) => ready));
    expect(order.findIndex(({ target }) => target === near)).to.be.below(3);
    expect(far.map((element) => shown(element)[0])).to.eql([0, 1, 2, 3, 4]);
  });

  it('still get their picture while those in view want all of the GPU', async () => {
    slowGpu(50 / PIXELS);
    const busy = place(big(moving, 'quality="full"').repeat(2) + farAway(1));
    const far = busy.parentElement.querySelector('.far');
    await until(() => busy.frame > 1);
    far.firstChild.textContent = far.firstChild.textContent.replace('0. /', '7. /');
    await far.ready;
    expect(shown(far)[0]).to.equal(7);
  });
});

describe('a pass that may rest', () => {
  const code = (body) => `void mainImage(out vec4 o, vec2 p) { ${body} }`;

  it('stops following the clock while its uniform is 0', async () => {
    registerPreset('resting', {
      passes: [{ code: code('o = vec4(amount * iTime);'), rest: { when: ['amount'] } }],
      uniforms: [{ name: 'amount', value: 0 }],
    });
    const element = await mount(playing('', 'preset="resting"'));
    await idle();
    expect(element.frame).to.equal(1);
    element.setUniform('amount', 1);
    await until(() => element.frame > 5);
    element.setUniform('amount', 0);
    await idle();
    const calls = countCalls();
    await idle();
    expect([{ ...calls }, (await pixel(element))[0]]).to.eql([{}, 0]);
  });

  it('lets its feedback run on for `after` seconds', async () => {
    const rest = { when: ['amount'], after: 1 };
    registerPreset('settling', {
      passes: [
        { name: 'a', code: code(`o = ${at(0)} + 1. + amount;`), channels: [{ pass: 'a' }], rest },
        { code: code(`o = ${at(0)} / 255.;`), channels: [{ pass: 'a' }] },
      ],
      uniforms: [{ name: 'amount', value: 0 }],
    });
    const element = await mount(still('', 'preset="settling"'));
    element.step(10, 0.25);
    expect((await pixel(element))[0]).to.equal(4);
  });
});
