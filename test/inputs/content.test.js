import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { animationFrames, expectClose, failure, glsl, mount, pixel, place, record, still, until } from '../helpers.js';
import { intercept } from '../page/spies.js';
import { elsewhere, fixture, newFolder, png, pngChunk, requestsFor, serve } from './files.js';
import { channel, probe, RESOLUTION } from './probe.js';

const [WIDTH, HEIGHT] = [160, 64];
const BOX = `display: block; position: relative; overflow: clip; width: ${WIDTH}px; height: ${HEIGHT}px;`;
const FILL = 'display: block; width: 100%; height: 100%;';
const OVER_WHITE = glsl('vec4 c = texelFetch(iChannel0, ivec2(p), 0); o = vec4(mix(vec3(1), c.rgb, c.a), 1);');
const [RED, GREEN, BLUE, WHITE] = [
  [255, 0, 0, 255],
  [0, 128, 0, 255],
  [0, 0, 255, 255],
  [255, 255, 255, 255],
];

const showing = (content, code = OVER_WHITE, style = '') =>
  still(content + code, `style="${BOX}${style}"`, `${WIDTH}x${HEIGHT}`);
const flat = async (color, options, ...chunks) => serve('flat.png', await png(4, 4, () => color, ...chunks), options);
const img = (url, more = '') => `<img src="${url}" style="${FILL}" ${more}>`;
const middle = (element) => pixel(element, WIDTH / 2, HEIGHT / 2);
const becomes = (element, color) =>
  until(async () => `${await middle(element)}` === `${color}`, `the middle is ${color}`);
/** A heading whose one letter is a solid block over the middle of the box. */
const block = (style = '') =>
  `<h1 style="margin: 0; font: 60px/64px monospace; text-align: center; ${style}">\u2588</h1>`;

const PHOTO = await serve('photo.png', await png(48, 36, (x, y) => [x * 5, y * 7, x < 24 === y < 12 ? 30 : 220]));
const DRAWING = await serve(
  'logo.svg',
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 4 3" width="4" height="3"><circle cx="2" cy="1.5" r="1.2" fill="teal"/></svg>',
  { type: 'image/svg+xml' },
);
const heading = (text, style = '') => `<h2 style="margin: 0; font: bold 20px/26px sans-serif; ${style}">${text}</h2>`;
const svg = (shapes, style = '') => `<svg viewBox="0 0 40 20" style="${FILL} color: #c40; ${style}">${shapes}</svg>`;
const SHAPES = `<g transform="rotate(10)"><rect class="styled" x="3" y="2" width="12" height="9" rx="2"/></g>
  <circle cx="30" cy="7" r="5" fill="currentColor"/><polyline points="4,18 20,14 36,18" fill="none" stroke="navy"/>`;
const SHARED = `<style>.styled { fill: #084; stroke: var(--line) } :root { --line: #009 }</style>
  <svg width="0" height="0" style="position: absolute"><symbol id="dot" viewBox="0 0 2 2"><circle cx="1" cy="1" r="1" fill="currentColor"/></symbol>
  <linearGradient id="fade"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></linearGradient></svg>`;

const CASES = {
  cover: `<img src="${PHOTO}" style="${FILL} object-fit: cover; object-position: 50% 20%">`,
  contain: `<img src="${PHOTO}" style="${FILL} object-fit: contain; object-position: right 10px top">`,
  'a box of its own': `<div slot="content"><img src="${PHOTO}" style="display: block; margin-left: 30px; width: 80px; height: 40px; padding: 8px; object-fit: fill; background: gold"></div>`,
  srcset: `<picture><source srcset="${PHOTO} 2x"><img style="${FILL} object-fit: none"></picture>`,
  'an SVG file': `<img src="${DRAWING}" style="${FILL} object-fit: cover">`,
  'wrapped lines': heading('Sphinx of black quartz, judge', 'text-align: center'),
  'nested styles': heading(
    'a <i style="color: #c00">big</i> <mark>red</mark> <span style="font: 30px serif">fox</span><br>H<sub>2</sub>O',
  ),
  'an underline': heading('<u>Under <i>and</i></u> <s>through</s>'),
  'spacing and case': heading(
    'wide <span style="text-transform: capitalize; letter-spacing: 0">and tall</span>',
    'letter-spacing: 6px; text-transform: uppercase',
  ),
  'right to left': heading('שלום עולם! abc, def مرحبا', 'direction: rtl'),
  'a broken word': heading('Incomprehensibilities', 'overflow-wrap: anywhere'),
  'a gradient and a shadow': heading(
    '<span style="background: linear-gradient(to right, red, blue); background-clip: text; color: transparent">Gradient</span> <span style="text-shadow: 3px 3px #0a0">shadow</span>',
  ),
  'plain shapes': svg(SHAPES),
  'symbols and gradients': svg(
    `${SHAPES}<use href="#dot" x="16" width="8" height="8"/><rect y="12" width="9" height="8" fill="url(#fade)"/>`,
  ),
  'a picture with a caption': `<div slot="content" style="${FILL}"><img src="${PHOTO}" style="float: left; width: 48px; height: 48px; border-radius: 50%">${heading('Round', 'rotate: 15deg')}</div>`,
};

async function screenshot() {
  const image = new Image();
  image.src = `data:image/png;base64,${await executeServerCommand('inputs-screenshot')}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  return context;
}

/** The most by which the means of two pictures differ in any 8x8 block. `ours` has its bottom row first. */
function worstBlock(ours, theirs) {
  const sums = new Float32Array((WIDTH * HEIGHT * 4) / 64);
  theirs.forEach((value, i) => {
    const [x, y] = [(i >> 2) % WIDTH, Math.floor(i / 4 / WIDTH)];
    sums[((y >> 3) * (WIDTH / 8) + (x >> 3)) * 4 + (i & 3)] +=
      value - ours[((HEIGHT - 1 - y) * WIDTH + x) * 4 + (i & 3)];
  });
  return Math.max(...sums.map(Math.abs)) / 64;
}

describe('content @engines', () => {
  it('is what the browser itself draws, in a screenshot', async () => {
    const pairs = Object.values(CASES).map(
      (markup) =>
        `<div style="display: flex"><div class="reference" style="${BOX}">${markup}</div>${showing(markup)}</div>`,
    );
    const page = place(
      `<div style="position: fixed; inset: 0; background: #fff; display: flex; flex-wrap: wrap; align-content: start">${SHARED}${pairs.join('')}</div>`,
    ).closest('[style*=fixed]');
    const elements = [...page.querySelectorAll('shader-canvas')];
    await Promise.all(elements.map((element) => element.ready));
    await animationFrames(2);
    const shot = await screenshot();
    const errors = {};
    for (const [i, name] of Object.keys(CASES).entries()) {
      const { x, y } = elements[i].previousElementSibling.getBoundingClientRect();
      errors[name] = worstBlock((await elements[i].readPixels()).data, shot.getImageData(x, y, WIDTH, HEIGHT).data);
    }
    // A stroke of a letter that is one pixel out moves a block by 32. Each browser has its own height for underlines.
    expect(Object.entries(errors).filter(([name, error]) => error > (name === 'an underline' ? 40 : 24))).to.eql([]);
  });

  it('averages detail that is finer than the canvas', async () => {
    const grid = await png(1100, 440, (x, y) => Array(3).fill(x % 7 < 2 || y % 7 < 2 ? 0 : 255));
    const { data } = await (await mount(showing(img(await serve('grid.png', grid))))).readPixels();
    const reds = data.filter((_, i) => i % 4 === 0);
    // Skipping pixels would give black and white.
    expectClose(reds, Array(reds.length).fill(255 * (5 / 7) ** 2), 48);
  });

  it('is the same under any transform of the element', async () => {
    const content = CASES['wrapped lines'];
    const { data } = await (await mount(showing(content))).readPixels();
    const topFirst = data.map((_, i) => data[(HEIGHT - 1 - Math.floor(i / 4 / WIDTH)) * WIDTH * 4 + (i % (WIDTH * 4))]);
    for (const style of ['transform: scaleX(-1)', 'rotate: 45deg; scale: .5', 'transform: rotate(-20deg)']) {
      const turned = await (await mount(showing(content, OVER_WHITE, style))).readPixels();
      expect(worstBlock(turned.data, topFirst), style).to.be.below(24);
    }
  });

  it('has straight alpha, and no dark fringe when filtered or in its mip levels', async () => {
    const disc = svg('<circle cx="20" cy="10" r="3" fill="#fc0"/>');
    const filtered = 'o = vec4(textureLod(iChannel0, (p + .5) / iResolution.xy, float(int(p.x) % 6)).rgb, 1);';
    const { data } = await (
      await mount(showing(disc, glsl(`${filtered} if (distance(p, vec2(80, 32)) > 24.) o.rgb = vec3(1, .8, 0);`)))
    ).readPixels();
    expectClose(
      data,
      Array(WIDTH * HEIGHT)
        .fill([255, 204, 0, 255])
        .flat(),
      24,
    );
    const half = await mount(
      showing(
        img(await flat([200, 100, 50, 128])),
        glsl('vec4 c = texture(iChannel0, vec2(.5)); o = vec4(c.rg, c.a, 1);'),
      ),
    );
    expectClose(await middle(half), [200, 100, 128, 255], 2);
  });

  it('follows its colour after a move on the page, and frees its textures when it goes', async () => {
    const textures = new Set();
    const { prototype } = WebGL2RenderingContext;
    intercept(prototype, 'createTexture', (create) => [...textures.add(create())].pop());
    intercept(prototype, 'deleteTexture', (free, texture) => (textures.delete(texture), free(texture)));
    const element = await mount(
      `<section style="color: red">${showing(block())}</section><aside style="color: blue"></aside>`,
    );
    const aside = element.parentElement.nextElementSibling;
    aside.append(element);
    await becomes(element, BLUE);
    aside.style.color = 'green';
    await becomes(element, GREEN);
    element.remove();
    await until(() => !textures.size, 'no texture is left');
  });

  it('has its colour profile applied, as a color-managed channel has', async () => {
    const url = await flat([51, 51, 51], {}, pngChunk('gAMA', [0, 1, 0x86, 0xa0]));
    const element = await mount(
      showing(img(url)) + `<img id="linear" src="${url}" style="position: fixed; inset: 0; width: 20px">`,
    );
    const shown = (await screenshot()).getImageData(10, 10, 1, 1).data[0];
    expect((await middle(element))[0]).to.be.closeTo(shown, 2);
    for (const src of [url, '#linear']) {
      const read = async (more) => (await probe(`src="${src}" ${more}`, 'texture(iChannel0, vec2(.5)) * 255.'))[0];
      expectClose([await read('color-managed'), await read('')], [shown, 51], 2, src);
    }
  });

  it('is downloaded once', async () => {
    const urls = [
      await flat(RED),
      await serve('a.svg', await (await fetch(DRAWING)).text(), { type: 'image/svg+xml' }),
    ];
    for (const url of urls) {
      await mount(showing(img(url)));
      expect(await requestsFor(url), url).to.equal(1);
    }
  });

  it('follows its text, its colour from anywhere, its size and its font', async () => {
    const element = await mount(
      `<style>.night { color: blue }</style><section style="color: red">${showing(block())}</section>`,
    );
    const title = element.querySelector('h1');
    expect(await middle(element)).to.eql(RED);
    element.parentElement.style.color = '';
    element.parentElement.className = 'night';
    await becomes(element, BLUE);
    title.style.cssText += 'transition: color 50ms; color: green';
    await becomes(element, GREEN);
    element.style.width = '640px';
    await until(async () => `${await pixel(element, 70, 32)}` === `${WHITE}`, 'the letter is narrower');
    title.firstChild.data = '\u00a0';
    await becomes(element, WHITE);

    const faces = ['DejaVu Sans Mono', 'Liberation Mono', 'Menlo', 'Consolas'].map((name) => `local("${name}")`);
    const late = await mount(showing(heading('iiiiiiiiii', 'font-family: Late, sans-serif')));
    const hasInkAt = async (x) =>
      (await late.readPixels()).data.some((value, i) => (i >> 2) % WIDTH > x && value < 128);
    expect(await hasInkAt(90)).to.equal(false);
    place(`<style>@font-face { font-family: Late; src: ${faces} }</style>`);
    await until(() => hasInkAt(90), 'the wider font is drawn');
  });

  it('costs no upload and no animation frame while it rests', async () => {
    const element = await mount(showing(block()));
    element.play();
    await animationFrames(5);
    let [uploads, frames] = [0, 0];
    intercept(WebGL2RenderingContext.prototype, 'texImage2D', (upload, ...args) => (uploads++, upload(...args)));
    element.parentElement.dataset.unrelated = '';
    await animationFrames(5);
    intercept(window, 'requestAnimationFrame', (request, callback) => (frames++, request(callback)));
    await animationFrames(5);
    expect([uploads, frames]).to.eql([0, 5]);
  });

  it("takes a new src, and the browser's new choice from a srcset", async () => {
    const [red, green, blue] = await Promise.all([RED, GREEN, BLUE].map((color) => flat(color)));
    const element = await mount(showing(img(red)));
    element.querySelector('img').src = blue;
    await becomes(element, BLUE);
    const chosen = await mount(showing(`<img srcset="${red} 100w, ${green} 900w" sizes="50px" style="${FILL}">`));
    expect(await middle(chosen)).to.eql(RED);
    chosen.querySelector('img').sizes = '900px';
    await becomes(chosen, GREEN);
  });

  it('keeps the last picture, with an error that names the file, when a new src fails', async () => {
    const element = await mount(showing(img(await flat(RED))));
    const errors = record(element, 'shader-error');
    element.querySelector('img').src = `${newFolder()}gone.png`;
    await until(() => errors.length);
    expect(errors[0].error.message).to.match(/gone\.png.*404/);
    element.step();
    expect(await middle(element)).to.eql(RED);
  });

  it('comes from another origin only with CORS', async () => {
    expect(await middle(await mount(showing(img(elsewhere(await flat(RED, { cors: 1 }))))))).to.eql(RED);
    const error = await failure(place(showing(img(elsewhere(await flat(RED))))));
    expect(error.message).to.match(/flat\.png.*another origin.*crossorigin.*CORS/);

    const foreign = Object.assign(new Image(), { src: elsewhere(await flat(RED)) });
    await foreign.decode();
    const element = place(showing(`<canvas slot="content" style="${FILL}"></canvas>`));
    element.querySelector('canvas').getContext('2d').drawImage(foreign, 0, 0);
    expect((await failure(element)).message).to.match(/<canvas>.*another origin/);
  });

  it('follows a canvas, and shows a video or its poster', async () => {
    const element = await mount(showing(`<canvas slot="content" style="${FILL}"></canvas>`));
    Object.assign(element.querySelector('canvas').getContext('2d'), { fillStyle: 'blue' }).fillRect(0, 0, 300, 150);
    element.step();
    expect(await middle(element)).to.eql(BLUE);

    const clip = await mount(
      showing(
        `<video muted loop src="${fixture('quadrants.webm')}" poster="${await flat(GREEN)}" style="${FILL} object-fit: fill"></video>`,
      ),
    );
    const video = clip.querySelector('video');
    await until(() => video.readyState >= video.HAVE_CURRENT_DATA);
    await animationFrames(3);
    expect(await middle(clip)).to.eql(GREEN);
    await video.play();
    await until(async () => `${await pixel(clip, 40, 48)}` !== `${GREEN}` && video.currentTime > 0);
    video.pause();
    const frame = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d');
    await until(async () => {
      frame.drawImage(video, 0, 0, WIDTH, HEIGHT);
      return worstBlock((await clip.readPixels()).data, frame.getImageData(0, 0, WIDTH, HEIGHT).data) < 16;
    }, 'the frame shows');
  });

  it('is drawn in another document, under a strict policy', async () => {
    const policy = `default-src 'self'; style-src 'unsafe-inline'; require-trusted-types-for 'script'`;
    const url = await serve(
      'page.html',
      `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}">`,
      { type: 'text/html' },
    );
    const frame = place(
      `<shader-canvas hidden></shader-canvas><iframe src="${url}" height="400"></iframe>`,
    ).nextElementSibling;
    await new Promise((done) => (frame.onload = done));
    const violations = record(frame.contentDocument, 'securitypolicyviolation');
    const moved = (content) => frame.contentDocument.body.appendChild(place(showing(content)));
    for (const content of [img(await flat(RED)), block('color: red'), svg('<path d="M0 0H40V20H0" fill="red"/>')]) {
      const element = moved(content);
      await element.ready;
      expect(await middle(element), content).to.eql(RED);
    }
    expect(violations).to.eql([]);
    const error = await failure(moved(svg('<text y="10">Acme</text>')));
    expect(error.message).to.contain('data: in img-src');
  });
});

describe('an <svg> or text, by #id @engines', () => {
  const reading = (attributes, code) => still(channel(attributes) + code, '', `${WIDTH}x${HEIGHT}`);
  const STRETCHED = glsl('o = vec4(texture(iChannel0, p / iResolution.xy).rgb, 1);');

  it('has the shape of its own box, and is large enough to fill the canvas', async () => {
    place(
      `<svg id="icon" width="10" height="8" style="color: red"><rect width="10" height="4" fill="currentColor"/><rect y="4" width="10" height="4" fill="blue"/></svg>`,
    );
    const icon = document.getElementById('icon');
    for (const display of ['block', 'none']) {
      icon.style.display = display;
      const element = await mount(reading('src="#icon"', STRETCHED));
      expect([await pixel(element, 80, 33), await pixel(element, 80, 30)], display).to.eql([RED, BLUE]);
      const size = await mount(reading('src="#icon"', glsl(`o = ${RESOLUTION} / 255.;`)));
      expect((await middle(size)).slice(0, 2)).to.eql([80, 64]);
    }
  });

  it('follows text, and warns of text that is not displayed', async () => {
    const element = await mount(
      reading('src="#title"', STRETCHED) + block('color: red; width: 160px').replace('<h1', '<h1 id="title"'),
    );
    expect(await middle(element)).to.eql(RED);
    element.nextElementSibling.style.color = 'blue';
    await becomes(element, BLUE);
    const other = place(`${reading('src="#unseen"', STRETCHED)}<p id="unseen" hidden>Acme</p>`);
    const warnings = record(other, 'shader-warning');
    await other.ready;
    expect(warnings[0].message).to.contain('#unseen is not displayed');
  });
});
