import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { learn, PassCost } from '../../src/runtime/render/cost.ts';

const PIXELS = 10000;

/** A pass that is thought to take `ms`, of which the fraction `drawn` is in the slice. */
function pass(ms, drawn) {
  const cost = new PassCost({});
  cost.set(ms / PIXELS, PIXELS);
  cost.slicePixels = drawn * PIXELS;
  return { cost, pixels: PIXELS };
}

function estimates(passes, ms) {
  learn(passes, { least: ms, most: ms + 1 });
  return passes.map(({ cost }) => Math.round(cost.rate * PIXELS));
}

describe('what a timed slice teaches', () => {
  it('scales a strip up to the whole pass', () => {
    assert.deepEqual(estimates([pass(80, 0.25)], 30), [120]);
    assert.deepEqual(estimates([pass(80, 0.25)], 10), [40]);
  });

  it('takes one very quick strip for an easy part of the picture', () => {
    assert.deepEqual(estimates([pass(80, 0.25)], 0.1), [10]);
  });

  it('does not take a costly pass for cheap because its last rows shared a slice with a pass that is', () => {
    // The rows took the 3 ms that they should, and the other pass none of its 27.
    assert.deepEqual(estimates([pass(150, 0.02), pass(27, 1)], 3), [100, 3]);
  });
});
