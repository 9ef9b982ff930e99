// What every preset must do. `npm run test:soak` runs each for 3,000 frames.
import { expect } from '@open-wc/testing';
import { getPreset, presetNames } from '../../src/index.ts';
import { mount, place, record, seeded, still, until } from '../helpers.js';
import { engine } from '../support/engine.js';
import { brokenBuffers, contrast, difference, fidget, FLAT } from './exercise.js';
import { canvasChannel, filter } from './treat.js';

const PROMISED =
  `trails vortices fluid mip-fluid reaction-diffusion bricks particles blur flow-blur dispersion depth-of-field
  bloom taa sketch cinematic clouds triplanar terrain sdf-skybox ibl sky spectrum`.split(/\s+/);

const isSwitch = ({ type, value }) => type === 'bool' || typeof value === 'boolean';

const isColor = ({ type }) => type === 'color' || type === 'colors';

/** A filter may have no colour of its own, and may leave a still picture still. */
const isPlainFilter = (name, { family }) => family === 'filters' && !PROMISED.includes(name);

/** A value far from a uniform's default. */
function otherValue(uniform) {
  const { type, value, min, max } = uniform;
  if (type === 'color') return 'lime';
  if (type === 'colors') return 'lime, navy, fuchsia';
  if (isSwitch(uniform)) return !value;
  return [value].flat().map((part) => (part - min > max - part ? min : max));
}

/**
 * Whether a parameter that did nothing in the usual run has an effect at one pixel for each CSS pixel: by default or in
 * a look, on a picture with clear parts, with `transparent` or without.
 */
async function actsElsewhere(name, { looks = {} }, uniform) {
  const picture = canvasChannel(64, 64, (context) => {
    Object.assign(context, { fillStyle: '#fda' }).fillRect(8, 8, 40, 40);
    Object.assign(context, { fillStyle: '#358' }).fillRect(20, 20, 36, 16);
  });
  for (const transparent of ['', 'transparent']) {
    for (const look of ['', ...Object.keys(looks).map((look) => `look="${look}"`)]) {
      const element = await filter(name, [64, 64], picture, {}, { attributes: `${look} ${transparent}` });
      const run = () => {
        element.reset();
        element.step(8, 1 / 10);
        return element.readPixels();
      };
      const usual = await run();
      element.setUniform(uniform.name, otherValue(uniform));
      const acts = difference(await run(), usual) > 0;
      element.remove();
      if (acts) return true;
    }
  }
  return false;
}

async function resize(element, size) {
  element.setAttribute('resolution', size);
  await element.ready;
  await until(async () => {
    const { width, height } = await element.readPixels();
    return `${width}x${height}` === size;
  });
}

describe('every preset', () => {
  it('is in the catalog', () => expect(presetNames()).to.include.members(PROMISED));

  for (const name of presetNames()) {
    describe(name, () => {
      it('describes itself and its parameters, and needs no file', async () => {
        const preset = await getPreset(name);
        const { title, description, uniforms, passes } = preset;
        expect(title).to.match(/^[A-Z].+/);
        expect(description).to.match(/^[A-Z].{20,140}$/);
        expect(uniforms.length).to.be.at.least(3);
        if (!isPlainFilter(name, preset)) expect(uniforms.some(isColor), 'has a colour').to.equal(true);
        for (const uniform of uniforms) {
          const { type, value, min, max, label } = uniform;
          expect(label, `label of ${uniform.name}`).to.match(/\w/);
          if (type === 'color') expect(CSS.supports('color', value), uniform.name).to.equal(true);
          else if (type === 'colors')
            expect(CSS.supports('background', `linear-gradient(red, ${value})`), uniform.name).to.equal(true);
          else if (!isSwitch(uniform))
            for (const part of [value].flat()) expect(part, uniform.name).to.be.within(min, max);
        }
        for (const { src } of passes.flatMap((pass) => pass.channels ?? [])) if (src) expect(src).to.match(/^builtin:/);
      });

      // In Chromium, the next test covers this.
      if (engine !== 'chromium') {
        it('compiles and draws @engines', async () => {
          const element = place(still('', `preset="${name}"`, '48x48'));
          const warnings = record(element, 'shader-warning');
          await element.ready;
          expect(contrast(await element.readPixels())).to.be.above(FLAT);
          expect(warnings.map(({ message }) => message)).to.eql([]);
        });
      }

      // One test, because compiling is most of the cost.
      it('fills any shape from frame 0, moves, heeds each parameter, and survives a pointer and a resize @slow', async () => {
        const preset = await getPreset(name);
        const element = place(still('', `preset="${name}"`, '32x64'));
        const warnings = record(element, 'shader-warning');
        await element.ready;
        for (const size of ['32x64', '96x32', '48x48']) {
          await resize(element, size);
          element.reset();
          expect(contrast(await element.readPixels()), `frame 0 at ${size}`).to.be.above(FLAT);
        }

        const first = await element.readPixels();
        const later = () => {
          element.reset();
          element.currentTime = 3;
          element.step(3, 1 / 20);
          return element.readPixels();
        };
        const usual = await later();
        if (!isPlainFilter(name, preset)) expect(difference(usual, first), 'movement').to.be.above(0.1);
        for (const uniform of preset.uniforms) {
          element.setUniform(uniform.name, otherValue(uniform));
          const acts = difference(await later(), usual) > 0;
          const mayActElsewhere = preset.inputs?.includes('picture') && !PROMISED.includes(name);
          expect(
            acts || (mayActElsewhere && (await actsElsewhere(name, preset, uniform))),
            `effect of ${uniform.name}`,
          ).to.equal(true);
          expect(await brokenBuffers(element, preset), `with ${uniform.name} at its limit`).to.eql([]);
          element.setUniform(uniform.name, uniform.value);
        }
        expect(difference(await later(), usual), 'the same run again').to.equal(0);

        fidget(element, 20, seeded(7));
        await resize(element, '64x36');
        element.step(2);
        expect(await brokenBuffers(element, preset)).to.eql([]);
        expect(contrast(await element.readPixels()), 'after a resize').to.be.above(FLAT);
        expect(element.error).to.equal(null);
        expect(warnings.map(({ message }) => message)).to.eql([]);
      });
    });
  }
});

describe('switching presets by attribute', () => {
  const open = (name) => mount(still('', `preset="${name}"`, '48x27'));

  it('starts the new one afresh, whatever the last left in buffers of the same name', async () => {
    const expected = await (await open('vortices')).readPixels();
    const element = await open('fluid');
    element.step(5);
    element.setAttribute('preset', 'vortices');
    await element.ready;
    expect(element.frame).to.equal(1);
    expect(difference(await element.readPixels(), expected)).to.equal(0);
  });

  it('lets the last choice win, even when it loads before the others', async () => {
    const element = await open('trails');
    const expected = await element.readPixels();
    for (const name of ['particles', 'mip-fluid', 'bricks', 'trails']) {
      element.setAttribute('preset', name);
      await new Promise((done) => setTimeout(done));
    }
    await element.ready;
    await Promise.all(['particles', 'mip-fluid', 'bricks'].map(getPreset));
    expect(difference(await element.readPixels(), expected)).to.equal(0);
  });
});
