import { expectClose } from '../helpers.js';
import { evaluate } from './evaluate.js';

/** Checks each GLSL expression against the numbers beside it. */
async function expectValues(cases) {
  const results = await evaluate('frame', Object.keys(cases));
  Object.values(cases).forEach((value, i) => expectClose(results[i], [value, 0, 0, 0].flat().slice(0, 4), 2e-2));
}

describe('library: frame', () => {
  it('scales, turns and moves a pattern as CSS would', () =>
    expectValues({
      'framePixels(vec2(1), vec2(400, 100), 2., 0., vec2(0))': [100, 25],
      // The pattern's centre goes right and down.
      'framePixels(vec2(.75, .4), vec2(400, 100), 3., 1., vec2(.25, .1))': [0, 0],
      // After a quarter turn clockwise, the top of the pattern is on the right.
      'framePixels(vec2(1, .5), vec2(400, 100), 1., radians(90.), vec2(0))': [0, 200],
      '100. * framePoint(vec2(1), vec2(400, 100), 1., 0., vec2(0))': [100, 25],
      '100. * frameExtent(vec2(400, 100), radians(90.))': [25, 100],
    }));

  it('fits a picture as object-fit does', () =>
    expectValues({
      '100. * frameCover(vec2(1), vec2(400, 100), vec2(30))': [100, 62.5],
      '100. * frameContain(vec2(1), vec2(400, 100), vec2(30))': [250, 100],
    }));

  it('measures the distance to a box with four radii', () => {
    const gap = (x, y, radii) => `frameBox(vec2(${x}, ${y}), vec2(200, 100), vec4(${radii}))`;
    const atCorner = (radius) => radius * (Math.SQRT2 - 1);
    return expectValues({
      [gap(-100, 50, '10, 20, 30, 0')]: atCorner(10),
      [gap(100, 50, '10, 20, 30, 0')]: atCorner(20),
      [gap(100, -50, '10, 20, 30, 0')]: atCorner(30),
      [gap(-103, -54, '10, 20, 30, 0')]: 5,
      [gap(0, 10, '10, 20, 30, 0')]: -40,
      [gap(100, 50, '9999')]: atCorner(50),
      // One corner as tall as the box reaches past the middle.
      [gap(-96, -22, '100, 0, 0, 0')]: 0,
    });
  });
});
