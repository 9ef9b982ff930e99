import { expect } from '@open-wc/testing';
import { expectClose, glsl, mount, pixel, place, record, script, seeded, still } from '../helpers.js';
import { engine } from '../support/engine.js';
import { asStored, hdr, newFolder, png, requestsFor, serve } from './files.js';
import {
  channel,
  expectFailure,
  limitDevice,
  probe,
  probeMarkup,
  probePasses,
  readProbe,
  RESOLUTION,
} from './probe.js';

const normalize = (vector) => vector.map((value) => value / Math.hypot(...vector));

/** The direction of a point on a face, with a and b from -1 to 1 across and down its file (OpenGL ES 3.0, table 3.21). */
const faceDirection = (face, a, b) =>
  normalize(
    [
      [1, -b, -a],
      [-1, -b, a],
      [a, 1, b],
      [a, -1, -b],
      [a, -b, 1],
      [-a, -b, -1],
    ][face],
  );

function panoramaDirection(u, v) {
  const [longitude, polar] = [(u - 0.5) * 2 * Math.PI, v * Math.PI];
  return [Math.cos(longitude) * Math.sin(polar), Math.cos(polar), Math.sin(longitude) * Math.sin(polar)];
}

/** Every test environment is coloured by its own directions, so any turn or mirroring of any face shows. */
const colorOf = (direction) => direction.map((value) => 0.5 + value / 2);
const ENCODERS = {
  png: (width, height, at) => png(width, height, (x, y) => at(x, y).map((value) => Math.round(value * 255))),
  hdr,
};

const SIDE = 16;
const faceColor = (face, x, y) => colorOf(faceDirection(face, ((x + 0.5) * 2) / SIDE - 1, ((y + 0.5) * 2) / SIDE - 1));
const panoramaOf = (kind, width, at) =>
  ENCODERS[kind](width, width / 2, (x, y) => at(panoramaDirection((x + 0.5) / width, ((y + 0.5) * 2) / width), x, y));

async function serveFaces(names, kind = 'png', folder = newFolder()) {
  for (const [face, name] of names.split(' ').entries()) {
    if (name !== '-')
      await serve(`${folder}sky_${name}.${kind}`, await ENCODERS[kind](SIDE, SIDE, (x, y) => faceColor(face, x, y)));
  }
  return `${folder}sky_{}.${kind}`;
}

const random = seeded(7);
/** The axes, edges and corners, and more at random. */
const DIRECTIONS = [
  ...Array.from({ length: 27 }, (_, i) => [i % 3, Math.floor(i / 3) % 3, Math.floor(i / 9)].map((v) => v - 1)),
  ...Array.from({ length: 40 }, () => [random(), random(), random()].map((v) => v - 0.5)),
]
  .filter((vector) => vector.some(Boolean))
  // At an exact three-way tie, SwiftShader reads the wrong face.
  .map(([x, y, z]) => normalize([x * 1.001, y, z]));
const DIRECTIONS_GLSL = `const vec3 D[] = vec3[](${DIRECTIONS.map((d) => `vec3(${d.map((v) => v.toFixed(6))})`)});`;
const LOOK_AROUND = ['textureLod(iChannel0, D[int(p.x)], 0.)', `${DIRECTIONS.length}x1`, DIRECTIONS_GLSL];

async function expectOriented(attributes, { flipped, tolerance = 0.02 } = {}) {
  const expected = DIRECTIONS.flatMap(([x, y, z]) => [...colorOf([x, flipped ? -y : y, z]), 1]);
  expectClose(await probe(attributes, ...LOOK_AROUND), expected, tolerance, attributes);
}

const FACES_GLSL = `vec3 toward(vec2 p, float n) {
  vec2 q = mod(p, n) * 2. / n - 1.;
  int face = int(p.y / n);
  return face < 2 ? vec3(1 - face * 2, q) : face < 4 ? vec3(q.x, 5 - face * 2, q.y) : vec3(q, 9 - face * 2);
}`;
/** Every texel of a mip level whose faces are `side` wide, with its solid angle in alpha. */
const allTexels = (url, side, level = 0) => [
  `src="${url}" type="cubemap"`,
  `vec4(textureLod(iChannel0, toward(p, ${side}.), ${level}.).rgb, pow(length(toward(p, ${side}.)), -3.) * 4. / ${side * side}.)`,
  `${side}x${side * 6}`,
  FACES_GLSL,
];
const energyOf = (texels) => texels.reduce((sum, value, i) => (i % 4 ? sum : sum + value * texels[i + 3]), 0);

describe('a cubemap from six files @engines', () => {
  it('is found under each set of names', async () => {
    const sets = ['e w u d n s', 'east west up down north south', 'px nx py ny pz nz', 'posx negx posy negy posz negz'];
    for (const names of [...sets, 'right left top bottom front back', '0 1 2 3 4 5']) {
      await expectOriented(`src="${await serveFaces(names)}"`);
    }
  });

  it('passes over an incomplete set, fetches each face once, and reports no resolution', async () => {
    const folder = newFolder();
    await serveFaces('e w - - - -', 'png', folder);
    const pattern = await serveFaces('px nx py ny pz nz', 'png', folder);
    await expectOriented(`src="${pattern}"`);
    expect([...(await probe(`src="${pattern}"`, RESOLUTION))]).to.eql([0, 0, 0, 0]);
    // WebKit takes a PNG from its URL a second time.
    expect(await requestsFor(`${folder}sky_px.png`)).to.equal(engine === 'webkit' ? 2 : 1);
  });

  it('is mirrored top to bottom by vflip, in bytes and in floats', async () => {
    for (const kind of ['png', 'hdr']) {
      const pattern = await serveFaces('px nx py ny pz nz', kind);
      await expectOriented(`src="${pattern}"`);
      await expectOriented(`src="${pattern}" vflip="true"`, { flipped: true });
    }
  });

  it('is scaled down to the texture limit', async () => {
    limitDevice({ maxSize: 8 });
    const read = 'textureLod(iChannel0, vec3(1, .5, -.25), 0.)';
    for (const kind of ['png', 'hdr']) {
      const data = await probe(`src="${await serveFaces('e w u d n s', kind)}"`, read);
      expectClose(data, [...colorOf(normalize([1, 0.5, -0.25])), 1], 0.02, kind);
    }
  });

  it('names the face that is missing or does not match', async () => {
    await expectFailure(`src="${await serveFaces('px nx py - pz nz')}"`, 'load', 'sky_ny.png', '404');
    await expectFailure(`src="${await serveFaces('- nx py ny pz nz')}"`, 'load', 'sky_px.png', '404');
    await expectFailure(`src="${newFolder()}sky_{}.png"`, 'load', 'sky_{}.png', 'posx', '404');
    const pattern = await serveFaces('px nx py ny pz nz');
    await serve(pattern.replace('{}', 'px'), await png(8, 8, () => [0, 0, 0]));
    await expectFailure(`src="${pattern}"`, 'format', 'sky_px.png is 8x8', '16x16');
  });
});

describe('a cubemap from one picture @engines', () => {
  // A digit is a face, and "t" is face 5 turned over.
  const GRIDS = ['.2.. 1405 .3..', '.2. 140 .3. .t.', '012345', '0 1 2 3 4 5'];

  for (const kind of ['png', 'hdr']) {
    it(`reads crosses and strips in ${kind}`, async () => {
      for (const grid of GRIDS.map((text) => text.split(' '))) {
        const at = (x, y) => {
          const cell = grid[Math.floor(y / SIDE)][Math.floor(x / SIDE)];
          if (cell === 't') return faceColor(5, SIDE - 1 - (x % SIDE), SIDE - 1 - (y % SIDE));
          return cell === '.' ? [0, 0, 0] : faceColor(Number(cell), x % SIDE, y % SIDE);
        };
        const url = await serve(`cross.${kind}`, await ENCODERS[kind](grid[0].length * SIDE, grid.length * SIDE, at));
        await expectOriented(`src="${url}" type="cubemap"`);
        if (grid.length === 4) await expectOriented(`src="${url}" type="cubemap" vflip="true"`, { flipped: true });
      }
    });

    it(`reads a panorama in ${kind}, with no seam and no pinch at the poles`, async () => {
      const url = await serve(`sky.${kind}`, await panoramaOf(kind, 128, colorOf));
      await expectOriented(`src="${url}" type="cubemap"`, { tolerance: 0.012 });
      await expectOriented(`src="${url}" type="cubemap" vflip="true"`, { flipped: true });
    });

    it(`averages the columns of a panorama in ${kind} where they crowd together`, async () => {
      const url = await serve(`sky.${kind}`, await panoramaOf(kind, 256, (_, x) => [x & 1, 0, 0]));
      const aroundPole = 'textureLod(iChannel0, vec3((p - 8.) / 32., 1).xzy, 0.)';
      const reds = (await probe(`src="${url}" type="cubemap"`, aroundPole, '16x16')).filter((_, i) => i % 4 === 0);
      expectClose(reds, Array(256).fill(0.5), 0.15);
    });
  }

  it('takes the picture of an <img>', async () => {
    const url = await serve('sky.png', await panoramaOf('png', 128, colorOf));
    place(`<img id="sky" hidden src="${url}">`);
    await expectOriented('src="#sky" type="cubemap"');
  });

  /** A panorama that is black but for one texel, and that texel's radiance times its solid angle. */
  async function sunAt(width, x, y, radiance) {
    const url = await serve(
      'sun.hdr',
      hdr(width, width / 2, (i, j) => [i === x && j === y ? radiance : 0, 0, 0]),
    );
    const band = Math.cos((y * 2 * Math.PI) / width) - Math.cos(((y + 1) * 2 * Math.PI) / width);
    return { url, energy: (radiance * band * 2 * Math.PI) / width };
  }

  // The brighter one needs 32-bit floats. The other's width is no whole number of the blocks that highlights are found in.
  for (const [radiance, width] of [
    [2 ** 20, 128],
    [2 ** 15, 126],
  ]) {
    it(`keeps the energy of a sun of ${radiance} that is one texel wide, wherever it stands`, async () => {
      const random = seeded(width);
      const edges = [
        [64, 32],
        [0, 31],
        [width - 1, 30],
        [80, 32],
        [80, 19],
        [9, 0],
        [50, width / 2 - 1],
      ];
      const towardsPole = Array.from({ length: 16 }, (_, y) => [Math.floor(random() * width), y + 1]);
      for (const [x, y] of [...edges, ...towardsPole]) {
        const { url, energy } = await sunAt(width, x, y, radiance);
        expect(energyOf(await probe(...allTexels(url, 32))) / energy, `at ${x}, ${y}`).to.be.closeTo(1, 0.02);
      }
    });
  }

  it('keeps the colour of a panorama at every brightness that 16-bit floats hold, from pole to pole', async () => {
    for (const exponent of [-24, -23, -18, -15, -14, 0, 8]) {
      const color = [255.5, 129.5, 2.5].map((mantissa) => mantissa * 2 ** exponent);
      const url = await serve(
        'even.hdr',
        hdr(128, 64, () => color),
      );
      const found = await probe(...allTexels(url, 32));
      const step = Math.max(2 ** -24, color[0] / 1000);
      expectClose(
        found.filter((_, i) => i % 4 < 3),
        Array(found.length / 4)
          .fill(color)
          .flat(),
        step,
        `2^${exponent}`,
      );
    }
  });

  it('keeps it when the panorama is finer than the device allows', async () => {
    limitDevice({ maxSize: 768 });
    const { url, energy } = await sunAt(1024, 601, 200, 2 ** 14);
    expect(energyOf(await probe(...allTexels(url, 128, 1))) / energy).to.be.closeTo(1, 0.02);
  });

  it('keeps it in 16-bit floats too, with a warning and no infinity', async () => {
    limitDevice({ without: ['OES_texture_float_linear'] });
    const { url, energy } = await sunAt(128, 1, 20, 2 ** 21);
    const element = place(probeMarkup(...allTexels(url, 32)));
    const warnings = record(element, 'shader-warning');
    await element.ready;
    expect(energyOf(await readProbe(element)) / energy).to.be.closeTo(1, 0.02);
    expect(warnings.map((event) => event.message).join()).to.match(/sun\.hdr is held in 16-bit floats/);
  });

  it('falls back to bytes where floats cannot be drawn into', async () => {
    limitDevice({ without: ['EXT_color_buffer_float', 'EXT_color_buffer_half_float'] });
    const url = await serve(
      'sky.hdr',
      hdr(16, 8, () => [4, 0.5, 0.125]),
    );
    const element = await mount(
      still(channel(`src="${url}" type="cubemap"`) + glsl('o = texture(iChannel0, vec3(p, 1));')),
    );
    const [, green, blue] = asStored([4, 0.5, 0.125]);
    expectClose(await pixel(element), [255, 255 * green, 255 * blue, 255], 1);
  });

  it('refuses any other shape', async () => {
    const url = await serve('square.png', await png(10, 10, () => [0, 0, 0]));
    await expectFailure(`src="${url}" type="cubemap"`, 'format', 'square.png is 10x10', 'panorama');
  });
});

describe('a cubemap pass @engines', () => {
  const cubePass = (body, children = '') =>
    `<shader-pass name="cube" type="cubemap" size="16">${children}` +
    `${script(`void mainCubemap(out vec4 o, vec2 p, vec3 origin, vec3 d) { ${body} }`)}</shader-pass>`;

  it('gives back, along each direction, what it drew for it', async () => {
    const element = await mount(
      still(cubePass('o = vec4(.5 + d / 2., 1);') + probePasses('pass="cube"', ...LOOK_AROUND)),
    );
    element.step();
    expectClose(
      await readProbe(element),
      DIRECTIONS.flatMap((d) => [...colorOf(d), 1]),
      0.02,
    );
  });

  it('feeds back on itself, and has mip levels for a channel that asks', async () => {
    const grow = cubePass(
      'o = textureLod(iChannel0, d, 0.) + vec4(p.x < 4. ? 8 : 0, 1, 0, 0);',
      channel('pass="cube" filter="nearest"'),
    );
    const top = 'textureLod(iChannel0, vec3(0, 0, 1), 4.)';
    const element = await mount(still(grow + probePasses('pass="cube" filter="mipmap"', top)));
    element.step(2);
    expectClose(await readProbe(element), [6, 3, 0, 0], 0.01);
  });
});
