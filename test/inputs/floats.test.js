import { expect } from '@open-wc/testing';
import { expectClose, glsl, pixel, place, record, still } from '../helpers.js';
import { asStored, hdr, serve, volume } from './files.js';
import { channel, expectFailure, limitDevice, probe, probeMarkup, readProbe, RESOLUTION, TEXELS } from './probe.js';

const NO_FLOAT_TARGETS = ['EXT_color_buffer_float', 'EXT_color_buffer_half_float'];

async function mountWarned(markup) {
  const element = place(markup);
  const events = record(element, 'shader-warning');
  await element.ready;
  return { element, warnings: events.map((event) => event.message).join('\n') };
}

describe('a .hdr picture @engines', () => {
  const COLORS = [
    [2 ** 20, 2 ** 19, 0],
    [1, 0.5, 0.25],
    [2 ** -30, 0, 0],
    [0, 0, 0],
  ];
  const file = () =>
    serve(
      'a.hdr',
      hdr(2, 2, (x, y) => COLORS[y * 2 + x]),
    );
  const upright = [2, 3, 0, 1].flatMap((i) => [...asStored(COLORS[i]), 1]);

  it('keeps values far outside the range of 16-bit floats', async () => {
    expect([...(await probe(`src="${await file()}"`, TEXELS, '2x2'))]).to.eql(upright);
  });

  it('is clamped, with a warning, where 32-bit floats cannot be filtered', async () => {
    limitDevice({ without: ['OES_texture_float_linear'] });
    const markup = probeMarkup(`src="${await file()}"`, 'textureLod(iChannel0, p / 2., 0.)', '2x2');
    const { element, warnings } = await mountWarned(markup);
    expectClose(
      await readProbe(element),
      upright.map((value) => Math.min(value, 65504)),
      1e-3,
    );
    expect(warnings).to.match(/a\.hdr is held in 16-bit floats/);
  });

  it('still shows where floats cannot be drawn into', async () => {
    limitDevice({ without: NO_FLOAT_TARGETS });
    const url = await serve(
      'a.hdr',
      hdr(4, 4, () => [8, 4, 2]),
    );
    const { element, warnings } = await mountWarned(
      still(channel(`src="${url}"`) + glsl('o = texture(iChannel0, p) / 10.;')),
    );
    expectClose(await pixel(element), [204, 102, 51, 255], 1);
    expect(warnings).to.contain('no mip levels');
  });

  it('keeps its mean when scaled down to the texture limit', async () => {
    limitDevice({ maxSize: 16 });
    const url = await serve(
      'a.hdr',
      hdr(40, 5, (x, y) => (x === 7 && y === 2 ? [4096, 0, 0] : [0, 1, 0])),
    );
    const data = await probe(`src="${url}"`, TEXELS, '16x2');
    const mean = (c) => data.reduce((sum, value, i) => sum + (i % 4 === c ? value : 0), 0) / 32;
    const [sun, rest] = [asStored([4096, 0, 0]), asStored([0, 1, 0])];
    expectClose(
      [mean(0), mean(1)],
      [0, 1].map((c) => (sun[c] + 199 * rest[c]) / 200),
      1e-3,
    );
  });
});

describe('a volume @engines', () => {
  /** All of a 3x2x2 volume, its slices one above the other. */
  const SLICES = 'textureLod(iChannel0, (vec3(int(p.x), int(p.y) % 2, int(p.y) / 2) + .5) / vec3(3, 2, 2), 0.)';

  it('holds 1 to 4 channels of bytes or floats', async () => {
    for (const [Type, scale] of [
      [Uint8Array, 255],
      [Float32Array, 1],
    ]) {
      for (const channels of [1, 2, 3, 4]) {
        const data = Type.from({ length: 12 * channels }, (_, i) => (scale > 1 ? i * 5 : (i - 9) * 1e4));
        const url = await serve('a.bin', volume([3, 2, 2], channels, data));
        const expected = Array.from({ length: 48 }, (_, i) =>
          i % 4 < channels ? data[(i >> 2) * channels + (i % 4)] / scale : Number(i % 4 === 3),
        );
        expectClose(
          await probe(`src="${url}" filter="nearest"`, SLICES, '3x4'),
          expected,
          1e-4,
          `${Type.name} x${channels}`,
        );
      }
    }
  });

  it('reports its size, repeats in depth and has mip levels', async () => {
    const url = await serve('fog', volume([1, 2, 4], 1, Uint8Array.of(0, 0, 40, 40, 80, 80, 200, 200)));
    const read = `p.x < 1. ? ${RESOLUTION} : 255. * textureLod(iChannel0, vec3(.5, .5, 1.375), p.x < 2. ? 0. : 2.)`;
    const data = await probe(`src="${url}" type="volume"`, read, '3x1');
    expectClose([...data.subarray(0, 3), data[4], data[8]], [1, 2, 4, 40, 80], 0.6);
  });

  it('falls back to 16-bit floats, with a warning', async () => {
    limitDevice({ without: ['OES_texture_float_linear'] });
    const url = await serve('a.bin', volume([2, 1, 1], 3, Float32Array.of(1, -1e9, 3, 2, -1e9, 5)));
    const { element, warnings } = await mountWarned(probeMarkup(`src="${url}"`, 'textureLod(iChannel0, vec3(.5), 0.)'));
    expectClose(await readProbe(element), [1.5, -65504, 4, 1], 0.01);
    expect(warnings).to.match(/a\.bin is held in 16-bit floats/);
  });

  it('is refused when a side is past what the device holds', async () => {
    await expectFailure(
      `src="${await serve('long.bin', volume([1, 1, 40000], 1, new Uint8Array(40000)))}"`,
      'limit',
      'long.bin',
      '40000',
    );
  });
});
