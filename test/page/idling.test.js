import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { except } from '../support/engine.js';
import { glsl, mount, pixel, place, still, until } from '../helpers.js';
import { at, counter, countOf, pass, playing, SPACER } from './markup.js';
import { afterTest, countCalls, GL, idle, intercept, pretend, watchContexts } from './spies.js';

const animated = glsl('o = vec4(iTime);');

async function expectSilence() {
  await idle();
  const calls = countCalls();
  await idle();
  expect(calls).to.eql({});
}

function setTabHidden(hidden) {
  pretend(document, 'hidden', hidden);
  document.dispatchEvent(new Event('visibilitychange'));
}

describe('an element that cannot be seen @engines', () => {
  for (const [how, hide] of Object.entries({
    'off screen': (element, on) => (element.style.marginTop = on ? '400vh' : ''),
    'display: none': (element, on) => (element.parentNode.style.display = on ? 'none' : ''),
    'in a hidden tab': (_, on) => setTabHidden(on),
  })) {
    it(`${how}: draws nothing, asks for no frame, and takes up where it left off`, async () => {
      const element = await mount(playing(counter()));
      await until(() => element.frame > 3);
      hide(element, true);
      await expectSilence();
      const { frame, currentTime } = element;
      const next = new Promise((done) =>
        element.addEventListener('shader-frame', () => done([element.frame, element.currentTime])),
      );
      hide(element, false);
      expect(await next).to.eql([frame + 1, currentTime + 1 / 60]);
      element.pause();
      expect(await countOf(element)).to.equal(element.frame);
    });
  }

  it('fetches and compiles nothing until it is near, unless eager', async () => {
    const [contexts, fetched] = [watchContexts(), []];
    intercept(window, 'fetch', (original, url, options) => (fetched.push(url), original(url, options)));
    const element = place(SPACER + playing('', 'src="/test/elements/fixtures/orange.glsl"'));
    await idle();
    expect([contexts, fetched, element.matches(':state(loading)')]).to.eql([[], [], true]);
    element.loading = 'eager';
    await element.ready;
    element.step(2);
    expect([await pixel(element), element.frame]).to.eql([[255, 51, 0, 255], 3]);
  });
});

describe('work that is left out', () => {
  it('has one animation frame serve all elements', async () => {
    const first = await mount(playing(animated).repeat(3));
    await Promise.all([...first.parentNode.children].map(({ ready }) => ready));
    const stamps = [];
    intercept(window, 'requestAnimationFrame', (original, callback) =>
      original((now) => (stamps.push(now), callback(now))),
    );
    await until(() => stamps.length > 5);
    expect(new Set(stamps).size).to.equal(stamps.length);
  });

  it('draws a shader with no clock or feedback once, then only for what it reads', async () => {
    const calls = countCalls();
    const code = glsl(
      'o = vec4(level); /* not iTime */',
      'uniform float other; float unused() { return iTime + other; }',
    );
    const element = await mount(playing(`${code}<shader-uniform name="level" value=".2"></shader-uniform>`));
    await idle();
    element.setUniform('other', 1);
    element.dispatchEvent(new PointerEvent('pointerdown', { clientX: 12, clientY: 12 }));
    window.dispatchEvent(new PointerEvent('pointerup'));
    await idle();
    expect([calls.drawArrays, calls.requestAnimationFrame]).to.eql([1, undefined]);
    element.setUniform('level', 0.4);
    await idle();
    expect([calls.drawArrays, calls.requestAnimationFrame, (await pixel(element))[0]]).to.eql([2, 1, 102]);
  });

  it('goes on until a change has passed through a chain of later passes, and then stops', async () => {
    const chain =
      pass('name="a"', ['b'], `o = ${at(0)};`) +
      pass('name="b"', ['c'], `o = ${at(0)};`) +
      pass('name="c"', [], 'o = vec4(.2);');
    const element = await mount(playing(chain + pass('', ['a'], `o = ${at(0)};`)));
    await until(async () => (await pixel(element))[0] === 51);
    await expectSilence();
    expect(element.frame).to.equal(3);
  });

  it('does not redraw an unchanging buffer under an animated Image', async () => {
    const element = await mount(
      still(pass('name="a"', [], 'o = vec4(.2);') + pass('', ['a'], `o = ${at(0)} * float(iFrame);`)),
    );
    const calls = countCalls();
    element.step(4);
    expect([calls.drawArrays, (await pixel(element))[0]]).to.eql([4, 204]);
  });

  it('runs feedback and an Image in at most 14 GL calls a frame, none of which makes or asks anything', async () => {
    const simulation = pass('name="a"', ['a'], `o = ${at(0)} + iTime + iMouse + float(iFrame) + iResolution.x;`);
    const element = await mount(still(simulation + pass('', ['a'], `o = ${at(0)} * iTime / iResolution.x;`)));
    element.step(2);
    const calls = countCalls();
    element.step(10);
    expect(Object.values(calls).reduce((sum, count) => sum + count)).to.be.at.most(10 * 10);
    expect(Object.keys(calls).filter((name) => !/^(use|uniform|bind|draw)/.test(name))).to.eql([]);
  });

  it('takes a second texture only for feedback or discard, mips only where sampled, and no depth', async () => {
    const [calls, contexts] = [countCalls(), watchContexts()];
    const passes =
      pass('name="plain"', ['later'], `o = ${at(0)} + iTime;`) + pass('name="later"', [], 'o = vec4(iTime);');
    const element = await mount(still(passes + pass('name="holes"', [], 'if (p.x > 1.) discard;') + counter()));
    element.step(3);
    expect([calls.createTexture, calls.generateMipmap, calls.createRenderbuffer]).to.eql([
      1 + 1 + 2 + 2,
      undefined,
      undefined,
    ]);
    expect(contexts[0].getContextAttributes()).to.include({ depth: false, stencil: false, antialias: false });
  });

  it('redraws while paused without stepping a simulation', async () => {
    const image = pass('', ['count'], `o = ${at(0)} * gain / 255.;`, 'uniform float gain;');
    const element = await mount(
      still(pass('name="count"', ['count'], `o = ${at(0)} + 1. + gain;`, 'uniform float gain;') + image),
    );
    element.setUniform('gain', 30);
    expect([(await pixel(element))[0], await countOf(element), element.frame]).to.eql([30, 1, 1]);
    await expectSilence();
  });

  it('draws no more than max-fps', async () => {
    const element = await mount(playing(animated, 'max-fps="10"'));
    const times = [];
    element.addEventListener('shader-frame', () => times.push(element.currentTime));
    await until(() => times.length > 5);
    expect(times[5] - times[0]).to.be.at.least(0.49);
  });

  it('queues no more frames while the GPU has not finished', async () => {
    let busy = true;
    intercept(GL, 'getSyncParameter', (original, ...args) => (busy ? GL.UNSIGNALED : original(...args)));
    const element = await mount(playing(animated));
    await idle(10);
    expect(element.frame).to.equal(1);
    busy = false;
    await until(() => element.frame > 40);
    busy = true;
    const { frame } = element;
    await idle(60);
    expect(element.frame - frame).to.be.at.most(32);
  });
});

except('firefox webkit', 'media features can be emulated only in Chromium').describe('reduced motion', () => {
  it('shows a still until asked to play, and follows the setting', async () => {
    afterTest(() => emulateMedia({ reducedMotion: 'no-preference' }));
    await emulateMedia({ reducedMotion: 'reduce' });
    const asked = await mount(playing(animated).repeat(2));
    const other = asked.nextSibling;
    await other.ready;
    await idle();
    expect([asked.paused, asked.frame]).to.eql([true, 1]);
    asked.play();
    await until(() => asked.frame > 3);
    expect(other.frame).to.equal(1);
    await emulateMedia({ reducedMotion: 'no-preference' });
    await until(() => other.frame > 3);
  });
});
