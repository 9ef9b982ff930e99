// Writes docs/presets.md, and draws frame 0 of each preset and each look into docs/presets/.
// It draws the pictures that are missing, or all those of the presets named.
// Usage: npm run thumbnails -- [NAME...] [--all] [--page-only]
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launch, openPage, serve } from '../test/support/index.js';
import { bundleSource, loadPresets } from './presets/load.mjs';
import { PAGE, presetsPage } from './presets/page.mjs';
import { FOLDER, picturesOf } from './presets/pictures.mjs';
import { stop } from './shell.mjs';

/** Drawn this much larger and scaled down, as a dense display would show it. */
const PIXEL_RATIO = 2;

/** Runs in the page. One element draws all of a preset's pictures. Returns each as a WebP file in base 64. */
async function draw(preset, pictures, pixelRatio) {
  const element = Object.assign(document.createElement('shader-canvas'), { preset, paused: true, loading: 'eager' });
  const files = [];
  for (const { look, size, seconds } of pictures) {
    const [width, height] = size;
    // The `border` preset follows the radius.
    Object.assign(element.style, { width: `${width}px`, height: `${height}px`, borderRadius: `${height / 10}px` });
    element.setAttribute('resolution', `${width * pixelRatio}x${height * pixelRatio}`);
    if (look) element.setAttribute('look', look);
    if (!element.isConnected) document.body.replaceChildren(element);
    await element.ready;
    if (files.length) {
      // The element learns its new size at the next layout.
      for (let i = 0; i < 2; i++) await new Promise(requestAnimationFrame);
      element.reset();
    }
    if (seconds) element.step(Math.round(seconds * 30), 1 / 30);
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    const context = canvas.getContext('2d', { willReadFrequently: true });
    context.drawImage(await createImageBitmap(await element.toBlob()), 0, 0, width, height);
    // Grain and fine patterns compress badly, so such a picture gives up some quality to stay small.
    let file;
    for (let quality = 0.82; quality > 0.2 && !(file?.length < 0.4 * width * height); quality -= 0.15) {
      file = canvas.toDataURL('image/webp', quality).split(',')[1];
    }
    files.push(file);
  }
  return files;
}

async function writePictures(jobs) {
  const routes = { '/': '<script type="module" src="/element.js"></script>' };
  routes['/element.js'] = await bundleSource(['index.ts'], 'browser');
  const [server, browser] = await Promise.all([serve({ routes }), launch()]);
  try {
    const { page } = await openPage(browser, server.url);
    for (const { name, pictures } of jobs) {
      const files = await page.evaluate(draw, name, pictures, PIXEL_RATIO);
      await Promise.all(pictures.map(({ file }, i) => writeFile(join(FOLDER, file), files[i], 'base64')));
      console.log(pictures.map(({ file }) => file).join(' '));
    }
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const options = { all: { type: 'boolean' }, 'page-only': { type: 'boolean' } };
const { values, positionals: names } = parseArgs({ allowPositionals: true, options });
const presets = await loadPresets();
const unknown = names.find((name) => !presets.some((preset) => preset.name === name));
if (unknown) stop(`There is no preset named "${unknown}".`);
await writeFile(PAGE, await presetsPage(presets));

if (!values['page-only']) {
  await mkdir(FOLDER, { recursive: true });
  const present = await readdir(FOLDER);
  const wanted = presets.flatMap(picturesOf).map(({ file }) => file);
  for (const file of present) if (file.endsWith('.webp') && !wanted.includes(file)) await rm(join(FOLDER, file));

  const isDue = (name, file) => values.all || (names.length ? names.includes(name) : !present.includes(file));
  const jobs = presets
    .map((preset) => ({ ...preset, pictures: picturesOf(preset).filter(({ file }) => isDue(preset.name, file)) }))
    .filter(({ pictures }) => pictures.length);
  if (jobs.length) await writePictures(jobs);
}
