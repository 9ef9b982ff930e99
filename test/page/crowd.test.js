import { expect } from '@open-wc/testing';
import { registerPreset } from '../../src/index.ts';
import { expectClose, failure, glsl, mount, pixel, place, record, script, still, until } from '../helpers.js';
import { at, counter, countOf, pass, playing, SPACER } from './markup.js';
import { afterTest, countCalls, idle, intercept, shown, watchContexts, watchListeners, watchObjects } from './spies.js';

const all = (element) => [...element.parentNode.querySelectorAll('shader-canvas')];
const allReady = (elements) => Promise.all(elements.map(({ ready }) => ready));
const alive = (contexts) => contexts.filter((gl) => !gl.isContextLost());

/** Takes up the contexts that elements get to themselves, so that the next ones share. */
const fillOwnContexts = async () => allReady(all(place(still(glsl('o = vec4(0);'), 'hidden').repeat(4))));

describe('a crowd @engines', () => {
  it('of 40 in view all animates on at most 8 contexts, each showing its own picture', async () => {
    const [contexts, calls] = [watchContexts(), countCalls()];
    const children =
      pass('name="count"', ['count'], `o = ${at(0)} + 1.;`) +
      pass('', ['count'], `o = vec4(id, mod(${at(0)}.x, 256.), p.y - .5, 255) / 255.;`);
    const markup = Array.from(
      { length: 40 },
      (_, i) =>
        `<shader-canvas width="${20 + i}" height="${10 + (i % 7)}" quality="full" style="float: left">${children}<shader-uniform name="id" value="${i}"></shader-uniform></shader-canvas>`,
    );
    const elements = all(place(markup.join('')));
    await until(() => elements.every(({ frame }) => frame > 5));
    elements.forEach((element) => element.pause());
    expect(contexts.length).to.be.at.most(8);
    expect(calls.linkProgram).to.be.at.most(contexts.length * 2 + 1);
    for (const [i, element] of elements.entries()) {
      const data = shown(element);
      const count = await countOf(element);
      expect(count).to.equal(element.frame);
      expect([...data.slice(0, 4), ...data.slice(-4)]).to.eql([
        i,
        count % 256,
        9 + (i % 7),
        255,
        i,
        count % 256,
        0,
        255,
      ]);
    }
  });

  for (const attributes of ['', 'transparent']) {
    it(`has the same pixels shared as direct, with discard ${attributes}`, async () => {
      const code = glsl(
        'if (int(p.x) < iFrame * 2 || p.y > 4.) discard; o = vec4(gl_FragCoord.xy / 8., dFdx(p.x * p.x) / 16., .2 + .2 * float(iFrame));',
      );
      const direct = await mount(still(code, attributes, '7x5'));
      await fillOwnContexts();
      const crowd = all(place(still(code, attributes, '7x5').repeat(3)));
      await allReady(crowd);
      for (const element of [direct, ...crowd]) element.step(2);
      const expected = (await direct.readPixels()).data;
      expect([...expected.slice(-4)]).to.eql([0, 0, 0, attributes ? 0 : 255]);
      expect([expected[3], expected[11], expected[19]]).to.eql(attributes ? [51, 102, 153] : [255, 255, 255]);
      for (const element of crowd) {
        expect((await element.readPixels()).data).to.eql(expected);
        expectClose(shown(element), shown(direct), 0);
      }
    });
  }

  it('lends the shared canvas to an element that draws alone, and takes it back with no loss', async () => {
    await fillOwnContexts();
    const [first, second] = all(place(still(counter()).repeat(2)));
    await allReady([first, second]);
    const isDirect = (element) => !element.shadowRoot.querySelector('canvas').getContext('2d');
    for (let i = 0; i < 20; i++) await first.step();
    expect([isDirect(first), shown(first)[0], shown(second)[0]]).to.eql([true, 21, 1]);
    await second.step();
    expect([isDirect(first), shown(first)[0], shown(second)[0]]).to.eql([false, 21, 2]);
  });

  it('of 200 down an article loads and draws only near the viewport', async () => {
    const contexts = watchContexts();
    const elements = all(place(playing(counter(), 'style="margin-bottom: 200px"').repeat(200)));
    afterTest(() => scrollTo(0, 0));
    await until(() => elements[0].frame > 2);
    elements[150].scrollIntoView();
    await until(() => elements[150].frame > 2);
    const before = elements.map(({ frame }) => frame);
    await until(() => elements[150].frame > before[150] + 3);
    expect(elements.filter(({ frame }) => frame).length).to.be.below(30);
    expect(elements.filter(({ frame }, i) => frame > before[i] + 1).length).to.be.at.most(
      Math.ceil(innerHeight / 216) + 1,
    );
    expect(contexts.length).to.be.at.most(8);
    elements[0].pause();
    expect(await countOf(elements[0])).to.equal(before[0]);
  });

  it('has no box observed while it is far away, and follows its size once it has come near', async () => {
    const observed = [];
    intercept(ResizeObserver.prototype, 'observe', (observe, box, options) => {
      observed.push(box.getRootNode().host);
      observe(box, options);
    });
    const [near, far] = all(place(playing(counter()) + SPACER + `<shader-canvas>${counter()}</shader-canvas>`));
    afterTest(() => scrollTo(0, 0));
    await until(() => near.frame > 2 && observed.includes(near));
    expect(observed.includes(far)).to.equal(false);
    far.style.cssText = 'width: 30px; height: 10px';
    far.scrollIntoView();
    await far.ready;
    const width = async () => (await far.readPixels()).width;
    expect(await width()).to.equal(30);
    far.style.width = '50px';
    await until(async () => (await width()) === 50);
  });

  it('is untouched by the failure of one', async () => {
    await fillOwnContexts();
    const [good, bad] = all(place(playing(counter()) + playing(script('oops'))));
    await failure(bad);
    const { frame } = good;
    await until(() => good.frame > frame + 3);
    expect(good.error).to.equal(null);
  });
});

describe('the memory budget @slow', () => {
  // 128 MB a texture.
  const BIG = 'size="4096x2048"';
  const corner = async (element) => (await pixel(element))[0];
  const stateless = pass(`name="a" ${BIG}`, [], 'o = vec4(.2);') + pass('', ['a'], `o = ${at(0)};`);

  it('is met first from what can be rebuilt, and only then from state, with a warning', async () => {
    const objects = watchObjects();
    const textures = () => [...objects].filter((object) => object instanceof WebGLTexture).length;
    const warnings = record(document, 'shader-warning');
    const oldest = await mount(SPACER + still(counter(BIG)));
    oldest.step(2);
    const rebuilt = await mount(still(stateless));
    const second = await mount(still(counter(BIG)));
    await until(() => textures() === 4);
    expect([warnings, await corner(oldest), await corner(rebuilt)]).to.eql([[], 3, 51]);

    for (let i = 0; i < 3; i++) await mount(still(counter(BIG)));
    await until(() => warnings.length);
    expect(warnings.map(({ target }) => target)).to.eql([oldest]);
    expect(warnings[0].message).to.include('512 MB');
    second.step();
    expect([await corner(second), await corner(oldest)]).to.eql([2, 1]);
  });
});

describe('coming and going', () => {
  it('leaves no GL object, context or listener after 200 mounts, some cut short', async () => {
    const [objects, contexts, listeners] = [watchObjects(), watchContexts(), watchListeners()];
    const errors = record(document, 'shader-error');
    for (let round = 0; round < 5; round++) {
      const elements = all(
        place(playing(counter(), 'loading="eager" pointer="window" style="float: left"').repeat(40)),
      );
      elements.forEach((element, i) => {
        if (i % 4 === 0) setTimeout(() => element.remove(), i);
        if (i % 4 === 1) element.addEventListener('shader-frame', () => element.remove());
      });
      await Promise.allSettled(elements.map(({ ready }) => ready));
      await idle(2);
      elements.forEach((element) => element.remove());
    }
    await until(() => !alive(contexts).length);
    await until(() => !objects.size);
    expect(listeners()).to.eql(['shader-error']);
    expect(errors).to.eql([]);
  });

  it('holds no more after 100 preset switches than after one, and shows the last', async () => {
    const objects = watchObjects();
    for (const level of [1, 2, 3]) {
      const code = `void mainImage(out vec4 o, vec2 p) { o = ${at(0)} + ${level}. / 255.; }`;
      registerPreset(`level-${level}`, { passes: [{ code, channels: [{ pass: 'image' }] }] });
    }
    const element = await mount(still('', 'preset="level-1"'));
    const { size } = objects;
    for (let i = 1; i <= 100; i++) {
      element.preset = `level-${1 + (i % 3)}`;
      await (i % 2 ? new Promise((done) => setTimeout(done)) : element.ready);
    }
    await until(() => objects.size === size);
    expect(await pixel(element)).to.eql([2, 2, 2, 255]);
  });

  it('keeps running with its state when moved', async () => {
    const element = await mount(`${playing(counter())}<section></section>`);
    await until(() => element.frame > 2);
    const [calls, { frame, parentNode }] = [countCalls(), element];
    element.remove();
    await Promise.resolve();
    parentNode.append(element);
    parentNode.querySelector('section').append(element);
    await until(() => element.frame > frame + 3);
    element.pause();
    expect([await countOf(element), calls.linkProgram]).to.eql([element.frame, undefined]);
  });

  it('starts again when put back later', async () => {
    const element = await mount(still(counter()));
    const { parentNode } = element;
    element.step(5);
    element.remove();
    await until(() => element.frame === 0);
    parentNode.append(element);
    await element.ready;
    expect(shown(element)[0]).to.equal(1);
  });
});
