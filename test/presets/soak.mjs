// `npm run test:soak`: every preset for 3,000 frames under a random pointer. PRESETS=fluid,sky picks some.
import '../../scripts/setup.mjs';
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { loadPresets } from '../../scripts/presets/load.mjs';
import { DIST, launch, openPage, serve } from '../support/index.js';
import { FLAT } from './exercise.js';

const FRAMES = 3000;
const BATCH = 300;

/** Runs in the page. Returns a function that draws more frames and reports on the last. */
async function open(preset) {
  const { brokenBuffers, contrast, difference, fidget } = await import('/presets/exercise.js');
  document.body.innerHTML = `<shader-canvas paused loading="eager" resolution="64x36" preset="${preset.name}"></shader-canvas>`;
  const element = document.body.firstChild;
  await element.ready;
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  return async (frames) => {
    const before = await element.readPixels();
    fidget(element, frames, random);
    const now = await element.readPixels();
    const broken = await brokenBuffers(element, preset);
    return { frame: element.frame, broken, contrast: contrast(now), change: difference(now, before) };
  };
}

const server = await serve({
  routes: { '/': '<script type="module" src="/dist/shader-canvas.js"></script>' },
  mounts: { '/dist/': DIST, '/presets/': import.meta.dirname },
});
const browser = await launch();
after(() => Promise.all([browser.close(), server.close()]));

const chosen = process.env.PRESETS?.split(',');
for (const preset of (await loadPresets()).filter(({ name }) => chosen?.includes(name) ?? true)) {
  test(`${preset.name} stays finite and alive for ${FRAMES} frames`, async (context) => {
    const { page, problems } = await openPage(browser, server.url);
    context.after(() => page.close());
    const run = await page.evaluateHandle(open, preset);
    for (let done = BATCH; done <= FRAMES; done += BATCH) {
      const { frame, broken, contrast, change } = await run.evaluate((draw, frames) => draw(frames), BATCH);
      assert.equal(frame, done + 1);
      assert.deepEqual(broken, [], `buffers that are not finite at frame ${frame}`);
      assert.ok(contrast > FLAT, `contrast is ${contrast} at frame ${frame}`);
      assert.ok(change > 0, `no change before frame ${frame}`);
    }
    assert.deepEqual(problems, []);
  });
}
