import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundleCode } from '../lib/bench.mjs';
import { OTHER, presetsOf, scriptTag, THIS } from '../lib/builds.mjs';
import { times } from '../lib/contenders.mjs';

const NETWORK = { latency: 150, download: 1.6e6 / 8, upload: 750e3 / 8 };
const PAPER = "Paper's mesh gradient, bundled";
const BOX = 'style="width: 640px; height: 360px"';

const PAPER_CODE = `
  import { getShaderColorFromString, meshGradientFragmentShader, ShaderMount } from '@paper-design/shaders';
  const colors = ['#e0eaff', '#241d9a', '#f75092', '#9f50d3'].map(getShaderColorFromString);
  const uniforms = { u_colors: colors, u_colorsCount: 4, u_distortion: 0.8, u_swirl: 0.1, u_scale: 1, u_fit: 1 };
  new ShaderMount(document.querySelector('div'), meshGradientFragmentShader, uniforms, undefined, 1, 0, 1);`;

/** In the page, before all else. Notes when a canvas that has its size is first drawn on, and the GPU has done that. */
function watchForPicture() {
  const { prototype } = WebGL2RenderingContext;
  window.firstPicture = new Promise((done) => {
    for (const name of ['drawArrays', 'blitFramebuffer']) {
      const method = prototype[name];
      prototype[name] = function (...args) {
        method.apply(this, args);
        if (this.getParameter(this.FRAMEBUFFER_BINDING) || this.canvas.width < 320) return;
        prototype[name] = method;
        queueMicrotask(() => {
          this.readPixels(0, 0, 1, 1, this.RGBA, this.UNSIGNED_BYTE, new Uint8Array(4));
          done(performance.now());
        });
      };
    }
  });
}

const gzipped = (code) => ({ body: gzipSync(code), headers: { 'Content-Encoding': 'gzip' } });

async function visit(bench, html) {
  const { page } = await bench.open('');
  try {
    bench.routes['/visit.html'] = `<!doctype html><script>(${watchForPicture})()</script>${html}`;
    await page.setCacheEnabled(false);
    await page.emulateNetworkConditions(NETWORK);
    await page.goto(new URL('/visit.html', page.url()).href);
    return await page.evaluate(() => window.firstPicture);
  } finally {
    await page.close();
  }
}

export default {
  title: 'Navigation to first picture',
  method: `From the start of navigation until the first picture at 640×360 is on a canvas, with ${NETWORK.latency} ms of latency, 1.6 Mbit/s, gzip and no HTTP cache; 5 rounds. The driver's shader cache is warm. \`--dist\` adds another build, and \`--presets\` picks others than \`fluid\`.`,
  async run(bench) {
    for (const { base, folder } of Object.values(bench.builds)) {
      for (const file of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.js'))) {
        bench.routes[base + file.replaceAll(sep, '/')] = gzipped(readFileSync(join(folder, file)));
      }
    }
    bench.routes['/paper.js'] = gzipped(await bundleCode(PAPER_CODE));
    const tables = [];
    for (const preset of bench.presets ?? ['fluid']) {
      const element = `<shader-canvas preset="${preset}" ${BOX}></shader-canvas>`;
      const pages = [];
      for (const [name, { base }] of Object.entries(bench.builds))
        if ((await presetsOf(bench, base)).includes(preset)) pages.push([name, scriptTag(base) + element]);
      pages.push([PAPER, `<script type="module" src="/paper.js"></script><div ${BOX}></div>`]);
      for (const [, html] of pages) await visit(bench, html);
      const results = await bench.interleave(
        Object.fromEntries(pages.map(([name, html]) => [name, () => visit(bench, html)])),
      );
      const ratio = results[THIS].median / results[OTHER]?.median;
      tables.push({
        caption: `\`${preset}\``,
        columns: ['', 'Time (ms)'],
        rows: Object.entries(results),
        verdicts: ratio ? [{ target: "half the other build's", result: times(ratio), met: ratio <= 0.5 }] : [],
      });
    }
    return tables;
  },
};
