import { expect } from '@open-wc/testing';
import { registerPreset } from '../../src/index.ts';
import { expectClose, mount, pixel, place, record, still } from '../helpers.js';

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

  it('warn of an unknown look or colour, and keep the defaults', async () => {
    const element = place(still('', 'preset="test-palette" look="huge" colors="red, bleu"'));
    const warnings = record(element, 'shader-warning');
    await element.ready;
    expect(warnings[0].message).to.include('look="huge"').and.include('big, small');
    expect(warnings[1].message).to.include('"bleu" is not a CSS colour');
    expectClose(await read(element), [1, 1, 2, 1], 1e-6);
  });
});
