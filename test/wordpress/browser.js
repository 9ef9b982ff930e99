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

/** Waits for the first visible, enabled control with this label or text. `scope` is a page or a frame. */
export function control(scope, name, within = 'body') {
  const find = (wanted, root) =>
    [...document.querySelectorAll(`${root} :is(button, input, select, textarea)`)].find(
      (each) =>
        each.checkVisibility() &&
        !each.matches(':disabled, [aria-disabled=true]') &&
        [each.ariaLabel, each.labels[0]?.textContent, each.textContent].some((text) => text?.trim() === wanted),
    );
  return scope.waitForFunction(find, { polling: 50, timeout: 60_000 }, name, within).catch((cause) => {
    throw new Error(`There is no control named "${name}".`, { cause });
  });
}

/** Clicks by script, since a popover or a panel may still be moving into place. */
export const press = async (scope, name, within) =>
  (await control(scope, name, within)).evaluate((each) => each.click());

/** Gives a field a value in one step, as pasting does. */
export async function fill(scope, name, value) {
  await (
    await control(scope, name)
  ).evaluate((field, text) => {
    Object.getOwnPropertyDescriptor(Object.getPrototypeOf(field), 'value').set.call(field, text);
    field.dispatchEvent(new Event(field.matches('select') ? 'change' : 'input', { bubbles: true }));
  }, value);
}

export async function insertShader(page) {
  await press(page, 'Toggle block inserter');
  await fill(page, 'Search for blocks and patterns', 'shader');
  await press(page, 'Shader', '.block-editor-inserter__menu');
  await page.evaluate(() => window.wp.data.dispatch('core/edit-post').openGeneralSidebar('edit-post/block'));
}

/** Picks a file in the media library's open dialogue. */
export async function chooseFromLibrary(page, { id }) {
  await press(page, 'Media Library', '.media-modal');
  await (await page.waitForSelector(`.attachment[data-id="${id}"]`)).evaluate((each) => each.click());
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
