// A reset of the browser's GPU process, which only a whole browser can be put through.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { DIST, launch, openPage, serve } from '../support/index.js';
import { code } from '../support/pages.js';

const SIDE = 40;
/** The first four get a context each, and the rest share one. Every other one moves. */
const COUNT = 8;
const colorOf = (i) => [20 + 25 * i, 102, 153];
const element = (i) =>
  `<shader-canvas width="${SIDE}" height="${SIDE}" style="float: left">
    ${code(`o = vec4(${colorOf(i)}, 255) / 255. ${i % 2 ? '+ 1e-5 * sin(iTime)' : ''};`)}
  </shader-canvas>`;

/** The colour in the middle of each element, from a screenshot. */
async function onScreen(page) {
  const shot = await page.screenshot({ encoding: 'base64' });
  return page.evaluate(
    async (base64, side, count) => {
      const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const painter = new OffscreenCanvas(side * count, side).getContext('2d', { willReadFrequently: true });
      painter.drawImage(bitmap, 0, 0);
      return Array.from({ length: count }, (_, i) => [
        ...painter.getImageData((i + 0.5) * side, side / 2, 1, 1).data.slice(0, 3),
      ]);
    },
    shot,
    SIDE,
    COUNT,
  );
}

test('every element is back on screen after the GPU process resets', async (t) => {
  const indices = [...Array(COUNT).keys()];
  const html = `<!doctype html><body style="margin: 0"><script type="module" src="/dist/shader-canvas.js"></script>`;
  const server = await serve({ mounts: { '/dist/': DIST }, routes: { '/': html + indices.map(element).join('') } });
  const browser = await launch({ lean: false });
  t.after(() => Promise.all([browser.close(), server.close()]));
  const { page } = await openPage(browser, `${server.url}/`, { width: SIDE * COUNT, height: SIDE });
  await page.$$eval('shader-canvas', (all) => Promise.all(all.map(({ ready }) => ready)));
  assert.deepEqual(await onScreen(page), indices.map(colorOf));

  await page.evaluate(() => {
    const canvas = document.querySelector('shader-canvas').shadowRoot.querySelector('canvas');
    window.lost = new Promise((done) => canvas.addEventListener('webglcontextlost', () => done()));
  });
  await (await browser.target().createCDPSession()).send('Browser.crashGpuProcess');
  await page.evaluate(() => window.lost);
  await sleep(1000);
  let seen;
  for (let tries = 0; tries < 40 && `${seen}` !== `${indices.map(colorOf)}`; tries++) {
    await sleep(250);
    seen = await onScreen(page);
  }
  assert.deepEqual(seen, indices.map(colorOf));
  assert.deepEqual(await page.$$eval('shader-canvas', (all) => all.filter(({ error }) => error).length), 0);
});
