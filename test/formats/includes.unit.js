// Includes against the preprocessor's rules. The reference for random programs is an interpreter of their syntax tree.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { expandDirectives } from '../../src/formats/directives/expand.js';
import { Preprocessor } from '../../src/formats/directives/preprocessor.js';
import { placeOf } from '../../src/formats/glsl-text.js';
import { ShaderError } from '../../src/runtime/errors.js';
import { seeded } from '../support/numbers.js';
import { pick } from './mutations.js';

const BASE = 'https://site.test/';

/** Expands `files.main`. `reads` lists the files that were asked for. */
async function expand(files, common) {
  const reads = [];
  async function readText(url) {
    const name = url.slice(BASE.length);
    reads.push(name);
    if (!(name in files)) throw new ShaderError('load', `Cannot load "${name}".`);
    return files[name];
  }
  const passes = [{ name: 'image', type: 'image', code: files.main, url: `${BASE}main` }];
  if (common) passes.push({ name: 'common', type: 'common', code: common });
  return { ...(await expandDirectives({ passes }, { base: BASE, readText, warn() {} })).passes[0], reads };
}

/** The statements that a compiler would see, where `before` defines macros. */
const seen = (code, before = '') => new Preprocessor().read(`${before}\n${code}`).match(/\w+(?=;)/g) ?? [];

const guarded = (name, body) => `#ifndef ${name}\n#define ${name}\n${body}\n#endif`;

describe('an include', () => {
  it('under a false condition is not fetched, and may be anything', async () => {
    const conditions = [
      'ifdef NO',
      'ifndef GL_ES',
      'if 0',
      'if __VERSION__ < 300',
      'if defined(NO) && NO > 1',
      'if LEVEL - 2',
    ];
    const dead = '#include "nowhere"\n#include <nothing>\n#include oops';
    const main = conditions.map((condition) => `#${condition}\n${dead}\n#else\nyes;\n#endif\n`).join('');
    const { code, reads } = await expand({ main }, '#define LEVEL (1 + \\\n 1)');
    expect(reads).to.deep.equal([]);
    expect(code).to.not.include('include');
  });

  it('under a condition that only the compiler can decide fails only there', async () => {
    const { code } = await expand({ main: '#ifdef GL_EXT_a\n#include "nowhere"\n#endif' });
    expect(code).to.match(/^#ifdef GL_EXT_a\n+#error Cannot load nowhere/);
  });

  it('may come round again if it is guarded, above or below its includes', async () => {
    const below = { a: guarded('A', '#include "b"\na;'), b: guarded('B', '#include "a"\nb;') };
    const above = { a: `#include "b"\n${guarded('A', 'a;')}`, b: `#include "a"\n${guarded('B', 'b;')}` };
    for (const files of [below, above]) {
      expect(seen((await expand({ main: '#include "a"\n#include "b"', ...files })).code)).to.deep.equal(['b', 'a']);
    }
  });

  it('is pasted once, however many paths lead to it', async () => {
    const files = { f30: guarded('F30', 'f30;') };
    for (let i = 0; i < 30; i++) files[`f${i}`] = `#include "f${i + 1}"\n`.repeat(3) + guarded(`F${i}`, `f${i};`);
    const { code, reads } = await expand({ main: '#include "f0"', ...files });
    expect(code.match(/\w+;/g)).to.have.length(31);
    expect(reads).to.have.length(31);
    // Twice at most where the compiler may have skipped the first time.
    const doubtful = await expand({
      main: '#ifdef GL_EXT_a\n#include "f0"\n#endif\n#include "f0"\n#include "f0"',
      ...files,
    });
    expect(doubtful.code.match(/\w+;/g)).to.have.length(62);
  });
});

describe('a random expression', () => {
  const RANKS = [
    ['||'],
    ['&&'],
    ['|'],
    ['^'],
    ['&'],
    ['==', '!='],
    ['<', '>', '<=', '>='],
    ['<<', '>>'],
    ['+', '-'],
    ['*'],
  ];
  const apply = (sign, a, b) =>
    ({
      '||': !!(a || b), '&&': !!(a && b), '|': a | b, '^': a ^ b, '&': a & b, '==': a === b, '!=': a !== b, '<': a < b,
      '>': a > b, '<=': a <= b, '>=': a >= b, '<<': a << b, '>>': a >> b, '+': a + b, '-': a - b, '*': Math.imul(a, b),
    })[sign] | 0; // prettier-ignore
  const LEAVES = [['0', 0], ['3', 3], ['0x1F', 31], ['010', 8], ['2u', 2], ['TWO', 2], ['defined TWO', 1], ['defined( NO )', 0], ['!7', 0], ['~ -3', 2]]; // prettier-ignore

  /** Text with no more brackets than it needs, its value, and how tightly it binds. */
  function expression(random, depth) {
    if (!depth) return [...pick(random, LEAVES), 99];
    const sign = pick(random, RANKS.flat());
    const rank = RANKS.findIndex((signs) => signs.includes(sign));
    const [left, right] = [0, 1].map(() => expression(random, Math.floor(random() * depth)));
    const text = ([own, , ownRank], least) => (ownRank < least ? `(${own})` : own);
    return [`${text(left, rank)} ${sign} ${text(right, rank + 1)}`, apply(sign, left[1], right[1]), rank];
  }

  it('has the value that C gives it', () => {
    const random = seeded(1);
    for (let i = 0; i < 1000; i++) {
      const [text, value] = expression(random, 4);
      const code = `#define ONE 1\n#define TWO (ONE + ONE)\n#if (${text}) == ${value}\nsame;\n#else\nother;\n#endif`;
      expect(seen(code), text).to.deep.equal(['same']);
    }
  });
});

describe('a random tree of files', () => {
  const FILES = 5;
  /** Only the compiler knows whether the extension is there. */
  const MACROS = ['A', 'B', 'C', 'GL_EXT_a'];

  function block(random, file, depth) {
    return Array.from({ length: 1 + random() * 4 }, () => {
      const kind = pick(random, ['text', 'define', 'undef', 'include', 'include', ...(depth ? ['if', 'if'] : [])]);
      if (kind === 'include' && file < FILES) return { include: file + 1 + Math.floor(random() * (FILES - file)) };
      if (kind === 'define' || kind === 'undef') return { [kind]: pick(random, MACROS.slice(0, 3)) };
      if (kind !== 'if') return { text: true };
      const branch = () => ({ name: pick(random, MACROS), not: random() < 0.5, body: block(random, file, depth - 1) });
      return {
        branches: Array.from({ length: 1 + random() * 2.5 }, branch),
        otherwise: random() < 0.5 && block(random, file, depth - 1),
      };
    });
  }

  /** Each statement is named after its file and line. */
  function write(nodes, file, lines) {
    for (const node of nodes) {
      if (node.text) lines.push(`${(node.text = `f${file}_${lines.length + 1}`)}; /* #endif */`);
      else if (node.include) lines.push(`#include "f${node.include}"`);
      else if (!node.branches) lines.push(node.define ? `#define ${node.define}` : `  # undef ${node.undef}`);
      node.branches?.forEach(({ name, not, body }, i) => {
        lines.push(i ? `#elif ${not ? '!' : ''}defined(${name})` : `#if${not ? 'n' : ''}def ${name}`);
        write(body, file, lines);
      });
      if (node.otherwise) write(node.otherwise, file, (lines.push('#else'), lines));
      if (node.branches) lines.push('#endif');
    }
    return lines;
  }

  function run(nodes, files, defined) {
    return nodes.flatMap(({ text, include, define, undef, branches, otherwise }) => {
      if (define) defined.add(define);
      defined.delete(undef);
      if (include && files[include].once && defined.has(include)) return [];
      if (include) return run(files[include].nodes, files, defined.add(include));
      const taken = branches?.find(({ name, not }) => defined.has(name) !== not)?.body ?? otherwise;
      return text ?? run(taken || [], files, defined);
    });
  }

  it('gives the compiler the statements that C would, each with its true line', async () => {
    const random = seeded(2);
    for (let i = 0; i < 300; i++) {
      const files = Array.from({ length: FILES + 1 }, (_, file) => {
        const nodes = block(random, file, 1 + (i % 2));
        const guard = { branches: [{ name: `G${file}`, not: true, body: [{ define: `G${file}` }, ...nodes] }] };
        const above = file < FILES ? [{ include: file + 1 }] : [];
        return { nodes: pick(random, [nodes, [guard], [...above, guard]]), once: file > 0 && random() < 0.2 };
      });
      const texts = files.map(({ nodes, once }, file) => [
        `f${file}`,
        write(nodes, file, once ? ['#pragma once'] : []).join('\n'),
      ]);
      const pass = await expand({ ...Object.fromEntries(texts), main: '#include "f0"' });
      for (const present of [false, true]) {
        const actual = seen(pass.code.replaceAll('GL_EXT_a', 'EXT'), present ? '#define EXT' : '');
        expect(actual, `try ${i}`).to.deep.equal(run(files[0].nodes, files, new Set(present ? ['GL_EXT_a'] : [])));
      }
      for (const { 0: statement, index } of [...pass.code.matchAll(/f\d_\d+/g)].slice(-10)) {
        const { url, line } = placeOf(pass, index);
        expect(`${url.slice(BASE.length)}_${line}`).to.equal(statement);
      }
    }
  });
});
