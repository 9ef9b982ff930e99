// What a suite is given: a browser, a server, a bundler and a fair way to take turns.
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { build } from 'esbuild';
import { launch, openPage, ROOT, serve } from '../../test/support/index.js';

/** Long enough for a new browser to have finished starting. */
const START_UP_MS = 1500;
const VIEWPORT = { width: 1280, height: 720 };

/** Isolating the page from other origins gives `performance.now()` its full precision. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** The median and range of numbers, or of each field of records of numbers. */
export function summarise(samples) {
  // NaN, for something that never happened, arrives from a page as null.
  if (samples.includes(null)) return summarise([NaN]);
  if (typeof samples[0] === 'object') {
    return Object.fromEntries(Object.keys(samples[0]).map((key) => [key, summarise(samples.map((each) => each[key]))]));
  }
  const sorted = samples.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return { median: (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2, min: sorted[0], max: sorted.at(-1) };
}

/** One minified module from code whose imports are relative to bench/. */
export async function bundleCode(contents, options) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(ROOT, 'bench') },
    external: ['/dist/*', '/other/*'],
    loader: { '.glsl': 'text' },
    format: 'esm',
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'error',
    ...options,
  });
  return outputFiles[0].text;
}

export async function openBench({ driver, dist, other, quick, presets, seconds, rounds: askedRounds }) {
  const mounts = { '/dist/': dist, '/other/': other ?? dist, '/media/': join(ROOT, 'demo/media') };
  const server = await serve({ mounts, headers: ISOLATION });
  const browser = await launch({ driver, lean: false });
  const bundles = new Map();
  let pages = 0;

  const bench = {
    driver,
    dist,
    quick,
    presets,
    seconds,
    /** The builds to compare, by name: where each is served from, and its folder. */
    builds: {
      'This build': { base: '/dist/', folder: dist },
      ...(other && { 'The other build': { base: '/other/', folder: other } }),
    },
    routes: server.routes,

    /** Serves a module made from this code, and returns its URL. */
    async bundle(code) {
      if (!bundles.has(code)) {
        bundles.set(code, `/bundle-${bundles.size}.js`);
        server.routes[bundles.get(code)] = await bundleCode(code);
      }
      return bundles.get(code);
    },

    /** A new tab on this HTML, as `{ page, problems, requests }`. The caller closes it. */
    open(html, inBrowser = browser) {
      const path = `/page-${pages++}.html`;
      server.routes[path] = /^\s*<!doctype/i.test(html) ? html : `<!doctype html>${html}`;
      return openPage(inBrowser, server.url + path, VIEWPORT);
    },

    /** Runs a function in a new tab on this HTML, and returns its result. */
    async inPage(html, action, ...args) {
      const { page } = await bench.open(html);
      return page.evaluate(action, ...args).finally(() => page.close());
    },

    /** As `inPage`, in a browser of its own that has no compiled shader to reuse, and nor has its driver. */
    async onFirstVisit(html, action, ...args) {
      const own = await launch({ driver, lean: false, env: { ...process.env, MESA_SHADER_CACHE_DISABLE: 'true' } });
      try {
        const { page } = await bench.open(html, own);
        // A browser's first context also starts the driver.
        await page.evaluate(() => void document.createElement('canvas').getContext('webgl2'));
        await sleep(START_UP_MS);
        return await page.evaluate(action, ...args);
      } finally {
        await own.close();
      }
    },

    /** Measures each contender once a round. The order rotates, so that drift and warm caches favour none. */
    async interleave(contenders, rounds = 5) {
      const entries = Object.entries(contenders).map(([name, measure]) => ({ name, measure, samples: [] }));
      for (let round = 0; round < (askedRounds || (quick ? 1 : rounds)); round++) {
        for (let turn = 0; turn < entries.length; turn++) {
          const { measure, samples } = entries[(round + turn) % entries.length];
          samples.push(await measure());
        }
      }
      return Object.fromEntries(entries.map(({ name, samples }) => [name, summarise(samples)]));
    },

    async describe() {
      const renderer = await bench.inPage('', () => {
        const gl = document.createElement('canvas').getContext('webgl2');
        return gl?.getParameter(gl.getExtension('WEBGL_debug_renderer_info').UNMASKED_RENDERER_WEBGL);
      });
      if (!renderer)
        throw new Error(`No WebGL2 on ${driver}. Mesa needs Debian's libegl1, libgles2 and libgl1-mesa-dri.`);
      return { browser: await browser.version(), renderer };
    },

    close: () => Promise.all([browser.close(), server.close()]),
  };
  return bench;
}
