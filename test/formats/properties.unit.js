// Seeded mutations of valid inputs. Whatever comes of one must be a result or a ShaderError, and soon.
import { describe, it } from 'node:test';
import { expect } from 'chai';
import { expandDirectives } from '../../src/formats/directives/expand.js';
import { decodeText } from '../../src/formats/encoding.js';
import { undoDamage } from '../../src/formats/repair/damage.js';
import { repairPipeline } from '../../src/formats/repair/repair.js';
import { importShadertoy } from '../../src/formats/shadertoy/import.js';
import { ShaderError } from '../../src/runtime/errors.js';
import { makePlan } from '../../src/runtime/pipeline/plan.js';
import { seeded } from '../support/numbers.js';
import { mutate, OLD_CODE, pick, survives } from './mutations.js';
import { image, input, shader, shows, tab } from './parts.js';

const context = (files = {}) => ({
  base: 'https://site.test/',
  mediaBase: files.media,
  warn() {},
  async readText(url) {
    const name = url.split('/').at(-1);
    if (!Object.hasOwn(files, name)) throw new ShaderError('load', `Cannot load ${url}.`, { url });
    return files[name];
  },
});

const EXPORT = {
  shaders: [
    shader([
      image(shows('0'), input('buffer', '4dXGR8', '', 0), input('cubemap', 22, '/media/a/c.png', 1)),
      tab('buffer', 'Buffer A', '', [input('texture', 1, 'a.png'), input('musicstream', 2, 'https://b.test/', 3)], 257),
      tab('sound', 'Sound', 'mainSound', [input('volume', 39, '/media/a/v.bin')]),
    ]),
  ],
};

const FILES = {
  'a.glsl': `#include "b.glsl"\n#iChannel0 "file://c.glsl"\n#iChannel0::WrapMode "Clamp"\n#iKeyboard\nKey_A ${shows('0')}`,
  'b.glsl': '#iUniform vec2 v = vec2(1, 2) in { 0, 9 } step .1 // v\n#iChannel1 "s_{}.png"\n#iChannel1::Type "CubeMap"',
  'c.glsl': '#StrictCompatibility\n#iChannel0 "self"\n#iChannel2 "a.glsl"\n#include "b.glsl"',
};

describe('any mutation', () => {
  it("of an export's text is read or refused", () =>
    survives(1, 2000, (random) =>
      makePlan(importShadertoy(mutate(random, JSON.stringify(EXPORT)), undefined, context())),
    ));

  it("of an export's values is read or refused", () =>
    survives(2, 2000, (random) => {
      const odd = [
        null,
        undefined,
        -1,
        1.5,
        1e9,
        '',
        '__proto__',
        'buffer',
        'http://[',
        true,
        [],
        [[]],
        { toString: 1 },
      ];
      const json = JSON.stringify(EXPORT, (key, value) =>
        key && random() < 0.03 ? structuredClone(pick(random, odd)) : value,
      );
      const media = pick(random, [undefined, 'https://site.test/m/']);
      return makePlan(importShadertoy(json, 'https://site.test/a.json', context({ media })));
    }));

  it('of files with directives is read or refused', () =>
    survives(3, 2000, async (random) => {
      const name = pick(random, Object.keys(FILES));
      const files = { ...FILES, [name]: mutate(random, FILES[name]) };
      const passes = [{ name: 'image', type: 'image', code: files['a.glsl'], url: 'https://site.test/a.glsl' }];
      const before = JSON.stringify(passes);
      await makePlan(await expandDirectives({ passes }, context(files)));
      expect(JSON.stringify(passes)).to.equal(before);
    }));

  it('of old code comes to the end of its repairs, whatever the compiler says', () =>
    survives(4, 1000, (random) => {
      const log = [
        "'version' : #version directive must occur",
        "'main' : function already has a body",
        "'iResolution' : redefinition",
        "'=' : global variable initializers must be constant",
        `'${pick(random, ['texture2D', 'gl_FragData', 'constructor', 'iCh0', '('])}' : undeclared identifier`,
        `'${pick(random, ['sample', 'varying', '['])}' : Illegal use of reserved word`,
      ].map((entry, i) => `ERROR: 0:${i}: ${entry}\n`);
      const error = { pass: 'image', compiling: 'image', line: 1 + Math.floor(random() * 4), log: log.join('') };
      let pipeline = { passes: [{ name: 'image', type: 'image', code: mutate(random, OLD_CODE) }] };
      for (let round = 0; pipeline; round++) {
        expect(round).to.be.below(8);
        pipeline = repairPipeline(pipeline, error);
      }
    }));

  it('of bytes decodes', () => {
    const random = seeded(6);
    for (let i = 0; i < 2000; i++) {
      const bytes = Uint8Array.from({ length: i % 40 }, () => pick(random, [0, 0, 65, 0xfe, 0xff, random() * 256]));
      expect(decodeText(bytes)).to.be.a('string').and.not.include('\0');
    }
  });
});

describe('any mix of escapes and invisible characters', () => {
  it('is undone exactly', () => {
    const random = seeded(7);
    const code = 'bool f(int a, int b) {\n  return a < b && (a & 3) > b >> 1 || a-- - 1 <= -b;\n}';
    const names = { '<': '&lt;', '>': '&GT;', '&': '&amp;', ' ': '&nbsp;' };
    for (let i = 0; i < 500; i++) {
      const damaged = code.replace(/[^]/g, (plain) => {
        const point = plain.charCodeAt(0);
        const forms = [
          names[plain] ?? plain,
          `&#${point};`,
          `&#x${point.toString(16)};`,
          `${names[plain] ?? plain}\u200d`,
        ];
        return random() < 0.3 ? pick(random, forms) : plain;
      });
      expect(undoDamage(damaged), damaged).to.equal(code);
    }
  });
});
