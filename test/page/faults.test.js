import { expect } from '@open-wc/testing';
import { expectClose, failure, glsl, mount, pixel, place, record, script, still, until } from '../helpers.js';
import { at, counter, countOf, pass, playing } from './markup.js';
import { GL, hideExtensions, idle, intercept, shown, watchContexts } from './spies.js';

const POSTER = 'poster="data:image/svg+xml,<svg xmlns=\'http://www.w3.org/2000/svg\'/>"';
const showing = (element, selector) => element.shadowRoot.querySelector(selector).offsetHeight > 0;

/** Loses a context. With `restore`, gives it back as a browser would. */
async function lose(gl, restore = true) {
  const extension = gl.getExtension('WEBGL_lose_context');
  const lost = new Promise((done) => gl.canvas.addEventListener('webglcontextlost', done, { once: true }));
  extension.loseContext();
  await lost;
  if (restore) setTimeout(() => extension.restoreContext());
}

/** Calls `action(gl)` on each draw by a program whose source has `marker` in it. */
function onDrawOf(marker, action) {
  const [marked, current] = [new WeakSet(), new WeakMap()];
  intercept(
    GL,
    'shaderSource',
    (original, shader, source) => (source.includes(marker) && marked.add(shader), original(shader, source)),
  );
  intercept(
    GL,
    'attachShader',
    (original, program, shader) => (marked.has(shader) && marked.add(program), original(program, shader)),
  );
  intercept(GL, 'useProgram', function (original, program) {
    current.set(this, program);
    original(program);
  });
  intercept(GL, 'drawArrays', function (original, ...args) {
    original(...args);
    if (marked.has(current.get(this)) && !this.isContextLost()) action(this);
  });
}

describe('a lost context @engines', () => {
  for (const restore of [true, false]) {
    it(`is recovered from when the browser ${restore ? 'restores' : 'never restores'} it`, async () => {
      const contexts = watchContexts();
      const element = await mount(still(counter(), POSTER));
      element.step(4);
      await lose(contexts[0], restore);
      expect(showing(element, '[part=poster]')).to.equal(true);
      await until(() => !showing(element, '[part=poster]'));
      element.step(2);
      expect([shown(element)[0], element.frame, element.error]).to.eql([3, 3, null]);
    });
  }

  it('leaves the clock of a shader without state', async () => {
    const contexts = watchContexts();
    const element = await mount(still(glsl('o = vec4(iTime);')));
    element.step(1, 0.4);
    await lose(contexts[0]);
    expect([await pixel(element), element.frame]).to.eql([[102, 102, 102, 255], 2]);
  });

  it('is no mark against a paused shader when it happens again and again, 32 s apart', async () => {
    let skipped = 0;
    intercept(performance, 'now', (original) => original() + skipped);
    const contexts = watchContexts();
    const element = await mount(still(counter(), POSTER));
    for (let i = 0; i < 4; i++) {
      skipped += 32000;
      await lose(contexts.at(-1));
      await until(() => !showing(element, '[part=poster]') || element.error);
      expect([element.error, shown(element)[0]]).to.eql([null, 1]);
    }
  });

  it('while compiling is waited out', async () => {
    let losses = 0;
    intercept(GL, 'linkProgram', function (original, program) {
      original(program);
      if (!losses++) lose(this);
    });
    expect(await countOf(await mount(still(counter())))).to.equal(1);
  });

  for (const neighbours of [0, 6]) {
    it(`every time ends a shader after three, and spares ${neighbours} others`, async () => {
      let losses = 0;
      const others = neighbours ? [...place(playing(counter()).repeat(neighbours)).parentNode.children] : [];
      await Promise.all(others.map(({ ready }) => ready));
      onDrawOf('deadly', (gl) => (losses++, lose(gl)));
      const element = place(playing(glsl('o = vec4(iTime); /* deadly */'), POSTER));
      await until(() => element.error);
      await until(() => others.every(({ frame }) => frame > 10));
      expect([element.error.code, losses, showing(element, '[part=poster]')]).to.eql(['context-lost', 3, true]);
      for (const other of others) {
        const { frame } = other;
        await until(() => other.frame !== frame);
        expect(other.error).to.equal(null);
      }
    });
  }
});

describe('a browser without WebGL2', () => {
  beforeEach(() =>
    intercept(HTMLCanvasElement.prototype, 'getContext', (original, type) =>
      type === 'webgl2' ? null : original(type),
    ),
  );

  for (const [what, attributes, fallback, expected] of [
    ['the poster', POSTER, '', [true, false]],
    ['the fallback', '', '<p slot="fallback">A still life</p>', [false, false]],
    ['the reason', '', '', [false, true]],
  ]) {
    it(`shows ${what}`, async () => {
      const element = place(still(glsl('') + fallback, attributes));
      expect((await failure(element)).code).to.equal('no-webgl');
      expect([showing(element, '[part=poster]'), showing(element, '[part=error]')]).to.eql(expected);
      if (fallback) expect(element.lastChild.offsetHeight).to.be.above(0);
    });
  }
});

describe('the poster and the fallback @engines', () => {
  it('give way to the first frame, and the poster stays on failure', async () => {
    const good = await mount(still(`${glsl('')}<p slot="fallback">A still life</p>`, POSTER));
    expect([showing(good, '[part=poster]'), good.lastChild.offsetHeight]).to.eql([false, 0]);
    const bad = place(still(script('oops'), POSTER));
    await failure(bad);
    expect(showing(bad, '[part=poster]')).to.equal(true);
  });
});

describe('a device that lacks @engines', () => {
  const ramp = pass('name="a"', [], 'o = vec4(floor(p.x) * .25, 4097, 0, 1);');
  const filtered = ramp + pass('', ['a'], 'o = texture(iChannel0, vec2(.5));');
  const run = async (children) => {
    const element = place(still(children));
    const warnings = record(element, 'shader-warning');
    await element.ready;
    return [element, warnings.map(({ message }) => message).join()];
  };

  for (const [extensions, format] of [
    [['OES_texture_float_linear'], 'rgba16f'],
    [['EXT_color_buffer_float', 'EXT_color_buffer_half_float'], 'rgba8'],
  ]) {
    it(`${extensions.join(' and ')} uses ${format}, with a warning`, async () => {
      hideExtensions(...extensions);
      const [element, warning] = await run(filtered);
      expectClose(await pixel(element), [0.375 * 255, 255, 0, 255], 1);
      expect(warning).to.include(`pass "a" uses ${format}`);
    });
  }

  it('32-bit targets uses 16-bit ones', async function () {
    if (!document.createElement('canvas').getContext('webgl2').getExtension('EXT_color_buffer_half_float')) this.skip();
    hideExtensions('EXT_color_buffer_float');
    const [element, warning] = await run(filtered);
    expect(await pixel(element, 1, 0, 'a')).to.eql([0.25, 4096, 0, 1]);
    expect(warning).to.include('uses rgba16f');
  });

  it('32-bit targets shows the poster and an error for a preset that needs them', async () => {
    hideExtensions('EXT_color_buffer_float');
    const element = place(still('', `preset="particles" ${POSTER}`));
    const { code, message } = await failure(element);
    expect([code, showing(element, '[part=poster]')]).to.eql(['limit', true]);
    expect(message).to.include('cannot draw into rgba32f');
  });

  it('float filtering keeps 32 bits for code that only fetches texels', async () => {
    hideExtensions('OES_texture_float_linear');
    const [element, warning] = await run(ramp + pass('', ['a'], `o = ${at(0)} - vec4(0, 4096.5, 0, 0);`));
    expectClose(await pixel(element, 1), [64, 127.5, 0, 255], 1);
    expect(warning).to.include('unfiltered');
  });

  it('float filtering decides for each sampler, by what is really done with it', async () => {
    hideExtensions('OES_texture_float_linear');
    const sum = `o = iFrame == 0 ? vec4(3000) : ${at(0)} + .5 + 0. * texture(iChannel1, vec2(.5));`;
    const summing = pass('name="sum"', ['sum', 'a'], sum, '#include <noise>');
    const [element, warning] = await run(ramp + summing + pass('', ['sum'], `o = ${at(0)};`));
    element.step(100);
    expect((await pixel(element, 0, 0, 'sum'))[0]).to.equal(3050);
    expect(warning).to.include('pass "a" uses rgba16f').and.not.include('pass "sum" uses');
  });

  it('memory reports it, keeps the picture, and recovers on the next edit', async () => {
    const element = await mount(still(counter()));
    intercept(GL, 'texImage2D', (original, ...args) => args[3] < 100 && original(...args));
    element.firstChild.size = '100x100';
    const error = await failure(element);
    expect([error.code, shown(element)[0]]).to.eql(['limit', 1]);
    expect(error.message).to.include('memory').and.include('100x100');
    element.firstChild.size = null;
    await element.ready;
    element.step();
    expect(await countOf(element)).to.equal(2);
  });
});

describe('a slow shader', () => {
  /** Makes marked passes take `cost.ms` at 6400 pixels, and in proportion at other sizes; or `cost.fixed` at any. */
  function slowDown(cost) {
    onDrawOf('costly', (gl) => {
      const [, , width, height] = gl.getParameter(gl.VIEWPORT);
      const end = performance.now() + (cost.fixed ?? (cost.ms * width * height) / 6400);
      while (performance.now() < end);
    });
  }
  const big = (children, attributes = '') =>
    `<shader-canvas width="80" height="80" ${attributes}>${children}</shader-canvas>`;
  const width = (element) => element.shadowRoot.querySelector('canvas').width;
  const costly = glsl('o = vec4(p / iResolution.xy, iTime, 1); /* costly */');

  it('is drawn smaller while it is slow, and in full again afterwards', async () => {
    const cost = { ms: 80 };
    slowDown(cost);
    const element = await mount(big(costly) + playing(counter()));
    await until(() => width(element) < 50);
    expect([element.offsetWidth, element.paused]).to.eql([80, false]);
    cost.ms = 0;
    await until(() => width(element) === 80);
    expect(element.nextSibling.paused).to.equal(false);
  });

  it('keeps every texel of its state when drawn smaller', async () => {
    slowDown({ ms: 80 });
    const state = pass('name="a"', ['a'], `o = iFrame == 0 ? vec4(p, 1, 1) : ${at(0)} + vec4(0, 0, 1, 0);`);
    const element = await mount(big(state + pass('', ['a'], `o = ${at(0)} / 80.; // costly\n`)));
    await until(() => width(element) < 50);
    element.pause();
    expect(await pixel(element, 79, 78, 'a')).to.eql([79.5, 78.5, element.frame, 1]);
    const last = width(element) - 1;
    expectClose((await pixel(element, last, last)).slice(0, 2), [255, 255], 8);
  });

  it('is found at once, though a cheap neighbour draws before it', async () => {
    const cost = { ms: 0 };
    slowDown(cost);
    const neighbour = await mount(playing(counter()));
    const element = await mount(big(costly));
    await until(() => element.frame > 3);
    const { frame } = element;
    cost.ms = 1500;
    await until(() => width(element) < 80);
    expect(element.frame - frame).to.be.at.most(5);
    expect(neighbour.paused).to.equal(false);
  });

  it('is left at its size by quality="full"', async () => {
    slowDown({ ms: 80 });
    const element = await mount(big(costly, 'quality="full"'));
    await until(() => element.frame > 15);
    expect(width(element)).to.equal(80);
  });

  it('that is hopeless gets smaller, then paused, and its neighbour plays on', async () => {
    slowDown({ fixed: 400 });
    const element = await mount(big(costly) + playing(counter()));
    const warnings = record(element, 'shader-warning');
    await until(() => element.paused);
    const [{ frame }, neighbour] = [element, element.nextSibling];
    await idle();
    expect([width(element), element.frame, neighbour.paused]).to.eql([20, frame, false]);
    expect(frame).to.be.below(12);
    expect(warnings[0].message).to.include('too slow');
  });
});
