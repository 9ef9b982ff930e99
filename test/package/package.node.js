// The package as its users get it: installed outside the checkout, then loaded in each way that it offers.
import assert from 'node:assert/strict';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { build, createServer } from 'vite';
import { serve } from '../support/index.js';
import { assertCounts, COUNTER_PASSES, failureOf, partOf, pictureOf, still, useBrowser } from '../support/pages.js';
import { install, pack, run, snapshot, tool } from './consumer.js';

const NAME = 'shader-canvas-element';
const COUNTER = still(COUNTER_PASSES, 'id="counter"');
const PRESET = still('', 'id="preset" preset="trails" controls');

describe('the package', () => {
  const open = useBrowser();
  const projects = {};
  let scratch;
  let tarball;
  let server;

  before(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'shader-canvas-package-'));
    server = await serve({ mounts: { '/': scratch } });
    const url = await snapshot(join(scratch, 'source'));
    [projects.git, tarball] = await Promise.all([install(join(scratch, 'git'), url), pack(join(scratch, 'source'))]);
    projects.pack = await install(join(scratch, 'pack'), tarball);
  });
  after(async () => {
    await server?.close();
    rmSync(scratch, { recursive: true, force: true });
  });

  const installed = (file, from = 'pack') => join(projects[from], 'node_modules', NAME, file);
  const read = (file) => readFileSync(installed(file), 'utf8');

  /** Builds `NAME.html` of a project with Vite, and opens the result. */
  async function openBuilt(from, name, html) {
    const input = join(projects[from], `${name}.html`);
    if (html) writeFileSync(input, `<!doctype html>${html}`);
    const options = { outDir: `built-${name}`, rollupOptions: { input } };
    await build({ root: projects[from], base: './', configFile: false, logLevel: 'error', build: options });
    return open(`${server.url}/${from}/built-${name}/${name}.html`);
  }

  /** Checks that an inline shader runs, and that a preset and the controls come only when they are asked for. */
  async function assertLazy({ page, problems, requests }) {
    await assertCounts(page, '#counter');
    const lazy = () => ['trails', 'controls'].filter((name) => requests.some((url) => url.includes(`/${name}`)));
    assert.deepEqual(lazy(), []);
    await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), PRESET);
    assert.equal(await failureOf(page, '#preset'), undefined);
    await partOf(page, '#preset', 'controls');
    assert.deepEqual(lazy(), ['trails', 'controls']);
    assert.deepEqual(problems, []);
  }

  for (const [from, title] of Object.entries({ pack: 'from npm pack', git: 'from a git URL' })) {
    describe(title, () => {
      it('runs by script tag', async () => {
        const tag = `<script type="module" src="node_modules/${NAME}/dist/shader-canvas.js"></script>`;
        writeFileSync(join(projects[from], 'tag.html'), `<!doctype html>${tag}${COUNTER}`);
        await assertLazy(await open(`${server.url}/${from}/tag.html`));
      });

      it('runs through Vite from a bare import, and keeps its chunks lazy', async () => {
        await assertLazy(await openBuilt(from, 'bare', `<script type="module">import '${NAME}';</script>${COUNTER}`));
      });

      it('imports in Node without a DOM', async () => {
        const found = JSON.parse(await run(projects[from], process.execPath, 'server.js'));
        assert.deepEqual(found.dom, []);
        for (const name of [
          'registerPreset',
          'presetNames',
          'ShaderError',
          'ShaderCanvasElement',
          'ShaderPassElement',
        ]) {
          assert.ok(found.exports.includes(name), name);
        }
        assert.ok(found.sameExports);
        assert.ok(found.presets.includes('trails') && found.presets.includes('mine'));
        assert.match(found.passes.join(), /\/\/ .*/, 'the GLSL keeps its comments');
        assert.equal(found.html, '<shader-canvas preset="trails" max-fps="30" paused=""></shader-canvas>');
      });
    });
  }

  it('builds the same script by either route', () => {
    assert.equal(readFileSync(installed('dist/shader-canvas.js', 'git'), 'utf8'), read('dist/shader-canvas.js'));
  });

  it('has no module that touches the DOM when imported', async () => {
    const modules = readdirSync(installed('dist/lib'), { recursive: true }).filter((file) => file.endsWith('.js'));
    const imports = modules.map((file) => `await import(${JSON.stringify(`${NAME}/dist/lib/${file}`)});`);
    writeFileSync(join(projects.pack, 'every.js'), `${imports.join('\n')}console.log(typeof document);`);
    assert.equal((await run(projects.pack, process.execPath, 'every.js')).trim(), 'undefined');
  });

  it('defines no tags from its classes entry', async () => {
    const script = `import { ShaderCanvasElement } from '${NAME}/classes'; window.found = ShaderCanvasElement;`;
    const { page } = await openBuilt('pack', 'classes', `<script type="module">${script}</script>`);
    const found = await page.evaluate(() => [typeof window.found, typeof customElements.get('shader-canvas')]);
    assert.deepEqual(found, ['function', 'undefined']);
  });

  it('ships the build and nothing else', () => {
    const files = readdirSync(installed('.')).filter((file) => file !== 'README.md');
    assert.deepEqual(files.sort(), ['LICENSE', 'custom-elements.json', 'dist', 'package.json']);
  });

  it("keeps its dependencies' notices in both scripts", () => {
    const chunks = readdirSync(installed('dist/chunks')).map((file) => `chunks/${file}`);
    for (const files of [['shader-canvas.js', ...chunks], ['shader-canvas.all.js'], ['LICENSES.txt']]) {
      const text = files.map((file) => read(`dist/${file}`)).join();
      assert.ok(/Copyright.*Google LLC/.test(text) && /Copyright.*Gregg Tavares/.test(text), files[0]);
    }
  });

  it('passes publint', async () => {
    assert.match(await run(scratch, tool('publint'), 'run', '--strict', tarball), /All good/);
  });

  it('passes arethetypeswrong', async () => {
    const report = JSON.parse(await run(join(scratch, 'source'), tool('attw'), '--format=json', tarball));
    assert.equal(report.analysis.types.kind, 'included');
  });

  for (const [module, resolution] of [
    ['esnext', 'bundler'],
    ['nodenext', 'nodenext'],
  ]) {
    it(`types tags, events, JSX and Vue's props under ${resolution} resolution`, async () => {
      const flags = `--noEmit --strict --skipDefaultLibCheck --jsx react-jsx --target es2022 --module ${module} --moduleResolution ${resolution}`;
      assert.equal(await run(projects.pack, tool('tsc'), ...flags.split(' '), 'types.tsx'), '');
    });
  }

  it('describes every attribute in its manifest and its editor data', async () => {
    const { attributes } = JSON.parse(await run(projects.pack, process.execPath, 'server.js'));
    const json = JSON.parse(read('package.json'));
    const [module] = JSON.parse(read(json.customElements)).modules;
    const vscode = JSON.parse(read('dist/vscode.html-custom-data.json')).tags;
    const jetbrains = JSON.parse(read(json['web-types'])).contributions.html.elements;
    assert.ok(existsSync(installed(module.path)));
    assert.equal(Object.keys(attributes).length, 4);

    for (const [className, observed] of Object.entries(attributes)) {
      const declaration = module.declarations.find(({ name }) => name === className);
      const isThisTag = ({ name }) => name === declaration.tagName;
      for (const described of [declaration, vscode.find(isThisTag), jetbrains.find(isThisTag)]) {
        assert.deepEqual(described.attributes.map(({ name }) => name).sort(), observed.toSorted());
      }
      const undescribed = declaration.members.filter(({ description }) => !description);
      assert.deepEqual(undescribed, []);
    }
    const filter = vscode
      .find(({ name }) => name === 'shader-channel')
      .attributes.find(({ name }) => name === 'filter');
    assert.deepEqual(filter.values, [{ name: 'linear' }, { name: 'mipmap' }, { name: 'nearest' }]);
  });

  // On Vite's development server, since React's Strict Mode does nothing in a production build.
  describe('in a framework', () => {
    let vite;
    before(async () => {
      // An earlier `build` in this process leaves it set to production.
      process.env.NODE_ENV = 'development';
      const optimizeDeps = { entries: ['react.html', 'vue.html'], include: ['react/jsx-dev-runtime'] };
      const options = { host: '127.0.0.1', port: 0, watch: null };
      vite = await createServer({
        root: projects.pack,
        configFile: false,
        logLevel: 'error',
        optimizeDeps,
        server: options,
      });
      await vite.listen();
    });
    after(() => vite?.close());

    for (const [name, title] of Object.entries({ react: 'React 19 in Strict Mode', vue: 'Vue' })) {
      it(`follows the props, children and mounts of ${title}`, async () => {
        const { page, problems } = await open(`${vite.resolvedUrls.local[0]}${name}.html`);
        const change = (state) => page.evaluate((next) => window.change(next), state);
        const firstPixel = async (steps) => (await pictureOf(page, 'shader-canvas', steps)).slice(0, 3);
        await assertCounts(page);
        if (name === 'react') assert.equal(await page.evaluate(() => window.mounts), 2, 'Strict Mode is at work');
        const settings = await page.$eval('shader-canvas', (element) => [
          element.maxFps,
          +element.maxPixelRatio,
          element.controls,
        ]);
        assert.deepEqual(settings, [30, 1, false]);
        assert.deepEqual(await page.evaluate(() => window.heard), ['ready shader-canvas']);

        await change({ gain: 1 });
        await page.waitForFunction(() => document.querySelector('shader-uniform').value === 1);
        assert.deepEqual(await firstPixel(1), [31, 62, 93], 'the sum goes on with the new value');
        assert.deepEqual(problems, []);

        await change({ image: 'void mainImage(out vec4 o, in vec2 p) { o = missing; }' });
        await page.waitForFunction(() => window.heard.includes('error compile'));

        await change({ shown: false });
        await page.waitForSelector('shader-canvas', { hidden: true });
        await change({
          shown: true,
          image: 'void mainImage(out vec4 o, in vec2 p) { o = texture(iChannel0, p) / 51.; }',
        });
        assert.deepEqual(await firstPixel(0), [5, 10, 15], 'a new element starts from nothing');
      });
    }
  });
});
