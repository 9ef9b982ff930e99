import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { formatTime } from '../../src/elements/controls/time-readout.js';
import { animationFrames, glsl, mount, pixel, until } from '../helpers.js';
import { except } from '../support/engine.js';
import { appears, canvas, click, expectNode, part, pointIn, preset, restoreBrowser, withControls } from './overlay.js';

afterEach(restoreBrowser);

describe('the bar of controls @engines', () => {
  it('comes and goes with the attribute, and moves nothing on the page', async () => {
    const element = await mount(`${canvas('paused')}<p>After</p>`);
    const boxes = () => [element, element.nextElementSibling].map((node) => node.getBoundingClientRect().toJSON());
    const before = boxes();
    expectNode(element.shadowRoot.querySelector('button'), null);
    element.controls = true;
    await appears(element, 'controls');
    expect(boxes()).to.deep.equal(before);
    element.controls = false;
    await until(() => !element.shadowRoot.querySelector('button'));
  });

  it('plays and pauses, and says which a press will do', async () => {
    const element = await withControls();
    const button = part(element, 'play');
    expect(button.ariaLabel).to.equal('Play');
    await click(button);
    await until(() => element.frame > 2);
    expect(button.ariaLabel).to.equal('Pause');
    await click(button);
    expect(element.paused).to.equal(true);
    element.play();
    await until(() => button.ariaLabel === 'Pause');
  });

  it('shows the time, and restarts', async () => {
    const element = await withControls();
    const time = part(element, 'time');
    element.step(3, 25);
    expect(time.textContent).to.equal('1:15');
    await click(part(element, 'restart'));
    expect([element.frame, element.currentTime, time.textContent]).to.deep.equal([1, 0, '0:00']);
  });

  it('follows a time that is set while paused', async () => {
    const element = await withControls();
    element.currentTime = 3725;
    await until(() => part(element, 'time').textContent === '1:02:05');
  });

  it('writes times as a clock does', () => {
    const times = [0, 59.9, 60, 3599, 36000, -0.5, -61];
    expect(times.map(formatTime)).to.deep.equal(['0:00', '0:59', '1:00', '59:59', '10:00:00', '0:00', '-1:01']);
  });

  it('touches the DOM once for each second, however many frames that has', async () => {
    const element = await withControls();
    await animationFrames(2);
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    const options = { subtree: true, attributes: true, childList: true, characterData: true };
    observer.observe(part(element, 'controls').parentNode, options);
    for (let frame = 0; frame < 150; frame++) await element.step();
    observer.disconnect();
    expect(changes.map(({ type }) => type)).to.deep.equal(['characterData', 'characterData']);
  });

  async function tabInto() {
    const element = await mount(`<input>${canvas('controls paused')}`);
    await appears(element, 'controls');
    element.previousElementSibling.focus();
    await sendKeys({ press: 'Tab' });
    expectNode(element.shadowRoot.activeElement, part(element, 'play'));
    return element;
  }

  except('webkit', 'its test window never has the focus').it('draws a ring round the focused button', async () => {
    const { outlineStyle, outlineWidth } = getComputedStyle(part(await tabInto(), 'play'));
    expect([outlineStyle, outlineWidth]).to.deep.equal(['solid', '2px']);
  });

  it('is worked by Tab, Enter and Space', async () => {
    const element = await tabInto();
    await sendKeys({ press: 'Enter' });
    await until(() => element.currentTime > 0);
    await sendKeys({ press: 'Space' });
    expect(element.paused).to.equal(true);
    await sendKeys({ press: 'Tab' });
    await sendKeys({ press: 'Enter' });
    expect(element.currentTime).to.equal(0);
  });

  it('goes full screen and back', async () => {
    const element = await withControls();
    const button = part(element, 'fullscreen');
    await click(button);
    await until(() => button.ariaLabel === 'Exit full screen');
    expectNode(document.fullscreenElement, element);
    await until(() => getComputedStyle(part(element, 'controls')).opacity === '0');
    await sendMouse({ type: 'move', position: pointIn(element) });
    await click(button);
    await until(() => button.ariaLabel === 'Full screen');
    expectNode(document.fullscreenElement, null);
  });

  it('takes its colours from custom properties, and nothing from the text around it', async () => {
    const element = await withControls();
    element.style.cssText = `letter-spacing: 9px; font-size: 40px; --shader-canvas-background: rgb(1, 2, 3);
      --shader-canvas-color: rgb(4, 5, 6); --shader-canvas-button-size: 50px`;
    expect(getComputedStyle(part(element, 'controls')).backgroundColor).to.equal('rgb(1, 2, 3)');
    const { color, letterSpacing, fontSize } = getComputedStyle(part(element, 'time'));
    expect([color, letterSpacing, fontSize]).to.deep.equal(['rgb(4, 5, 6)', 'normal', '13px']);
    expect(part(element, 'play').offsetHeight).to.equal(50);
  });

  it('leaves nothing behind when the element is removed, and comes back once', async () => {
    const element = await withControls();
    const { parentNode, shadowRoot } = element;
    const sheets = shadowRoot.adoptedStyleSheets.length;
    element.remove();
    await until(() => !part(element, 'controls'));
    parentNode.append(element);
    await appears(element, 'controls');
    expect(shadowRoot.querySelectorAll('[part~=controls]').length).to.equal(1);
    expect(shadowRoot.adoptedStyleSheets).to.have.length(sheets);
  });
});

describe('the picture under the controls @engines', () => {
  it('hears presses beside the bar, and none on it', async () => {
    const element = await withControls(glsl('o = vec4(iMouse.xy / 255., 0, 1);'));
    const mouse = async () => (element.step(), (await pixel(element)).slice(0, 2));
    await click(part(element, 'time'));
    expect(await mouse()).to.deep.equal([0, 0]);
    await click(element, 0.9, 0.9);
    expect(await mouse()).to.deep.equal([3, 0]);
    await click(element, 0.6, 0.4);
    expect(await mouse()).to.deep.equal([2, 2]);
  });

  it('gets the keys back after a click on a button', async () => {
    const toggled = glsl('o = texelFetch(iChannel0, ivec2(32, 2), 0);');
    const element = await withControls(`<shader-channel type="keyboard"></shader-channel>${toggled}`);
    await click(part(element, 'restart'));
    element.step(2);
    await sendKeys({ press: 'Space' });
    element.step();
    expect([element.frame, (await pixel(element))[0]]).to.deep.equal([4, 255]);
  });
});

describe('the credit', () => {
  const creditOf = async (fields) => part(await withControls('', `paused ${preset(fields)}`), 'credit');
  const textOf = (node) => node.textContent.trim().replace(/\s+/g, ' ');

  it('names the work and its author, and links to it', async () => {
    const credit = await creditOf({ title: 'Dunes', author: 'ada', link: 'https://example.com/view/1' });
    expect([textOf(credit), credit.href]).to.deep.equal(['Dunes by ada', 'https://example.com/view/1']);
    expect(credit.relList.contains('noopener')).to.equal(true);
  });

  it('makes do with what there is', async () => {
    expect(textOf(await creditOf({ author: 'ada' }))).to.equal('By ada');
    expect(textOf(await creditOf({ link: 'http://example.com/a' }))).to.equal('example.com');
    expectNode(await creditOf({}), null);
  });

  it('shows markup as text', async () => {
    const hostile = '<img src=x onerror="window.attacked=1">';
    const credit = await creditOf({ title: hostile, author: hostile });
    expect(textOf(credit)).to.equal(`${hostile} by ${hostile}`);
    expectNode(credit.querySelector('img'), null);
  });

  for (const link of ['javascript:alert(1)', ' JaVa\nScript:alert(1)', 'data:text/html,x', '/relative', 'http://']) {
    it(`does not link to ${JSON.stringify(link)}`, async () => {
      const credit = await creditOf({ title: 'Dunes', link });
      expect([credit.localName, textOf(credit)]).to.deep.equal(['span', 'Dunes']);
    });
  }
});

describe('the controls in a small element @engines', () => {
  const crowded = () =>
    preset(
      { title: 'Long '.repeat(99), author: 'x'.repeat(500), uniforms: [{ name: 'a', label: 'Wide '.repeat(50) }] },
      { type: 'sound', code: 'vec2 mainSound(int i, float t) { return vec2(0); }' },
    );

  function expectReachable(element, node) {
    const { width, height } = node.getBoundingClientRect();
    expect(Math.min(width, height), node.outerHTML).to.be.at.least(24);
    for (const at of [0.2, 0.8]) {
      const hit = element.shadowRoot.elementFromPoint(...pointIn(node, at, at));
      expect(node.contains(hit), `${node.ariaLabel} is covered or cut off`).to.equal(true);
    }
  }

  for (const size of ['320x180', '320x48', '440x32', '200x200', '100x100']) {
    for (const direction of ['ltr', 'rtl']) {
      it(`can all be pressed at ${size}, ${direction}`, async () => {
        const element = await withControls('', `paused dir="${direction}" ${crowded()}`, size.split('x'));
        await appears(element, 'sound');
        for (const button of element.shadowRoot.querySelectorAll('button')) expectReachable(element, button);
        await click(part(element, 'settings'));
        expectReachable(element, part(element, 'settings'));
        const slider = element.shadowRoot.querySelector('[type=range]');
        slider.scrollIntoView({ block: 'nearest', inline: 'center' });
        expectNode(element.shadowRoot.elementFromPoint(...pointIn(slider)), slider);
      });
    }
  }
});
