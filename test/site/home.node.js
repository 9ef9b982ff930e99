import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { copy, pictureOf, press, runs, textOf, textsOf, useSite } from './site.js';

const site = useSite();
const HERO = '.hero > shader-canvas';
const STAGE = 'composer-stage shader-canvas';

describe('the front page', () => {
  it('declares a feedback simulation in its own source, which the pointer stirs', async () => {
    assert.match(readFileSync(join(site.folder(), 'index.html'), 'utf8'), /<shader-pass name="flow"[^]*?pass="flow"/);
    const visitor = await site.visitor();
    const { page, problems, requests } = await visitor.open('');
    await pictureOf(page, HERO, 0);
    const { height } = await (await page.$(HERO)).boundingBox();
    for (let x = 100; x <= 260; x += 40) {
      await page.mouse.move(x, height / 2);
      await page.$eval(HERO, (element) => element.step());
    }
    const [vx, vy, carried] = await page.$eval(HERO, async (element) => {
      element.step(10);
      const { width, height, data } = await element.readPixels('flow');
      const at = 4 * (Math.floor(height / 2) * width + Math.floor(width / 5));
      return [...data.slice(at, at + 4)];
    });
    assert.ok(vx > 0.1 && Math.abs(vy) < vx / 3, `the flow follows the pointer to the right: ${vx}, ${vy}`);
    assert.ok(carried > 0.01, `and goes on carrying the silk: ${carried}`);
    assert.deepEqual(problems, []);
    assert.deepEqual(
      requests.filter((url) => !url.startsWith(visitor.base)),
      [],
    );

    await press(page, 'Edit this shader');
    await page.waitForSelector('.cm-content');
    assert.deepEqual(await textsOf(page, '[role=tab]'), ['flow', 'image']);
    await runs(page, 'vec2 stir(');
  });

  it('has a card for every preset, and runs only those in view', async () => {
    const { page, problems } = await (await site.visitor()).open('#gallery', { width: 320, height: 300, cards: true });
    const names = await page.evaluate(async () => (await import('./dist/shader-canvas.js')).presetNames());
    assert.deepEqual((await textsOf(page, '.card code')).sort(), names.sort());

    const frames = () => page.$$eval('.card shader-canvas', (all) => all.map((element) => element.frame));
    await page.$eval('hero-tools button:last-child', (button) => button.click());
    await page.$eval('.card', (card) => card.scrollIntoView());
    await page.waitForFunction(() => document.querySelector('.card shader-canvas').frame > 2);
    assert.equal((await frames()).at(-1), 0);
    await page.$eval('hero-tools button:last-child', (button) => button.click());
    assert.equal(await page.$('main shader-canvas:not([paused])'), null);

    await press(page, 'Lighting', 'radio');
    assert.deepEqual(await textsOf(page, '.card:not([hidden]) code'), ['ibl', 'sky', 'sdf-skybox']);
    assert.deepEqual(problems, []);
  });

  it('groups the cards by family, backgrounds first, and opens a look in the composer', async () => {
    const { page, problems } = await (await site.visitor()).open('#gallery');
    const families = await page.$$eval('.family', async (all) => {
      const { getPreset } = await import('./dist/shader-canvas.js');
      const describe = async (card) => {
        const { family, looks = {} } = await getPreset(card.querySelector('code').textContent);
        return card.querySelectorAll('.card-looks img').length === Object.keys(looks).length
          ? family
          : 'a look is missing';
      };
      return Promise.all(
        all.map(async (group) => [...new Set(await Promise.all([...group.querySelectorAll('.card')].map(describe)))]),
      );
    });
    assert.deepEqual(families, [['backgrounds'], ['filters'], ['logos'], ['simulations'], ['scenes'], ['interactive']]);
    await press(page, 'Lagoon, a look of Mesh gradient', 'link');
    await page.waitForSelector('composer-stage shader-canvas[preset=mesh][look=lagoon]');
    assert.deepEqual(problems, []);
  });

  it('opens a link to a preset in the composer, whose HTML draws the same picture with the sliders as they were left', async () => {
    const visitor = await site.visitor();
    const { page, problems } = await visitor.open('#preset=trails', { width: 480, height: 900 });
    await page.waitForSelector(STAGE);
    const untouched = await pictureOf(page, STAGE);
    await page.focus('.inspector [type=range]');
    await page.keyboard.press('End');
    await page.$eval('.inspector [type=color]', (well) => {
      well.value = '#20c060';
      well.dispatchEvent(new Event('input'));
    });
    const adjusted = await pictureOf(page, STAGE);
    assert.notDeepEqual(adjusted, untouched);

    await press(page, 'Export');
    const html = await copy(page, 'Copy HTML');
    assert.equal(html.match(/<shader-uniform /g).length, 2);
    const pasted = await site.paste(visitor, html);
    assert.deepEqual(await pictureOf(pasted.page), adjusted);

    await page.bringToFront();
    await page.keyboard.press('Escape');
    await press(page, 'Original', 'radio');
    assert.deepEqual(await pictureOf(page, STAGE), untouched);
    assert.deepEqual([...problems, ...pasted.problems], []);
  });

  it('offers the nearest name for a link to an unknown preset', async () => {
    const { page } = await (await site.visitor()).open('#preset=fluids', { width: 360, height: 480 });
    await page.waitForSelector('.notice.error');
    assert.equal(await textOf(page, '.notice.error p'), 'Unknown preset "fluids". Did you mean "fluid"?');
  });
});
