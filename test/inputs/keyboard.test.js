import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { animationFrames, glsl, mount, pixel, record, still, until } from '../helpers.js';
import { engine } from '../support/engine.js';
import { channel, click, probeMarkup, readProbe, RESOLUTION, TEXELS } from './probe.js';

const [SPACE, LEFT, A] = [32, 37, 65];
const KEYBOARD = probeMarkup('type="keyboard"', TEXELS, '256x3');

/** Draws a frame, and gives a key's held, pressed and toggled rows in it. */
async function frame(element, code) {
  element.step();
  const data = await readProbe(element);
  return [0, 1, 2].map((row) => data[(row * 256 + code) * 4]);
}

describe('the keyboard texture @engines', () => {
  it('shows held, pressed for one frame, and toggled, and ignores auto-repeat', async () => {
    const element = await mount(KEYBOARD);
    await click(element);
    expect(await frame(element, A)).to.eql([0, 0, 0]);
    await sendKeys({ down: 'a' });
    expect(await frame(element, A)).to.eql([1, 1, 1]);
    await sendKeys({ down: 'a' });
    expect(await frame(element, A)).to.eql([1, 0, 1]);
    await sendKeys({ up: 'a' });
    expect(await frame(element, A)).to.eql([0, 0, 1]);
    await sendKeys({ press: 'a' });
    expect(await frame(element, A), 'a tap between two frames').to.eql([0, 1, 0]);
    expect(await frame(element, A)).to.eql([0, 0, 0]);
  });

  it('keeps the focus and the keys when a morph of the page removes its tabindex', async () => {
    const element = await mount(KEYBOARD);
    element.focus();
    element.removeAttribute('tabindex');
    await animationFrames(2);
    expect(element.getAttribute('tabindex')).to.equal('0');
    await sendKeys({ press: 'a' });
    expect(await frame(element, A)).to.eql([0, 1, 1]);
  });

  it('is 256x3 and never filtered', async () => {
    const between = 'texture(iChannel0, vec2(65.9 / 256., .32))';
    const element = await mount(
      probeMarkup('type="keyboard" filter="linear"', `p.x < 1. ? ${RESOLUTION} : ${between}`, '2x1'),
    );
    element.focus();
    await sendKeys({ down: 'a' });
    element.step();
    expect([...(await readProbe(element))]).to.eql([256, 3, 1, 0, 1, 0, 0, 1]);
    await sendKeys({ up: 'a' });
  });

  it('hears only while its element has the focus, and lets go when that moves on', async () => {
    const first = await mount(`${KEYBOARD}${KEYBOARD}<input>`);
    const [, second, field] = first.parentElement.children;
    await second.ready;
    first.focus();
    await sendKeys({ down: 'ArrowLeft' });
    expect([await frame(first, LEFT), await frame(second, LEFT)]).to.eql([
      [1, 1, 1],
      [0, 0, 0],
    ]);
    await sendKeys({ press: 'Tab' });
    await sendKeys({ up: 'ArrowLeft' });
    expect(document.activeElement === second, 'Tab moves on').to.equal(true);
    expect(await frame(first, LEFT)).to.eql([0, 0, 1]);
    await sendKeys({ press: 'Tab' });
    await sendKeys({ type: 'a ' });
    expect(field.value).to.equal('a ');
    expect([await frame(first, SPACE), await frame(second, SPACE)]).to.eql([
      [0, 0, 0],
      [0, 0, 0],
    ]);
  });

  it('keeps arrows and space from scrolling, and leaves shortcuts to the browser', async () => {
    const element = await mount(KEYBOARD);
    const events = record(element.parentElement, 'keydown');
    element.focus();
    for (const press of ['ArrowDown', 'Space', 'Escape', ...(engine === 'webkit' ? [] : ['F9'])])
      await sendKeys({ press });
    await sendKeys({ down: 'Control' });
    await sendKeys({ press: 'c' });
    await sendKeys({ up: 'Control' });
    expect(events.filter((event) => event.defaultPrevented).map((event) => event.key)).to.eql(['ArrowDown', ' ']);
  });

  it('leaves the picture of a press in place while paused', async () => {
    const element = await mount(
      still(channel('type="keyboard"') + glsl(`o = texelFetch(iChannel0, ivec2(${A}, 1), 0);`)),
    );
    element.focus();
    await sendKeys({ press: 'a' });
    element.step();
    await animationFrames(2);
    expect(await pixel(element)).to.eql([255, 0, 0, 255]);
    element.play();
    await until(async () => !(await pixel(element))[0]);
  });

  it('wakes a picture that has nothing else to draw for', async () => {
    const show = glsl(`o = texelFetch(iChannel0, ivec2(${A}, 0), 0);`);
    const element = await mount(`<shader-canvas resolution="4x4">${channel('type="keyboard"')}${show}</shader-canvas>`);
    element.focus();
    const before = element.frame;
    await sendKeys({ down: 'a' });
    await until(() => element.frame > before);
    expect(await pixel(element)).to.eql([255, 0, 0, 255]);
    await sendKeys({ up: 'a' });
  });

  it("makes the element a tab stop only while it is needed, and keeps the author's", async () => {
    const element = await mount(KEYBOARD);
    expect(element.getAttribute('tabindex')).to.equal('0');
    element.querySelector('shader-channel').remove();
    await until(() => !element.hasAttribute('tabindex'));
    expect((await mount(still(channel('type="keyboard"') + glsl('o = vec4(1);'), 'tabindex="-1"'))).tabIndex).to.equal(
      -1,
    );
  });
});
