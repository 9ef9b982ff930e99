// The values that glslCanvas, glslViewer and GLSL Sandbox give a shader, and the texts that no host here runs.
import { expect } from '@open-wc/testing';
import { expectClose, mount, pixel, place, record, script, still } from '../helpers.js';
import { png } from '../inputs/files.js';
import { expectColor, expectError, flat, folder, image, inline, open, shader, shows } from './support.js';

const main = (rgb) => `void main() { gl_FragColor = vec4(vec3(${rgb}) / 255., 1); }`;
const at = (sampler, uv = 'vec2(.5)') => `texture2D(${sampler}, ${uv})`;
const uniform = (name, value) => `<shader-uniform name="${name}" value="${value}"></shader-uniform>`;

async function expectThirdFrame(pending, rgb) {
  const element = await pending;
  await element.ready;
  element.step(2, 1);
  return expectColor(element, rgb);
}

describe('GLSL Sandbox', () => {
  it('starts the mouse in the middle, and gives surfaceSize', async () => {
    const code = `uniform vec2 mouse, surfaceSize;\n${main('mouse.x * 200. + mouse.y * 20., surfaceSize * 90.')}`;
    await expectColor(place(still(script(code), '', '32x18')), [110, 160, 90]);
  });

  for (const declaration of [
    'sampler2D bb',
    'lowp sampler2D backbuffer',
    'sampler2D idle, texture',
    'sampler2D iChannel1',
  ]) {
    it(`gives the last frame to ${declaration} @engines`, () => {
      const code = `uniform float time; uniform ${declaration};\n${main(`${at(/\w+$/.exec(declaration))}.rgb * 255. + 51.`)}`;
      return expectThirdFrame(inline(code), [153, 153, 153]);
    });
  }

  it('keeps that frame in 8 bits, whether the code is inline, in a file or in another element', async () => {
    const code = `uniform sampler2D last;
void main() { gl_FragColor = gl_FragCoord.x > 1. ? vec4(4, -4, .4 / 255., 1) : abs(${at('last')}) * vec4(.25, 1, 255, 1); }`;
    await expectThirdFrame(inline(code), [64, 0, 0]);
    await expectThirdFrame(open({ 'a.frag': code }), [64, 0, 0]);
    await expectThirdFrame(
      place(`<script type="text/plain" id="s">${code}</script>${still('', 'src="#s"')}`),
      [64, 0, 0],
    );
  });

  it('shows black where a frame discards, and counts lines from its own first @engines', async () => {
    const code = `uniform float time;
float cut() { if (time > .5) discard; return 9.; }
${main('cut(), __LINE__, 0')}`;
    await expectColor(inline(code), [9, 3, 0]);
    await expectThirdFrame(inline(code), [0, 0, 0]);
  });

  it("lets the page's channels and values win", async () => {
    const url = await folder({ 'a.png': flat(7, 0, 0) });
    const code = `uniform sampler2D bb; uniform vec2 mouse, surfaceSize;\n${main(`${at('bb')}.r * 255., mouse.x, surfaceSize.y`)}`;
    const children = `<shader-channel name="bb" src="${url}a.png"></shader-channel>`;
    await expectThirdFrame(inline(code, children + uniform('mouse', '8 8') + uniform('surfaceSize', '9 9')), [7, 8, 9]);
  });
});

describe('glslCanvas', () => {
  it('runs its buffers in order of appearance, as floats, each with the includes of its own branch', () =>
    expectThirdFrame(
      open({
        'a.frag': `uniform sampler2D u_buffer0, u_buffer1;
#if defined( BUFFER_1 )
#include "count.glsl"
#elif defined(BUFFER_0)
void main() { gl_FragColor = ${at('u_buffer1')} * 2.; }
#else
${main(`${at('u_buffer1')}.r, ${at('u_buffer0')}.ra`)}
#endif`,
        'count.glsl': `void main() { gl_FragColor = ${at('u_buffer1')} + vec4(10, 0, 0, 1); }`,
      }),
      [30, 60, 6],
    ));

  it("runs glslViewer's double buffers after its buffers, at the sizes in their comments", async () => {
    const code = `uniform vec2 u_resolution; uniform int u_play;
uniform sampler2D u_doubleBuffer0; // 0.5
uniform sampler2D u_buffer0; // 7x3
void main() {
#ifdef DOUBLE_BUFFER_0
  gl_FragColor = vec4(${at('u_doubleBuffer0')}.r + ${at('u_buffer0')}.r, u_resolution.x, u_play, 0);
#elif defined(BUFFER_0)
  gl_FragColor = vec4(u_resolution, 0, 0);
#else
  gl_FragColor = ${at('u_doubleBuffer0')} / 255.;
#endif
}`;
    const element = await expectThirdFrame(inline(code), [21, 2, 1]);
    expect(await element.readPixels('u_buffer0')).to.include({ width: 7, height: 3 });
  });

  it('numbers unnamed channels, and gives their sizes', async () => {
    const url = await folder({ 'a.png': png(8, 4, () => [1, 1, 1]), 'b.png': flat(5, 5, 5) });
    const channels = ['a', 'b'].map((name) => `<shader-channel src="${url}${name}.png"></shader-channel>`).join('');
    const code = `uniform sampler2D u_tex0, u_tex1; uniform vec2 u_tex0Resolution;
${main(`u_tex0Resolution, ${at('u_tex1')}.r * 255.`)}`;
    await expectColor(inline(code, channels), [8, 4, 5]);
    await expectColor(open({ 'a.frag': code }, '', channels), [8, 4, 5]);
  });

  it('loads pictures named in comments: upright, without mips, and repeating if a power of two', () => {
    const ramp = (width) => png(width, 2, (x, y) => [x * 50 + 10, y * 100, 0]);
    const code = `uniform sampler2D even; // img/even.png
uniform highp sampler2D odd; //odd.PNG
uniform sampler2D unused; // none.png
uniform vec2 oddResolution;
${main(`${at('even', 'floor(gl_FragCoord.xy) * 8. + 1.25')}.rg * 255., ${at('odd', 'vec2(1.2)')}.r * 255. + oddResolution.x`)}`;
    return expectColor(open({ 'a.frag': code, 'img/even.png': ramp(2), 'odd.PNG': ramp(3) }), [10, 100, 113]);
  });

  it("defines its host's macros, for includes too", () => {
    const code = `#ifndef PLATFORM_WEBGL\n#include "native.glsl"\n#endif
#if defined(PLATFORM_WEBGL) && defined(GL_OES_standard_derivatives)\n${main('255')}\n#else\n${main('0')}\n#endif`;
    return expectColor(inline(code), [255, 255, 255]);
  });

  it("keeps GLSL Sandbox's backbuffer", () => {
    const code = `uniform float u_time; uniform sampler2D backbuffer;\n${main(`${at('backbuffer')}.rgb * 255. + 2.`)}`;
    return expectThirdFrame(inline(code), [6, 6, 6]);
  });

  it('leaves a macro or a variable of the author alone', async () => {
    const code = `#define BUFFER_0\nconst vec2 u_tex0Resolution = vec2(3), surfaceSize = vec2(4); float uTime = 5.;
#ifdef BUFFER_0\n${main('u_tex0Resolution.x, surfaceSize.x, uTime')}\n#endif`;
    expect((await expectThirdFrame(inline(code), [3, 4, 5])).pipeline.passes).to.have.length(1);
  });
});

describe('uTime and its kin', () => {
  const DECLARED = 'uniform float uTime, u_Time, uFrame; uniform vec2 uResolution; uniform vec4 uMouse;\n';
  const RGB = 'uTime + u_Time * 10., uResolution.x + uMouse.x, uFrame';

  it('get their values, beside main or mainImage', async () => {
    await expectThirdFrame(inline(DECLARED + main(RGB)), [22, 4, 2]);
    await expectThirdFrame(inline(DECLARED + shows(RGB)), [22, 4, 2]);
  });

  it('give way to what the page sets', async () => {
    const element = await mount(still(script(DECLARED + shows(RGB)) + uniform('uTime', 5)));
    element.setUniform('uFrame', 9);
    await expectThirdFrame(element, [25, 4, 9]);
  });
});

describe('Shadertoy code', () => {
  it('is never taken for a dialect', async () => {
    const code = `uniform sampler2D bb; // photo.png
uniform vec2 mouse;
#if defined(BUFFER_0) || defined(PLATFORM_WEBGL) && 0
void main() {}
#endif
${shows('texture(bb, p).r * 255. + 1., mouse * 100.')}`;
    expect((await expectThirdFrame(inline(code), [1, 0, 0])).pipeline.passes).to.have.length(1);
  });
});

describe('text that is not what it should be', () => {
  const FLAT = shows('51, 102, 153');

  it('runs the fragment script beside a vertex script, and warns', async () => {
    const vertex = (type) => `<script type="${type}">attribute vec4 a; void main() { gl_Position = a; }</script>`;
    for (const children of [
      vertex('x-shader/x-vertex') + script(FLAT),
      script(FLAT) + vertex('x-shader/x-vertex'),
      vertex('notjs') + script(FLAT),
    ]) {
      const element = place(still(children));
      const warnings = record(element, 'shader-warning');
      await element.ready;
      expectClose(await pixel(element), [51, 102, 153, 255], 0);
      expect(warnings.map(({ message }) => message).join()).to.match(/vertex shader/);
    }
  });

  const JOINED = [
    `// A title\n${FLAT}`,
    'void mainImage(out vec4 o, vec2 p) {\no = vec4(1); // white\n}',
    `#ifdef GL_ES\nprecision mediump float;\n#endif\n${main('0')}`,
    `#version 300 es\nprecision highp float;\n${FLAT}`,
    `#define A 1.\n${shows('A')}`,
    `float a;\n#define A 1.\n${shows('A')}`,
  ];
  it('says when line breaks were removed', async () => {
    for (const code of JOINED) {
      await expectError(inline(code.replaceAll('\n', ' ')), { message: /line breaks removed.*load it with src/ });
    }
    const common = (code) => `<shader-pass name="common">${script(code)}</shader-pass>`;
    await expectError(inline(shows('f()'), common('// Helpers float f() { return 1.; }')), { message: /line breaks/ });
    await expectColor(inline(shows('iGlobalTime'), common('#define SET(x) { x = 1.; }')), [0, 0, 0]);
    await expectError(inline(`${shows('oops')} // one line; really`), { message: /'oops'/ });
  });

  for (const [code, message] of [
    [`/*{ "INPUTS": [{ "NAME": "level", "TYPE": "float" }] }*/\n${main('level')}`, /ISF/],
    [main('isf_FragNormCoord, TIME'), /ISF/],
    ['o.rg = FC.xy / r; o.b = sin(t);', /twigl/],
    ['for (float i; i < 9.; i++) { o += hsv(t, i, 1.).rgbr; }', /twigl/],
    [main('gl_FragCoord.xy / r, t'), /twigl/],
    ['attribute vec4 a;\nvoid main() { gl_Position = a; }', /vertex shader/],
  ]) {
    it(`names the format of ${code.slice(0, 30)} @engines`, () =>
      expectError(open({ 'a.glsl': code }), { code: 'unsupported', message }));
  }

  it('takes no GLSL for an export', async () => {
    await expectColor(inline(`# define BODY \\\n{ return 1.; }\nfloat f() BODY\n${shows('f()')}`), [1, 1, 1]);
    await expectColor(inline(`/* Use:\n\`\`\`json\n{}\n\`\`\` */\n${shows('2')}`), [2, 2, 2]);
  });

  it('runs an export in a Markdown fence or under comments', async () => {
    const json = JSON.stringify(shader([image(`// \`\`\`\n${FLAT}`)]), null, 1);
    for (const text of [
      `\`\`\`json\n${json}\n\`\`\`\n`,
      `Here it is:\n\n~~~\n${json}\n~~~\nHave [fun].`,
      `// Saved [today]\n/* by {me} */\n${json}\n// The end`,
      `# A title\n${json}`,
    ]) {
      await expectColor(open({ 'a.json': text }), [51, 102, 153]);
    }
    await expectError(open({ 'a.json': `// Saved\n${json.slice(0, -9)}` }), { message: /cut short/ });
    await expectError(open({ 'a.json': `Saved today\n${json}` }), { message: /only comments may stand before/ });
  });
});
