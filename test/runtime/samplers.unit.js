import { describe, it } from 'node:test';
import { expect } from 'chai';
import { filtersSampler } from '../../src/runtime/pipeline/samplers.js';
import { seeded } from '../support/numbers.js';

const main = (body) => `void mainImage(out vec4 o, in vec2 p) { ${body} }`;
const SMOOTH = 'vec4 smoothly(vec2 p, sampler2D s) { return textureLod(s, p, 0.); }\n';
const EXACT = 'vec4 exactly(sampler2D s, vec2 p) { return texelFetch(s, ivec2(p) % textureSize(s, 0), 0); }\n';

describe('whether code filters a sampler', () => {
  for (const [what, code, expected] of [
    ['texture', main('o = texture(a, p);'), true],
    ['texelFetch', main('o = texelFetch(a, ivec2(p), 0);'), false],
    ['a fetch inside the lookup of another', main('o = texture(b, texelFetch(a, ivec2(p), 0).xy);'), false],
    ['a function that filters', SMOOTH + main('o = smoothly(vec2(1, 2), a);'), true],
    ['a function that fetches', SMOOTH + EXACT + main('o = exactly((a), p) + smoothly(p, b);'), false],
    ['a function that is never called', `vec4 f() { return texture(a, vec2(0)); }${main('')}`, false],
    [
      'a function that is called',
      `vec4 f() { return texture(a, vec2(0)); }${main('if (p.x > 0.) { o = f(); }')}`,
      true,
    ],
    ['a parameter of the same name', `vec4 f(sampler2D a) { return texture(a, vec2(0)); }${main('o = f(b);')}`, false],
    ['a macro that fetches', `#define T(s, p) texelFetch(s, \\\n ivec2(p), 0)\n${main('o = T(a, p);')}`, false],
    ['a macro that filters', `#define T(p) texture(a, p)\n${main('o = T(p);')}`, true],
    ['a plain macro that filters', `#define HERE texture(a, p)\n${main('o = HERE;')}`, true],
    ['another name, fetched', `#define S a\n${main('o = texelFetch(S, ivec2(p), 0);')}`, false],
    ['another name, filtered', `#define S a\n#define R S\n${main('o = texture(R, p);')}`, true],
    ['a renamed lookup', `#define tex texture\n${main('o = tex(a, p);')}`, true],
    ['a renamed function', `vec4 f() { return texture(a, vec2(0)); }\n#define g f\n${main('o = g();')}`, true],
    ['an entry point made by a macro', '#define M void mainImage(out vec4 o, vec2 p)\nM { o = texture(a, p); }', true],
    ['a declaration and a struct', `uniform sampler2D a; struct S { float x; };${main('')}`, false],
  ]) {
    it(`is ${expected} for ${what}`, () => expect(filtersSampler(code, ['a'])).to.equal(expected));
  }

  it('follows a sampler through any chain of functions and macros', () => {
    const random = seeded(13);
    for (let round = 0; round < 200; round++) {
      const filters = random() < 0.5;
      let call = (s, other) =>
        filters ? `texture(${s}, vec2(0))` : `texelFetch(${s}, ivec2(texture(${other}, vec2(0))), 0)`;
      let code = '';
      for (let depth = Math.floor(random() * 6); depth--;) {
        const swap = random() < 0.5 ? (...pair) => pair.reverse() : (...pair) => pair;
        const name = `f${depth}`;
        code +=
          random() < 0.5
            ? `#define ${name}(${swap('s', 't')}) ${call('s', 't')}\n`
            : `vec4 ${name}(${swap('sampler2D s', 'highp sampler2D t')}) { return ${call('s', 't')}; }\n`;
        call = (s, other) => `${name}(${swap(s, other)})`;
      }
      code += main(`o = ${call('a', 'b')};`);
      expect(filtersSampler(code, ['a']), code).to.equal(filters);
    }
  });
});
