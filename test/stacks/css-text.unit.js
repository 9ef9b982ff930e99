import { describe, it } from 'node:test';
import { expect } from 'chai';
import { interpolate } from '../../src/elements/controllers/glide.js';
import { splitColors, splitComponents } from '../../src/formats/uniforms.js';
import { uniformsOf } from '../../src/runtime/pipeline/pipeline.js';
import { expectClose, seeded } from '../support/numbers.js';

const random = seeded(15);
const pick = (list) => list[Math.floor(random() * list.length)];
const several = (make) => Array.from({ length: pick([1, 2, 3, 4]) }, make);

/** A word, or a function with any separators between its arguments. */
const term = (depth = 3) =>
  depth && random() < 0.6
    ? `${pick(['var', 'calc', 'color-mix'])}(${several(() => term(depth - 1)).join(pick([',', ', ', ' ', ' / ']))})`
    : pick(['#123', '--a', '1.5px', 'red', '50%']);

describe('lists in CSS', () => {
  it('are split only outside brackets', () => {
    for (let i = 0; i < 300; i++) {
      const terms = several(() => term());
      expect(splitColors(` ${terms.join(pick([',', ' ,\n']))},`)).to.eql(terms);
      expect(splitComponents(terms.join(pick([' ', ', ', '\t'])))).to.eql(terms);
      expect(splitComponents(`vec3(${terms.join(', ')})`)).to.eql(terms);
    }
  });

  it('lose nothing but separators, whatever the text', () => {
    for (let i = 0; i < 300; i++) {
      const text = Array.from({ length: 12 }, () => pick([...'(), a#'])).join('');
      expect(splitColors(text).join('').replace(/[ ,]/g, '')).to.equal(text.replace(/[ ,]/g, ''));
    }
  });
});

describe('a glide', () => {
  it('spreads the shorter list of colours along its own gradient', () => {
    const [black, grey, white] = [0, 0.5, 1].map((level) => [level, level, level, 1]);
    const [two, three] = [[black, white].flat(), [white, white, white].flat()];
    expectClose(interpolate(two, three, 0, 'colors'), [black, grey, white].flat(), 1e-9);
    expectClose(interpolate(three, two, 0.5, 'colors'), [grey, [0.75, 0.75, 0.75, 1], white].flat(), 1e-9);
  });

  it('keeps whole numbers whole, and takes one number for all of a vector', () => {
    expect(interpolate([0], [5], 0.3, 'int')).to.eql([2]);
    expect(interpolate([2], [4, 6], 0.5, 'vec2')).to.eql([3, 4]);
  });
});

describe("a layer's uniforms", () => {
  it('are told by the last dot, so that its name may have dots', () => {
    const uniforms = ['size', 'a.size', 'a.b.gain'].map((name) => ({ name }));
    const names = (layer) => uniformsOf(uniforms, layer).map(({ name }) => name);
    expect([names(), names('a'), names('a.b')]).to.eql([['size'], ['size'], ['gain']]);
  });
});
