import { expect } from '@open-wc/testing';
import { glsl, mount, place, still } from '../helpers.js';
import { intercept } from '../page/spies.js';
import { except } from '../support/engine.js';
import { png, serve } from './files.js';
import { channel, expectFailure, limitDevice, probe, probePasses, readProbe } from './probe.js';

const [WIDTH, HEIGHT] = [96, 64];
const SIZE = `${WIDTH}x${HEIGHT}`;
/** The field in texels, read through its filter. */
const FIELD = `textureLod(iChannel0, p / iResolution.xy, 0.) * ${HEIGHT}.`;

/** Exact signed distances, in texels from the bottom left. */
const disc = (x, y) => Math.hypot(x - 30.3, y - 36.6) - 17.4;
function box(x, y, [centreX, centreY], [halfWidth, halfHeight], turn = 0) {
  const [u, v] = [x - centreX, y - centreY];
  const a = Math.abs(u * Math.cos(turn) + v * Math.sin(turn)) - halfWidth;
  const b = Math.abs(v * Math.cos(turn) - u * Math.sin(turn)) - halfHeight;
  return Math.hypot(Math.max(a, 0), Math.max(b, 0)) + Math.min(Math.max(a, b), 0);
}

/** A picture of a shape, each pixel's colour being made from the share of 64 samples that lie inside. */
async function pictureOf(shape, colorOf = (inside) => [200, 200, 200, 255 * inside]) {
  const at = (x, y) => {
    let inside = 0;
    for (let i = 0; i < 64; i++) inside += shape(x + ((i & 7) + 0.5) / 8, HEIGHT - y - ((i >> 3) + 0.5) / 8) < 0;
    return colorOf(inside / 64).map(Math.round);
  };
  return serve('shape.png', await png(WIDTH, HEIGHT, at));
}

/** The most by which the field differs from the shape's distance. */
function worstError(data, shape) {
  let worst = 0;
  for (let i = 0; i < WIDTH * HEIGHT; i++) {
    worst = Math.max(worst, Math.abs(data[i * 4] - shape((i % WIDTH) + 0.5, Math.floor(i / WIDTH) + 0.5)));
  }
  return worst;
}

/** The most by which the field's gradient differs from the disc's, away from its centre. */
function worstGradient(data) {
  let worst = 0;
  for (let y = 1; y < HEIGHT - 1; y++) {
    for (let x = 1; x < WIDTH - 1; x++) {
      if (disc(x, y) < -8) continue;
      const error = (dx, dy) => data[((y + dy) * WIDTH + x + dx) * 4] - disc(x + dx + 0.5, y + dy + 0.5);
      worst = Math.max(worst, Math.hypot(error(1, 0) - error(-1, 0), error(0, 1) - error(0, -1)) / 2);
    }
  }
  return worst;
}

const fieldOf = (url) => probe(`src="${url}" prefilter="distance"`, FIELD, SIZE);

describe('prefilter="distance" @engines', () => {
  it("is a disc's distance to a tenth of a texel, with its gradient", async () => {
    const data = await fieldOf(await pictureOf(disc));
    expect(worstError(data, disc)).to.be.below(0.1);
    expect(worstGradient(data)).to.be.below(0.05);
  });

  it('is within a texel at corners, on thin strokes, on a hard edge and at the border', async () => {
    const shapes = {
      corners: (x, y) => box(x, y, [50, 30], [20, 11], 0.4),
      strokes: (x, y) => Math.min(box(x, y, [40, 30], [30, 0.6], 0.2), box(x, y, [85.3, 30], [0.75, 20])),
      border: (x, y) => box(x, y, [20, 32], [20, 32]),
    };
    for (const [name, shape] of Object.entries(shapes)) {
      expect(worstError(await fieldOf(await pictureOf(shape)), shape), name).to.be.below(1);
    }
    const hard = await pictureOf(disc, (inside) => [0, 0, 0, inside < 0.5 ? 0 : 255]);
    expect(worstError(await fieldOf(hard), disc)).to.be.below(0.5);
  });

  it('counts dark as inside in a picture with no transparency, here an <img> of the page', async () => {
    place(`<img id="print" hidden src="${await pictureOf(disc, (inside) => Array(3).fill(255 - 255 * inside))}">`);
    expect(worstError(await fieldOf('#print'), disc)).to.be.below(0.1);
  });

  it('is far outside everywhere in an empty picture', async () => {
    const data = await fieldOf(await pictureOf(() => 1));
    expect(worstError(data, () => Math.hypot(WIDTH, HEIGHT))).to.be.below(0.1);
  });

  except('firefox', 'it offers no half-float targets on their own').it(
    'works with 16-bit targets only, and with no filtering of 32-bit floats',
    async () => {
      const url = await pictureOf(disc);
      limitDevice({ without: ['OES_texture_float_linear', 'EXT_color_buffer_float'] });
      const show = glsl('o = vec4(texture(iChannel0, p / iResolution.xy).r * 64. + 20.) / 85.;');
      const element = await mount(still(channel(`src="${url}" prefilter="distance"`) + show, '', SIZE));
      const { data } = await element.readPixels();
      expect(
        worstError(
          Array.from(data, (byte) => byte / 3 - 20),
          disc,
        ),
      ).to.be.below(0.3);
    },
  );

  it('follows a pass, and is worked out only when that changes', async () => {
    let steps = 0;
    intercept(WebGL2RenderingContext.prototype, 'drawArrays', function (draw, ...args) {
      if (this.getUniformLocation(this.getParameter(this.CURRENT_PROGRAM), 'stride')) steps++;
      draw(...args);
    });
    const mark = glsl('o = vec4(1, 1, 1, clamp(.5 + radius - distance(p, vec2(30.3, 36.6)), 0., 1.));');
    const passes = `<shader-pass name="mark">${mark}</shader-pass>${probePasses('pass="mark" prefilter="distance"', `${FIELD} + iTime * vec4(0, 1, 0, 0)`, SIZE)}`;
    const element = await mount(
      still(`<shader-uniform name="radius" value="17.4"></shader-uniform>${passes}`, '', SIZE),
    );
    expect(worstError(await readProbe(element), disc)).to.be.below(0.1);
    const first = steps;
    element.step(3);
    expect(steps).to.equal(first);
    element.setUniform('radius', 10.4);
    element.step();
    expect(worstError(await readProbe(element), (x, y) => disc(x, y) + 7)).to.be.below(0.1);
    expect(steps).to.equal(2 * first);
  });

  it('takes content, whose empty margins do not count as transparency', async () => {
    const show = glsl('o = vec4(texture(iChannel0, p / iResolution.xy).r * 64. + 20.) / 85.;');
    const print = await pictureOf(disc, (inside) => Array(3).fill(255 - 255 * inside));
    for (const content of [
      '<svg viewBox="0 0 96 64" style="display: block; width: 96px; height: 64px"><circle cx="30.3" cy="27.4" r="17.4" fill="gold"/></svg>',
      `<img src="${print}" style="display: block; width: 60px; height: 64px; object-fit: none; object-position: 0 0">`,
    ]) {
      const markup = content + channel('prefilter="distance"') + show;
      const { data } = await (await mount(still(markup, 'style="width: 96px; height: 64px"', SIZE))).readPixels();
      expect(
        worstError(
          Array.from(data, (byte) => byte / 3 - 20),
          disc,
        ),
        content,
      ).to.be.below(0.5);
    }
  });

  it('refuses what is not flat, and a device that cannot draw into floats', async () => {
    await expectFailure('src="builtin:gray-noise-3d" prefilter="distance"', 'invalid', 'gray-noise-3d', 'flat');
    limitDevice({ without: ['EXT_color_buffer_float', 'EXT_color_buffer_half_float'] });
    await expectFailure('src="builtin:checker" prefilter="distance"', 'unsupported', 'prefilter="distance"');
  });
});
