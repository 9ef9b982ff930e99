// Drives WordPress's editor, and reads its pages, in Chromium.
import assert from 'node:assert/strict';
import { openPage } from '../support/browser.js';

/** A tab with its own cookies: those of `user`, or none. Shaders hold still in it, which leaves the processor free. */
export async function openTab(browser, site, user) {
  const context = await browser.createBrowserContext();
  const tab = await openPage(context, undefined, { width: 1200, height: 800 });
  for (const cookie of user?.cookies ?? []) {
    const [name, value] = cookie.split('=');
    await context.setCookie({ name, value, domain: new URL(site.url).hostname, path: '/' });
  }
  await tab.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
  // The editor asks before it lets go of unsaved changes.
  tab.page.on('dialog', (dialog) => dialog.accept());
  const foreignRequests = () => tab.requests.filter((url) => /^http/.test(url) && !url.startsWith(`${site.url}/`));
  return { ...tab, foreignRequests, close: () => context.close() };
}

/** Opens a post, or a new one, and returns the iframe that holds its blocks. */
export async function openEditor(page, site, id) {
  await page.goto(`${site.url}/wp-admin/${id ? `post.php?action=edit&post=${id}` : 'post-new.php'}`);
  await page.waitForFunction(() =>
    document.querySelector('iframe[name=editor-canvas]')?.contentDocument?.querySelector('.is-root-container'),
  );
  return (await page.$('iframe[name=editor-canvas]')).contentFrame();
}

/** Runs in the page. It finds a control and acts on it in one step, since React may replace it at any moment. */
function useControl({ name, within = 'body', click, value }) {
  const found = [...document.querySelectorAll(`${within} :is(button, input, select, textarea, [role=checkbox])`)].find(
    (each) =>
      each.checkVisibility() &&
      !each.matches(':disabled, [aria-disabled=true]') &&
      [each.ariaLabel, each.labels?.[0]?.textContent, each.textContent].some((text) => text?.trim() === name),
  );
  if (found && click) found.click();
  if (found && value !== undefined) {
    // React hears only of a value that is set past its own accessor.
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(found), 'value').set.call(found, value);
    found.dispatchEvent(new Event(found.matches('select') ? 'change' : 'input', { bubbles: true }));
  }
  return found;
}

const reach = (scope, request) =>
  scope.waitForFunction(useControl, { polling: 50 }, request).catch((cause) => {
    throw new Error(`There is no control named "${request.name}".`, { cause });
  });

/** Waits for the first visible, enabled control with this label or text. `scope` is a page or a frame. */
export const control = (scope, name) => reach(scope, { name });

/** Clicks by script, since a popover or a panel may still be moving into place. */
export const press = (scope, name, within) => reach(scope, { name, within, click: true });

/** Gives a field a value in one step, as pasting does. */
export const fill = (scope, name, value) => reach(scope, { name, value });

export async function insertShader(page) {
  await press(page, 'Toggle block inserter');
  await fill(page, 'Search for blocks and patterns', 'shader');
  await press(page, 'Shader', '.block-editor-inserter__menu');
  await page.evaluate(() => window.wp.data.dispatch('core/edit-post').openGeneralSidebar('edit-post/block'));
}

/** Picks a file in the media library's open dialogue. */
export async function chooseFromLibrary(page, { title }) {
  await press(page, 'Media Library', '.media-modal');
  await press(page, title.raw, '.media-modal .attachments');
  await press(page, 'Select', '.media-modal');
}

/** Publishes the post, and returns it. */
export async function publish(page) {
  const post = await page.evaluate(async () => {
    const { dispatch, select } = window.wp.data;
    dispatch('core/editor').editPost({ title: 'A post', status: 'publish' });
    await dispatch('core/editor').savePost();
    return select('core/editor').getCurrentPost();
  });
  assert.equal(post.status, 'publish');
  return post;
}

/** The editor's blocks as plain data. */
export const blocksIn = (page) =>
  page.evaluate(() => {
    const plain = ({ name, isValid, attributes, innerBlocks }) => ({
      name,
      isValid,
      attributes,
      inner: innerBlocks.map(plain),
    });
    return JSON.parse(JSON.stringify(window.wp.data.select('core/block-editor').getBlocks().map(plain)));
  });

/** Checks the middle pixel of a shader, to 2 in 255. */
export async function assertColor(frame, expected, index = 0) {
  await frame.waitForFunction((i) => document.querySelectorAll('shader-canvas:defined')[i], { polling: 50 }, index);
  const found = await frame.evaluate(async (i) => {
    const element = document.querySelectorAll('shader-canvas')[i];
    element.loading = 'eager';
    await element.ready;
    const { data, width, height } = await element.readPixels();
    const middle = ((height >> 1) * width + (width >> 1)) * 4;
    return [...data.slice(middle, middle + 3)];
  }, index);
  assert.ok(
    found.every((value, i) => Math.abs(value - expected[i]) <= 2),
    `Shader ${index} shows ${found}, not ${expected}.`,
  );
}

/** A PNG of one colour, 60 by 40. */
export async function flatPicture(page, color) {
  const address = await page.evaluate((fillStyle) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 60, height: 40 });
    Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(0, 0, 60, 40);
    return canvas.toDataURL();
  }, color);
  return Buffer.from(address.split(',')[1], 'base64');
}
