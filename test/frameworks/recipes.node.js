// Builds the recipes of docs/frameworks.md from that page's own text, each with its real tool, and looks at the result.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { installPackages } from '../../scripts/install.mjs';
import { tokensOf } from '../docs/documents.js';
import { run } from '../package/consumer.js';
import { DIST, ROOT, serve } from '../support/index.js';
import { useBrowser } from '../support/pages.js';

/** The tools have a package.json of their own, so that only this test installs them. */
const TOOLS = join(import.meta.dirname, 'tools');
const SIDE = 8;

process.env.ASTRO_TELEMETRY_DISABLED = '1';

/** `scaffold` is what a new project of that kind has already. */
const RECIPES = {
  Astro: { command: ['astro', 'build'], output: 'dist' },
  Svelte: {
    command: ['vite', 'build'],
    output: 'dist',
    scaffold: {
      'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
        export default { plugins: [svelte()] };`,
      'index.html': `<!doctype html><body><script type="module">
        import { mount } from 'svelte';
        import Banner from './src/Banner.svelte';
        mount(Banner, { target: document.body });
      </script>`,
    },
  },
  Eleventy: { command: ['eleventy'], output: '_site' },
};

/** The blocks of code under a heading. Each goes by the last name in the paragraph before it. */
function filesUnder(heading) {
  const files = {};
  const tokens = tokensOf('docs/frameworks.md');
  const start = tokens.findIndex(
    ({ type, content }, at) => type === 'inline' && content === heading && tokens[at - 1].tag === 'h2',
  );
  for (let at = start + 2; at < tokens.length && tokens[at].tag !== 'h2'; at++) {
    if (tokens[at].type !== 'fence') continue;
    files[tokens[at - 2].children.findLast(({ type }) => type === 'code_inline').content] = tokens[at].content;
  }
  return files;
}

/** Resolves to the folder of the built site. The project finds the tools, lit and twgl.js in the folders above it. */
async function build(folder, name) {
  const { command, output, scaffold } = RECIPES[name];
  const manifest = { private: true, type: 'module', dependencies: { 'shader-canvas-element': '*' } };
  const files = { 'package.json': JSON.stringify(manifest), ...scaffold, ...filesUnder(name) };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const installed = join(folder, 'node_modules/shader-canvas-element');
  cpSync(DIST, join(installed, 'dist'), { recursive: true, filter: (path) => !path.endsWith('.map') });
  cpSync(join(ROOT, 'package.json'), join(installed, 'package.json'));
  await run(folder, join(TOOLS, 'node_modules/.bin', command[0]), ...command.slice(1));
  return join(folder, output);
}

/** Runs in the page. Resolves to each element's first frame. */
async function firstFrames(side) {
  await customElements.whenDefined('shader-canvas');
  const frames = [...document.querySelectorAll('shader-canvas')].map(async (element) => {
    Object.assign(element, { loading: 'eager', resolution: `${side}x${side}`, width: 40, height: 40 });
    await element.ready;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    element.reset();
    return [...(await element.readPixels()).data];
  });
  return Promise.all(frames);
}

function assertGradient(pixels, blue) {
  const level = (at) => ((at + 0.5) / SIDE) * 255;
  const expected = Array.from({ length: SIDE ** 2 }, (_, i) => [
    level(i % SIDE),
    level(Math.floor(i / SIDE)),
    blue,
    255,
  ]);
  assert.ok(
    expected.flat().every((value, i) => Math.abs(pixels[i] - value) <= 1),
    `${pixels}`,
  );
}

describe('the recipes for frameworks', () => {
  const open = useBrowser();
  const builds = {};
  let scratch, plainMesh;

  async function visit(context, options) {
    const server = await serve(options);
    context.after(() => server.close());
    const opened = await open(undefined, { width: 120, height: 200 });
    await opened.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await opened.page.goto(server.url);
    await opened.page.waitForSelector('shader-canvas');
    return opened;
  }

  before(() => {
    installPackages(TOOLS);
    scratch = mkdtempSync(join(TOOLS, 'project-'));
    for (const name of Object.keys(RECIPES)) {
      builds[name] = build(join(scratch, name), name);
      // Its own test reports a failure.
      builds[name].catch(() => {});
    }
  });
  after(async () => {
    await Promise.allSettled(Object.values(builds));
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  });

  /** The recipes' preset, on a page with only a script tag. */
  async function drawPlainMesh(context) {
    const html = `<!doctype html><script type="module" src="/dist/shader-canvas.js"></script>
      <shader-canvas preset="mesh" colors="teal, coral"></shader-canvas>`;
    const { page } = await visit(context, { routes: { '/': html }, mounts: { '/dist/': DIST } });
    return (await page.evaluate(firstFrames, SIDE))[0];
  }

  for (const name of Object.keys(RECIPES).reverse()) {
    it(`${name} builds a page that draws a preset and a shader of its own`, async (context) => {
      plainMesh ??= await drawPlainMesh(context);
      const { page, problems } = await visit(context, { mounts: { '/': await builds[name] } });
      const [mesh, gradient] = await page.evaluate(firstFrames, SIDE);
      assert.deepEqual(mesh, plainMesh);
      assertGradient(gradient, 153);
      if (name === 'Svelte') {
        await page.focus('input');
        await page.keyboard.press('End');
        assertGradient((await page.evaluate(firstFrames, SIDE))[1], 255);
      }
      assert.deepEqual(problems, []);
    });
  }
});
