import { sendKeys } from '@web/test-runner-commands';
import { expect } from '@open-wc/testing';
import { LIBRARY } from '../../src/presets/library/catalog.js';
import { glsl, place, script, still } from '../helpers.js';
import { png, requestsFor } from '../inputs/files.js';
import { expectColor, expectError, flat, folder, inline, open, shows } from './support.js';

const texel = (channel) => `texelFetch(iChannel${channel}, ivec2(0), 0)`;
const writes = (value) => `void main() { gl_FragColor = vec4(${value}); }`;

describe('#include', () => {
  it('nests, each path being relative to its own file', async () => {
    const element = open({
      'main.glsl': `float a() { return 1.; } #include "lib/b.glsl" // why\n${shows('a(), b(), C')}`,
      'lib/b.glsl': "#include '../c.glsl'\nfloat b() { return C - 1.; } // no line end",
      'c.glsl': '// #include "none.glsl"\n/* #include <none> */\n#define C 3.',
    });
    await expectColor(element, [1, 2, 3]);
  });

  it('pastes a file as often as it is named, unless it says once, and fetches it once', async () => {
    const body = '#include "add.glsl"\n#include "once.glsl"\n'.repeat(3);
    const files = {
      'main.glsl': `float n() { float x = 0.;\n${body}return x; }\n${shows('n(), 0, 0')}`,
      'add.glsl': 'x += 1.;',
      'once.glsl': '#pragma once\nx += 10.;',
    };
    const element = await expectColor(open(files), [13, 0, 0]);
    expect(await requestsFor(`${element.folder}add.glsl`)).to.equal(1);
  });

  it("puts errors on the included file's line, and on the includer's after it", async () => {
    const main = `\n#include "a.glsl"\n\nfloat y = late;\n${shows('0')}`;
    const inside = { url: '/a.glsl', line: 3, excerpt: 'float x = oops;' };
    await expectError(open({ 'main.glsl': main, 'a.glsl': '\r\n\r\nfloat x = oops;' }), inside);
    await expectError(open({ 'main.glsl': main, 'a.glsl': '\n'.repeat(9) }), { url: '/main.glsl', line: 4 });
  });

  it('reports a cycle, a missing file and a bare directive where they stand', async () => {
    const cycle = { 'a.glsl': '#include "b.glsl"', 'b.glsl': '\n#include "./a.glsl"' };
    await expectError(open(cycle), { message: /cycle: a\.glsl → b\.glsl → a\.glsl/, url: 'b.glsl', line: 2 });
    await expectError(open({ 'a.glsl': '\n#include "no.glsl"' }), { code: 'load', message: /no\.glsl.*404/, line: 2 });
    await expectError(inline('// x\n#include oops'), { code: 'invalid', line: 2 });
  });

  it('stops at 32 deep and at 2 MB @slow', async () => {
    const chain = (length, times) =>
      Object.fromEntries(
        Array.from({ length: length + 1 }, (_, i) => [
          `${i}.glsl`,
          (i < length ? `#include "${i + 1}.glsl"\n`.repeat(times) : '') + (i ? '' : shows('5')),
        ]),
      );
    await expectColor(open(chain(32, 1)), [5, 5, 5]);
    await expectError(open(chain(33, 1)), { code: 'limit', message: /32/ });
    await expectError(open(chain(30, 2)), { code: 'limit', message: /2 MB/ });
  });

  describe('of a library module', () => {
    const MODULES = {
      'test-base': 'float base() { return 4.; }',
      'test-more': '#include <test-base>\nfloat more() { return base() * 2.; }',
    };
    before(() => Object.entries(MODULES).forEach(([name, code]) => (LIBRARY[name] = async () => ({ default: code }))));
    after(() => Object.keys(MODULES).forEach((name) => delete LIBRARY[name]));

    it('comes once to a pass and its Common', async () => {
      const common = `<shader-pass name="common">${script('#include <test-base>')}</shader-pass>`;
      const code = `#include <test-more>\n#include <test-base>\n# include <test-more>\n${shows('base(), more(), 0')}`;
      await expectColor(inline(code), [4, 8, 0]);
      await expectColor(inline(code, common), [4, 8, 0]);
    });

    it('survives being escaped, or parsed as a tag', async () => {
      await expectColor(inline(`#include &lt;test-more&gt;\n${shows('more()')}`), [8, 8, 8]);
      await expectColor(place(still(`<shader-pass>#include <test-more>\n${shows('more()')}</shader-pass>`)), [8, 8, 8]);
    });

    it('offers the nearest name', async () => {
      await expectError(inline('\n//\n#include <test-mor>'), { code: 'not-found', message: /"test-more"/, line: 2 });
      await expectError(inline('#include <constructor>'), { code: 'not-found' });
    });
  });
});

describe('#iChannel', () => {
  const ramp = () => png(2, 2, (x, y) => [x * 200, y * 100, 0]);
  const sample = (options, at) =>
    open({
      'a.glsl': `${options}\n#iChannel0 "file://./a.png"\n${shows(`texture(iChannel0, ${at}).rgb * 255.`)}`,
      'a.png': ramp(),
    });

  it('reads a picture upright, linear and repeating, unless options say otherwise', async () => {
    await expectColor(sample('', 'vec2(1.25, .5)'), [0, 50, 0]);
    await expectColor(sample('#iChannel0::WrapMode "Clamp"', 'vec2(1.25, .25)'), [200, 100, 0]);
    await expectColor(sample('#iChannel0::WrapMode "Clamp" #iChannel0::WrapMode "Mirror"', 'vec2(1.75)'), [0, 100, 0]);
    await expectColor(sample('#iChannel0::MagFilter "Nearest"', 'vec2(.6)'), [200, 0, 0]);
    // One pixel spans the whole picture many times over.
    await expectColor(sample('', 'floor(p) * 8. + .25'), [0, 100, 0]);
    await expectColor(sample('#iChannel0::MinFilter "LinearMipMapLinear"', 'floor(p) * 8. + .25'), [100, 50, 0]);
  });

  it('reads six faces by wildcard, beside comments in Chinese', async () => {
    const files = {
      'shaders/a.glsl': `// 天空盒 "六"
#iChannel0 "file://../skybox/skybox_{}.jpg" // six faces 六个面
#iChannel0::Type "CubeMap"
${shows('texture(iChannel0, vec3(-1, 0, 0)).r * 255., texture(iChannel0, vec3(0, 1, 0)).r * 255., 0')}`,
    };
    ['px', 'nx', 'py', 'ny', 'pz', 'nz'].forEach((face, i) => (files[`skybox/skybox_${face}.jpg`] = flat(i + 1, 0, 0)));
    await expectColor(open(files), [2, 3, 0]);
  });

  it('runs other files as passes, once a frame and depth first, with cycles a frame late', async () => {
    const element = open({
      'main.glsl': `#iChannel0 "file://p/count.glsl"\n#iChannel7 'p/twice'\n${shows(`${texel(0)}.rg, ${texel(7)}.r`)}`,
      'p/count.glsl': `#iChannel3 "self"\n#iChannel1 "twice"\n${writes(`${texel(3)}.r + 1., ${texel(1)}.r, 0, 0`)}`,
      'p/twice': `#iChannel0 "count.glsl"\n${writes(`${texel(0)}.r * 2.`)}`,
    });
    (await expectColor(element, [1, 0, 0])).step(3);
    await expectColor(element, [4, 6, 6]);
  });

  it('feeds the final pass back, as floats, under each spelling', async () => {
    for (const self of ['self', 'file://self', 'file://./a.glsl']) {
      const element = await open({ 'a.glsl': `#iChannel0 "${self}"\n${writes(`${texel(0)} + .4 / 255.`)}` });
      (await expectColor(element, [0, 0, 0])).step(9);
      await expectColor(element, [4, 4, 4]);
    }
  });

  it('applies from an include to every pass that includes it', async () => {
    const element = open({
      'a.glsl': `#include "i/shared.glsl"\n#iChannel1 "b.glsl"\n${shows(`${texel(0)}.r * 255., ${texel(1)}.g * 255., 0`)}`,
      'b.glsl': `#include "i/shared.glsl"\n${writes(texel(0))}`,
      'i/shared.glsl': '#iChannel0 "photo.png"',
      'i/photo.png': flat(5, 6, 7),
    });
    await expectColor(element, [5, 6, 0]);
  });

  it('gives way to markup, whose src may be a shader file too', async () => {
    const url = await folder({ 'b.frag': writes('7') });
    const channel = `<shader-channel src="${url}b.frag?v=2"></shader-channel>`;
    const pass = `<shader-pass>${channel}${glsl(`o = ${texel(0)} / 255.;`, '#iChannel0 "none.glsl"')}</shader-pass>`;
    await expectColor(place(still(pass)), [7, 7, 7]);
  });

  it('takes curly quotes, entities and invisible characters', async () => {
    const url = await folder({ 'a.png': flat(1, 2, 3) });
    for (const text of [
      `“${url}a.png”`,
      `\u00a0‘${url}a\u200b.png’`,
      `&quot;${url}a.png&quot;`,
      `&#8220;${url}a.png&#8221;`,
    ]) {
      await expectColor(inline(`#iChannel0 ${text} // it’s\n${shows(`${texel(0)}.rgb * 255.`)}`), [1, 2, 3]);
    }
  });

  it('stops at 64 passes', async () => {
    const files = Array.from({ length: 70 }, (_, i) => [`${i}.glsl`, `#iChannel0 "${i + 1}.glsl"\n${writes('0')}`]);
    await expectError(open(Object.fromEntries(files)), { code: 'limit', message: /64/ });
  });
});

describe('the other directives', () => {
  it('#iUniform declares values and ranges, which markup and setUniform can change', async () => {
    const code = `#iUniform float a = 2.5e1 in { 0, 50.5 } step 0.5
#iUniform ivec2 b in [ivec2(3, 4), 9]
#iUniform color3 c = color3(0.2) // grey
#iUniform vec2 d = \\
  vec2(-1., +.5);
${shows('a + d.x, b.y, c.b * 255.')}`;
    const element = await expectColor(inline(code), [24, 4, 51]);
    expect(element.pipeline.uniforms.slice(0, 2)).to.deep.equal([
      { name: 'a', type: 'float', value: 25, min: 0, max: 50.5, step: 0.5 },
      { name: 'b', type: 'ivec2', value: [3, 4], min: [3, 4], max: 9, step: 1 },
    ]);
    element.setUniform('b', [0, 8]);
    element.step();
    await expectColor(element, [24, 8, 51]);
    await expectColor(inline(code, '<shader-uniform name="a" value="11"></shader-uniform>'), [10, 4, 51]);
  });

  it('#iKeyboard gives the four helpers and the key names', async () => {
    const code = `#iKeyboard
const int Key_A = 1;
${shows('isKeyDown(Key_B), int(isKeyPressed(66)) + 2 * int(isKeyReleased(Key_B)), int(isKeyToggled(Key_B)) + Key_F12')}`;
    const element = await expectColor(inline(code), [0, 0, 123]);
    element.focus();
    for (const [keys, rgb] of [
      [{ down: 'b' }, [1, 1, 124]],
      [undefined, [1, 0, 124]],
      [{ up: 'b' }, [0, 2, 124]],
      [undefined, [0, 0, 124]],
    ]) {
      if (keys) await sendKeys(keys);
      element.step();
      await expectColor(element, rgb);
    }
  });

  it("#StrictCompatibility runs a macro's entry point, with the extension's built-ins and idle mouse", async () => {
    const code = `#StrictCompatibility
#ifdef SHADER_TOY
#define ENTRY mainImage
#endif
void ENTRY(out vec4 o, vec2 p) {
  o = vec4(iMouse.x + iMouse.w + 9., iViewMatrix[2].z + iMouseButton.x, iGlobalFrame + 3, 1) / 255. + texture(iChannel9, p);
}`;
    await expectColor(inline(code), [7, 1, 3]);
  });

  for (const [line, code, message] of [
    ['#iVertex "file://v.glsl"', 'unsupported', /#iVertex is not supported/],
    ['#iFirstPersonControls', 'unsupported', /#iFirstPersonControls is not supported/],
    ["#pragma glslify: snoise = require('glsl-noise/simplex/2d')", 'unsupported', /glslify is not supported/],
    ['#iChannel0 "file://lut.DDS"', 'unsupported', /lut\.DDS: DDS files are not supported/],
    ['#iChannel0 "file://C:/Users/me/a.png"', 'invalid', /own disk/],
    ['#iChannel0 "none.glsl"', 'load', /none\.glsl.*404/],
    ['#iChannel0 a.png', 'invalid', /expected a path in quotes, but found "a\.png"/],
    ['#iChannel0::WrapMode "Tile"', 'invalid', /"Tile".*Repeat, Clamp, Mirror/],
    ['#iChannel16 "a.png"', 'limit', /16/],
    ['#iChanel0 "a.png"', 'invalid', /#iChanel0 is not a directive/],
    ['#iUniform float x', 'invalid', /"x" needs a value or a range/],
    ['#iUniform vec3 x = vec2(1, 2)', 'invalid', /2 components/],
  ]) {
    it(`refuses ${line}`, () =>
      expectError(open({ 'a.glsl': `// 1\n${line}\n${shows('0')}` }), { code, message, line: 2, url: 'a.glsl' }));
  }
});
