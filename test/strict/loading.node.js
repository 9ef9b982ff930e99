// The ways in which a page can load the script, and what happens when a chunk does not arrive.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { after, before, describe, it } from 'node:test';
import { DIST, serve } from '../support/index.js';
import {
  assertCounts,
  code,
  COUNTER_PASSES,
  failureOf,
  partOf,
  pictureOf,
  still,
  useBrowser,
} from '../support/pages.js';

const moduleTag = (url, more = '') => `<script type="module" ${more} src="${url}"></script>`;
const MODULE = '/dist/shader-canvas.js';
const CLASSIC = '/dist/shader-canvas.all.js';
const COUNTER = still(COUNTER_PASSES, 'id="counter"');
const PRESET = still('', 'id="preset" preset="trails"');

describe('loading the script', () => {
  const open = useBrowser();
  let server;
  before(async () => (server = await serve({ mounts: { '/dist/': DIST } })));
  after(() => server.close());

  /** Opens a page that counts the programs that it links, and notes each `shader-error`. */
  async function visit(route) {
    server.routes['/'] = typeof route === 'string' ? `<!doctype html>${route}` : route;
    const opened = await open();
    await opened.page.evaluateOnNewDocument(() => {
      const { linkProgram } = WebGL2RenderingContext.prototype;
      window.log = { links: 0, errors: [] };
      WebGL2RenderingContext.prototype.linkProgram = function (program) {
        window.log.links++;
        linkProgram.call(this, program);
      };
      addEventListener('shader-error', ({ error }) => window.log.errors.push(error.message));
    });
    await opened.page.goto(server.url);
    return { ...opened, scripts: () => opened.requests.slice(1).map((url) => url.slice(server.url.length)) };
  }

  async function assertOneCompile({ page, problems }) {
    await assertCounts(page, '#counter');
    assert.deepEqual(await page.evaluate(() => window.log), { links: 2, errors: [] });
    assert.deepEqual(problems, []);
  }

  it('is one request for an inline multipass shader', async () => {
    const opened = await visit(moduleTag(MODULE) + COUNTER);
    await assertOneCompile(opened);
    assert.deepEqual(opened.scripts(), [MODULE]);
  });

  for (const [how, tag] of [
    ['a classic script', `<script src="${CLASSIC}"></script>`],
    ['an async module', moduleTag(MODULE, 'async')],
  ]) {
    it(`compiles once when ${how} runs while the children are still arriving`, async () => {
      // The page stops in the middle of the second pass's code, until it says that the element has been there a while.
      const cut = COUNTER.indexOf('/ 255.');
      const signal = `<script>customElements.whenDefined('shader-canvas').then(() => setTimeout(() => fetch('/go-on'), 300))</script>`;
      const opened = await visit((request, response) => {
        response.write(`<!doctype html><head>${tag}${signal}</head><body>${COUNTER.slice(0, cut)}`);
        server.routes['/go-on'] = (_, reply) => {
          reply.end();
          response.end(COUNTER.slice(cut));
        };
      });
      await assertOneCompile(opened);
    });
  }

  it('compiles once when it is loaded twice, from two URLs and in both forms', async () => {
    const tags = `${moduleTag(MODULE)}${moduleTag(`${MODULE}?ver=2`)}<script defer src="${CLASSIC}"></script>`;
    await assertOneCompile(await visit(tags + COUNTER));
  });

  it('gives every copy the same classes and presets', async () => {
    const { page } = await visit(`${moduleTag(`${MODULE}?ver=2`)}<script defer src="${CLASSIC}"></script>`);
    const differing = await page.evaluate(async (url) => {
      const [first, second] = [await import(`${url}?ver=2`), await import(url)];
      const image = {
        name: 'image',
        type: 'image',
        code: 'void mainImage(out vec4 o, vec2 p) { o = vec4(.2, .4, .6, 1); }',
      };
      second.registerPreset('mine', { passes: [image] });
      return Object.keys(first).filter(
        (name) => first[name] !== second[name] || first[name] !== window.ShaderCanvas[name],
      );
    }, MODULE);
    assert.deepEqual(differing, []);
    await page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), still('', 'preset="mine"'));
    assert.deepEqual((await pictureOf(page)).slice(0, 4), [51, 102, 153, 255]);
  });

  for (const url of [`${MODULE}?ver=6.7`, '/dist/renamed.min.js']) {
    it(`runs chunks against the one core that was loaded as ${url}`, async () => {
      server.routes['/dist/renamed.min.js'] = readFileSync(`${DIST}/shader-canvas.js`);
      server.routes['/cut-short.json'] = '{"Shader": {"renderpass": [';
      const { page, scripts } = await visit(moduleTag(url) + PRESET + still('', 'id="json" src="/cut-short.json"'));
      await pictureOf(page, '#preset');
      // Had the importer's chunk its own ShaderError, this would be wrapped as a failure to load.
      assert.equal((await failureOf(page, '#json')).code, 'format');
      const isCoreError = async (element, from) => element.error instanceof (await import(from)).ShaderError;
      assert.ok(await page.$eval('#json', isCoreError, url));
      assert.deepEqual(
        scripts().filter((path) => /^\/dist\/(?!chunks\/)/.test(path)),
        [url],
      );
    });
  }

  it('fetches only the preset that the page names', async () => {
    const { page, scripts } = await visit(moduleTag(MODULE) + PRESET);
    await pictureOf(page);
    const names = await page.evaluate(async (url) => (await import(url)).presetNames(), MODULE);
    const fetched = (name) => scripts().some((path) => new RegExp(`/chunks/${name}-\\w+\\.js$`).test(path));
    assert.deepEqual(names.filter(fetched), ['trails']);
  });

  it("gives a preset's commented source, which runs when it is registered with a change", async () => {
    const { page } = await visit(moduleTag(MODULE) + PRESET);
    await pictureOf(page);
    const source = await page.evaluate(async (url) => {
      const { getPreset, registerPreset } = await import(url);
      const preset = await getPreset('trails');
      const ending = '\nvoid mainImage(out vec4 o, vec2 p) { drawTrails(o, p); o.r = .2; }';
      const change = (pass) => ({ ...pass, code: pass.code.replace('mainImage', 'drawTrails') + ending });
      const passes = preset.passes.map((pass) => (pass.type === 'image' ? change(pass) : pass));
      registerPreset('trails', { ...preset, passes });
      return preset.passes.map(({ code }) => code).join();
    }, MODULE);
    assert.match(source, /\/\/ \w/);
    assert.match(source, /#include </);
    assert.equal((await pictureOf(page))[0], 51);
  });

  it("keeps the author's line numbers after a library module and beside a layer", async () => {
    const image = code('\n\no = missing;').replace('void', '#include <noise>\nvoid');
    const passes = `<shader-pass preset="trails"></shader-pass><shader-pass>${image}</shader-pass>`;
    const { page } = await visit(moduleTag(MODULE) + still(passes));
    assert.equal((await failureOf(page, 'shader-canvas')).line, 4);
  });

  for (const file of ['shader-canvas.js', 'shader-canvas.all.js']) {
    it(`maps ${file} back to the source`, () => {
      const map = new SourceMap(JSON.parse(readFileSync(`${DIST}/${file}.map`, 'utf8')));
      const lines = readFileSync(`${DIST}/${file}`, 'utf8').split('\n');
      const text = 'shader-canvas.presets';
      const line = lines.findIndex((each) => each.includes(text));
      const { originalSource, originalLine } = map.findEntry(line, lines[line].indexOf(text));
      assert.match(originalSource, /src\/presets\/registry\.ts$/);
      const { sources, sourcesContent } = map.payload;
      assert.ok(sourcesContent[sources.indexOf(originalSource)].split('\n')[originalLine].includes(text));
    });
  }

  describe('when chunks fail to load', () => {
    async function visitWithoutChunks(markup) {
      const opened = await visit(moduleTag(MODULE));
      await opened.page.setRequestInterception(true);
      let blocked = true;
      opened.page.on('request', (request) =>
        blocked && request.url().includes('/chunks/') ? request.abort() : request.continue(),
      );
      await opened.page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), markup);
      return { ...opened, unblock: () => (blocked = false) };
    }
    const uncaught = (problems) => problems.filter((problem) => !problem.startsWith('Failed to load resource'));

    it('names the file in the element that needed it, spares the others, and tries again later', async () => {
      const { page, unblock } = await visitWithoutChunks(PRESET + COUNTER);
      const { code, message } = await failureOf(page, '#preset');
      assert.equal(code, 'load');
      assert.match(message, /chunks\/.+\.js/);
      assert.match(await (await partOf(page, '#preset', 'error')).evaluate((box) => box.textContent), /chunks\/.+\.js/);
      await assertCounts(page, '#counter');

      unblock();
      await page.evaluate(
        (html) => document.body.insertAdjacentHTML('beforeend', html),
        still('', 'id="later" preset="trails"'),
      );
      assert.equal(await failureOf(page, '#later'), undefined);
    });

    it('still draws without its controls', async () => {
      const { page, problems } = await visitWithoutChunks(still(COUNTER_PASSES, 'controls'));
      await assertCounts(page);
      await page.waitForNetworkIdle();
      assert.deepEqual(uncaught(problems), []);
    });

    it('still reports a compile error', async () => {
      const { page } = await visitWithoutChunks(still(code('o = missing;')));
      const { name, message } = await failureOf(page, 'shader-canvas');
      assert.equal(name, 'ShaderError');
      assert.match(message, /missing/);
    });
  });
});
