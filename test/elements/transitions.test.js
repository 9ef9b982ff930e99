// The wall clock is held still here, so that each moment of a transition can be compared with its closed form.
import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { registerPreset } from '../../src/index.ts';
import { expectClose, mount, pixel, record, until } from '../helpers.js';
import { afterTest, countCalls, idle, intercept, shown, watchObjects } from '../page/spies.js';
import { except } from '../support/engine.js';

const image = (body, more) => ({
  name: 'image',
  type: 'image',
  code: `void mainImage(out vec4 o, in vec2 p) { ${body} }`,
  ...more,
});
const COUNT = {
  ...image('o = texelFetch(iChannel0, ivec2(0), 0) + 1.;'),
  name: 'count',
  type: 'buffer',
  channels: [{ pass: 'count' }],
};
for (const [name, passes] of Object.entries({
  red: [image('o = vec4(1, 0, 0, 1);')],
  green: [image('o = vec4(0, 1, 0, 1);')],
  blue: [image('o = vec4(0, 0, 1, 1);')],
  clear: [image('o = vec4(0, 0, 1, 0);')],
  'red-count': [
    COUNT,
    image('o = vec4(texelFetch(iChannel0, ivec2(0), 0).r * 10. / 255., 0, 0, 1);', { channels: [{ pass: 'count' }] }),
  ],
  'green-time': [image('o = vec4(0, iTime * 10. / 255., 0, 1);')],
  broken: [image('o = missing;')],
}))
  registerPreset(`t-${name}`, { passes });

const glslUrl = (code) => URL.createObjectURL(new Blob([code]));

let offset;
/** Moves the wall clock on, and lets the element draw. */
async function wait(ms) {
  offset += ms;
  await idle(3);
}

async function start(attributes, children = '', transition = '1000s linear') {
  offset = 0;
  intercept(performance, 'now', (original) => original() + offset * 1000);
  const element = await mount(
    `<shader-canvas paused width="8" height="8" transition="${transition}" ${attributes}>${children}</shader-canvas>`,
  );
  await idle(4);
  return element;
}

async function switchTo(element, preset) {
  element.preset = preset;
  await element.ready;
}

const expectColor = async (element, color, x = 0) => expectClose(await pixel(element, x), color, 2);

describe('a transition @engines', () => {
  it('fades on the wall clock while paused, from the old picture to the new, and then rests', async () => {
    const element = await start('preset="t-red"');
    await switchTo(element, 't-blue');
    await expectColor(element, [255, 0, 0, 255]);
    await wait(250);
    await expectColor(element, [191, 0, 64, 255]);
    expectClose(shown(element).slice(0, 4), [191, 0, 64, 255], 2);
    await wait(750);
    expect([await pixel(element), shown(element).slice(0, 4), element.frame]).to.eql([
      [0, 0, 255, 255],
      [0, 0, 255, 255],
      1,
    ]);
    const calls = countCalls();
    await idle();
    expect(calls).to.eql({});
  });

  it('keeps both pictures moving, each on its own clock', async () => {
    const element = await start('preset="t-red-count"');
    element.step(3, 1);
    await switchTo(element, 't-green-time');
    element.step(6, 1);
    await wait(500);
    await expectColor(element, [50, 30, 0, 255]);
    expect(element.currentTime).to.equal(6);
  });

  it('starts a further change from what is on screen', async () => {
    const element = await start('preset="t-red"');
    await switchTo(element, 't-blue');
    await wait(500);
    await switchTo(element, 't-green');
    await expectColor(element, [128, 0, 128, 255]);
    await wait(500);
    await expectColor(element, [64, 128, 64, 255]);
  });

  it('follows its easing, and brings in no colour from what is invisible', async () => {
    const element = await start('preset="t-red" transparent', '', '1000s steps(2)');
    await switchTo(element, 't-clear');
    await wait(700);
    await expectColor(element, [255, 0, 0, 128]);
  });

  it('covers a change of the layers, whose state and clock go on', async () => {
    const element = await start('', '<shader-pass preset="t-red-count"></shader-pass>');
    element.step(4, 1);
    element.insertAdjacentHTML('beforeend', '<shader-pass preset="t-green-time" blend="screen"></shader-pass>');
    await element.ready;
    element.step(2, 1);
    await wait(500);
    await expectColor(element, [70, 30, 0, 255]);
    await wait(500);
    await expectColor(element, [70, 60, 0, 255]);
  });

  it('runs a file in the gl-transitions format, with its parameters', async () => {
    const url = glslUrl(`uniform float gain; // = 0.5
      vec4 transition(vec2 uv) { return uv.x < progress ? getToColor(uv) : vec4(getFromColor(uv).rgb * gain, 1); }`);
    const element = await start('preset="t-red"', '', `1000s linear url(${url})`);
    await switchTo(element, 't-blue');
    await wait(500);
    await expectColor(element, [0, 0, 255, 255], 3);
    await expectColor(element, [128, 0, 0, 255], 4 * devicePixelRatio);
  });
});

describe('a transition', () => {
  it('becomes a fade, with a warning that names the line, when its file does not compile', async () => {
    const url = glslUrl('vec4 transition(vec2 uv) {\n  return missing;\n}');
    const element = await start('preset="t-red"', '', `1000s linear url(${url})`);
    const warnings = record(element, 'shader-warning');
    await switchTo(element, 't-blue');
    await wait(500);
    await expectColor(element, [128, 0, 128, 255]);
    expect(warnings.map(({ message }) => message).join())
      .to.contain(url)
      .and.match(/line 2.*missing/);
  });

  it('leaves the old picture when the new one fails', async () => {
    const element = await start('preset="t-red"');
    await switchTo(element, 't-broken').catch(() => {});
    await wait(500);
    expect([element.error.code, await pixel(element)]).to.eql(['compile', [255, 0, 0, 255]]);
  });

  it('is a cut out of view, and ends when the element leaves it', async () => {
    const element = await start('preset="t-red"');
    await switchTo(element, 't-blue');
    element.style.marginTop = '400vh';
    await until(async () => (await pixel(element))[2] === 255);
    await switchTo(element, 't-green');
    expect(await pixel(element)).to.eql([0, 255, 0, 255]);
  });

  except('firefox webkit', 'media features can be emulated only in Chromium').it(
    'is a cut under reduced motion',
    async () => {
      afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
      await emulateMedia({ reducedMotion: 'reduce' });
      const element = await start('preset="t-red"');
      await switchTo(element, 't-blue');
      expect(await pixel(element)).to.eql([0, 0, 255, 255]);
    },
  );

  it('works on the shared context', async () => {
    const others = await mount(
      '<shader-canvas paused loading="eager" resolution="1" preset="t-green"></shader-canvas>'
        .repeat(4)
        .replaceAll('paused', 'paused width="8"'),
    );
    await Promise.all([...others.parentNode.children].map(({ ready }) => ready));
    const element = await start('preset="t-red"');
    await switchTo(element, 't-blue');
    await wait(500);
    expectClose(shown(element).slice(0, 4), [128, 0, 128, 255], 2);
    await wait(500);
    expect(shown(element).slice(0, 4)).to.eql([0, 0, 255, 255]);
  });

  it('leaks nothing in a hundred switches in mid-transition @slow', async () => {
    const live = watchObjects();
    const element = await start('preset="t-red"');
    const kinds = () =>
      [...live]
        .map((object) => object.constructor.name)
        .filter((kind) => !/Sampler|Sync|Query/.test(kind))
        .sort();
    const before = kinds();
    for (let i = 0; i < 100; i++) {
      element.preset = ['t-red-count', 't-blue', 't-green-time'][i % 3];
      // Every fourth is abandoned before it has started.
      await (i % 4 ? element.ready : idle(1));
      expect(live.size).to.be.below(50);
    }
    await switchTo(element, 't-red');
    await wait(1000);
    await until(() => `${kinds()}` === `${before}`);
  });
});
