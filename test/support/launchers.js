// The test runner's launcher for each engine.
import { chromeLauncher } from '@web/test-runner';
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../../scripts/find-browser.mjs';
import { chromeOptions, launch, LEAN_VARIABLES } from './browser.js';
import { WebKitLauncher } from './webkit-launcher.js';

const FIREFOX_PREFERENCES = {
  // Software rendering is on Firefox's block list.
  'webgl.force-enabled': true,
  'media.navigator.streams.fake': true,
  'media.navigator.permission.disabled': true,
};

/** A tab whose keyboard takes `Space` as Chromium's does. */
async function createFirefoxPage({ context }) {
  const page = await context.newPage();
  for (const action of ['down', 'up', 'press']) {
    const send = page.keyboard[action].bind(page.keyboard);
    page.keyboard[action] = (key) => send(key === 'Space' ? ' ' : key);
  }
  return page;
}

/** These keep one renderer process for all the files that a tab runs. */
const ONE_PROCESS = ['--disable-features=BackForwardCache,RenderDocument', '--disable-site-isolation-trials'];

/**
 * Gives each tab a browser to itself, so that files can run side by side. Animation frames, focus and the keyboard need
 * the tab in front, and the tabs of one browser would queue for its one GPU process.
 */
function chromiumLauncher() {
  const others = [];
  let tabs = 0;
  const launcher = chromeLauncher({
    launchOptions: chromeOptions({ args: ONE_PROCESS }),
    async createPage({ context }) {
      if (tabs++ === 0) return context.newPage();
      const browser = await launch({ args: ONE_PROCESS });
      others.push(browser);
      return browser.newPage();
    },
  });
  const stopFirst = launcher.stop.bind(launcher);
  launcher.stop = () => Promise.all([stopFirst(), ...others.map((browser) => browser.close())]);
  return launcher;
}

const LAUNCHERS = {
  chromium: chromiumLauncher,
  firefox: () =>
    chromeLauncher({
      puppeteer,
      createPage: createFirefoxPage,
      launchOptions: {
        browser: 'firefox',
        executablePath: findFirefox(),
        // Headless, it finds no GL driver.
        headless: false,
        env: { ...LEAN_VARIABLES, ...process.env },
        timeout: 120_000,
        extraPrefsFirefox: FIREFOX_PREFERENCES,
      },
    }),
  webkit: () => new WebKitLauncher(),
};

export function launcherFor(engine) {
  if (!LAUNCHERS[engine]) throw new Error(`ENGINE is "${engine}". Use ${Object.keys(LAUNCHERS).join(', ')}.`);
  return LAUNCHERS[engine]();
}
