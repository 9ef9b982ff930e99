import { expect } from '@open-wc/testing';
import { builtInTransition, TRANSITIONS } from '../../src/formats/transitions/built-in.js';
import { readTransition } from '../../src/formats/transitions/read.js';
import { expectClose, seeded } from '../helpers.js';

const [WIDTH, HEIGHT] = [12, 8];
const gl = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT }).getContext('webgl2', {
  premultipliedAlpha: false,
  antialias: false,
});

const picture = (texel) => Uint8Array.from(Array.from({ length: WIDTH * HEIGHT }, (_, i) => texel(i)).flat());
const random = seeded(1);
const byte = () => Math.floor(random() * 256);
const OPAQUE = [0, 1].map(() => picture(() => [byte(), byte(), byte(), 255]));
const TRANSLUCENT = [0, 1].map(() => picture(() => [byte(), byte(), byte(), byte() | 1]));

/** Compiles a transition, and returns a function that draws it. Throws the compiler's log. */
function compile({ code, uniforms }) {
  const program = gl.createProgram();
  const vertex = 'void main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, gl_VertexID == 2 ? 3 : -1, 0, 1); }';
  for (const [type, body] of [
    [gl.VERTEX_SHADER, vertex],
    [gl.FRAGMENT_SHADER, code],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\nprecision highp float;\nprecision highp sampler2D;\n${body}`);
    gl.compileShader(shader);
    if (!gl.getShaderParameter(shader, gl.COMPILE_STATUS)) throw new Error(gl.getShaderInfoLog(shader));
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) throw new Error(gl.getProgramInfoLog(program));

  return (progress, pictures = OPAQUE) => {
    const host = { progress: [progress], ratio: [WIDTH / HEIGHT], shaderCanvas_size: [WIDTH, HEIGHT] };
    const values = { ...uniforms, ...host, shaderCanvas_from: [0], shaderCanvas_to: [1] };
    gl.useProgram(program);
    for (let i = 0; i < gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS); i++) {
      const { name, type } = gl.getActiveUniform(program, i);
      const kind = [gl.FLOAT, gl.FLOAT_VEC2, gl.FLOAT_VEC3, gl.FLOAT_VEC4].includes(type) ? 'f' : 'i';
      gl[`uniform${values[name].length}${kind}v`](gl.getUniformLocation(program, name), values[name]);
    }
    pictures.forEach((texels, unit) => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      gl.bindTexture(gl.TEXTURE_2D, gl.getParameter(gl.TEXTURE_BINDING_2D) ?? gl.createTexture());
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA8, WIDTH, HEIGHT, 0, gl.RGBA, gl.UNSIGNED_BYTE, texels);
      gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.LINEAR);
    });
    const pixels = new Uint8Array(WIDTH * HEIGHT * 4);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    expect(gl.getError()).to.equal(gl.NO_ERROR);
    return pixels;
  };
}

describe('a built-in transition', () => {
  for (const name of ['fade', 'dissolve', 'wipe', 'ripple', 'zoom']) {
    it(`${name} is exact at both ends, and takes no colour from what is invisible`, () => {
      const draw = compile(builtInTransition(name));
      for (const pictures of [OPAQUE, TRANSLUCENT]) {
        for (const end of [0, 1]) expectClose(draw(end, pictures), pictures[end], 0, `at ${end}`);
      }
      // Red shapes on invisible green stay red, apart from the ripple's grey light.
      const shapes = [2, 3].map((every) => picture((i) => (i % every ? [0, 255, 0, 0] : [255, 0, 0, 255])));
      const halfway = draw(0.5, shapes);
      for (let i = 0; i < halfway.length; i += 4) expect(halfway[i + 1]).to.equal(halfway[i + 2]);
      expect(readTransition(TRANSITIONS[name]).uniforms).to.deep.equal({});
    });
  }

  it('fade weighs colours by their alpha', () => {
    const pictures = [picture(() => [200, 0, 0, 255]), picture(() => [0, 0, 200, 85])];
    expectClose(compile(builtInTransition('fade'))(0.5, pictures).slice(0, 4), [150, 0, 50, 170], 1);
  });

  it('has no other names', () => expect(builtInTransition('constructor')).to.equal(undefined));
});

describe('a gl-transitions file', () => {
  const FADE = 'vec4 transition(vec2 uv) { return mix(getFromColor(uv), getToColor(uv), progress); }';

  it('has its defaults read from comments', () => {
    const { uniforms } = readTransition(`uniform float a; // = -1.5e1 ; // a remark, 2
uniform vec2 b /* = vec2(1.) */, c /* = vec2(2, 3) */;
uniform highp ivec2 d, e;// = ivec2(4, 5)
uniform bool f; // = true\r
uniform vec3 g; uniform float h; // = .5
// uniform float i; // = 1\n${FADE}`);
    expect(uniforms).to.deep.equal({
      a: [-15],
      b: [1, 1],
      c: [2, 3],
      d: [4, 5],
      e: [4, 5],
      f: [1],
      g: [0, 0, 0],
      h: [0.5],
    });
  });

  it('may be WebGL 1 code, whose line numbers stay', () => {
    const code = `#version 100
#extension GL_OES_standard_derivatives : enable
uniform float progress;
uniform float smooth; // = 10.
float twice = smooth * 2., sample = twice + progress;
float round(float x) { return x + 1.; }
#ifdef NEVER
float unseen = twice;
#endif
#define color 0
vec4 transition(vec2 uv) { return vec4(twice, round(sample), ratio * 2., 255) / 255.; }`;
    expectClose(compile(readTransition(code))(1).slice(0, 4), [20, 22, 3, 255], 0);
    expect(() => compile(readTransition(`${code}\nint z = oops;`))).to.throw(/0:12: 'oops'/);
  });

  it('gets a clear error when it cannot run', () => {
    const url = 'https://site.test/a.glsl';
    expect(() => readTransition(`// ${FADE}`, url)).to.throw(/a\.glsl is not a transition.*vec4 transition/);
    expect(() => readTransition(`\nuniform sampler2D luma;\n${FADE}`, url)).to.throw(/Line 2.*further texture, "luma"/);
    expect(() => readTransition(`uniform vec3 a; // = vec2(1, 2)\n${FADE}`, url)).to.throw(/Line 1.*vec3 "a"/);
  });

  it('runs, for all of the npm package but those that need a further texture @slow', async function () {
    this.timeout(120000);
    const files = await (await fetch('/node_modules/gl-transitions/gl-transitions.json')).json();
    const [refused, inexact] = [[], []];
    for (const { name, glsl, defaultParams } of files) {
      try {
        const transition = readTransition(glsl);
        const draw = compile(transition);
        for (const [parameter, value] of Object.entries(defaultParams)) {
          // The package's own parser reads the `1` of a bool as false.
          if (name === 'luminance_melt' && parameter === 'direction') continue;
          expect(transition.uniforms[parameter], parameter).to.deep.equal([value].flat().map(Number));
        }
        if ([0, 1].some((end) => `${draw(end)}` !== `${OPAQUE[end]}`)) inexact.push(name);
      } catch (error) {
        refused.push(error.code === 'unsupported' ? name : `${name}: ${error.message}`);
      }
    }
    // These break the format's rule by their own arithmetic, such as a mosaic that is never finer than 0.005.
    const BREAK_THE_RULE =
      'AdvancedMosaic BlockDissolve DoomScreenTransition InvertedPageCurl Radial tangentMotionBlur';
    expect(BREAK_THE_RULE.split(' ')).to.include.members(inexact);
    expect(files).to.have.length(125);
    expect(refused).to.deep.equal(['displacement', 'luma']);
  });
});
