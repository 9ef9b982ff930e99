// The step that makes presets' GLSL smaller at build time. test/strict/budgets.node.js compares the pictures.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { minifyGlsl, shrinkPasses } from '../../scripts/build/glsl.mjs';

const LIBRARY = `// A module.
const float lib_scale = 2.;
const float lib_first = 1., lib_second = 2.;
#define lib_TWICE(x) \\
  (lib_scale * (x))
#define lib_UNUSED 1
float inner(float x) { if (x < 0.) { return 0.; } return lib_TWICE(x); }
float outer(
  float x
) { return inner(x); }
float other(float x) { return x; }`;

const including = (type, code) => ({
  type,
  code: `${LIBRARY}\n${code}`,
  origins: [
    { at: 1, line: 1, url: '<lib>' },
    { at: LIBRARY.split('\n').length + 1, line: 2 },
  ],
});
const NAMES = ['lib_scale', 'lib_second', 'lib_TWICE', 'lib_UNUSED', 'inner', 'outer', 'other', 'own'];
const namesIn = ({ code }) => NAMES.filter((name) => code.includes(name));

describe('minifying GLSL', () => {
  it('drops comments and keeps every line in its place', () => {
    assert.equal(
      minifyGlsl('int a = 1; // one\n/* two\nlines */ int/**/b;\n\n  f( a, b );'),
      'int a=1;\n\nint b;\n\nf(a,b);',
    );
  });

  it('keeps the spaces that mean something', () => {
    for (const code of ['#define A (b)', 'a - -b', 'a + ++b']) assert.equal(minifyGlsl(code), code);
  });
});

describe('dropping unused library code', () => {
  it("keeps what is reached through functions and macros, and all of the preset's own", () => {
    const [pass] = shrinkPasses([including('image', 'void own() {}\nvoid mainImage() { outer(1.); } // other')]);
    assert.deepEqual(namesIn(pass), ['lib_scale', 'lib_second', 'lib_TWICE', 'inner', 'outer', 'own']);
  });

  it('keeps in Common what any pass uses', () => {
    const [common] = shrinkPasses([including('common', ''), { type: 'buffer', code: 'void f() { other(1.); }' }]);
    assert.deepEqual(namesIn(common), ['lib_second', 'other']);
  });
});
