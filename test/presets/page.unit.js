import assert from 'node:assert/strict';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadPresets } from '../../scripts/presets/load.mjs';
import { PAGE, presetsPage } from '../../scripts/presets/page.mjs';
import { FOLDER, picturesOf } from '../../scripts/presets/pictures.mjs';
import { ROOT } from '../support/index.js';

const presets = await loadPresets();

test('docs/presets.md matches the presets (else: npm run thumbnails -- --page-only)', async () => {
  assert.equal(await readFile(PAGE, 'utf8'), await presetsPage(presets));
});

test('every preset has a small WebP thumbnail', async () => {
  for (const { name } of presets) {
    const file = await readFile(join(ROOT, `docs/presets/${name}.webp`));
    assert.equal(file.toString('latin1', 8, 12), 'WEBP', name);
    assert.ok(file.length < 80_000, `${name}.webp is ${file.length} bytes`);
  }
});

test('docs/presets/ has a picture of each look, and no other (else: npm run thumbnails)', async () => {
  const pictures = presets.flatMap(picturesOf);
  assert.deepEqual((await readdir(FOLDER)).sort(), pictures.map(({ file }) => file).sort());
  for (const { file, look } of pictures) {
    const { length } = await readFile(join(FOLDER, file));
    if (look) assert.ok(length < 25_000, `${file} is ${length} bytes`);
  }
});

test('every preset has three looks or more, which differ and keep to its own uniforms and their ranges', () => {
  for (const { name, looks = {}, uniforms } of presets) {
    assert.ok(new Set(Object.values(looks).map((values) => JSON.stringify(values))).size >= 3, name);
    for (const [look, values] of Object.entries(looks)) {
      for (const [key, value] of Object.entries(values)) {
        const uniform = uniforms.find((candidate) => candidate.name === key);
        assert.ok(uniform, `${name}.${look} sets ${key}, which is no uniform`);
        if (typeof value !== 'number') continue;
        assert.ok(value >= uniform.min && value <= uniform.max, `${name}.${look} has ${key} out of range`);
      }
    }
  }
});
