// The export dialog: each file that it saves is opened again and looked at.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { serve } from '../support/index.js';
import { assertNear, BUTTONS, fill, readPng, readVideo, save, showProject } from './exports.js';
import { copy, pictureOf, press, shows, useSite } from './site.js';

const site = useSite();

const main = (body) => `void mainImage(out vec4 o, in vec2 p) { ${body} }\n`;
const grey = (level) => [level, level, level];
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

const SWATCH = {
  type: 'image/svg+xml',
  bytes: Buffer.from(
    '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="48"><rect width="64" height="48" fill="#0a78e6"/></svg>',
  ),
};

/** Shows a project in the dialog. Its preview is 160 by 90 CSS pixels unless `markup` says otherwise. */
function show(page, project, { markup, file } = {}) {
  const passes = project.passes?.map(
    ({ name, type, code, channels }) => `<shader-pass name="${name}" type="${type}">
      ${channels.map(({ pass }) => `<shader-channel ${pass ? `pass="${pass}"` : 'src="FILE" type="video"'}></shader-channel>`)}
      <script type="x-shader/x-fragment">${code}</script></shader-pass>`,
  );
  const inner = `${project.content?.kind === 'video' ? '<video src="FILE"></video>' : ''}${passes?.join('')}`;
  markup ??= `<shader-canvas width="160" height="90" ${project.transparent ? 'transparent' : ''}>${inner}</shader-canvas>`;
  return showProject(page, project, markup, file);
}

/** With no `<main>`, the playground's script defines its elements and shows none, which is quick. */
const DIALOG_ALONE = `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="assets/playground.css">
  <script type="module" src="assets/playground.js"></script><export-dialog></export-dialog>`;

async function open(project, options) {
  writeFileSync(join(site.folder(), 'dialog.html'), DIALOG_ALONE);
  const visitor = await site.visitor();
  const opened = await visitor.open('dialog.html', { width: 880, height: 660 });
  await opened.page.waitForSelector('export-dialog dialog');
  await show(opened.page, project, options);
  return { visitor, ...opened };
}

const image = (body, channels = []) => ({ name: 'Image', type: 'image', code: main(body), channels });

/** A buffer that holds the number of frames drawn, and an Image that shows that at 8 levels a frame. */
const COUNTER = [
  {
    name: 'sum',
    type: 'buffer',
    code: main('o = texture(iChannel0, vec2(.5)) + 1.;'),
    channels: [{ index: 0, pass: 'sum' }],
  },
  image('o = texture(iChannel0, vec2(.5)) * 8. / 255.;', [{ index: 0, pass: 'sum' }]),
];

describe('a PNG', () => {
  it('has the preview’s moment, its patterns and its transparency at any size', async () => {
    const stripes = 'o = vec4(mod(floor(p.x / iPixelRatio / 10.), 2.), iTime / 5., 0, p.y > iResolution.y / 2.);';
    const { visitor, page, problems } = await open({ passes: [image(stripes)], transparent: true });
    await page.$eval('shader-canvas', (preview) => (preview.currentTime = 2));
    for (const [width, height] of [
      [4096, 64],
      [320, 180],
      [80, 45],
      [48, 100],
    ]) {
      const bytes = await save(visitor, page, 'png', { Width: width === 4096 ? 9999 : width, Height: height });
      const middles = times(16, (stripe) => [Math.floor(((stripe + 0.5) * width) / 16), 2]);
      const { size, pixels } = await readPng(page, bytes, [...middles, [0, height - 1]]);
      assert.deepEqual(size, [width, height]);
      assertNear(pixels, [times(16, (stripe) => [(stripe % 2) * 255, 102, 0, 255]), [0, 0, 0, 0]], 3);
    }
    assert.deepEqual(problems, []);
  });

  it('runs a simulation up to the same frame, and leaves the preview as it was', async () => {
    const { visitor, page } = await open({ passes: COUNTER });
    await page.$eval('shader-canvas', (preview) => preview.step(9));
    const { pixels } = await readPng(page, await save(visitor, page, 'png', { Width: 200, Height: 200 }), [[199, 0]]);
    assert.deepEqual(pixels, [[80, 80, 80, 255]]);
    assert.equal(await page.$eval('shader-canvas', ({ frame }) => frame), 10);
  });
});

describe('a video', () => {
  // The top half shows the time, at 12 levels for each frame of 30 a second. The rest is a colour, and the page.
  const CLOCK = {
    transparent: true,
    passes: [
      image(
        'vec2 u = p / iResolution.xy; o = u.y > .5 ? vec4(vec3(iTime * 360. / 255.), 1) : vec4(.8, .4, .2, u.x < .5);',
      ),
    ],
  };
  const SMALL = { Width: 64, Height: 64, Format: 'WebM' };
  const TOP = [[32, 12]];

  it('has every frame at its own time, as MP4 and as WebM, and loads the encoder only then', async () => {
    const { visitor, page, requests, problems } = await open(CLOCK);
    const hasEncoder = () => requests.some((url) => url.includes('/assets/video-'));
    assert.ok(!hasEncoder());
    for (const [Format, rate, frames] of [
      ['MP4', 24, 12],
      ['WebM', 30, 15],
    ]) {
      const bytes = await save(visitor, page, 'video', {
        Format,
        Width: 63,
        Height: 64,
        Seconds: 0.5,
        'Frame rate': `${rate} fps`,
      });
      const { facts, pixels } = await readVideo(page, bytes, [...TOP, [12, 52], [52, 52]]);
      assert.deepEqual(facts, { size: [64, 64], frames, rate, seconds: 0.5 });
      assertNear(
        pixels,
        times(frames, (frame) => [grey((360 * frame) / rate), [204, 102, 51], [60, 140, 130]]),
        5,
      );
    }
    assert.ok(hasEncoder());
    assert.deepEqual(problems, []);
  });

  it('loops by fading into the moments before its first frame', async () => {
    const { visitor, page } = await open(CLOCK);
    const bytes = await save(visitor, page, 'video', { ...SMALL, Seconds: 0.4, 'Loop seamlessly': true });
    const { facts, pixels } = await readVideo(page, bytes, TOP);
    assert.equal(facts.frames, 12);
    // It starts at frame 3. Frames 0, 1 and 2 come last, by smoothstep of 1/4, 2/4 and 3/4.
    const fade = [5 / 32, 1 / 2, 27 / 32].map((weight, frame) => (12 + frame) * (1 - weight) + frame * weight);
    assertNear(
      pixels,
      [...times(9, (frame) => frame + 3), ...fade].map((frame) => grey(12 * frame)),
      4,
    );
  });

  it('runs a simulation at the preview’s pace, whatever the rate', async () => {
    const { visitor, page } = await open({ passes: COUNTER });
    const { pixels } = await readVideo(page, await save(visitor, page, 'video', { ...SMALL, Seconds: 0.2 }), TOP);
    assertNear(
      pixels,
      times(6, (frame) => grey(8 * (1 + 2 * frame))),
      3,
    );
  });

  it('moves a video along with it, as content and in a channel', async () => {
    const { visitor, page } = await open(CLOCK);
    const file = { type: 'video/webm', bytes: await save(visitor, page, 'video', { ...SMALL, Seconds: 0.3 }) };
    const invert = 'o = 1. - texture(iChannel0, vec2(.5, .8));';
    const clip = { id: 'a', name: 'clip.webm' };
    for (const project of [
      { content: { kind: 'video', file: clip, width: 64, height: 64 }, passes: [image(invert)] },
      { passes: [image(invert, [{ index: 0, file: clip, type: 'video' }])] },
    ]) {
      await show(page, project, { file });
      const bytes = await save(visitor, page, 'video', { ...SMALL, Seconds: 0.4 });
      const { pixels } = await readVideo(page, bytes, TOP);
      assertNear(
        pixels,
        times(12, (frame) => grey(255 - 12 * (frame % 9))),
        5,
      );
    }
  });

  it('shows its progress, can be cancelled, and says when the browser cannot encode', async () => {
    const { page, problems } = await open(CLOCK);
    const copies = () => page.$$eval('shader-canvas[resolution], [inert] shader-canvas', (all) => all.length);
    await fill(page, { ...SMALL, Seconds: 600 });
    await press(page, BUTTONS.video);
    await page.waitForFunction(() => document.querySelector('progress')?.value > 0, { polling: 50 });
    assert.equal(await copies(), 1);
    await press(page, 'Cancel');
    await shows(page, '[role=status]', 'Cancelled.');
    assert.equal(await copies(), 0);

    await page.evaluate(() => (VideoEncoder.isConfigSupported = async () => ({ supported: false })));
    await fill(page, { Format: 'MP4' });
    await press(page, BUTTONS.video);
    await shows(page, '.caution', 'This browser cannot encode MP4 at 64 × 64. Try WebM');
    await page.evaluate(() => delete window.VideoEncoder);
    await press(page, BUTTONS.video);
    await shows(page, '.caution', 'This browser cannot encode video');
    assert.deepEqual(problems, []);
  });
});

describe('the markup and the zip', () => {
  const PHOTO = {
    content: { kind: 'image', file: { id: 'a', name: 'My lake #1.svg' }, width: 64, height: 48, alt: 'A lake' },
    layers: ['halftone', 'film'].map((preset) => ({ id: preset, preset, values: [] })),
  };
  const STACK = `<shader-canvas><img src="FILE" width="64" height="48">
    <shader-pass preset="halftone"></shader-pass><shader-pass preset="film"></shader-pass></shader-canvas>`;
  const MESH = { layers: [{ id: 'a', preset: 'mesh', values: [] }] };

  const preloadsOf = (html) =>
    Array.from(html.matchAll(/modulepreload" href="(?:dist\/)?([^"]+)"/g), ([, path]) => path);
  const chunksAmong = (paths) =>
    [...new Set(paths.flatMap((path) => /chunks\/(?!controls)[^/]+$/.exec(path) ?? []))].sort();

  /** Serves the files in a sub-folder of a host of their own, and opens the page. */
  async function host(context, visitor, files, options) {
    const routes = Object.fromEntries(Object.entries(files).map(([path, body]) => [`/blog/${path}`, body]));
    const server = await serve({ routes });
    context.after(() => server.close());
    return { server, ...(await visitor.open(`${server.url}/blog/index.html`, options)) };
  }

  it('works unzipped on another host, with the chunks that it loads and no others', async (context) => {
    const { visitor, page } = await open(PHOTO, { markup: STACK, file: SWATCH });
    const files = unzipSync(await save(visitor, page, 'zip'));
    const hosted = await host(context, visitor, files, { width: 64, height: 48 });
    assert.deepEqual(await pictureOf(hosted.page), await pictureOf(page));
    const loaded = chunksAmong(hosted.requests);
    assert.deepEqual(chunksAmong(Object.keys(files)), loaded);
    assert.deepEqual(preloadsOf(strFromU8(files['index.html'])), loaded);
    assert.deepEqual(
      Object.keys(files)
        .filter((path) => !path.startsWith('chunks/'))
        .sort(),
      ['LICENSES.txt', 'files/my-lake-1.svg', 'index.html', 'poster.jpg', 'shader-canvas.js'],
    );
    assert.deepEqual(
      hosted.requests.filter((url) => /^http/.test(url) && !url.startsWith(hosted.server.url)),
      [],
    );
    assert.deepEqual(hosted.problems, []);

    // With no preloads the page asks for the same, so none of them is there for nothing.
    const bare = strFromU8(files['index.html']).replace(/<link rel="modulepreload".*/g, '');
    const unaided = await host(context, visitor, { ...files, 'index.html': bare }, { width: 64, height: 48 });
    await pictureOf(unaided.page);
    assert.deepEqual(chunksAmong(unaided.requests), loaded);
  });

  it('takes in the files that are named by their address, the library modules and a poster', async (context) => {
    const code = `#include <noise>
      ${main('o = vec4(.2, textureSize(iChannel1, 0).x > 1 ? .4 : 0., textureSize(iChannel0, 0).x > 1, 1);')}`;
    const faces = ['px', 'nx', 'py', 'ny', 'pz', 'nz'].map((face) => `media/sky_${face}.jpg`);
    const channels = [
      { index: 0, src: 'media/photo.jpg' },
      { index: 1, type: 'cubemap', details: { faces } },
    ];
    const markup = `<shader-canvas width="64" height="36">
      <shader-channel src="media/photo.jpg"></shader-channel><shader-channel src="media/sky_{}.jpg"></shader-channel>
      <script type="x-shader/x-fragment">${code}</script></shader-canvas>`;
    const { visitor, page } = await open({ passes: [{ ...image('', channels), code }] }, { markup });
    const files = unzipSync(await save(visitor, page, 'zip'));
    assert.deepEqual(Buffer.from(files['files/photo.jpg']), readFileSync(join(site.folder(), 'media/photo.jpg')));
    const hosted = await host(context, visitor, files, { width: 64, height: 36 });
    assert.deepEqual((await pictureOf(hosted.page)).slice(0, 3), [51, 102, 255]);
    assert.equal(await hosted.page.$eval('shader-canvas', ({ poster }) => poster), 'poster.jpg');
    assertNear((await readPng(page, Buffer.from(files['poster.jpg']), [[9, 9]])).pixels, [51, 102, 255, 255], 3);
    assert.deepEqual(hosted.problems, []);
  });

  it('keeps the place of a background before the script, and does not hide content on the same page', async (context) => {
    const { visitor, page } = await open(MESH, { markup: '<shader-canvas preset="mesh" width="64"></shader-canvas>' });
    await press(page, 'My own copy', 'radio');
    await shows(page, '.listing', 'modulepreload');
    const background = await copy(page, 'Copy HTML');
    const manifest = JSON.parse(readFileSync(join(site.folder(), 'dist/manifest.json')));
    assert.deepEqual(preloadsOf(background), manifest.presets.mesh.toSorted());
    assert.ok(background.endsWith('</style>\n<shader-canvas preset="mesh" alt="Mine"></shader-canvas>\n'), background);

    await show(page, PHOTO, { markup: STACK, file: SWATCH });
    await press(page, 'My own copy', 'radio');
    const photo = await copy(page, 'Copy HTML');
    assert.ok(!photo.includes('<style>'));

    // This host does not have the script.
    const html = `<!doctype html><body style="margin: 0">${background}${photo}`;
    const hosted = await host(context, visitor, { 'index.html': html }, { width: 320, height: 400 });
    const boxes = await hosted.page.$$eval('shader-canvas[preset], img', (all) =>
      all.map((each) => [
        each.offsetTop,
        each.offsetWidth,
        each.offsetHeight,
        each.checkVisibility({ visibilityProperty: true }),
      ]),
    );
    assert.deepEqual(boxes, [
      [0, 320, 180, true],
      [180, 64, 48, true],
    ]);
    assert.ok(await hosted.page.evaluate(() => document.body.offsetHeight < 240));
  });
});
