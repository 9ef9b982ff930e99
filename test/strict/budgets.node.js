// What real pages download before their first picture. docs/building.md explains the budgets and the counting.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { builtPresets } from '../../scripts/build/presets.mjs';
import { DIST, ROOT, serve } from '../support/index.js';
import { code, COUNTER_PASSES, still, useBrowser } from '../support/pages.js';

const manifest = JSON.parse(readFileSync(join(DIST, 'manifest.json'), 'utf8'));

const INLINE = { trips: 1, scripts: 1, kB: 55 };
const FILE = { trips: 2, scripts: 2, kB: 55 };
const PRESET = { trips: 2, scripts: 4, kB: 75 };
const LIT_OR_AUDIBLE = { trips: 2, kB: 80 };

const SCRIPT = '<script type="module" src="/dist/shader-canvas.js"></script>';
const channel = (file) => `<shader-channel src="/media/${file}"></shader-channel>`;
const preset = (name, children = '', attributes = '') => still(children, `preset="${name}" ${attributes}`);
const layer = (name) => `<shader-pass preset="${name}"></shader-pass>`;
const IMAGE = '<img src="/media/photo.jpg" alt="A photograph">';
const ownChunk = (feature) => manifest.features[feature].find((file) => file.startsWith(`chunks/${feature}-`));

describe('what a page downloads', () => {
  const open = useBrowser();
  let server;
  before(async () => (server = await serve({ mounts: { '/dist/': DIST, '/media/': join(ROOT, 'demo/media') } })));
  after(() => server.close());

  /**
   * Opens a page on a network that answers in rounds: it holds every request until the page has nothing more to ask,
   * then answers all of them. A request that waits for an answer thus falls in a later round, however fast the machine.
   */
  async function measure(markup) {
    server.routes['/'] = `<!doctype html><link rel="icon" href="data:,">${SCRIPT}${markup}`;
    const { page, problems } = await open();
    const rounds = [];
    const held = [];
    const unfinished = new Set();
    await page.setCacheEnabled(false);
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      if (request.isNavigationRequest() || !request.url().startsWith('http')) request.continue();
      // The controls also show a slow load's indicator. They get no answer, which proves that no picture waits for them.
      else if (!request.url().endsWith(ownChunk('controls'))) held.push(request);
    });
    for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => unfinished.delete(request));
    await page.evaluateOnNewDocument(() => {
      addEventListener('shader-ready', () => (window.outcome = 'ready'), true);
      addEventListener('shader-error', ({ error }) => (window.outcome = error.message), true);
    });
    await page.goto(server.url, { waitUntil: [] });

    /** The element starts to load within a few frames. Resolves to how that has ended, if it has. */
    const settle = () =>
      page.evaluate(async () => {
        for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
        return window.outcome;
      });
    let outcome;
    while (!outcome) {
      const isAnswered = !unfinished.size;
      outcome = await settle();
      if (outcome || !isAnswered || !held.length) continue;
      rounds.push(held.map((request) => request.url().slice(server.url.length)));
      for (const request of held.splice(0)) {
        unfinished.add(request);
        request.continue();
      }
    }
    assert.equal(outcome, 'ready');
    assert.deepEqual(problems, []);
    const files = rounds.flat().flatMap((path) => path.split('/dist/').slice(1));
    const kB = files.reduce((sum, file) => sum + gzipSync(readFileSync(join(DIST, file))).length, 0) / 1000;
    return { trips: rounds.length, scripts: files.length, kB, files, rounds };
  }

  async function assertWithin(budget, markup, context) {
    const found = await measure(markup);
    const requests = found.rounds.map((round) => round.join(' ')).join('\nthen ');
    context.diagnostic(`${context.name}: ${found.trips} round trips, ${found.scripts} scripts, ${found.kB} kB`);
    assert.equal(new Set(found.rounds.flat()).size, found.rounds.flat().length, `A file came twice:\n${requests}`);
    for (const [measure, limit] of Object.entries(budget)) {
      assert.ok(found[measure] <= limit, `${found[measure]} ${measure}, over the budget of ${limit}:\n${requests}`);
    }
    return found;
  }

  const PAGES = {
    'an inline multipass shader': [INLINE, still(COUNTER_PASSES)],
    'a shader in a file': [FILE, still('', 'src="/media/dusk.glsl"')],
    'a shader with a picture': [PRESET, still(channel('photo.jpg') + code('o = texture(iChannel0, p);'))],
    "a preset with the author's picture": [PRESET, preset('blur', channel('photo.jpg'))],
    "a preset with the author's environment": [LIT_OR_AUDIBLE, preset('ibl', channel('studio.hdr'))],
    "a preset with the author's sound": [LIT_OR_AUDIBLE, preset('spectrum', channel('tune.mp3'))],
    'a preset with an image as content': [PRESET, preset('halftone', IMAGE, 'look="newsprint"')],
    'a preset with a heading as content': [PRESET, preset('glow', '<h1>Acme</h1>')],
    'a preset that reads the mouse, with an image as content': [PRESET, preset('melt', IMAGE)],
    'a logo preset with a heading as content': [PRESET, preset('liquid-metal', '<h1>Acme</h1>')],
    "a logo preset with the author's picture": [PRESET, preset('liquid-metal', channel('photo.jpg'))],
    'a stack of three presets': [{ trips: 2 }, still(IMAGE + ['water', 'halftone', 'glow'].map(layer).join(''))],
    'a shader that includes the library': [
      { trips: 2 },
      still(code('o = vec4(1);').replace('void', '#include <noise>\nvoid')),
    ],
    'a Shadertoy export with its media': [{ trips: 3 }, still('', 'src="/export.json" media-base="/media/"')],
  };
  before(() => {
    const inputs = [
      { channel: 0, type: 'texture', filepath: '/media/a/photo.jpg' },
      { channel: 1, type: 'volume', filepath: '/media/a/cloud.bin' },
      { channel: 2, type: 'keyboard' },
    ];
    const sum = 'texture(iChannel0, p) + texture(iChannel1, p.xyy) + texture(iChannel2, p)';
    const image = { type: 'image', inputs, code: `void mainImage(out vec4 o, vec2 p) { o = ${sum}; }` };
    server.routes['/export.json'] = JSON.stringify({ info: { name: 'Media' }, renderpass: [image] });
  });
  for (const [name, [budget, markup]] of Object.entries(PAGES)) {
    it(name, (context) => assertWithin(budget, markup, context));
  }

  it('fetches nothing for content, stacks or transitions on a page that has none', async () => {
    const { files } = await measure(preset('melt', channel('photo.jpg')));
    assert.deepEqual(
      files.toSorted(),
      [manifest.script, ...manifest.presets.melt, ...manifest.features.picture].sort(),
    );
    assert.doesNotMatch(files.join(), /content|stack|transition/);
  });

  it('fetches no code for pictures when the inputs are the mouse, the keyboard and a built-in texture', async () => {
    const { files } = await measure(preset('bricks'));
    const inputs = ['builtin', 'devices'].map(ownChunk);
    assert.deepEqual(files.toSorted(), [manifest.script, manifest.presets.bricks[0], ...inputs].sort());
  });

  it('takes four scripts at most for any preset with content or a picture', async () => {
    const filters = (await builtPresets()).all.filter(({ takesPicture }) => takesPicture);
    assert.ok(filters.some(({ name }) => name === 'melt'));
    for (const { name } of filters) {
      for (const feature of ['content', 'picture']) {
        const files = new Set([manifest.script, ...manifest.presets[name], ...manifest.features[feature]]);
        assert.ok(files.size <= PRESET.scripts, [...files].join(' '));
      }
    }
  });

  it('fetches one chunk for content, and one for a Shadertoy export whose media are missing', async () => {
    const { files } = await measure(preset('halftone', IMAGE));
    assert.deepEqual(files.toSorted(), [manifest.script, ...manifest.presets.halftone, ownChunk('content')].sort());
    const exported = await measure(still('', 'src="/export.json"'));
    assert.deepEqual(
      exported.files.toSorted(),
      [manifest.script, ...['shadertoy', 'builtin', 'devices'].map(ownChunk)].sort(),
    );
  });

  it('counts a file that another file names as one more round trip', async () => {
    server.routes['/outer.glsl'] = '#include "/media/dusk.glsl"';
    assert.deepEqual((await measure(still('', 'src="/outer.glsl"'))).rounds.at(-1), ['/media/dusk.glsl']);
  });

  it("takes one round trip when the manifest's files are preloaded", async (context) => {
    const links = manifest.presets.ibl.map((file) => `<link rel="modulepreload" href="/dist/${file}">`);
    await assertWithin({ trips: 1 }, links.join('') + preset('ibl'), context);
  });

  describe('for each preset', () => {
    const heavy = ['environment', 'sound'].map(ownChunk);

    for (const [name, listed] of Object.entries(manifest.presets)) {
      it(name, async (context) => {
        const budget = listed.some((file) => heavy.includes(file)) ? LIT_OR_AUDIBLE : PRESET;
        const { files } = await assertWithin(budget, preset(name), context);
        assert.deepEqual(files.toSorted(), [manifest.script, ...listed].sort());
        assert.doesNotMatch(files.join(), /chunks\/(content|stack|transition)-/);
      });
    }
  });
});
