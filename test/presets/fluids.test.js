import { expect } from '@open-wc/testing';
import { drag, point } from './exercise.js';
import { centroid, derivatives, effectOf, expectSamePace, read, rootMeanSquare, start } from './simulation.js';

const SIZE = '48x48';
const WAYS = { right: [1, 0], left: [-1, 0], up: [0, 1], down: [0, -1] };
const along = (way, distance) => way.map((part) => 0.5 + part * distance);
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const size = ([x, y]) => Math.hypot(x, y);

for (const [name, dye] of Object.entries({ fluid: 'dye', 'mip-fluid': 'ink', vortices: 'paint' })) {
  describe(`preset ${name}`, () => {
    it('flows, and carries its dye, the way that the pointer dragged', async () => {
      const element = await start(name, SIZE);
      const drift = {};
      for (const [title, way] of Object.entries(WAYS)) {
        const stroke = () => drag(element, along(way, -0.15), along(way, 0.05), 6);
        const push = (await effectOf(element, 'flow', stroke)).at(24, 24);
        expect(dot(push, way) / size(push), `${title}: direction`).to.be.above(0.9);
        expect(size(push), `${title}: speed`).to.be.above(0.1);
        const mark = async (frames) => {
          const effect = await effectOf(element, dye, () => (stroke(), element.step(frames)));
          return dot(
            centroid(effect, ([a, b]) => a * a + b * b),
            way,
          );
        };
        if (name !== 'vortices') drift[title] = (await mark(12)) - (await mark(1));
      }
      // In the sum of opposite strokes, the currents that were there before cancel. `vortices` pours no dye to follow.
      if (name !== 'vortices') expect(Math.min(drift.left + drift.right, drift.up + drift.down)).to.be.above(0.02);
    });

    it('stirs under a hovering pointer, but less', async () => {
      const element = await start(name, SIZE);
      const hover = () => {
        for (let frame = 0; frame <= 6; frame++) {
          point(element, 'hover', [0.35 + frame / 30, 0.5]);
          element.step();
        }
      };
      const [hovered] = (await effectOf(element, 'flow', hover)).at(24, 24);
      const [dragged] = (await effectOf(element, 'flow', () => drag(element, [0.35, 0.5], [0.55, 0.5], 6))).at(24, 24);
      expect(hovered / dragged).to.be.within(0.2, 0.8);
    });

    it('swirls far more than it compresses', async () => {
      const element = await start(name, SIZE);
      element.step(60, 1 / 30);
      const { divergence, curl } = derivatives(await read(element, 'flow'), 4);
      expect(divergence / curl).to.be.below(0.15);
    });

    it('keeps its pace', async () => expectSamePace(await start(name, SIZE), dye, 0.5, 0.3));

    it('keeps its picture through a resize', async () => {
      const element = await start(name, SIZE);
      element.step(10);
      const before = centroid(await read(element, dye), ([a]) => a * a);
      element.setAttribute('resolution', '80x40');
      await element.ready;
      element.step();
      const after = await read(element, dye);
      expect(after.width).to.equal(80);
      centroid(after, ([a]) => a * a).forEach((value, axis) => expect(value).to.be.closeTo(before[axis], 0.01));
    });
  });
}

describe('the forces of the fluid presets', () => {
  async function flowWith(name, uniforms) {
    const element = await start(name, SIZE, uniforms);
    element.step(30, 1 / 30);
    return read(element, 'flow');
  }
  const curlWith = async (name, uniforms) => derivatives(await flowWith(name, uniforms)).curl;

  it('fluid: confinement adds curl and viscosity takes it away', async () => {
    const plain = await curlWith('fluid', { vorticity: 0, viscosity: 0 });
    expect(await curlWith('fluid', { vorticity: 5, viscosity: 0 })).to.be.above(1.1 * plain);
    expect(await curlWith('fluid', { vorticity: 0, viscosity: 3 })).to.be.below(0.9 * plain);
  });

  it('mip-fluid: confinement and turbulence each add curl', async () => {
    const calm = { confinement: 0, turbulence: 0, buoyancy: 0 };
    const plain = await curlWith('mip-fluid', calm);
    expect(await curlWith('mip-fluid', { ...calm, confinement: 2 })).to.be.above(1.1 * plain);
    expect(await curlWith('mip-fluid', { ...calm, turbulence: 2 })).to.be.above(1.05 * plain);
  });

  it('vortices: the stripes start with no seam', async () => {
    const { at, width, height } = await read(await start('vortices', '640x160'), 'paint');
    // A sixth difference all but cancels a smooth wave, and multiplies a step by ten.
    const weights = [1, -6, 15, -20, 15, -6, 1];
    let most = 0;
    for (let y = 0; y < height; y += 4) {
      for (let x = 0; x < width - 6; x++) {
        most = Math.max(most, Math.abs(weights.reduce((sum, weight, i) => sum + weight * at(x + i, y)[1], 0)));
      }
    }
    expect(most).to.be.below(0.3);
  });

  it('vortices: the flow drags the stripes but does not fold them, so the spirals stay whole', async () => {
    const element = await start('vortices', SIZE);
    element.step(100, 1 / 20);
    const { at, channel } = await read(element, 'paint');
    expect(rootMeanSquare(channel(2))).to.be.above(0.01);
    // Where each texel takes its stripe from, in texels. A fold would turn a triangle of neighbours over.
    const source = (x, y) => [x + 48 * at(x, y)[2], y + 48 * at(x, y)[3]];
    let folded = 0;
    for (let y = 0; y < 47; y++) {
      for (let x = 0; x < 47; x++) {
        const [a, b, c] = [source(x, y), source(x + 1, y), source(x, y + 1)];
        if ((b[0] - a[0]) * (c[1] - a[1]) <= (b[1] - a[1]) * (c[0] - a[0])) folded++;
      }
    }
    expect(folded).to.be.below(0.01 * 47 * 47);
  });

  it('vortices: the paint stirs itself, and `breadth` sets the size of its eddies', async () => {
    const eddySize = async (breadth) => {
      const flow = await flowWith('vortices', { breadth, pace: 3 });
      const speed = rootMeanSquare(flow.channel(0));
      expect(speed).to.be.above(0.01);
      return speed / derivatives(flow).curl;
    };
    expect(await eddySize(4)).to.be.above(1.2 * (await eddySize(1.2)));
  });
});
