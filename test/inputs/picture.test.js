import { expect } from '@open-wc/testing';
import { expectClose, mount, place, record } from '../helpers.js';
import { intercept } from '../page/spies.js';
import { except } from '../support/engine.js';
import { ascii, elsewhere, hdr, join, newFolder, png, pngChunk, requestsFor, serve } from './files.js';
import {
  expectFailure,
  limitDevice,
  probe,
  probeMarkup,
  QUARTERS,
  readProbe,
  RESOLUTION,
  TEXELS,
  toBytes,
} from './probe.js';

const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0, 255],
  [0, 255, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
];
/** Red and green above blue and white, read from the bottom row. */
const UPRIGHT = [BLUE, WHITE, RED, GREEN].flat();
const quarters = (width, height) => (x, y) => [RED, GREEN, BLUE, WHITE][(y >= height / 2) * 2 + (x >= width / 2)];
const SVG_BODY =
  '<path d="M0 0h2v1H0z" fill="red"/><path d="M2 0h2v1H2z" fill="lime"/>' +
  '<path d="M0 1h2v1H0z" fill="blue"/><path d="M2 1h2v1H2z" fill="white"/></svg>';
const svg = (attributes) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 2" ${attributes}>${SVG_BODY}`;

async function encode(type, width, height) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const file = new Blob([await png(width, height, quarters(width, height))]);
  canvas.getContext('2d').drawImage(await createImageBitmap(file), 0, 0);
  return new Uint8Array(await (await new Promise((done) => canvas.toBlob(done, type, 1))).arrayBuffer());
}

const look = async (src, more = '') => toBytes(await probe(`src="${src}" ${more}`, QUARTERS, '2x2'));

describe('a picture @engines', () => {
  it('stands upright, or in file order with vflip="false"', async () => {
    const url = await serve('a.png', await png(6, 4, quarters(6, 4)));
    expect(await look(url, 'filter="nearest"')).to.eql(UPRIGHT);
    expect(await look(url, 'filter="nearest" vflip="false"')).to.eql([RED, GREEN, BLUE, WHITE].flat());
    expect([...(await probe(`src="${url}"`, RESOLUTION))]).to.eql([6, 4, 1, 0]);
  });

  it('keeps raw colours and straight alpha, whatever its gamma chunk says', async () => {
    const texels = [
      [200, 100, 50, 0],
      [13, 77, 201, 3],
      [128, 64, 32, 128],
    ];
    const url = await serve('a.png', await png(3, 1, (x) => texels[x], pngChunk('gAMA', [0, 1, 0x86, 0xa0])));
    expect(toBytes(await probe(`src="${url}"`, TEXELS, '3x1'))).to.eql(texels.flat());
  });

  it('repeats and has mip levels by default', async () => {
    const url = await serve('a.png', await png(4, 4, quarters(4, 4)));
    const wrapped = 'textureLod(iChannel0, vec2(1.125, -.125), p.x < 1. ? 0. : 2.)';
    expectClose(toBytes(await probe(`src="${url}"`, wrapped, '2x1')), [...RED, 128, 128, 128, 255], 1);
  });

  it('decodes every sRGB level to linear light, mip levels included', async () => {
    const url = await serve('a.png', await png(256, 1, (x) => [x, 255 * (x & 1), 0, x]));
    const linear = (v) => (v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4);
    const expected = Array.from({ length: 256 }, (_, x) => [linear(x / 255), x & 1, 0, x / 255]).flat();
    const read = 'p.x < 256. ? texelFetch(iChannel0, ivec2(p), 0) : textureLod(iChannel0, vec2(.5), 8.)';
    const data = await probe(`src="${url}" srgb="true"`, read, '257x1');
    expectClose(data.subarray(0, 1024), expected, 0.003);
    expect(data[1025]).to.be.within(0.2, 0.52);
  });

  it('is known by its content, not its name', async () => {
    const jpeg = await encode('image/jpeg', 32, 32);
    expectClose(await look(`${await serve('PHOTO.JPG', jpeg)}?v=2`), UPRIGHT, 4, 'JPEG');
    expectClose(await look(await serve('4711', jpeg, { type: 'text/plain' })), UPRIGHT, 4, 'no extension');
    expectClose(await look(await serve('a.png', await encode('image/webp', 32, 32))), UPRIGHT, 4, 'WebP');
    const radiance = hdr(4, 4, (x, y) =>
      quarters(4, 4)(x, y)
        .slice(0, 3)
        .map((byte) => byte / 255),
    );
    // Radiance adds half a unit to each mantissa.
    expectClose(await look(await serve('sky', radiance)), UPRIGHT, 1, 'Radiance');
  });

  it('comes from a data: URL', async () => {
    const base64 = btoa(String.fromCharCode(...(await png(4, 4, quarters(4, 4)))));
    expect(await look(`data:image/png;base64,${base64}`)).to.eql(UPRIGHT);
    expect(await look(`data:image/svg+xml,${encodeURIComponent(svg(''))}`)).to.eql(UPRIGHT);
  });

  it('draws SVG at its own size, or 1024 wide if it has none', async () => {
    for (const [attributes, size] of [
      ['width="40" height="20"', [40, 20]],
      ['width="100%"', [1024, 512]],
    ]) {
      const url = await serve('drawing', `<?xml version="1.0"?>\n<!-- a -->\n${svg(attributes)}`, {
        type: 'image/svg+xml',
      });
      expect(await look(url)).to.eql(UPRIGHT);
      expect([...(await probe(`src="${url}"`, RESOLUTION))]).to.eql([...size, 1, 0]);
    }
  });

  it('follows EXIF rotation', async () => {
    const jpeg = await encode('image/jpeg', 64, 32);
    const turned = (orientation) => {
      const exif = join(ascii('Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0'), [
        orientation,
        0,
        0,
        0,
        0,
        0,
        0,
      ]);
      return serve('phone.jpg', join([0xff, 0xd8, 0xff, 0xe1, 0, exif.length + 2], exif, jpeg.subarray(2)));
    };
    const clockwise = await turned(6);
    expectClose(await look(clockwise), [WHITE, GREEN, BLUE, RED].flat(), 4, 'a quarter turn');
    expectClose(await look(await turned(3)), [GREEN, RED, WHITE, BLUE].flat(), 4, 'a half turn');
    expect([...(await probe(`src="${clockwise}"`, RESOLUTION))]).to.eql([32, 64, 1, 0]);
    limitDevice({ maxSize: 32 });
    expectClose(await look(clockwise), [WHITE, GREEN, BLUE, RED].flat(), 4, 'turned and scaled down');
  });

  it('is scaled down to the texture limit, with a warning', async () => {
    const url = await serve('wide.png', await png(256, 32, quarters(256, 32)));
    limitDevice({ maxSize: 64 });
    const element = place(probeMarkup(`src="${url}"`, `p.y > 2. ? ${RESOLUTION} : ${QUARTERS}`, '2x3'));
    const warnings = record(element, 'shader-warning');
    await element.ready;
    const data = await readProbe(element);
    expectClose(toBytes(data.subarray(0, 16)), UPRIGHT, 6);
    expect([...data.subarray(16, 19)]).to.eql([64, 8, 1]);
    expect(warnings.map((event) => event.message).join()).to.match(/wide\.png is 256x32.* 64x8/);
  });

  except('webkit', 'WebKit takes a PNG from its URL a second time').it(
    'is fetched and decoded once for all elements and options, and each hears of its progress',
    async () => {
      const bytes = await png(4, 4, quarters(4, 4));
      const url = await serve('a.png', bytes);
      let decodes = 0;
      intercept(window, 'createImageBitmap', (create, ...args) => (decodes++, create(...args)));
      const markup = probeMarkup([`src="${url}"`, `src="${url}" vflip="false" srgb="true"`], QUARTERS, '2x2');
      const first = place(markup);
      const progress = record(first, 'shader-progress');
      await first.ready;
      expect(toBytes(await readProbe(await mount(markup)))).to.eql(UPRIGHT);
      expect([await requestsFor(url), decodes]).to.eql([1, 1]);
      expect(progress.at(-1)).to.include({ loaded: bytes.length, total: bytes.length });
    },
  );

  it('loads from another origin that allows it', async () => {
    const url = await serve('a.png', await png(4, 4, quarters(4, 4)), { cors: true });
    expect(await look(elsewhere(url))).to.eql(UPRIGHT);
  });

  it('names the file and the cause when it fails', async () => {
    const whole = await png(4, 4, quarters(4, 4));
    const cases = [
      [`${newFolder()}gone.png`, 'load', '404'],
      [elsewhere(await serve('a.png', whole)), 'load', 'CORS'],
      [await serve('a.png', '<!DOCTYPE html><svg></svg>'), 'format', 'HTML page'],
      [await serve('a.png', whole.subarray(0, 30)), 'format', 'cut short'],
      [await serve('a.png', ''), 'format', 'empty'],
      [await serve('a.exr', 'v/1\x01....'), 'format', 'OpenEXR'],
      [await serve('a.svg', '<svg><path', { type: 'image/svg+xml' }), 'format', 'well formed'],
      ['data:image/png;base64,@@', 'format', 'base64'],
    ];
    for (const [url, code, cause] of cases) {
      expect((await expectFailure(`src="${url}"`, code, url, cause)).url).to.equal(url);
    }
  });

  it('refuses a file that ends among its pixels, but not one with more after its end', async () => {
    for (const type of ['image/png', 'image/jpeg']) {
      const whole = await encode(type, 256, 256);
      await expectFailure(`src="${await serve('cut', whole.subarray(0, -100))}"`, 'format', 'is cut short');
      expectClose(await look(await serve('more', join(whole, ascii('and a trailer')))), UPRIGHT, 4, type);
    }
  });
});
