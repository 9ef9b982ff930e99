// Draws frame 0 of each preset into docs/presets/, and writes docs/presets.md.
// Usage: npm run thumbnails -- [NAME...] [--page-only]
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch, openPage, serve } from '../test/support/index.js';
import { loadPresets } from './presets/load.mjs';
import { PAGE, presetsPage } from './presets/page.mjs';
import { DIST, ROOT, run } from './shell.mjs';

const FOLDER = join(ROOT, 'docs/presets');
const SIZE = [640, 360];
/** Drawn this much larger and scaled down, as a dense display would show it. */
const PIXEL_RATIO = 2;
const QUALITY = 0.82;

/** Runs in the page. Returns a WebP file in base 64. */
async function draw(preset, [width, height], pixelRatio, quality) {
  const element = document.createElement('shader-canvas');
  const resolution = `${width * pixelRatio}x${height * pixelRatio}`;
  for (const [name, value] of Object.entries({ preset, resolution, paused: '', loading: 'eager' })) {
    element.setAttribute(name, value);
  }
  document.body.replaceChildren(element);
  await element.ready;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.drawImage(await createImageBitmap(await element.toBlob()), 0, 0, width, height);
  return canvas.toDataURL('image/webp', quality).split(',')[1];
}

async function writeThumbnails(names) {
  run('npx', ['rollup', '--config', '--configScript', '--silent']);
  const routes = { '/': '<script type="module" src="/dist/shader-canvas.js"></script>' };
  const [server, browser] = await Promise.all([serve({ routes, mounts: { '/dist/': DIST } }), launch()]);
  try {
    const { page } = await openPage(browser, server.url);
    await mkdir(FOLDER, { recursive: true });
    for (const name of names) {
      const file = Buffer.from(await page.evaluate(draw, name, SIZE, PIXEL_RATIO, QUALITY), 'base64');
      await writeFile(join(FOLDER, `${name}.webp`), file);
      console.log(`docs/presets/${name}.webp: ${(file.length / 1000).toFixed(1)} kB`);
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { 'page-only': { type: 'boolean' } } });
const presets = await loadPresets();
await writeFile(PAGE, await presetsPage(presets));
if (!values['page-only']) await writeThumbnails(positionals.length ? positionals : presets.map(({ name }) => name));
