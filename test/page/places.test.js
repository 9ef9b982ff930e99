// The element in other documents, under zoom, transforms and writing modes, and behind ancestors that hide it.
import { expect, fixtureSync } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { expectClose, glsl, mount, pixel, place, still, until } from '../helpers.js';
import { except } from '../support/engine.js';
import { pass, playing, SPACER } from './markup.js';
import { afterTest, countCalls, idle, intercept, pretend, shown, watchContexts } from './spies.js';

const FLAT = glsl('o = vec4(.2, .4, .6, 1);');
const MOVING = glsl('o = vec4(fract(iTime));');

const drawn = async (element) => {
  const { width, height } = await element.readPixels();
  return [width, height];
};

async function iframe(before = '', style = '') {
  const frame = fixtureSync(
    `<div>${before}<iframe style="width: 200px; height: 150px; ${style}"></iframe></div>`,
  ).lastChild;
  await new Promise((done) =>
    Object.assign(frame, { onload: done, srcdoc: '<!doctype html><body style="margin: 0">' }),
  );
  return frame;
}

function create(markup) {
  const holder = document.createElement('div');
  holder.innerHTML = markup;
  return holder.firstChild;
}

describe('in another document @engines', () => {
  it('runs at its size after a move into an iframe, and back', async () => {
    const element = await mount(`<div style="width: 320px"><shader-canvas controls>${MOVING}</shader-canvas></div>`);
    const home = element.parentNode;
    await until(() => element.shadowRoot.querySelector('[part=controls]'));
    for (const [parent, size] of [
      [(await iframe('', 'position: fixed; top: 0; width: 160px')).contentDocument.body, [160, 90]],
      [home, [320, 180]],
    ]) {
      parent.append(element);
      const { frame } = element;
      await until(() => element.frame > frame + 5);
      expect([element.offsetWidth, element.offsetHeight]).to.eql(size);
      expect(await drawn(element)).to.eql(size.map((length) => length * devicePixelRatio));
      const bar = element.shadowRoot.querySelector('[part=controls]').getBoundingClientRect();
      expect(bar.bottom).to.be.at.most(element.getBoundingClientRect().bottom);
    }
  });

  it('starts in an iframe, and hears its pointer', async () => {
    const { contentDocument, contentWindow } = await iframe();
    const element = create(still(pass('name="m"', [], 'o = iMouse;') + FLAT, 'width="100" height="100"', '100x100'));
    contentDocument.body.append(element);
    await element.ready;
    element.dispatchEvent(new PointerEvent('pointerdown', { clientX: 10, clientY: 10, buttons: 1 }));
    contentWindow.dispatchEvent(new PointerEvent('pointermove', { clientX: 30, clientY: 40, buttons: 1 }));
    element.step();
    expect((await pixel(element, 0, 0, 'm')).slice(0, 2)).to.eql([30, 60]);
  });

  it('waits in an iframe far down the page until that is near', async () => {
    const contexts = watchContexts();
    const frame = await iframe('<div style="height: 8000px"></div>');
    const element = frame.contentDocument.body.appendChild(create(playing(FLAT)));
    await idle();
    expect([contexts, element.frame]).to.eql([[], 0]);
    frame.previousSibling.remove();
    await element.ready;
    expect(await pixel(element)).to.eql([51, 102, 153, 255]);
  });
});

describe('hidden by an ancestor @engines', () => {
  for (const style of [
    'visibility: hidden',
    'opacity: 0',
    'height: 0; overflow: hidden',
    'overflow: hidden; padding-left: 50px; width: 0',
  ]) {
    it(`has frame 0 ready under ${style}, draws no more, and plays once shown`, async () => {
      const element = await mount(`<div style="${style}">${playing(MOVING, 'style="max-width: none"')}</div>`);
      for (let round = 0; round < 2; round++) {
        await idle();
        const calls = countCalls();
        await idle();
        expect(calls).to.eql({});
        const { frame } = element;
        element.parentNode.style.cssText = '';
        await until(() => element.frame > frame + 2);
        element.parentNode.style.cssText = style;
        await until(async (before = element.frame) => (await idle(), element.frame === before));
      }
    });
  }

  it('rests in a hidden iframe', async () => {
    const frame = await iframe('', 'visibility: hidden');
    const element = frame.contentDocument.body.appendChild(create(playing(MOVING)));
    await element.ready;
    await idle(10);
    expect(element.frame).to.equal(1);
    frame.style.visibility = '';
    await until(() => element.frame > 2);
  });
});

describe('under CSS that changes its geometry @engines', () => {
  it('draws a pixel for each that it covers under zoom, and follows the zoom', async () => {
    const element = await mount(
      `<div style="zoom: 2"><shader-canvas width="50" height="30">${FLAT}</shader-canvas></div>`,
    );
    expect(await drawn(element)).to.eql([100, 60].map((length) => length * devicePixelRatio));
    if (!('devicePixelContentBoxSize' in ResizeObserverEntry.prototype)) return;
    element.parentNode.style.zoom = 3;
    await until(async () => (await drawn(element))[0] === 150 * devicePixelRatio);
  });

  for (const mode of ['vertical-rl', 'vertical-lr']) {
    it(`keeps its shape in ${mode} text`, async () => {
      const element = await mount(
        `<div style="writing-mode: ${mode}; width: 320px; height: 400px"><shader-canvas>${FLAT}</shader-canvas></div>`,
      );
      await idle(3);
      expect([element.offsetWidth, element.offsetHeight]).to.eql([320, 180]);
      expect(await drawn(element)).to.eql([320, 180].map((length) => length * devicePixelRatio));
    });
  }

  for (const transform of [
    'none',
    'scaleX(-1)',
    'scaleY(-1)',
    'rotate(90deg)',
    'rotate(33deg) scale(.5, 1.5)',
    'skewX(20deg)',
  ]) {
    it(`finds the pointer under transform: ${transform}`, async () => {
      const style = `position: fixed; left: 100px; top: 100px; transform-origin: 0 0; transform: ${transform}`;
      const passes = pass('name="m"', [], 'o = iMouse;') + FLAT;
      const element = await mount(
        `<div style="${style}">${still(passes, 'width="100" height="100"', '100x100')}</div>`,
      );
      const { x, y } = new DOMMatrix(transform).transformPoint({ x: 25, y: 30 });
      element.dispatchEvent(new PointerEvent('pointerdown', { clientX: 100 + x, clientY: 100 + y, buttons: 1 }));
      element.step();
      // Some engines round an event's position to whole pixels.
      expectClose((await pixel(element, 0, 0, 'm')).slice(0, 2), [25, 70], transform.includes('deg') ? 3 : 0);
    });
  }

  it('tells a shader its corners and pixel ratio, and follows them', async () => {
    const passes = pass('name="r"', [], 'o = p.x < 1. ? iCornerRadius : vec4(iPixelRatio);') + FLAT;
    const element = await mount(
      still(passes, 'width="40" height="20" style="border-radius: 1px 2px 3px 25%"', '80x40'),
    );
    expect((await pixel(element, 1, 0, 'r'))[0]).to.equal(2);
    expect(await pixel(element, 0, 0, 'r')).to.eql([1, 2, 3, 5]);
    element.style.borderRadius = '999px';
    await until(async () => (await pixel(element, 0, 0, 'r'))[0] !== 1);
    expectClose(await pixel(element, 0, 0, 'r'), [10, 10, 10, 10], 1e-4);
  });
});

describe('what scripts do to it', () => {
  it('takes a currentTime that was set before the script arrived', async () => {
    const inert = document.implementation.createHTMLDocument();
    inert.body.innerHTML = still(glsl('o = vec4(iTime / 255.);'));
    const element = Object.assign(inert.body.firstChild, { currentTime: 5 });
    fixtureSync('<div></div>').append(element);
    await element.ready;
    element.step(1, 2);
    expect([element.currentTime, (await pixel(element))[0]]).to.eql([7, 7]);
  });

  it('does not read its markup again for step(), unless that was edited', async () => {
    const element = await mount(
      still(`${glsl('o = vec4(level);')}<shader-uniform name="level" value=".2"></shader-uniform>`),
    );
    let reads = 0;
    intercept(element, 'querySelectorAll', (original, selector) => (reads++, original(selector)));
    for (let i = 0; i < 5; i++) element.step();
    expect(reads).to.equal(0);
    element.lastChild.value = 0.4;
    element.step();
    expect((await pixel(element))[0]).to.equal(102);
  });

  it('draws a lazy element before the page is printed, with no task in between', async () => {
    const element = place(SPACER + playing(FLAT));
    await idle();
    afterTest(() => window.dispatchEvent(new Event('afterprint')));
    window.dispatchEvent(new Event('beforeprint'));
    for (let microtasks = 0; microtasks < 1000; microtasks++) await null;
    expect(shown(element).slice(0, 4)).to.eql([51, 102, 153, 255]);
  });

  except('firefox webkit', 'media features can be emulated only in Chromium').it(
    'stays still for reduced motion when the page is morphed back to its markup',
    async () => {
      afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
      await emulateMedia({ reducedMotion: 'reduce' });
      const element = await mount(playing(MOVING));
      pretend(navigator, 'userActivation', { isActive: false });
      element.removeAttribute('paused');
      await idle();
      expect([element.hasAttribute('paused'), element.frame]).to.eql([true, 1]);
      element.paused = false;
      await until(() => element.frame > 2);
    },
  );

  except('firefox webkit', 'media features can be emulated only in Chromium').it(
    'does not take a still picture with a new value for motion',
    async () => {
      afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
      await emulateMedia({ reducedMotion: 'reduce' });
      const element = await mount(
        playing(`${glsl('o = vec4(level);')}<shader-uniform name="level" value=".2"></shader-uniform>`),
      );
      element.setUniform('level', 0.4);
      element.alt = 'Grey';
      await idle();
      expect([element.paused, (await pixel(element))[0]]).to.eql([false, 102]);
    },
  );
});
