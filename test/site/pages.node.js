// The example pages, and what holds for every page.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { ROOT } from '../support/index.js';
import { pictureOf, pixelOf, press, runs, useSite } from './site.js';

const site = useSite();
const AXE = readFileSync(join(ROOT, 'node_modules/axe-core/axe.min.js'), 'utf8');
const PHONE = { width: 360, height: 640 };

async function assertAccessible(page) {
  await page.evaluate(AXE);
  const faults = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] });
    const found = violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
    const { scrollWidth, clientWidth } = document.querySelector('dialog[open]') ?? document.documentElement;
    return scrollWidth > clientWidth ? [...found, 'it scrolls sideways'] : found;
  });
  assert.deepEqual(faults, []);
}

describe('the example pages', () => {
  it('blog post: the listing is what runs, also once edited', async () => {
    const { page } = await (await site.visitor()).open('examples/blog-post.html', PHONE);
    await runs(page, 'WAVES = 46.0');
    await assertAccessible(page);
    await page.focus('#listing');
    await page.evaluate(() => getSelection().selectAllChildren(document.activeElement));
    await page.keyboard.type('void mainImage(out vec4 o, in vec2 p) { // blue\no = vec4(0, .2, 1, 1); }');
    assert.deepEqual(await pixelOf(page), [0, 51, 255]);
  });

  it('hero: it lies behind the text, in the style sheet’s colours', async () => {
    const { page } = await (await site.visitor()).open('examples/hero.html', { ...PHONE, scheme: 'dark' });
    assert.deepEqual((await pictureOf(page)).slice(-4), [0x0d, 0x14, 0x24, 255]);
    assert.deepEqual(await (await page.$('shader-canvas')).boundingBox(), await (await page.$('main')).boundingBox());
    await assertAccessible(page);
  });

  it('switcher: a button changes the preset', async () => {
    const { page, problems } = await (await site.visitor()).open('examples/switcher.html', PHONE);
    await press(page, 'trails');
    await runs(page, '"title":"Trails"');
    assert.equal(await page.$eval('[aria-pressed=true]', (button) => button.textContent), 'trails');
    await assertAccessible(page);
    assert.deepEqual(problems, []);
  });

  it('Markdown post: a file, a preset and a fenced block all run', async () => {
    const { page, problems } = await (await site.visitor()).open('examples/markdown-post.html', PHONE);
    const [file, preset, fenced] = await page.$$eval('shader-canvas', (all) =>
      Promise.all(
        all.map((element) =>
          Object.assign(element, { loading: 'eager' }).ready.then(() => JSON.stringify(element.pipeline)),
        ),
      ),
    );
    assert.match(file, /Ridges over a lake/);
    assert.match(preset, /media\/photo\.jpg/);
    assert.match(fenced, /float ring = /);
    await assertAccessible(page);
    assert.deepEqual(problems, []);
  });

  for (const name of ['cards', 'scroll', 'slideshow', 'logo']) {
    it(`${name}: every shader loads, and it passes axe`, async () => {
      const { page, problems } = await (await site.visitor()).open(`examples/${name}.html`, { ...PHONE, cards: true });
      const errors = await page.$$eval('shader-canvas', (all) =>
        Promise.all(all.map((element) => Object.assign(element, { loading: 'eager' }).ready.then(() => element.error))),
      );
      assert.deepEqual([...new Set(errors)], [null]);
      await assertAccessible(page);
      assert.deepEqual(problems, []);
    });
  }
});

describe('the site', () => {
  for (const [name, options] of [
    ['a phone in the light', PHONE],
    ['a desktop in the dark', { scheme: 'dark' }],
  ]) {
    it(`passes axe and fits ${name}`, async () => {
      const visitor = await site.visitor();
      await assertAccessible((await visitor.open('docs/embedding.html', options)).page);
      const home = (await visitor.open('', options)).page;
      await assertAccessible(home);
      await home.close();

      const composer = (await visitor.open('compose.html#preset=duotone', options)).page;
      await press(composer, 'Heading');
      await press(composer, 'Animate Amount');
      await assertAccessible(composer);
      await press(composer, 'Open');
      await composer.waitForSelector('dialog[open] .drafts');
      await assertAccessible(composer);
      await composer.keyboard.press('Escape');
      await press(composer, 'Add a layer');
      await press(composer, 'Scenes', 'radio');
      await assertAccessible(composer);
      await composer.close();

      const { page } = await visitor.playground('', options);
      await page.type('.cm-content', 'fault ');
      await page.waitForSelector('.problem');
      await press(page, 'Trail', 'radio');
      await press(page, 'Options of iChannel0');
      await assertAccessible(page);
      for (const dialog of ['Open', 'Share', 'Export']) {
        await press(page, dialog);
        await page.waitForSelector('dialog[open]');
        await assertAccessible(page);
        await page.keyboard.press('Escape');
      }
    });
  }

  it('links only to files that it has, by relative paths', () => {
    const pages = readdirSync(site.folder(), { recursive: true }).filter((path) => path.endsWith('.html'));
    const broken = pages.flatMap((page) => {
      const html = readFileSync(join(site.folder(), page), 'utf8');
      const urls = Array.from(
        html.matchAll(/<(?:a|img|link|script)\b[^<>]*? (?:href|src)="([^"#]+)/g),
        ([, url]) => url,
      );
      const lost = (url) => url.startsWith('/') || !existsSync(join(site.folder(), dirname(page), url));
      return urls.filter((url) => !url.startsWith('https:') && lost(url)).map((url) => `${page}: ${url}`);
    });
    assert.ok(pages.length > 6);
    assert.deepEqual(broken, []);
  });

  it('is served by `npm start`’s server, on the loopback interface', async (t) => {
    const server = spawn(process.execPath, [join(ROOT, 'demo/serve.mjs')], { env: { ...process.env, PORT: '' } });
    t.after(() => server.kill());
    const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed);
    assert.equal(await (await fetch(url)).text(), readFileSync(join(site.folder(), 'index.html'), 'utf8'));
    const script = await fetch(`${url}dist/shader-canvas.js?v=2`);
    assert.match(script.headers.get('content-type'), /^text\/javascript/);
    const part = await fetch(`${url}media/studio.hdr`, { headers: { Range: 'bytes=2-9' } });
    assert.deepEqual([part.status, await part.text()], [206, 'RADIANCE']);
    assert.equal((await fetch(`${url}package.json`)).status, 404);
  });
});
