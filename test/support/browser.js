// Finds and starts Chromium, for the test runner, the Node tests and the benchmark.
import { accessSync, constants, existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

/** Flags that choose the software renderer. SwiftShader ships inside Chromium; Mesa's llvmpipe is faster. */
export const DRIVERS = {
  swiftshader: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
  mesa: ['--use-angle=gl-egl', '--ignore-gpu-blocklist'],
};

/** Work that no test looks at: the window's own web pages, a spare process, and shaders for painting the page. */
const LEAN_FLAGS = [
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess',
  '--disable-gpu-rasterization',
];

/** Tests draw few pixels with each shader, so Mesa's optimiser would cost more time than it saves. */
export const LEAN_VARIABLES = { GALLIVM_PERF: 'nopt' };

/** Where `npm test` puts a browser when it finds none and cannot install one for the system. */
export const PACKAGED_CHROME = join(import.meta.dirname, '../../node_modules/.cache/chromium/launch');

const CHROME_COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'microsoft-edge'];
const CHROME_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
  PACKAGED_CHROME,
];

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The path of the first of these commands that is installed. */
export function which(...commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(isExecutable);
}

/** `CHROME_PATH`, else an installed browser, else undefined. */
export function findChrome() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !isExecutable(chosen)) throw new Error(`CHROME_PATH is ${chosen}, which is not a program.`);
  return chosen || (which(...CHROME_COMMANDS) ?? CHROME_PLACES.find(isExecutable));
}

export const findFirefox = () => process.env.FIREFOX_PATH || which('firefox-esr', 'firefox');

const LIBRARY_FOLDERS = ['/usr/lib/x86_64-linux-gnu', '/usr/lib/aarch64-linux-gnu', '/usr/lib64', '/usr/lib'];

export const hasMesa = () =>
  LIBRARY_FOLDERS.some((folder) =>
    ['libEGL_mesa.so.0', 'libGLESv2.so.2'].every((name) => existsSync(join(folder, name))),
  );

/** `GL`, else Mesa where Chromium can use it. The build from npm has only SwiftShader. */
const defaultDriver = () => process.env.GL || (hasMesa() && findChrome() !== PACKAGED_CHROME ? 'mesa' : 'swiftshader');

/**
 * Puppeteer's launch options. `driver` is a key of `DRIVERS`. `lean` makes tests quicker, so turn it off to time
 * anything. Other options pass through.
 */
export function chromeOptions({ driver = defaultDriver(), lean = true, args = [], ...options } = {}) {
  if (!DRIVERS[driver]) throw new Error(`GL is "${driver}". Use ${Object.keys(DRIVERS).join(' or ')}.`);
  const executablePath = findChrome();
  if (!executablePath) throw new Error('No Chromium found. Set CHROME_PATH, or run `npm test`, which obtains one.');
  return {
    executablePath,
    headless: true,
    env: { ...(lean && LEAN_VARIABLES), ...process.env },
    timeout: 120_000,
    protocolTimeout: 600_000,
    args: [
      ...DRIVERS[driver],
      // Chromium's sandbox refuses to run as root.
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
      '--use-fake-device-for-media-stream',
      '--use-fake-ui-for-media-stream',
      // On a busy machine a slow software frame would count as a hung GPU, and WebGL would be switched off.
      '--disable-gpu-watchdog',
      '--disable-domain-blocking-for-3d-apis',
      ...(lean ? LEAN_FLAGS : []),
      ...args,
    ],
    ...options,
  };
}

export const launch = (options) => puppeteer.launch(chromeOptions(options));

/**
 * A new tab that keeps a log. `problems` fills with uncaught errors, console errors and policy violations, and
 * `requests` with the URLs that the page asks for.
 */
export async function openPage(browser, url, { width = 800, height = 600, deviceScaleFactor = 1 } = {}) {
  const page = await browser.newPage();
  const problems = [];
  const requests = [];
  const isIcon = (address) => address?.endsWith('/favicon.ico');
  page.setDefaultTimeout(120_000);
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => {
    if (message.type() === 'error' && !isIcon(message.location().url)) problems.push(message.text());
  });
  page.on('request', (request) => {
    if (!isIcon(request.url())) requests.push(request.url());
  });
  await page.setViewport({ width, height, deviceScaleFactor });
  if (url) await page.goto(url);
  return { page, problems, requests };
}
