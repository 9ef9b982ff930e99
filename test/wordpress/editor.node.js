// The block in WordPress's own editor, from inserting it to the published page.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { launch } from '../support/browser.js';
import {
  assertColor,
  blocksIn,
  chooseFromLibrary,
  control,
  fill,
  flatPicture,
  insertShader,
  openEditor,
  openTab,
  press,
  publish,
} from './browser.js';
import { AWKWARD_CODE, AWKWARD_TEXT, demoFile, exported, VERSION_1 } from './samples.js';
import { startSite } from './site.js';

let site, browser, tab, page, picture;

before(async () => {
  [browser, site] = await Promise.all([launch(), startSite()]);
  picture = await flatPicture((await browser.pages())[0], 'rgb(200 100 50)');
});
after(async () => {
  await browser?.close();
  site?.stop();
});

function asUser(name) {
  before(async () => ({ page } = tab = await openTab(browser, site, site[name])));
  afterEach(() => {
    assert.deepEqual([...site.warnings(), ...tab.foreignRequests()], []);
    // WordPress may complain of its own requests that leaving a page cuts short.
    const ours = tab.problems.splice(0).filter((problem) => /shader|block/i.test(problem));
    assert.deepEqual(
      ours.filter((problem) => !problem.includes('nonsense')),
      [],
    );
  });
  after(() => tab.close());
}

const fieldValue = async (name) => (await control(page, name)).evaluate((field) => field.value);

const selectBlock = (index) =>
  page.evaluate((i) => {
    const { dispatch, select } = window.wp.data;
    dispatch('core/block-editor').selectBlock(select('core/block-editor').getBlockOrder()[i]);
    dispatch('core/edit-post').openGeneralSidebar('edit-post/block');
  }, index);

describe('an Author', () => {
  let canvas, post, blocks;
  asUser('author');

  it('sees the compile error of pasted code, and then its picture', async () => {
    canvas = await openEditor(page, site);
    await insertShader(page);
    await press(canvas, 'Paste code');
    await fill(page, 'GLSL or a Shadertoy export', 'void mainImage(out vec4 o, in vec2 p) {\n  o = nonsense;\n}');
    const notice = await page.waitForSelector('.shader-canvas-code .components-notice');
    assert.match(await notice.evaluate((each) => each.textContent), /2 \| o = nonsense;/);

    await fill(page, 'GLSL or a Shadertoy export', AWKWARD_CODE);
    await page.waitForSelector('.shader-canvas-code .components-notice', { hidden: true });
    await press(page, 'Done');
    await assertColor(canvas, [51, 102, 153]);
  });

  it('publishes code and alt text that reach the page as typed', async () => {
    const file = await site.author.upload('flat.png', picture);
    await press(page, 'Choose a picture or video', '.block-editor-block-inspector');
    await chooseFromLibrary(page, file);
    await control(page, 'Replace picture');
    await fill(page, 'Alternative text', AWKWARD_TEXT);
    blocks = await blocksIn(page);
    post = await publish(page);

    await page.goto(post.link);
    await assertColor(page, [51, 102, 153]);
    const found = await page.$eval('shader-canvas', (element) => ({
      code: element.querySelector('template').content.textContent,
      running: element.pipeline.passes[0].code,
      alts: [element.alt, element.querySelector('img').alt],
      ran: 'ran' in window,
    }));
    assert.deepEqual(found, {
      code: AWKWARD_CODE,
      running: AWKWARD_CODE,
      alts: [AWKWARD_TEXT, AWKWARD_TEXT],
      ran: false,
    });
  });

  it('reopens the post, and finds the block valid and unchanged', async () => {
    await openEditor(page, site, post.id);
    assert.deepEqual(await blocksIn(page), blocks);
    await selectBlock(0);
    assert.equal(await fieldValue('Alternative text'), AWKWARD_TEXT);
    await press(page, 'Edit code');
    assert.equal(await fieldValue('GLSL or a Shadertoy export'), AWKWARD_CODE);
  });
});

describe('an administrator', () => {
  /** "Accent / Three" of the theme Twenty Twenty-Four. */
  const ACCENT = [0xd8, 0x61, 0x3c];
  let canvas, post, blocks;
  asUser('administrator');

  it('picks a preset, a look, colours of the theme and a slider, and sees each in the preview', async () => {
    canvas = await openEditor(page, site);
    await insertShader(page);
    await press(canvas, 'Mesh gradient');
    await fill(page, 'Shape', '3/1');
    await fill(page, 'Look', 'pearl');
    await canvas.waitForSelector('shader-canvas[preset=mesh][look=pearl]');
    assert.equal(await fieldValue('Grain'), '0.15');
    await fill(page, 'Grain', '0');
    for (let last = 5; last > 1; last--) {
      await press(page, `Colours: colour ${last}`);
      await press(page, 'Remove this colour');
      await page.waitForSelector('.shader-canvas-palette', { hidden: true });
    }
    await press(page, 'Colours: colour 1');
    await press(page, 'Color: Accent / Three');
    await canvas.waitForSelector('shader-uniform[value*=accent-3]');
    await assertColor(canvas, ACCENT);
  });

  it('publishes it wide, with controls and with text on top', async () => {
    await press(page, 'Controls');
    await press(page, 'Align');
    await (await page.waitForSelector('::-p-text(Wide width)')).evaluate((item) => item.click());
    await press(page, 'Add text');
    await canvas.waitForFunction(() => document.activeElement.matches('.shader-canvas-content p'), { polling: 50 });
    await page.keyboard.sendCharacter('Welcome');
    await page.waitForFunction(() => window.wp.data.select('core/editor').getEditedPostContent().includes('Welcome'));
    blocks = await blocksIn(page);
    post = await publish(page);

    await page.goto(post.link);
    await assertColor(page, ACCENT);
    const found = await page.$eval('.wp-block-shader-canvas-shader.alignwide', (box) => {
      const element = box.querySelector('shader-canvas');
      box.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = element.getBoundingClientRect();
      const inMiddle = document.elementFromPoint(x + width / 2, y + height / 2).textContent;
      return { controls: element.controls, shape: (width / height).toFixed(2), inMiddle };
    });
    assert.deepEqual(found, { controls: true, shape: '3.00', inMiddle: 'Welcome' });
  });

  it("reopens it unchanged, followed by version 1's blocks, which are valid and draw as they did", async () => {
    const bundle = JSON.stringify({ shaders: [exported('First', '1, 0, 0'), exported('Second <2>', '0, 1, 0')] });
    const files = {
      'flat.png': picture,
      'bundle.json': bundle,
      'clip.webm': demoFile('clip.webm'),
      'studio.hdr': demoFile('studio.hdr'),
    };
    for (const [name, content] of Object.entries(files)) writeFileSync(join(site.folder, name), content);
    await site.administrator.rest(`posts/${post.id}`, { content: `${post.content}\n\n${VERSION_1}` });
    async function assertColors(frame) {
      await assertColor(frame, [255 - 200, 255 - 100, 255 - 50], 1);
      // Orange, multiplied by grey at half opacity.
      await assertColor(
        frame,
        [255, 128, 0].map((value) => value * (0.5 + 0.5 * (128 / 255))),
        2,
      );
      await assertColor(frame, [0, 255, 0], 3);
      assert.match(await frame.$eval('[preset=ibl] shader-channel', (channel) => channel.src), /\/studio\.hdr$/);
      // It is slow to draw in software.
      await frame.$eval('[preset=ibl]', (element) => (element.hidden = true));
    }

    await page.goto(post.link);
    await assertColors(page);
    canvas = await openEditor(page, site, post.id);
    await assertColors(canvas);
    const [first, ...stored] = await blocksIn(page);
    assert.deepEqual([first], blocks);
    assert.deepEqual(
      stored.map(({ isValid }) => isValid),
      [true, true, true, true],
    );
    const saved = await page.evaluate(() =>
      window.wp.blocks.serialize(window.wp.data.select('core/block-editor').getBlocks().slice(1)),
    );
    assert.equal(saved, VERSION_1.trim());
  });

  it('turns an Image or a Cover into a Shader, and back', async () => {
    const shared = { url: '/flat.png', id: 7, alt: 'Salt & "pepper"', align: 'full' };
    const originals = {
      'core/image': { ...shared, aspectRatio: '4/3' },
      'core/cover': { ...shared, dimRatio: 30, minHeight: 50, minHeightUnit: 'vh', focalPoint: { x: 0.2, y: 1 } },
    };
    for (const [name, attributes] of Object.entries(originals)) {
      const back = await page.evaluate(
        (type, given) => {
          const { createBlock, parse, serialize, switchToBlockType } = window.wp.blocks;
          const inner = type === 'core/cover' ? [createBlock('core/heading', { content: 'On top' })] : [];
          const shader = parse(serialize(switchToBlockType(createBlock(type, given, inner), 'shader-canvas/shader')));
          const [block] = switchToBlockType(shader, type);
          const kept = Object.fromEntries(Object.keys(given).map((key) => [key, block.attributes[key]]));
          return { via: shader[0].name, kept, hasText: serialize(block).includes('On top') };
        },
        name,
        attributes,
      );
      assert.deepEqual(back, { via: 'shader-canvas/shader', kept: attributes, hasText: name === 'core/cover' });
    }
  });

  it('runs an uploaded file, and lays a preset over it', async () => {
    const file = await site.administrator.upload('blue.json', JSON.stringify(exported('Blue', '0, 0, 1')));
    await page.evaluate(() => window.wp.data.dispatch('core/block-editor').resetBlocks([]));
    await insertShader(page);
    await press(canvas, 'Choose a shader file');
    await chooseFromLibrary(page, file);
    await canvas.waitForSelector('shader-canvas[src$="blue.json"]');
    await assertColor(canvas, [0, 0, 255]);

    await press(page, 'Add a layer');
    await press(page, 'Duotone', '.shader-canvas-modal');
    await fill(page, 'Blend', 'darken');
    await fill(page, 'Opacity', '0');
    await canvas.waitForSelector('shader-pass[preset=duotone][blend=darken][opacity="0"]');
    await assertColor(canvas, [0, 0, 255]);
    assert.equal(await canvas.$eval('shader-canvas', ({ pipeline }) => pipeline.layers.at(-1).preset), 'duotone');
  });
});
