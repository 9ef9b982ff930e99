import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { test } from 'node:test';
import { loadPresets } from '../../scripts/presets/load.mjs';
import { PAGE, presetsPage } from '../../scripts/presets/page.mjs';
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
