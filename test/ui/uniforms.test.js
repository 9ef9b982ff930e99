import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import { sliderRange, statedRange } from '../../src/elements/controls/slider-range.js';
import { expectClose, glsl, pixel, seeded, until } from '../helpers.js';
import { layer } from '../stacks/support.js';
import { expectAccessible } from './axe.js';
import { click, expectNode, part, pointIn, preset, restoreBrowser, withControls } from './overlay.js';

afterEach(restoreBrowser);

/** An element with one uniform `u`, its panel open, and the panel's inputs by type. */
async function panelFor(attributes, body = 'o = vec4(u);', before = '') {
  const element = await withControls(`<shader-uniform name="u" ${attributes}></shader-uniform>${glsl(body, before)}`);
  await click(part(element, 'settings'));
  const inputs = (type) => [...part(element, 'uniforms').querySelectorAll(`[type=${type}]`)];
  return { element, inputs };
}

const rangeOf = ({ min, max, step }) => [min, max, step].map(Number);

async function type(field, text) {
  field.focus();
  field.select();
  await sendKeys(text ? { type: text } : { press: 'Backspace' });
  await sendKeys({ press: 'Enter' });
}

describe('the panel of uniforms @engines', () => {
  it('has no button when there are none', async () => {
    expectNode(part(await withControls(), 'settings'), null);
  });

  it('opens by its button, and closes on Escape with the focus back there', async () => {
    const { element, inputs } = await panelFor('value="0.5"');
    const button = part(element, 'settings');
    expect(button.ariaExpanded).to.equal('true');
    inputs('range')[0].focus();
    await sendKeys({ press: 'Escape' });
    expect([button.ariaExpanded, part(element, 'uniforms').offsetHeight]).to.deep.equal(['false', 0]);
    expectNode(element.shadowRoot.activeElement, button);
  });

  it('changes a paused picture by a drag and by the arrow keys', async () => {
    const { element, inputs } = await panelFor('value="0.2" min="0" max="0.8" step="0.2"');
    const [slider] = inputs('range');
    await sendMouse({ type: 'move', position: pointIn(slider, 0.3) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: pointIn(slider, 1.2) });
    await sendMouse({ type: 'up' });
    expect((await pixel(element))[0]).to.equal(204);
    slider.focus();
    await sendKeys({ press: 'ArrowLeft' });
    expect((await pixel(element))[0]).to.equal(153);
    expect([inputs('number')[0].value, element.frame]).to.deep.equal(['0.6', 1]);
  });

  it('follows setUniform and edits of the markup', async () => {
    const { element, inputs } = await panelFor('value="0.2" min="0" max="1"');
    element.setUniform('u', 0.75);
    await until(() => inputs('range')[0].value === '0.75');
    element.querySelector('shader-uniform').setAttribute('max', '3');
    await until(() => inputs('range')[0].max === '3');
  });

  it('holds a typed value to the stated range, and ignores an empty one', async () => {
    const { element, inputs } = await panelFor('value="2" min="1" max="5"');
    const [field] = inputs('number');
    await type(field, '99');
    expect([element.getUniform('u'), field.value]).to.deep.equal([[5], '5']);
    await type(field, '');
    expect([element.getUniform('u'), field.value]).to.deep.equal([[5], '5']);
  });

  it('makes up a range where none is stated, and widens it for a typed value', async () => {
    const { element, inputs } = await panelFor('value="30"');
    expect(rangeOf(inputs('range')[0])).to.deep.equal([0, 100, 1]);
    await type(inputs('number')[0], '-400');
    expect(element.getUniform('u')).to.deep.equal([-400]);
    expect([...rangeOf(inputs('range')[0]), inputs('range')[0].value]).to.deep.equal([-1000, 1000, 10, '-400']);
  });

  it('moves one component of a vector, even one declared by a single number', async () => {
    const { element, inputs } = await panelFor('type="vec3" value="0.4" label="Sun"', 'o = vec4(u, 1);');
    const sliders = inputs('range');
    expect(sliders.map(({ labels }) => labels[0].textContent.trim())).to.deep.equal(['Sun x', 'Sun y', 'Sun z']);
    sliders[1].focus();
    await sendKeys({ press: 'End' });
    expect(await pixel(element)).to.deep.equal([102, 255, 102, 255]);
  });

  it('moves one number of a matrix', async () => {
    const { element, inputs } = await panelFor('value="1 0 0 1"', 'o = vec4(u[0], u[1]);', 'uniform mat2 u;');
    inputs('range')[2].focus();
    await sendKeys({ press: 'End' });
    expect(await pixel(element)).to.deep.equal([255, 0, 255, 255]);
  });

  it('keeps an int whole', async () => {
    const { element, inputs } = await panelFor('type="int" value="3"');
    inputs('range')[0].focus();
    await sendKeys({ press: 'ArrowRight' });
    expect(element.getUniform('u')).to.deep.equal([4]);
    await type(inputs('number')[0], '6.7');
    expect(element.getUniform('u')).to.deep.equal([7]);
  });

  it('switches a bool by its label and by Space', async () => {
    const { element, inputs } = await panelFor('value="true"');
    await click(inputs('checkbox')[0].labels[0], 0.1);
    expect((await pixel(element))[0]).to.equal(0);
    inputs('checkbox')[0].focus();
    await sendKeys({ press: 'Space' });
    expect((await pixel(element))[0]).to.equal(255);
  });

  it('picks a colour and keeps its alpha', async () => {
    const { element, inputs } = await panelFor('value="rgb(102 51 153 / 0.5)"', 'o = u;', 'uniform vec4 u;');
    const [picker] = inputs('color');
    expect([picker.value, inputs('range')[0].value]).to.deep.equal(['#663399', '0.5']);
    // The picker's own dialog is out of a test's reach.
    picker.value = '#0a80ff';
    picker.dispatchEvent(new Event('input'));
    expect(await pixel(element)).to.deep.equal([10, 128, 255, 255]);
    expectClose(element.getUniform('u').slice(3), [0.5], 0.01);
  });

  it('shows a label as text', async () => {
    const label = '<img src=x onerror=alert(1)>';
    const { element } = await panelFor(`value="1" label="${label}"`);
    expect(part(element, 'uniform').textContent.trim()).to.equal(label);
    expectNode(part(element, 'uniform').querySelector('img'), null);
  });
});

describe('the range of a slider', () => {
  it('takes a bound for each component, and mends one that is backwards or no number', () => {
    expect(statedRange({ min: [1, 9], max: 4, step: NaN }, 1)).to.deep.equal({ min: 4, max: 9, step: undefined });
  });

  it('always holds the value, keeps what was stated, and stays put during a drag', () => {
    const random = seeded(5);
    for (let round = 0; round < 2000; round++) {
      const whole = random() < 0.3;
      const number = () => (random() < 0.1 ? 0 : (random() - 0.5) * 10 ** (12 * random() - 6));
      const [min, value, max] = [number(), number(), number()]
        .map((n) => (whole ? Math.round(n) : n))
        .sort((a, b) => a - b);
      const stated = [{}, { min }, { max }, { min, max }][round % 4];
      const range = sliderRange(stated, value, whole);
      const label = JSON.stringify({ stated, value, range });
      expect(range, label).to.include(stated);
      expect(value, label).to.be.within(range.min, range.max);
      if (round % 4 < 3)
        expect(range.step, label)
          .to.be.above(0)
          .and.at.most(range.max - range.min);
      for (const end of [range.min, range.max]) expect(sliderRange(stated, end, whole, range)).to.deep.equal(range);
    }
  });
});

describe('the rows for looks, colours and layers', () => {
  const PALETTE = {
    uniforms: [
      { name: 'size', value: 1 },
      { name: 'inks', type: 'colors', value: '#f00, #00ff0080' },
    ],
    looks: { big: { size: 5 }, small: { size: 0.5 } },
  };

  async function enter(element, input, value, type) {
    input.value = value;
    input.dispatchEvent(new Event(type));
    await element.ready;
    await element.updateComplete;
  }

  it('choose a look, which takes back what a slider has set, and follow the attribute', async () => {
    const element = await withControls('', `paused ${preset(PALETTE)} look="small"`);
    const select = part(element, 'look').querySelector('select');
    expect([...select.options].map(({ text }) => text)).to.eql(['default', 'big', 'small']);
    expect(select.value).to.equal('small');
    element.setUniform('size', 3);
    await enter(element, select, 'big', 'change');
    expect([element.getAttribute('look'), element.getUniform('size')]).to.eql(['big', [5]]);
    element.removeAttribute('look');
    await until(() => select.value === '');
  });

  it('change, add and remove colours, and keep their alpha', async () => {
    const element = await withControls('', `paused ${preset(PALETTE)}`);
    const row = part(element, 'colors');
    const [remove, add] = row.querySelectorAll('button');
    const press = async (button, times) => {
      while (times--) await (button.click(), element.updateComplete);
      return row.querySelectorAll('input').length;
    };
    await enter(element, row.querySelectorAll('input')[1], '#0000ff', 'input');
    expectClose(element.getUniform('inks'), [1, 0, 0, 1, 0, 0, 1, 0.5], 0.005);
    expect([await press(add, 9), await press(remove, 9)]).to.eql([8, 1]);
    expect(element.getUniform('inks')).to.eql([1, 0, 0, 1]);
  });

  it('are grouped by layer, reach that layer alone, and pass axe', async () => {
    const layers = `<shader-pass ${preset(PALETTE)}></shader-pass>${layer('t-gain', 'name="a" opacity=".5"')}${layer('t-gain')}`;
    const element = await withControls(layers, 'paused alt="Layers"', [480, 480]);
    await click(part(element, 'settings'));
    const [, first, second] = element.shadowRoot.querySelectorAll('[part=layer]');
    expect([first.ariaLabel, second.ariaLabel]).to.eql(['a', 'Gain']);
    await enter(element, first.querySelector('select'), 'dim', 'change');
    await enter(element, first.querySelector('[type=range]'), '0.75', 'input');
    const values = ['a.gain', 'a.layerOpacity', 't-gain.gain'].flatMap((name) => element.getUniform(name));
    expect(values).to.eql([0.25, 0.75, 0.5]);
    await expectAccessible(element);
  });
});
