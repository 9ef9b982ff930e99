// Builds and hosts the site for a test file, and does what a visitor does.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, afterEach, before } from 'node:test';
import { setTimeout as wait } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { launch, openPage, ROOT, serve } from '../support/index.js';

/** The site must not depend on being at the root of its host. */
const SUB_PATH = '/some/where/';
const POLLS = 2400;

export const sample = (name) => join(ROOT, 'demo/media', name);
export const fixture = (name) => readFileSync(join(import.meta.dirname, 'fixtures', name), 'utf8');

/** Runs in the page. The gallery's pictures take seconds to compile in software, and hidden ones never load. */
function hideCards() {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync('.card shader-canvas { display: none }');
  document.adoptedStyleSheets.push(sheet);
}

/** One person's browser profile. Reduced motion is on, so that shaders draw only when a test steps them. */
class Visitor {
  constructor(context, base, downloads) {
    Object.assign(this, { context, base, downloads });
  }

  async open(path, { width = 900, height = 700, scheme = 'light', offline = false, cards = false } = {}) {
    const opened = await openPage(this.context, undefined, { width, height });
    await opened.page.emulateMediaFeatures([
      { name: 'prefers-reduced-motion', value: 'reduce' },
      { name: 'prefers-color-scheme', value: scheme },
    ]);
    if (!cards) await opened.page.evaluateOnNewDocument(hideCards);
    await opened.page.setOfflineMode(offline);
    await opened.page.goto(new URL(path, this.base).href);
    return opened;
  }

  /** `address` is a hash, or a whole link. */
  async playground(address = '', options = undefined) {
    const opened = await this.open(new URL(address, `${this.base}playground.html`).href, options);
    await opened.page.waitForSelector('.cm-content');
    return opened;
  }

  /** Presses a button, and resolves to the file that it downloads. */
  async download(page, name) {
    const earlier = readdirSync(this.downloads);
    await press(page, name);
    for (let i = 0; i < POLLS; i++, await wait(50)) {
      const file = readdirSync(this.downloads).find(
        (each) => !earlier.includes(each) && /\.(html|png|json|zip|mp4|webm)$/.test(each),
      );
      if (file) return { name: file, path: join(this.downloads, file) };
    }
    assert.fail(`"${name}" downloaded nothing`);
  }
}

export function useSite() {
  let scratch, server, browser;
  const contexts = [];
  const newFolder = () => mkdtempSync(join(scratch, 'files-'));

  before(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'shader-canvas-site-'));
    execFileSync(process.execPath, [join(ROOT, 'demo/build.mjs'), join(scratch, 'site')]);
    // A plain host, which sends no CORS headers.
    server = await serve({ mounts: { [SUB_PATH]: join(scratch, 'site') } });
    browser = await launch();
  });
  afterEach(() => Promise.all(contexts.splice(0).map((context) => context.close())));
  after(async () => {
    await browser?.close();
    await server?.close();
    rmSync(scratch, { recursive: true, force: true });
  });

  const site = {
    folder: () => join(scratch, 'site'),

    async visitor() {
      const downloadPath = newFolder();
      const context = await browser.createBrowserContext({ downloadBehavior: { policy: 'allow', downloadPath } });
      contexts.push(context);
      await context.overridePermissions(server.url, ['clipboard-read', 'clipboard-sanitized-write']);
      return new Visitor(context, server.url + SUB_PATH, downloadPath);
    },

    /** Writes files into a folder of their own, and returns their paths. */
    write(files) {
      const folder = newFolder();
      return Object.entries(files).map(([name, content]) => {
        writeFileSync(join(folder, name), content);
        return join(folder, name);
      });
    },

    /** Opens a file on disk that holds this HTML and nothing else. */
    paste: (visitor, html) => visitor.open(pathToFileURL(site.write({ 'empty.html': html })[0]).href),
  };
  return site;
}

/** Clicks the control with this accessible name. */
export async function press(page, name, role = 'button') {
  await page.bringToFront();
  await (await page.waitForSelector(`aria/${name}[role="${role}"]`)).click();
}

export async function copy(page, name) {
  await press(page, name);
  await page.waitForSelector('copy-button ::-p-text(Copied)');
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Drags files in from the desktop. */
export async function drop(page, files, selector = '.cm-content') {
  await page.bringToFront();
  const target = await page.$(selector);
  await target.scrollIntoView();
  const { x, y } = await target.clickablePoint();
  const session = await page.createCDPSession();
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x, y, data: { items: [], files, dragOperationsMask: 1 } });
  }
}

/** Replaces the text in the editor. */
export async function write(page, code) {
  await page.bringToFront();
  await page.focus('.cm-content');
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.sendCharacter(code);
}

export const textOf = (page, selector) =>
  page.$eval(selector, (element) => element.textContent.replace(/\s+/g, ' ').trim());

export const textsOf = (page, selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent.trim()));

/** Waits until the selector finds an element whose text, with its white space folded, includes `text`. */
export const shows = (page, selector, text) =>
  page.waitForFunction(
    (query, wanted) =>
      [...document.querySelectorAll(query)].some((each) => each.textContent.replace(/\s+/g, ' ').includes(wanted)),
    { polling: 50 },
    selector,
    text,
  );

/** Waits until the JSON of what the page's first element runs includes `text`. */
export const runs = (page, text) =>
  page.waitForFunction(
    (wanted) => JSON.stringify(document.querySelector('shader-canvas')?.pipeline ?? '').includes(wanted),
    { polling: 50 },
    text,
  );

/** The bottom left pixel as it stands. */
export const pixelOf = (page, selector = 'shader-canvas') =>
  page.$eval(selector, async (element) => {
    await element.ready;
    return [...(await element.readPixels()).data.slice(0, 3)];
  });

/** The picture at 48x27, some frames after a restart. */
export async function pictureOf(page, selector = 'shader-canvas', frames = 3) {
  await page.bringToFront();
  await page.waitForSelector(`${selector}:defined`);
  return page.$eval(
    selector,
    async (element, steps) => {
      element.resolution = '48x27';
      await element.ready;
      element.reset();
      element.step(steps);
      return [...(await element.readPixels()).data];
    },
    frames,
  );
}

/** Every stored draft's text, by its key. */
export const draftsOf = (page) => page.evaluate(() => ({ ...localStorage }));
