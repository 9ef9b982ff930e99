// What the tests of the rendered scenes share.
import { expect } from '@open-wc/testing';
import { getPreset, registerPreset } from '../../src/index.ts';
import { mount, still } from '../helpers.js';
import { mean, rmsError, texels } from '../library/evaluate.js';

const uniforms = (values) =>
  Object.entries(values)
    .map(([name, value]) => `<shader-uniform name="${name}" value="${value}"></shader-uniform>`)
    .join('');

/** A paused preset at frame 0, with some uniforms overridden. */
export const show = (name, size, values = {}, children = '') =>
  mount(still(uniforms(values) + children, `preset="${name}"`, size));

/** As `show`, with the code of one pass replaced, so that the passes after it get a known input. */
export async function showWith(name, pass, code, size, values) {
  const preset = await getPreset(name);
  registerPreset(`${name}-probe`, {
    ...preset,
    passes: preset.passes.map((old) => (old.name === pass ? { ...old, code } : old)),
  });
  return show(`${name}-probe`, size, values);
}

/** The picture or a buffer, once some uniforms have been set. */
export async function look(element, values = {}, pass = undefined) {
  for (const [name, value] of Object.entries(values)) element.setUniform(name, value);
  return texels(await element.readPixels(pass));
}

/** One component of a picture, averaged over squares `factor` wide. */
export function shrink({ width, height, at }, factor, c = 1) {
  const offsets = Array.from({ length: factor }, (_, i) => i);
  return Array.from({ length: (width * height) / factor ** 2 }, (_, i) => {
    const [x, y] = [i % (width / factor), Math.floor(i / (width / factor))];
    return mean(offsets.flatMap((dx) => offsets.map((dy) => at(x * factor + dx, y * factor + dy)[c])));
  });
}

export const difference = (first, second) => rmsError([...first.data], second.data);

/** Checks that a preset with a history, paused part way, shows what a fresh one would after each kind of edit. */
export async function expectToFollowEdits(name, values, tolerance) {
  const element = await show(name, '64x48');
  const expectFresh = async (size, time, label) => {
    const fresh = await show(name, size, values);
    fresh.currentTime = time;
    expect(difference(await look(element), await look(fresh)), label).to.be.below(tolerance);
  };
  element.step(3, 0);
  const before = await look(element);
  expect(difference(await look(element, values), before)).to.be.above(2 * tolerance);
  await expectFresh('64x48', 0, 'after a change of uniform');

  element.step(1, 0);
  element.currentTime = 14;
  await expectFresh('64x48', 14, 'after a seek');

  element.step(1, 0);
  element.setAttribute('resolution', '40x64');
  await element.ready;
  await expectFresh('40x64', 14, 'after a resize');
}
