import { expect } from '@open-wc/testing';
import { expectClose, mount, pixel, place, script, still } from '../helpers.js';
import { png, pngChunk } from '../inputs/files.js';
import { expectColor, expectError, exported, flat, image, input, open, shader, shows, tab } from './support.js';

const [A, B] = ['4dXGR8', 'XsXGR8'];
const buffer = (id, channel) => input('buffer', id, '/media/previz/buffer00.png', channel);
const texel = (channel) => `texelFetch(iChannel${channel}, ivec2(0), 0)`;
const writes = (value) => `void mainImage(out vec4 o, in vec2 p) { o = vec4(${value}); }`;
const plain = (n, info) => shader([image(shows(`${n}, 0, 0`))], info);

const NOISE = 'f735bee5b64ef98879dc618b016ecf7939a5756040c2cde21ccb15e69a6e1cfb.png';
const PEBBLES = 'ad56fba948dfba9ae698198c109e71f118a54d209c0ea50d77ea546abad89c57.png';
const UFFIZI = '585f9546c092f53ded45332b343144396c0b2d70d9965f585ebc172080d8aa58';

describe('a Shadertoy export', () => {
  it('runs in the API form', async () => {
    const read = { id: 258, src: '/media/previz/buffer01.png', ctype: 'buffer', channel: 2, sampler: {}, published: 1 };
    const passes = [image(shows(`${texel(2)}.rgb`), read), tab('buffer', 'Buf B', writes('7, 8, 9, 1'), [], 258)];
    await expectColor(exported({ Shader: shader(passes) }), [7, 8, 9]);
  });

  it('runs in an old form: strings for numbers, no sampler, old names, WebGL 1 code', async () => {
    const read = { id: '30', src: '/presets/tex16.png', ctype: 'texture', channel: '1' };
    const keys = { id: '33', src: null, ctype: 'keyboard', channel: '0' };
    const code = shows('iChannelResolution[1].x / 2., texture2D(iChannel0, p).r, 5. + iGlobalTime');
    await expectColor(exported([{ info: {}, renderpass: [image(code, read, keys)] }]), [128, 0, 5]);
  });

  it('is picked from an array or an account by id or title, else the first', async () => {
    const shaders = [
      plain(1, { id: 'aaaaaa' }),
      plain(2, { id: 'bbbbbb', name: 'Sea' }),
      plain(3, { name: 'Café ☕' }),
    ];
    await expectColor(exported(shaders), [1, 0, 0]);
    await expectColor(
      exported(
        shaders.map((Shader) => ({ Shader })),
        'shader="bbbbbb"',
      ),
      [2, 0, 0],
    );
    await expectColor(exported({ userName: 'me', numShaders: 3, shaders }, 'shader=" café ☕"'), [3, 0, 0]);
    await expectError(exported(shaders, 'shader="See"'), { code: 'not-found', message: /"See".*Did you mean "Sea"/ });
  });

  it('keeps title, author and link for the credit', async () => {
    const element = await expectColor(exported(plain(1, { name: '<b>Sea</b>', username: 'ada' })), [1, 0, 0]);
    const credit = { title: '<b>Sea</b>', author: 'ada', link: 'https://www.shadertoy.com/view/Abc123' };
    expect(element.pipeline).to.include(credit);
  });

  it('knows buffers by output, whatever their names, and joins Common tabs in order', async () => {
    const passes = [
      tab('image', '', shows(`${texel(0)}.r, ${texel(1)}.r, TWO`), [buffer(A, 0), buffer(B, 1)]),
      tab('common', 'Common', 'const float ONE = 1.; // no line end', [input('texture', 'x', '/media/a/x.png')]),
      tab('buffer', 'none', writes('20'), [], B),
      tab('buffer', 'none', writes('10'), [], A),
      tab('common', 'Common', 'const float TWO = ONE * 2.;'),
      tab('sound', 'Sound', ''),
    ];
    const element = await expectColor(exported(shader(passes)), [10, 20, 2]);
    expect(await pixel(element, 0, 0, 'Buffer B')).to.deep.equal([20, 20, 20, 20]);
    expect(element.warnings).to.deep.equal([]);
  });

  it('lets two passes write one buffer in turn', async () => {
    const passes = [
      image(shows(`${texel(0)}.rgb`), buffer(A)),
      tab('buffer', 'Buffer A', writes(`${texel(0)} + 1.`), [buffer(A)], A),
      tab('buffer', 'Buffer A', writes(`${texel(0)} * 2.`), [buffer(A)], A),
    ];
    const element = await expectColor(exported(shader(passes)), [2, 2, 2]);
    element.step(2);
    await expectColor(element, [14, 14, 14]);
  });

  it('reads zeros, alpha too, at the canvas size from a buffer that nothing writes', async () => {
    const common = tab('common', 'Common', '#define o broken');
    const code = shows(`${texel(0)}.a + 9., iChannelResolution[0].xy`);
    await expectColor(exported(shader([image(code, buffer(B)), common])), [9, 4, 4]);
  });

  it("leaves other tools' uniforms at zero, as Shadertoy does", async () => {
    const code = `uniform vec2 resolution;\nuniform float u_time;\n${shows('resolution + u_time + 1., iResolution.x')}`;
    const element = await expectColor(exported(shader([image(code)])), [1, 1, 4]);
    element.step(1, 5);
    await expectColor(element, [1, 1, 4]);
  });

  it('reports a fault at its line in its tab', async () => {
    const common = tab('common', 'Common', '// filler\r\n'.repeat(20));
    const broken = tab('buffer', 'Buffer A', `\r\n\r\nfloat x = oops;\r\n${writes('x')}`, [], A);
    const place = { pass: 'Buffer A', line: 3, excerpt: 'float x = oops;', url: 'a.json' };
    await expectError(exported(shader([image(shows('0')), common, broken])), place);
  });

  it('stands inline, even after a CMS has been at it', async () => {
    const json = JSON.stringify(shader([image(shows('1 < 2 && true ? 6 : 0, 0, 0'))]), null, 1);
    const damages = [
      json,
      json.replaceAll('&', '&#038;').replaceAll('<', '&lt;'),
      json.replaceAll('&', '&amp;').replaceAll('"', '&quot;').replaceAll('\n', '<br />\n'),
      json.replace(/"(.*?)"/g, '“$1”').replaceAll('\n ', '\n\u00a0'),
    ];
    for (const text of damages) await expectColor(place(still(script(text))), [6, 0, 0]);
  });

  const whole = JSON.stringify(plain(1), null, 1);
  for (const [what, text, expected] of [
    ['is cut short', whole.slice(0, 150), { message: /a\.json is cut short/ }],
    ['is not JSON', whole.replace('"info"', 'info'), { message: /a\.json is not valid JSON/ }],
    ["is Shadertoy's refusal", '{"Error": "Shader not found"}', { message: /a\.json.*Shader not found/ }],
    ['holds something else', '{"name": "x"}', { message: /a\.json holds no shader/ }],
    ['is an empty list', '[]', { message: /holds no shader/ }],
    ['has no Image', JSON.stringify(shader([tab('common', 'Common', '')])), { message: /no Image pass/ }],
    ['has no code', JSON.stringify(shader([image(null)])), { message: /no code for pass "Image"/ }],
    ['has a volume pass', JSON.stringify(shader([tab('volume', 'V', '')])), { code: 'unsupported' }],
    ['has 65 passes', JSON.stringify(shader(Array(65).fill(image('')))), { code: 'limit', message: /64/ }],
    ['is an HTML page', '<!DOCTYPE html><title>Log in</title>', { message: /a\.json is an HTML page/ }],
  ]) {
    it(`says so when it ${what}`, () => expectError(open({ 'a.json': text }), { url: 'a.json', ...expected }));
  }

  it('names a missing file, and says how to export from a shadertoy.com link', async () => {
    await expectError(place(still('', 'src="/input-files/none.json"')), { code: 'load', message: /none\.json.*404/ });
    const link = place(still('', 'src="https://www.shadertoy.com/view/Abc123"'));
    await expectError(link, { message: /view\/Abc123.*Export/ });
  });
});

describe("an export's media", () => {
  const reads = (...inputs) => JSON.stringify(shader([image(shows('texture(iChannel0, p).rgb * 255.'), ...inputs)]));

  it('comes from media-base, by its present name, and with one channel where Shadertoy keeps one', async () => {
    for (const path of [`/media/a/${PEBBLES}`, `https://www.shadertoy.com/media/a/${PEBBLES}`, '/presets/tex19.png']) {
      const files = { 'a.json': reads(input('texture', 47, path)), [`m/${PEBBLES}`]: flat(9, 9, 9) };
      const element = await expectColor(open(files, 'media-base="@m"'), [9, 0, 0]);
      expect(element.warnings).to.deep.equal([]);
    }
  });

  it('has six faces, and the one that is missing is named', async () => {
    const code = shows('texture(iChannel0, vec3(0, 0, -1)).rgb * 255.');
    const files = { 'a.json': JSON.stringify(shader([image(code, input('cubemap', 22, '/presets/cube00_0.jpg'))])) };
    for (const face of [0, 1, 2, 3, 4]) files[`${UFFIZI}${face ? `_${face}` : ''}.jpg`] = flat(face, 0, 0);
    await expectError(open(files, 'media-base="@"'), { message: /_5\.jpg.*404/ });
    await expectColor(open({ ...files, [`${UFFIZI}_5.jpg`]: flat(5, 0, 0) }, 'media-base="@"'), [5, 0, 0]);
  });

  it("has a cubemap's gamma chunk applied, unless the shader has a 2D picture too", async () => {
    // A gamma of 1 says that the file is linear, and 0.2 is 124 in sRGB.
    const linear = await png(2, 2, () => [51, 51, 51], pngChunk('gAMA', [0, 1, 0x86, 0xa0]));
    const faces = Object.fromEntries(['', '_1', '_2', '_3', '_4', '_5'].map((face) => [`c${face}.png`, linear]));
    const cube = input('cubemap', 1, 'c.png');
    const read = async (...inputs) => {
      const json = JSON.stringify(shader([image(shows('texture(iChannel0, vec3(1)).rgb * 255.'), ...inputs)]));
      const element = await open({ 'a.json': json, ...faces });
      await element.ready;
      return pixel(element);
    };
    expectClose(await read(cube), [124, 124, 124, 255], 1);
    expectClose(await read(cube, input('texture', 2, 'c.png', 1)), [51, 51, 51, 255], 0);
  });

  it("may be the author's own file, beside the export", async () => {
    await expectColor(open({ 'a.json': reads(input('texture', 1, 'me.png')), 'me.png': flat(1, 2, 3) }), [1, 2, 3]);
  });

  it('may be replaced by a channel, which leaves nothing to warn of', async () => {
    const files = { 'a.json': reads(input('texture', 47, `/media/a/${PEBBLES}`)) };
    const element = await open(files, '', '<shader-channel src="builtin:checker"></shader-channel>');
    await element.ready;
    expect(element.warnings).to.deep.equal([]);
  });

  it('is the built-in where there is one', async () => {
    const code = 'void mainImage(out vec4 o, in vec2 p) { o = texelFetch(iChannel0, ivec2(p), 0); }';
    const element = await exported(shader([image(code, input('texture', 30, `/media/a/${NOISE}`))]));
    const builtIn = await mount(still(`<shader-channel src="builtin:rgba-noise"></shader-channel>${script(code)}`));
    await element.ready;
    expectClose((await element.readPixels()).data, (await builtIn.readPixels()).data, 0);
    expect(element.warnings).to.deep.equal([]);
  });
});
