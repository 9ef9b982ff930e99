import { expect } from '@open-wc/testing';
import { LIBRARY } from '../../src/presets/library/catalog.js';
import { withoutComments } from '../../src/runtime/pipeline/glsl.js';
import { mount, pixel, script, seeded, still } from '../helpers.js';

const MODULES = Object.keys(LIBRARY);
const sourceOf = async (name) => withoutComments((await LIBRARY[name]()).default);
const include = (names) => names.map((name) => `#include <${name}>\n`).join('');
const GREEN = 'void mainImage(out vec4 o, in vec2 p) { o = vec4(0, 1, 0, 1); }';
const expectRuns = async (code, more = '') =>
  expect(await pixel(await mount(still(script(code) + more)))).to.eql([0, 255, 0, 255]);

/** What shaders commonly declare for themselves. */
const FUNCTIONS =
  `hash hash11 hash12 hash21 hash22 hash33 rand random noise snoise valueNoise fbm warp rot rotate rotate2d map scene
  sdf sdSphere sdBox sdTorus opUnion smin smax march trace raymarch calcNormal getNormal softShadow ao lookAt camera render shade
  palette luma luminance saturate aces tonemap vignette dither bloom blur gaussian fresnel phong triplanar load store state advect`.split(
    /\s+/,
  );
const MACROS = {
  PI: '3.14159',
  TAU: '6.28318',
  EPS: '.001',
  EPSILON: '.001',
  FAR: '50.',
  MAX_STEPS: '99',
  AA: '2',
  R: 'iResolution',
  T: 'iTime',
  M: 'iMouse',
  S: 'smoothstep',
  N: 'normalize',
  L: 'length',
};

/** The macros, types, functions and constants that code declares, those that its macros declare included. */
function globalNames(code) {
  const macros = [...code.matchAll(/#define\s+(\w+)/g)].map(([, name]) => name);
  let outline = code.replace(/^#define [a-z]+_(.*\\\n)*.*|^#(define \S+|.*)/gm, ''); // a private macro declares nothing
  for (let before; before !== outline;)
    [before, outline] = [outline, outline.replace(/\{[^{}]*\}/g, '@').replace(/\([^()]*\)/g, '%')];
  const declared = outline.matchAll(/struct\s+(\w+)|(\w+)\s*%\s*@|(?:const\s+\w+|,)\s+(\w+)\s*(?:\[\d*])?\s*=/g);
  return [...macros, ...[...declared].map((match) => match[1] ?? match[2] ?? match[3])].filter(
    (name) => name !== 'for',
  );
}

describe('library: all modules @engines', () => {
  for (const name of MODULES) {
    it(`${name} compiles alone, and starts every name with its own`, async () => {
      await expectRuns(include([name]) + GREEN);
      const code = await sourceOf(name);
      const own = new RegExp(
        `^(${name}|${name[0].toUpperCase()}${name.slice(1)}|${name.toUpperCase()})[A-Z_]|^prefilteredRadiance$`,
      );
      expect(globalNames(code)).to.have.length.above(1);
      expect(globalNames(code).filter((declared) => !own.test(declared))).to.eql([]);
      expect(code.match(/\b(i[A-Z]\w+|[A-Z])\b/g), 'built-in uniforms, or names that macros often have').to.equal(null);
    });

    it(`${name} has every public name in the manual`, async () => {
      const manual = await (await fetch('/docs/library.md')).text();
      const names = globalNames(await sourceOf(name)).filter((declared) => !declared.startsWith(`${name}_`));
      expect(names.filter((declared) => !new RegExp(`\\b${declared}\\b`).test(manual))).to.eql([]);
    });
  }

  it('compile together in any order, and included twice', async () => {
    const random = seeded(11);
    const shuffled = () =>
      MODULES.map((name) => [random(), name])
        .sort(([a], [b]) => a - b)
        .map(([, name]) => name);
    for (const order of [MODULES, MODULES.toReversed(), shuffled(), [...shuffled(), ...shuffled()]])
      await expectRuns(include(order) + GREEN);
  });

  it("leave authors' usual names free, before the includes or after them", async () => {
    const macros = Object.entries(MACROS).map(([name, value]) => `#define ${name} ${value}\n`);
    const own = `${macros.join('')}${FUNCTIONS.map((name) => `float ${name}(vec3 p) { return p.x; }\n`).join('')}`;
    await expectRuns(own + include(MODULES) + GREEN);
    await expectRuns(include(MODULES) + own + GREEN);
  });

  it("leave those names free for a page's uniforms", async () => {
    const uniforms = FUNCTIONS.map((name) => `<shader-uniform name="${name}" value="1"></shader-uniform>`);
    await expectRuns(
      `${include(MODULES)}void mainImage(out vec4 o, in vec2 p) { o = vec4(0, ${FUNCTIONS.join(' * ')}, 0, 1); }`,
      uniforms.join(''),
    );
  });
});
