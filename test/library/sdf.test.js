import { expect } from '@open-wc/testing';
import { expectClose, seeded } from '../helpers.js';
import { evaluate, tabulate } from './evaluate.js';

const { SQRT2, SQRT1_2, hypot, sqrt } = Math;

/** Each case is an expression and its value. */
async function check(cases, tolerance, before) {
  const results = await evaluate(
    'sdf',
    cases.map(([expression]) => expression),
    { before },
  );
  cases.forEach(([expression, ...expected], i) =>
    expectClose(results[i].slice(0, expected.length), expected, tolerance, expression),
  );
}

const BALL = 'float ball(vec3 p) { return sdfSphere(p, 1.); }\nSDF_SCENE(ball)';
const BALL_ON_FLOOR = `float map(vec3 p) { return sdfUnion(sdfSphere(p - vec3(0, 1, 0), 1.), p.y); }\nSDF_SCENE(map)`;

describe('library: sdf', () => {
  it('measures shapes from outside and inside', () =>
    check(
      [
        ['sdfSphere(vec3(2, 3, 6), 2.)', 5],
        ['sdfCircle(vec2(3, 4), 7.)', -2],
        ['sdfPlane(vec3(5, 1, 2), vec3(0, .6, .8), 1.)', 1.2],
        ['sdfBox(vec3(-3, 5, 9), vec3(1, 2, 3))', 7],
        ['sdfBox(vec3(.5, 1.8, 0), vec3(1, 2, 3))', -0.2],
        ['sdfBox(vec2(4, -6), vec2(1, 2))', 5],
        ['sdfRoundBox(vec3(3, 0, 0), vec3(1), .5)', 2],
        ['sdfRoundBox(vec2(1), vec2(1), .5)', SQRT1_2 - 0.5],
        ['sdfTorus(vec3(0, 4, 0), 3., 1.)', 4],
        ['sdfTorus(vec3(0, 0, -3), 3., 1.)', -1],
        ['sdfCylinder(vec3(0, 6, 4), 1., 2.)', 5],
        ['sdfCylinder(vec3(0, 1.5, 0), 1., 2.)', -0.5],
        ['sdfCapsule(vec3(1, 2, 0), vec3(0), vec3(4, 0, 0), .5)', 1.5],
        ['sdfCapsule(vec2(7, 4), vec2(0), vec2(4, 0), .5)', 4.5],
        ['sdfCapsule(vec3(0, 2, 0), vec3(0), vec3(0), .5)', 1.5],
        ['sdfCone(vec3(0, 6, 0), 3., 4.)', 2],
        ['sdfCone(vec3(3, 4, 0), 3., 4.)', 2.4],
        ['sdfCone(vec3(0, 3, 0), 3., 4.)', -0.6],
        ['sdfCone(vec3(1, -2, 0), 3., 4.)', 2],
        ['sdfOctahedron(vec3(1, -1, 1), 1.)', 2 / sqrt(3)],
      ],
      1e-5,
    ));

  it('joins shapes, sharply and smoothly', () =>
    check(
      [
        ['vec3(sdfUnion(1., -2.), sdfIntersection(1., -2.), sdfDifference(-1., -2.))', -2, 1, 2],
        ['vec3(sdfSmoothUnion(1., 1., .4), sdfSmoothUnion(1., 1.5, .4), sdfSmoothUnion(1., 1., 0.))', 0.9, 1, 1],
        ['vec2(sdfSmoothIntersection(1., 1., .4), sdfSmoothIntersection(1., 2., .4))', 1.1, 2],
        ['vec2(sdfSmoothDifference(1., -1., .4), sdfSmoothDifference(-1., -2., .4))', 1.1, 2],
      ],
      1e-6,
    ));

  it('places and aims cameras', () =>
    check(
      [
        ['sdfRotate(vec2(2, 1), radians(90.))', -1, 2],
        ['sdfOrbit(vec3(1), 2., 0., 0.)', 1, 1, 3],
        ['sdfOrbit(vec3(0), 2., radians(90.), radians(45.))', SQRT2, SQRT2, 0],
        ['sdfLookAt(vec3(0, 0, 5), vec3(0)) * vec3(1, 2, 3)', 1, 2, -3],
        ['sdfLookAt(vec3(0, 5, 0), vec3(0)) * vec3(1, 2, 3)', 1, -3, -2],
        ['sdfRay(mat3(1), vec2(100, 100), vec2(200, 100), 1.)', 0, SQRT1_2, SQRT1_2],
        ['sdfRay(mat3(1), vec2(100, 100), vec2(100, 200), 1.)', SQRT1_2, 0, SQRT1_2],
      ],
      1e-3,
    ));

  it('hits a sphere where the quadratic says, with its normal', async () => {
    const random = seeded(3);
    const aims = Array.from({ length: 48 }, () => [random() * 2.4 - 1.2, random() * 2.4 - 1.2]);
    const before = `${BALL}
      vec4 hit(vec2 aim) {
        vec3 origin = vec3(aim, 5), ray = vec3(0, 0, -1);
        float range = sdfTrace(origin, ray, 20., 200);
        return vec4(sdfNormal(origin + range * ray, .001), range);
      }`;
    const results = await tabulate('sdf', 'hit(v.xy)', aims, { before });
    aims.forEach(([x, y], i) => {
      const z = sqrt(1 - x * x - y * y);
      if (hypot(x, y) > 1.01) expect(results[i][3]).to.equal(-1);
      if (hypot(x, y) < 0.99) expectClose(results[i], [x, y, z, 5 - z], 0.01);
    });
  });

  it('stops at the far limit, and at once from inside', () =>
    check(
      [
        ['sdfTrace(vec3(0, 0, 5), vec3(0, 0, -1), 3., 50)', -1],
        ['sdfTrace(vec3(0), vec3(0, 0, -1), 9., 50)', 0],
      ],
      0,
      BALL,
    ));

  it('casts a shadow that is half dark at its geometric edge, and as wide as the light', async () => {
    const offsets = [0, 0.7, 0.9, 1, 1.1, 1.3];
    const results = await tabulate('sdf', 'sdfShadow(vec3(v.x, -5, 0), vec3(0, 1, 0), 10., .05, 128)', offsets, {
      before: BALL,
    });
    // From 5 below, the light's radius is .25 at the sphere.
    const shares = offsets.map((x) => Math.min(Math.max((x - 0.75) / 0.5, 0), 1));
    expectClose(
      results.map(([light]) => light),
      shares.map((t) => t * t * (3 - 2 * t)),
      0.03,
    );
  });

  it('finds an open floor lit and unoccluded, and occludes it beside a ball', () =>
    check(
      [
        ['sdfShadow(vec3(9, .001, 0), vec3(.6, .8, 0), 10., .05, 32)', 1],
        ['sdfOcclusion(vec3(9, 0, 0), vec3(0, 1, 0), 1.)', 1],
        [
          'sdfOcclusion(vec3(1, 0, 0), vec3(0, 1, 0), 1.)',
          [0.25, 0.5, 0.75, 1].reduce((sum, y) => sum + (hypot(1, 1 - y) - 1) / y / 4, 0),
        ],
      ],
      1e-4,
      BALL_ON_FLOOR,
    ));

  it('spans a field of view from the bottom of the canvas to the top, whatever its shape', async () => {
    const ray = (pixel, size) => `sdfCameraRay(vec3(0, 0, 5), vec3(0), radians(60.), vec2(${pixel}), vec2(${size}))`;
    const rays = await evaluate('sdf', [ray('80, 90', '160, 90'), ray('45, 0', '90, 160'), ray('125, 80', '90, 160')]);
    const ahead = -sqrt(3) / 2;
    expectClose(rays.flat(), [0, 0.5, ahead, 0, 0, -0.5, ahead, 0, 0.5, 0, ahead, 0], 1e-3);
  });
});
