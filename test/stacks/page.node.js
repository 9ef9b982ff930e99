// Layers and values from CSS on whole pages, under a strict policy, against what the browser itself draws.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { DIST, serve } from '../support/index.js';
import { code, pictureOf, still, useBrowser } from '../support/pages.js';

const STRICT = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
const MODES = 'normal multiply screen overlay soft-light darken lighten difference plus-lighter'.split(' ');
/** Backdrop, source and opacity. */
const CASES = [
  ['#2080e0', '#d04098', 1],
  ['#e0a030', '#30c0ffb0', 0.8],
  ['#10904080', '#c0306080', 1],
];

const SCRIPT = `import { registerPreset } from '/dist/shader-canvas.js';
registerPreset('fill', {
  passes: [{ code: 'uniform vec4 fill; void mainImage(out vec4 o, vec2 p) { o = fill; }' }],
  uniforms: [{ name: 'fill', type: 'color', value: '#000' }],
});`;

/** Runs in the page. The RGB at each point of a PNG file. */
async function sample(base64, points) {
  const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  return points.map(([x, y]) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)]);
}

describe('a strict page', () => {
  const open = useBrowser();
  let site;
  before(async () => (site = await serve({ mounts: { '/dist/': DIST }, routes: { '/main.js': SCRIPT } })));
  after(() => site.close());

  function visit(body, style) {
    site.routes['/style.css'] = style;
    site.routes['/'] = {
      body: `<!doctype html><link rel="icon" href="/style.css"><link rel="stylesheet" href="/style.css">
        <script type="module" src="/main.js"></script>${body}`,
      headers: { 'Content-Security-Policy': STRICT },
    };
    return open(site.url);
  }

  it('shows layers as it shows mix-blend-mode and opacity', async () => {
    const pairs = MODES.flatMap((mode) => CASES.map((colors) => [mode, ...colors]));
    const body = pairs.map(
      ([mode, backdrop, source, opacity], i) =>
        `<shader-canvas transparent paused loading="eager"><shader-pass preset="fill" colors="${backdrop}"></shader-pass>
        <shader-pass preset="fill" colors="${source}" blend="${mode}" opacity="${opacity}"></shader-pass></shader-canvas>
        <div id="p${i}"><p></p></div>`,
    );
    const rules = pairs.map(
      ([mode, backdrop, source, opacity], i) =>
        `#p${i} { background: ${backdrop} } #p${i} p { background: ${source}; mix-blend-mode: ${mode}; opacity: ${opacity} }`,
    );
    const { page, problems } = await visit(
      body.join(''),
      `body { margin: 0; display: flex; background: #888 } div { isolation: isolate }
      shader-canvas, div, p { flex: none; width: 10px; height: 10px; margin: 0 } ${rules.join('')}`,
    );
    await pictureOf(page);
    await page.$$eval('shader-canvas', (elements) => Promise.all(elements.map(({ ready }) => ready)));
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    const points = Array.from({ length: 2 * pairs.length }, (_, i) => [10 * i + 5, 5]);
    const colors = await page.evaluate(sample, await page.screenshot({ encoding: 'base64' }), points);
    pairs.forEach((pair, i) => {
      const [ours, browsers] = [colors[2 * i], colors[2 * i + 1]];
      assert.ok(
        ours.every((byte, c) => Math.abs(byte - browsers[c]) <= 2),
        `${pair}: ${ours}, not ${browsers}`,
      );
    });
    assert.deepEqual(problems, []);
  });

  it('has a uniform follow :hover through a transition', async () => {
    const { page, problems } = await visit(
      still(`<shader-uniform name="lift" value="var(--lift)"></shader-uniform>${code('o = vec4(lift);')}`),
      `@property --lift { syntax: '<percentage>'; inherits: true; initial-value: 20% }
      body { margin-top: 50px; transition: --lift 0.1s } body:hover { --lift: 60% }`,
    );
    assert.equal((await pictureOf(page))[0], 51);
    await page.hover('shader-canvas');
    await page.waitForFunction(() => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(document.querySelector('shader-canvas').shadowRoot.querySelector('canvas'), 0, 0);
      return context.getImageData(0, 0, 1, 1).data[0] === 153;
    });
    assert.deepEqual(problems, []);
  });
});
