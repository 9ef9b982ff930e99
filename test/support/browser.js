// Starts Chromium, for the test runner, the Node tests and the benchmark.
import puppeteer from 'puppeteer-core';
import { findChrome, hasMesa, PACKAGED_CHROME } from '../../scripts/find-browser.mjs';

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

/** `GL`, else Mesa where Chromium can use it. The build from npm has only SwiftShader. */
const defaultDriver = () => process.env.GL || (hasMesa() && findChrome() !== PACKAGED_CHROME ? 'mesa' : 'swiftshader');

/**
 * Puppeteer's launch options. `driver` is a key of `DRIVERS`. `lean` makes tests quicker, so turn it off to time
 * anything. Other options pass through.
 */
export function chromeOptions({ driver = defaultDriver(), lean = true, args = [], ...options } = {}) {
  if (!DRIVERS[driver]) throw new Error(`GL is "${driver}". Use ${Object.keys(DRIVERS).join(' or ')}.`);
  const executablePath = findChrome(lean);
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
