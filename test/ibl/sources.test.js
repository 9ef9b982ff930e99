import { expect } from '@open-wc/testing';
import { expectClose, glsl, place, record, still } from '../helpers.js';
import { hdr, newFolder, png, serve } from '../inputs/files.js';
import { expectFailure } from '../inputs/probe.js';
import { hideExtensions } from '../page/spies.js';
import { colors, fromUrl, look, lookups, markup, painted, panorama, show, worstRatio } from './environments.js';
import { convolve, directions, dot, panoramaDirection, panoramaTexels, relativeRms, unit } from './reference.js';

const DIRECTIONS = directions(40);
const DIFFUSE = 'iblDiffuse(env, d)';
/** Every source below holds this, and its irradiance is known. */
const gradient = (d) => d.map((value) => 0.5 + 0.4 * value);
const IRRADIANCE = DIRECTIONS.flat().map((value) => 0.5 + (0.4 * value * 2) / 3);
const toSrgb = (value) => Math.round(255 * (1.055 * value ** (1 / 2.4) - 0.055));
const picture = async (encode) =>
  serve('sky.png', await png(64, 32, (x, y) => gradient(panoramaDirection(x, y, 64, 32)).map(encode)));

async function expectGradient(sky, prefilter = 'irradiance', tolerance = 0.01) {
  const [row] = await look(sky, prefilter, DIRECTIONS, [0], DIFFUSE);
  expectClose(row.flat(), IRRADIANCE, tolerance);
}

describe('what a prefilter takes @engines', () => {
  it('an 8-bit panorama, as sRGB unless told otherwise', async () => {
    await expectGradient(fromUrl(await picture(toSrgb)));
    await expectGradient(fromUrl(await picture((value) => Math.round(255 * value)), 'srgb="false"'));
  });

  it('an <img> on the page', async () => {
    await expectGradient({ source: 'src="#pano"', passes: `<img id="pano" hidden src="${await picture(toSrgb)}">` });
  });

  it('six faces whose size is not a power of two', async () => {
    const folder = newFolder();
    const faces = {
      px: (u, v) => [1, -v, -u],
      nx: (u, v) => [-1, -v, u],
      py: (u, v) => [u, 1, v],
      ny: (u, v) => [u, -1, -v],
      pz: (u, v) => [u, -v, 1],
      nz: (u, v) => [-u, -v, -1],
    };
    for (const [name, direction] of Object.entries(faces)) {
      await serve(
        `${folder}${name}.hdr`,
        hdr(20, 20, (x, y) => gradient(unit(direction((x - 9.5) / 10, (y - 9.5) / 10)))),
      );
    }
    await expectGradient(fromUrl(`${folder}{}.hdr`), 'ggx');
  });

  it('a 2D buffer, as a panorama that lies as a file does', async () => {
    const body = `vec2 turn = (p / iResolution.xy - .5) * vec2(6.283185, 3.141593);
      o.rgb = .5 + .4 * vec3(cos(turn.y) * cos(turn.x), sin(turn.y), cos(turn.y) * sin(turn.x));`;
    const sky = { source: 'pass="sky"', passes: `<shader-pass name="sky" size="90x50">${glsl(body)}</shader-pass>` };
    await expectGradient(sky, 'ggx');
    await expectGradient(sky, 'sh');
  });

  it('an 8-bit pass that says it is sRGB', async () => {
    const sky = painted('1.055 * pow(.5 + .4 * d, vec3(1. / 2.4)) - .055', 'size="32" format="rgba8"');
    await expectGradient({ ...sky, source: 'pass="sky" srgb="true"' });
  });

  it('builtin:sky, which it lights as a sum over its texels does', async () => {
    const sky = fromUrl('builtin:sky');
    const body = `vec2 turn = (p / iResolution.xy - vec2(.5, 0)) * vec2(6.283185, 3.141593);
      o = textureLod(iChannel0, vec3(sin(turn.y) * cos(turn.x), cos(turn.y), sin(turn.y) * sin(turn.x)), 0.);`;
    const plain = `<shader-pass name="plain" size="512x256"><shader-channel ${sky.source}></shader-channel>${glsl(body)}</shader-pass>`;
    const element = await show(sky, plain, lookups('found', sky, 'ggx', DIRECTIONS, [0.58]));
    const rows = await colors(element, 'plain');
    const texels = panoramaTexels(512, 256, (x, y) => rows[y][x]);
    expect(
      relativeRms(
        (await colors(element, 'found'))[0],
        DIRECTIONS.map((d) => convolve(texels, d, 0.58)),
      ),
    ).to.be.below(0.02);
  });

  it('nothing else, and says why', async () => {
    await expectFailure('type="keyboard" prefilter="ggx"', 'invalid', 'prefilter="ggx"', 'keyboard');
    await expectFailure('src="builtin:brdf-lut" prefilter="sh"', 'invalid', 'builtin:brdf-lut', 'panorama');
    await expectFailure('src="builtin:checker" prefilter="ggx"', 'invalid', 'builtin:checker');
    await expectFailure('src="builtin:brdf-lut" type="volume"', 'invalid', '"image"');
    await expectFailure(
      `src="${await serve('a.png', await png(5, 4, () => [0, 0, 0]))}" prefilter="ggx"`,
      'format',
      '5x4',
      'panorama',
    );
    await expectFailure(`src="${newFolder()}none.hdr" prefilter="ggx"`, 'load', 'none.hdr');
  });
});

describe('a prefilter on a lesser device @engines', () => {
  const SUN = unit([1, 2, 3]);
  const halvesOnly = () =>
    document.createElement('canvas').getContext('webgl2').getExtension('EXT_color_buffer_half_float');

  for (const lacking of ['OES_texture_float_linear', 'EXT_color_buffer_float']) {
    it(`without ${lacking} keeps a constant, and the light of a sun of 1e6`, async function () {
      if (lacking.includes('buffer') && !halvesOnly()) this.skip();
      hideExtensions(lacking);
      const sunny = await panorama(256, (d) => Array(3).fill(dot(d, SUN) > 0.9998 ? 1e6 : 1));
      const constant = painted('vec3(.3, 1, 40)', 'size="32"');
      const element = await show(
        constant,
        lookups('constant', constant, 'ggx', DIRECTIONS, [0, 0.22, 0.37, 0.58, 1]),
        ...['ggx', 'irradiance', 'sh'].map((kind) => lookups(kind, sunny, kind, [SUN], [0], DIFFUSE)),
      );
      const found = (await colors(element, 'constant')).flat();
      expect(
        worstRatio(
          found,
          found.map(() => [0.3, 1, 40]),
        ),
      ).to.be.below(0.003);
      for (const [kind, gain] of Object.entries({ ggx: 1, irradiance: 1, sh: 1.0625 })) {
        const expected = convolve(sunny.texels, SUN, 1).map((value) => value * gain);
        expect(worstRatio((await colors(element, kind))[0], [expected]), kind).to.be.below(0.05);
      }
    });
  }

  it('with no float targets works in 8 bits and warns, but refuses "sh"', async () => {
    hideExtensions('EXT_color_buffer_float', 'EXT_color_buffer_half_float');
    const sky = fromUrl(await picture(toSrgb));
    const shade = 'iblShade(env, table, d, d, vec3(1), 0., 1.)';
    const element = place(still(markup(sky, lookups('found', sky, 'ggx', DIRECTIONS, [0], shade))));
    const warnings = record(element, 'shader-warning');
    await element.ready;
    expectClose((await colors(element, 'found')).flat(2), IRRADIANCE, 0.02);
    expect(warnings.map(({ message }) => message).join()).to.contain('is prefiltered in 8 bits');
    await expectFailure(`${sky.source} prefilter="sh"`, 'unsupported', '"irradiance"');
  });
});
