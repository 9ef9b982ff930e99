import { expect } from '@open-wc/testing';
import { emulateMedia } from '@web/test-runner-commands';
import { registerPreset } from '../../src/index.ts';
import { expectClose, glsl, mount, pixel, place, record, still, until } from '../helpers.js';
import { afterTest, countCalls, idle, intercept, shown } from '../page/spies.js';
import { except } from '../support/engine.js';
import { layer, uniform } from './support.js';

/** A preset whose buffer `out` holds `expression`. */
const showing = (expression, rest) => ({
  passes: [
    { name: 'out', code: `void mainImage(out vec4 o, vec2 p) { o = vec4(${expression}); }` },
    { code: 'void mainImage(out vec4 o, vec2 p) { o = vec4(0); }' },
  ],
  ...rest,
});
const read = (element) => pixel(element, 0, 0, 'out');

registerPreset(
  'test-palette',
  showing('colors[0].r, colors[colorsCount - 1].b, colorsCount, size', {
    uniforms: [
      { name: 'colors', type: 'colors', value: '#f00, #00f' },
      { name: 'size', value: 1 },
    ],
    looks: { big: { size: 5, colors: '#300, #000, #006' }, small: { size: 0.5 } },
  }),
);
registerPreset(
  'test-inks',
  showing('ink.r, paper.g, 0, 0', {
    uniforms: [
      { name: 'ink', value: '#000' },
      { name: 'paper', type: 'color', value: '#fff' },
    ],
  }),
);

describe('look and colors', () => {
  it('give a list of colours and its length to the shader', async () => {
    expectClose(await read(await mount(still('', 'preset="test-palette"'))), [1, 1, 2, 1], 1e-6);
  });

  it('win in the order default, look, colors, <shader-uniform>', async () => {
    const element = await mount(still('', 'preset="test-palette" look="big"'));
    expectClose(await read(element), [0.2, 0.4, 3, 5], 1e-5);
    const other = await mount(
      still(
        '<shader-uniform name="size" value="7"></shader-uniform>',
        'preset="test-palette" look="big" colors="rgb(102, 0, 0), var(--last)" style="--last: #009"',
      ),
    );
    expectClose(await read(other), [0.4, 0.6, 2, 7], 1e-5);
  });

  it('set color uniforms in order where there is no list', async () => {
    const element = await mount(still('', 'preset="test-inks" colors="#300, #060"'));
    expectClose(await read(element), [0.2, 0.4, 0, 0], 1e-5);
  });

  it('spread a list that one custom property holds over the color uniforms', async () => {
    const element = await mount(still('', 'preset="test-inks" colors="var(--inks)" style="--inks: #300, #060"'));
    expectClose(await read(element), [0.2, 0.4, 0, 0], 1e-5);
    element.style.setProperty('--inks', '#900');
    expectClose(await read(element), [0.6, 1, 0, 0], 1e-5);
  });

  it('warn of an unknown look or colour, and keep the defaults', async () => {
    const element = place(still('', 'preset="test-palette" look="huge" colors="red, bleu"'));
    const warnings = record(element, 'shader-warning');
    await element.ready;
    expect(warnings[0].message).to.include('look="huge"').and.include('big, small');
    expect(warnings[1].message).to.include('"bleu" is not a CSS colour');
    expectClose(await read(element), [1, 1, 2, 1], 1e-6);
  });
});

describe('a change of look or colors', () => {
  it('neither compiles nor restarts, and is weaker than setUniform', async () => {
    const element = await mount(still('', 'preset="test-palette"'));
    element.step(4);
    element.setUniform('size', 9);
    const calls = countCalls();
    element.look = 'big';
    await element.ready;
    expectClose(await read(element), [0.2, 0.4, 3, 9], 1e-5);
    element.colors = '#000';
    element.setUniform('size', null);
    await element.ready;
    expectClose(await read(element), [0, 0, 1, 5], 1e-5);
    expect([calls.compileShader, element.frame]).to.eql([undefined, 5]);
  });

  /** Stops the wall clock, and returns a function that moves it on. */
  function holdClock() {
    let now = performance.now();
    intercept(performance, 'now', () => now);
    return async (ms) => {
      now += ms;
      await idle(2);
    };
  }

  it('glides by the wall clock and the easing while paused, from wherever it has come to @engines', async () => {
    const element = await mount(still('', 'preset="test-palette" transition="2s linear"'));
    await idle();
    const wait = holdClock();
    element.look = 'big';
    await element.ready;
    expectClose(await read(element), [1, 1, 3, 1], 1e-5);
    await wait(500);
    expectClose(await read(element), [0.8, 0.85, 3, 2], 1e-5);
    Object.assign(element, { look: 'small', transition: 'steps(3) 300ms' });
    await element.ready;
    await wait(150);
    expectClose(element.getUniform('size'), [1.5], 1e-5);
    await wait(200);
    expectClose(await read(element), [1, 1, 2, 0.5], 1e-5);
    await idle();
    const calls = countCalls();
    await idle();
    expect(calls.requestAnimationFrame).to.equal(undefined);
  });

  it('glides on a layer, and is a cut out of view', async () => {
    const element = await mount(still(layer('t-gain', 'name="a"'), 'transition="1s linear"'));
    await idle();
    const wait = holdClock();
    element.firstElementChild.look = 'dim';
    await element.ready;
    await wait(500);
    expectClose(element.getUniform('a.gain'), [0.375], 1e-5);
    element.style.marginTop = '9000px';
    await idle();
    element.firstElementChild.look = null;
    await element.ready;
    expect(element.getUniform('a.gain')).to.eql([0.5]);
  });

  except('firefox webkit', 'reduced motion cannot be emulated').it('is a cut under reduced motion', async () => {
    await emulateMedia({ reducedMotion: 'reduce' });
    try {
      const element = await mount(still('', 'preset="test-palette" transition="100s"'));
      await idle();
      element.look = 'big';
      await element.ready;
      expect(element.getUniform('size')).to.eql([5]);
    } finally {
      await emulateMedia({ reducedMotion: 'no-preference' });
    }
  });

  it('warns of a part of `transition` that is not understood, with the good values', async () => {
    const element = place(still('', 'preset="test-palette" transition="1s swirl cubic-bezier(0, 1, 1, 0)"'));
    const warnings = record(element, 'shader-warning');
    await element.ready;
    expect(warnings).to.have.length(1);
    expect(warnings[0].message).to.include('ignores "swirl"').and.include('fade, dissolve, wipe, ripple, zoom');
  });
});

describe('a value from CSS @engines', () => {
  function addStyle(rules) {
    const style = Object.assign(document.createElement('style'), { textContent: rules });
    document.head.append(style);
    afterTest(() => style.remove());
  }

  /** The element, in a parent with this style, shows `expression` of the uniform `x`. */
  async function following(value, style, expression = 'x, 0, 0', more = '') {
    const element = place(still(uniform('x', value, more) + glsl(`o = vec4(${expression}, 1);`)));
    element.parentNode.style.cssText = style;
    await element.ready;
    await idle();
    return element;
  }

  /** Waits for the canvas itself, since reading pixels or a uniform would have the value read. */
  const shows = (element, rgb) =>
    until(() => rgb.every((byte, i) => Math.abs(shown(element)[i] - byte) <= 1), `the canvas shows ${rgb}`);

  async function expectRest() {
    await idle();
    const calls = countCalls();
    await idle();
    expect([calls.drawArrays, calls.requestAnimationFrame]).to.eql([undefined, undefined]);
  }

  const REGISTERED = `@property --n { syntax: '<number>'; inherits: true; initial-value: 0 }
    @property --c { syntax: '<color>'; inherits: true; initial-value: #000 }`;

  it('is a number, fraction, angle in radians or length in pixels, alone or in a vector', async () => {
    const element = await following('var(--x)', '--x: 1 2 3 4; font-size: 10px', 'x.xyz');
    for (const [text, expected] of [
      ['-1.5, 25%, 0.5turn, 2em', [-1.5, 0.25, Math.PI, 20]],
      ['calc(1 / 4) calc(50% + 10%) -90deg calc(1in - 6px)', [0.25, 0.6, -Math.PI / 2, 90]],
      ['1e3 true 2rad 0', [1000, 1, 2, 0]],
      ['#ff000080', [1, 0, 0, 0.502]],
    ]) {
      element.parentNode.style.setProperty('--x', text);
      expectClose(element.getUniform('x'), expected, 0.003, text);
    }
    element.setUniform('x', 'var(--unset, 3px) calc(var(--unset, 2) * 2)');
    expect(element.getUniform('x')).to.eql([3, 4]);
  });

  it("falls back on the preset's value while it is unset or unfit, and warns of the latter", async () => {
    const element = place(
      still(uniform('size', 'var(--size)'), 'preset="test-palette" look="big" colors="var(--inks)"'),
    );
    const warnings = record(element, 'shader-warning');
    await element.ready;
    expectClose(await read(element), [0.2, 0.4, 3, 5], 1e-5);
    element.style.cssText = '--size: 2; --inks: #600, #00c';
    expectClose(await read(element), [0.4, 0.8, 2, 2], 1e-5);
    expect(warnings).to.eql([]);
    element.style.setProperty('--size', 'large');
    expect((await read(element))[3]).to.equal(5);
    expect(warnings[0].message).to.include('"size"').and.include('"large" from var(--size)');
  });

  it('follows a class and a media query, and then rests', async () => {
    addStyle('.lit { --x: .2 .4 .6 !important } @media (min-width: 1px) { .wide { --x: 1 0 1 !important } }');
    const element = await following('var(--x)', '--x: 0 0 0', 'x');
    element.parentNode.className = 'lit';
    await shows(element, [51, 102, 153]);
    element.parentNode.className = 'wide';
    await shows(element, [255, 0, 255]);
    await expectRest();
  });

  it('follows a transition to its end', async () => {
    addStyle(REGISTERED);
    const element = await following('var(--n)', 'transition: --n 100s linear');
    element.parentNode.style.setProperty('--n', 1);
    const [transition] = element.parentNode.getAnimations();
    transition.pause();
    transition.currentTime = 40_000;
    await shows(element, [102, 0, 0]);
    await expectRest();
    transition.finish();
    await shows(element, [255, 0, 0]);
  });

  it('follows an animation that a script starts, in any unit', async () => {
    for (const [syntax, from, to, scale] of [
      ['angle', '0rad', '-1rad', '-1.'],
      ['percentage', '0%', '100%', '1.'],
      ['length', '5000px', '6000px', '.001 - 5.'],
    ]) {
      addStyle(`@property --${syntax} { syntax: '<${syntax}>'; inherits: true; initial-value: ${from} }`);
      const element = await following(`var(--${syntax})`, '', `x * ${scale}, 0, 0`);
      const animation = element.parentNode.animate({ [`--${syntax}`]: [from, to] }, { duration: 100, fill: 'both' });
      await animation.finished;
      await shows(element, [255, 0, 0]);
      element.remove();
    }
  });

  it('follows a colour through keyframes, and then rests', async () => {
    addStyle(`${REGISTERED} @keyframes warm { 50% { --c: #000 } to { --c: #369 } }`);
    const element = await following('var(--c)', '', 'x');
    element.parentNode.style.animation = 'warm 200ms both';
    await shows(element, [51, 102, 153]);
    await expectRest();
  });

  except('firefox', 'nothing tells of it').it('follows a colour that a script animates', async () => {
    addStyle(REGISTERED);
    const element = await following('var(--c)', '', 'x');
    element.parentNode.animate({ '--c': ['#000', '#369'] }, { duration: 100, fill: 'both' });
    await shows(element, [51, 102, 153]);
  });

  except('firefox', 'no scroll timelines').it('follows a scroll timeline, and rests with it', async () => {
    addStyle(`${REGISTERED} @keyframes rise { to { --n: 1; --c: rgb(255, 0, 0) } }`);
    for (const value of ['var(--n) 0 0', 'var(--c)']) {
      const element = await following(value, 'height: 100px; overflow: auto', 'x');
      element.after(document.createElement('div'));
      element.nextSibling.style.height = '150px';
      element.style.cssText =
        'height: 50px; position: sticky; top: 0; animation: rise linear both; animation-timeline: scroll()';
      await idle();
      element.parentNode.scrollTop = 40;
      await shows(element, [102, 0, 0]);
      await expectRest();
      element.parentNode.hidden = true;
    }
  });
});
