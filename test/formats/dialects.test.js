import { expect } from '@open-wc/testing';
import { mount, pixel, place, script, still } from '../helpers.js';
import { expectColor, expectError, inline, open, shows } from './support.js';

const pass = (attributes, code) => `<shader-pass ${attributes}>${script(code)}</shader-pass>`;
const main = (rgb, output = 'gl_FragColor') => `void main() { ${output} = vec4(vec3(${rgb}) / 255., 1); }`;

/** Each shows (4, 2, 3) at pixel (1, 1) of 4x4 when iTime is 2. */
const DIALECTS = {
  '#version after blank lines, precision and #extension': `\n\n#version 300 es
#extension GL_OES_standard_derivatives : enable
precision mediump float;
#ifdef GL_OES_standard_derivatives
${shows('4. * dFdx(p.x), iTime, 3')}
#endif`,
  "Shadertoy's uniforms, declared again": `uniform float iTime, iTimeDelta, own;
uniform highp vec3 iResolution; uniform sampler2D iChannel0;
uniform vec3 iChannelResolution[4];\n${shows('iResolution.x, iTime, own + 3.')}`,
  'those uniforms with other types': `uniform vec2 iResolution; uniform float iFrame; uniform vec2 iMouse;
${shows('(iResolution + iMouse).y, iTime, iFrame + 2.')}`,
  'old Shadertoy': `float t = iGlobalTime;
void mainImage(inout vec4 o, const in vec2 p) {
  o = vec4(4, t, 1. + texture2D(iChannel0, p).a + texture2DLodEXT(iChannel1, p, 0.).a, 1) / 255.;
}`,
  'glslCanvas and The Book of Shaders': `#ifdef GL_ES\nprecision mediump float;\n#endif
uniform vec2 u_resolution, u_mouse; uniform float u_time;
${main('u_resolution.x + u_mouse.x, u_time, gl_FragCoord.y * 2.')}`,
  'the same, undeclared': main('u_resolution.x, u_time, resolution.y - 1. + mouse.x'),
  'GLSL Sandbox': `uniform float time; uniform vec2 resolution, mouse;
varying vec2 surfacePosition; varying vec3 unused;
const float two = 2.;
float a = time, b, c = max(a, two)
  * 2.;
vec2 d = resolution / c;
void main(void) { gl_FragData[0] = vec4(c * d.x, a, 4. + surfacePosition.x * 8., 255) / 255.; }`,
  'a Shadertoy port with its own main and its own iTime': `uniform float time;
float iTime;
${shows('4, iTime, p.x * 2.')}
void main() { iTime = time; mainImage(gl_FragColor, gl_FragCoord.xy); }`,
  'WebGL 2 with its own output and a varying': `#version 300 es
precision highp float;
in vec2 vUv;
layout(location = 0) out highp vec4 o;
float first(in vec2 vUv, out vec4 unused) { return vUv.x; }
void main() { o = vec4(4, iTime, first(vUv, o) * 8., 255) / 255.; }`,
  'names that GLSL ES 3.00 has taken since': `uniform sampler2D texture;
float round(float x) { return floor(x + .5); }
mat2 inverse(mat2 m) { return m * 2.; }
void main() {
  float sample = round(3.7), smooth = 2. + texture2D(texture, vec2(0)).a;
  gl_FragColor = vec4(sample, inverse(mat2(1))[0].x, smooth, 255) / 255.;
}`,
  'overloads of built-in functions': `float cross(vec2 a, vec2 b) { return a.x * b.y - a.y * b.x; }
float max(float a, float b, float c) { return max(a, max(b, c)); }
float fract(in float x) { return 3.; }
${shows('cross(vec2(2, 0), vec2(0, 2)) * cross(vec3(1, 0, 0), vec3(0, 1, 0)).z, max(0., iTime, 1.), fract(0.)')}`,
  'a golfed mainImage that is a macro': '#define mainImage(O, U) O = vec4(4, iTime, U * 2.) \\\n / 255.',
  'a main that #if leaves out': `#ifdef STANDALONE\n${main('0')}\n#endif\n${shows('4, iGlobalTime, 3')}`,
  "an author's own use of other tools' names": `const float time = 4., u_time = 1.;
float texture2D(float x) { return x; }
struct Pointer { float mouse; };
${shows('time, iGlobalTime * u_time, texture2D(Pointer(3.).mouse)')}`,
  'iCh0 and a passing st_assert': `#define HW_PERFORMANCE 3
void mainImage(out vec4 o, vec2 p) { st_assert(p.x > 0.); o = vec4(4. + iCh0.size.x, iTime, HW_PERFORMANCE, 1) / 255.; }`,
};

describe('other dialects @engines', () => {
  for (const [name, code] of Object.entries(DIALECTS)) {
    it(name, async () => {
      const element = await open({ 'a.glsl': code });
      await element.ready;
      element.step(1, 2);
      await expectColor(element, [4, 2, 3], 1, 1);
    });

    it(`${name}: line numbers stay`, () =>
      expectError(open({ 'a.glsl': `${code}\nint z = oops;` }), {
        line: code.split('\n').length + 1,
        message: /oops/,
      }));
  }

  it('may differ from pass to pass, with declarations in Common', async () => {
    const passes =
      pass('name="common"', '#version 300 es\nuniform vec2 iResolution;\nfloat now() { return iGlobalTime; }') +
      pass('name="a"', main('iResolution, 9. + now()')) +
      `<shader-pass><shader-channel pass="a"></shader-channel>
      ${script(shows('texture2D(iChannel0, p / iResolution).rgb * 255.'))}</shader-pass>`;
    await expectColor(place(still(passes)), [4, 4, 9]);
  });

  it('reads textureCube from a cubemap pass that has its own main', async () => {
    const cube = pass('name="c" type="cubemap" size="2"', main('1, 2, 3'));
    const code = shows('textureCube(iChannel0, vec3(1)).rgb * 255.');
    await expectColor(inline(code, `${cube}<shader-channel pass="c"></shader-channel>`), [1, 2, 3]);
  });

  it("feeds back through GLSL Sandbox's backbuffer", async () => {
    const element = inline(`uniform sampler2D backbuffer;\n${main('texture2D(backbuffer, vec2(.5)).rgb * 255. + 2.')}`);
    (await expectColor(element, [2, 2, 2])).step(2);
    await expectColor(element, [6, 6, 6]);
  });

  it('paints a failed st_assert, the later colour winning', async () => {
    const body =
      'o = vec4(0); st_assert(p.x < 3., 7); st_assert(p.x < 2., 2); st_assert(p.x < 1., 1); st_assert(false);';
    const element = await mount(still(script(`void mainImage(out vec4 o, vec2 p) { ${body} }`)));
    const colors = await Promise.all([0, 1, 2, 3].map(async (x) => `${await pixel(element, x)}`));
    expect(colors).to.deep.equal(['255,0,0,255', '0,255,0,255', '0,0,255,255', '255,255,0,255']);
  });

  it('plays a mainSound that takes only the time', async () => {
    const sound = pass('name="s" type="sound"', 'vec2 mainSound(in float time) { return vec2(.5 + time * 0.); }');
    const code = shows('texelFetch(iChannel0, ivec2(9, 1), 0).r > .74 ? 1 : 0');
    await expectColor(inline(code, `${sound}<shader-channel pass="s"></shader-channel>`), [1, 1, 1]);
  });

  it('leaves valid code exactly as it is', async () => {
    const code = `// &lt; <br> – iGlobalTime\nint f(int a, int lt) { return a &lt; }\n${shows('f(7, 5), 8<<1>>2, 0')}`;
    const element = await expectColor(inline(code), [5, 4, 0]);
    expect(element.pipeline.passes[0].code).to.equal(code);
    await expectColor(inline(`${code}\nfloat g() { return iGlobalTime; }`), [5, 4, 0]);
  });

  it('says what is missing', async () => {
    await expectError(inline('float x;'), { message: /no entry point.*void mainImage\(out vec4/ });
    await expectError(inline('void mainImage(out vec3 o, vec2 p) {}'), { message: /mainImage with other parameters/ });
    await expectError(inline('vec2 mainSound(int s, float t) { return vec2(0); }'), { message: /type="sound"/ });
    await expectError(inline(`//\n${shows('time')}`), { message: /'time' : undeclared/, line: 2 });
    const varying = `//\nvarying vec3 vNormal;\n${main('vNormal')}`;
    await expectError(inline(varying), { code: 'unsupported', message: /"vNormal" needs a vertex shader/, line: 2 });
  });
});
