import { expect } from '@open-wc/testing';
import { expectClose, mount, script, still } from '../helpers.js';
import { effect, row, shot } from './pictures.js';

const RATE = 44100;

/** A channel that plays one second of each of these pitches in turn, quietly enough not to clip the spectrum. */
function tones(...pitches) {
  const wave = (i) => 1500 * Math.sin((2 * Math.PI * pitches[Math.floor(i / RATE)] * i) / RATE);
  const samples = Int16Array.from({ length: RATE * pitches.length }, (_, i) => wave(i));
  const words = (...values) => new Uint32Array(values);
  // One channel of 16-bit PCM.
  const format = words(16, 0x10001, RATE, 2 * RATE, 0x100002);
  const parts = [
    'RIFF',
    words(36 + samples.byteLength),
    'WAVEfmt ',
    format,
    'data',
    words(samples.byteLength),
    samples,
  ];
  return `<shader-channel type="audio" src="${URL.createObjectURL(new Blob(parts))}"></shader-channel>`;
}

const placeOf = (hertz) => Math.log2(hertz / 32) / 8.2;

/** Where the peak is, from 0 to 1, in the row of the history that has this age. */
function peakAt(history, age) {
  const y = Array.from({ length: history.height }, (_, i) => Math.floor(history.at(0, i)[2])).indexOf(age);
  const levels = row(history, y);
  return (levels.indexOf(Math.max(...levels)) + 0.5) / history.width;
}

describe('preset="spectrum"', () => {
  for (const fps of [3, 60, 144]) {
    it(`puts the page's notes where their pitches belong, and ages them alike at ${fps} frames a second`, async () => {
      const element = await effect('spectrum', '8x8', tones(440, 3520));
      expect(element.pipeline.passes.map(({ type }) => type)).not.to.include('sound');
      element.step((5 * fps) / 3, 1 / fps);
      const history = await shot(element, 'history');
      expectClose([peakAt(history, 0), peakAt(history, 6)], [placeOf(3520), placeOf(440)], 0.012);
    });
  }

  it('raises the front ridge at the note', async () => {
    const colors = { low: 'white', high: 'white', glow: 0 };
    const [silent, sounding] = await Promise.all(
      [0, 440].map(async (pitch) => shot(await effect('spectrum', '128x128', tones(pitch), colors))),
    );
    // Just above the front ridge's foot, only its own face can differ much.
    const change = row(sounding, 10).map((value, x) => Math.abs(value - row(silent, 10)[x]));
    const centre =
      change.reduce((sum, value, x) => sum + value * (x + 0.5), 0) / change.reduce((sum, value) => sum + value);
    expect(centre / 128).to.be.closeTo(placeOf(440), 0.05);
  });

  it('has a tune that neither clips nor falls silent, and repeats exactly hours later', async () => {
    const { default: tune } = await import('../../src/presets/interactive/spectrum/tune.glsl');
    const loop = 846720;
    const code = `${tune}\nvoid mainImage(out vec4 o, in vec2 p) {
      int i = (int(p.y) * 256 + int(p.x)) * 13;
      o = vec4(mainSound(i, 0.), mainSound(i + ${loop} * 1000, 0.).x, 1);
    }`;
    const passes = `<shader-pass name="samples" size="256x256">${script(code)}</shader-pass>
      <shader-pass>${script('void mainImage(out vec4 o, in vec2 p) {}')}</shader-pass>`;
    const samples = await shot(await mount(still(passes)), 'samples');
    for (let y = 0; y < samples.height; y += 2)
      expect(Math.max(...row(samples, y).map(Math.abs))).to.be.within(0.02, 0.9);
    expectClose(samples.channel(2), samples.channel(0), 1e-4);
  });
});
