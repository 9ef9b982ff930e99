import { expect, fixtureSync } from '@open-wc/testing';
import { glsl, mount, pixel, place, record, until } from '../helpers.js';
import { at, pass } from './markup.js';
import { idle, intercept, pretend } from './spies.js';

const element = (attributes = '', children = glsl('o = vec4(1);')) =>
  `<shader-canvas paused ${attributes}>${children}</shader-canvas>`;
const box = (style, children) => `<div style="width: 320px; ${style}">${children}</div>`;
const displayed = (element) => [element.offsetWidth, element.offsetHeight];
const drawn = async (element) => {
  const { width, height } = await element.readPixels();
  return [width, height];
};

describe('size @engines', () => {
  for (const [what, markup, size] of [
    ['a block, full width, 16:9', box('', element()), [320, 180]],
    ['a flex row', box('display: flex', element() + element()), [160, 90]],
    ['a flex column', box('display: flex; flex-direction: column; align-items: center', element()), [320, 180]],
    ['a grid', box('display: grid; grid-template-columns: 1fr 1fr', element() + element()), [160, 90]],
    ['a box that shrinks to fit', `<div style="float: left">${element()}</div>`, [300, 169]],
    ['width and height', element('width="100" height="40"'), [100, 40]],
    ['width alone', element('width="160"'), [160, 90]],
    ['height alone', box('', element('height="50"')), [320, 50]],
    ['a width that does not fit', box('', element('width="640" height="160"')), [320, 80]],
    ['CSS over attributes', element('width="100" height="40" style="width: 50px; height: 70px"'), [50, 70]],
    ['a CSS aspect-ratio', box('', element('style="aspect-ratio: 8"')), [320, 40]],
    [
      'a background',
      box('position: relative; height: 33px', element('style="position: absolute; inset: 0"')),
      [320, 33],
    ],
  ]) {
    it(`is stable at pixel ratio 2 for ${what}`, async () => {
      pretend(window, 'devicePixelRatio', 2);
      const canvas = await mount(markup);
      await idle(3);
      expect(displayed(canvas)).to.eql(size);
      (await drawn(canvas)).forEach((pixels, i) => expect(pixels).to.be.closeTo(size[i] * 2, 1));
    });
  }

  it('follows the pixel ratio, up to max-pixel-ratio', async () => {
    const queries = [];
    intercept(window, 'matchMedia', (original, text) => queries[queries.push(original(text)) - 1]);
    const canvas = await mount(element('width="20" height="10"'));
    pretend(window, 'devicePixelRatio', 3);
    queries.findLast(({ media }) => media.includes('resolution')).dispatchEvent(new Event('change'));
    expect(await drawn(canvas)).to.eql([40, 20]);
    canvas.maxPixelRatio = 1.5;
    expect([await drawn(canvas), displayed(canvas)]).to.eql([
      [30, 15],
      [20, 10],
    ]);
  });

  it("raises no error on a page that adds it from a ResizeObserver's callback, and is followed afterwards", async () => {
    const errors = record(window, 'error');
    // Within one frame, a browser reports only on boxes deeper than the last, and calls the rest an error.
    const page = fixtureSync('<div>'.repeat(5));
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      page.insertAdjacentHTML('afterbegin', element('id="late" width="20" height="10"'));
    });
    observer.observe(page.querySelector('div:empty'));
    await until(() => page.querySelector('#late'));
    const canvas = page.firstChild;
    await canvas.ready;
    await idle(3);
    expect(errors.map(({ message }) => message)).to.eql([]);
    canvas.style.width = '40px';
    await until(async () => (await drawn(canvas))[0] === 40);
  });

  it('takes no notice of transforms', async () => {
    expect(await drawn(await mount(box('transform: scale(.5)', element())))).to.eql([320, 180]);
  });

  const seeded =
    pass('name="seed"', ['seed'], `o = iFrame == 0 ? vec4(iResolution.xy, 0, 1) : ${at(0)};`) +
    pass('', [], 'o = vec4(1);');

  it('holds frame 0 back until a closed dialog opens', async () => {
    const canvas = place(`<dialog>${element('loading="eager" width="40" height="30"', seeded)}</dialog>`);
    await idle(10);
    expect(canvas.frame).to.equal(0);
    canvas.parentNode.show();
    await canvas.ready;
    expect(await pixel(canvas, 0, 0, 'seed')).to.eql([40, 30, 0, 1]);
  });

  it('keeps a simulation when it grows by a pixel, or is hidden for a while', async () => {
    const canvas = await mount(element('width="40" height="30"', seeded));
    canvas.hidden = true;
    await idle(3);
    expect(displayed(canvas)).to.eql([0, 0]);
    canvas.hidden = false;
    canvas.style.width = '41px';
    await until(async () => (await drawn(canvas))[0] === 41);
    expect([await pixel(canvas, 39, 29, 'seed'), canvas.frame]).to.eql([[40, 30, 0, 1], 1]);
  });

  it('takes the room that the documented rule reserves before the script arrives', async () => {
    const canvas = await mount(box('', `${element()}<not-yet style="display: block; aspect-ratio: 16 / 9"></not-yet>`));
    expect(displayed(canvas)).to.eql(displayed(canvas.nextSibling));
  });
});
