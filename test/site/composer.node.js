// The composer, and what it hands to the playground. Duotone between two equal colours paints that colour, so each
// expected pixel follows from the blend's formula.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { copy, draftsOf, drop, fixture, pixelOf, press, runs, shows, textsOf, useSite, write } from './site.js';

const site = useSite();
const STAGE = 'composer-stage shader-canvas';
const PAINT = [200, 100, 40];
/** The paint multiplied by #ff8000. */
const MULTIPLIED = [200, 50, 0];

const paint = () =>
  site.write({
    'paint.svg': `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="rgb(${PAINT})"/></svg>`,
  });

async function compose(visitor, hash, options = { width: 400, height: 560 }) {
  const opened = await visitor.open(`compose.html${hash}`, options);
  await opened.page.waitForSelector(STAGE);
  return opened;
}

/** Waits until the bottom left pixel is within the dither of `expected`. */
const draws = (page, expected, selector = STAGE) =>
  page.waitForFunction(
    async (query, wanted) => {
      const { data } = await document
        .querySelector(query)
        .readPixels()
        .catch(() => ({ data: [] }));
      return wanted.every((value, i) => Math.abs(data[i] - value) <= 2);
    },
    { polling: 50 },
    selector,
    expected,
  );

/** Presses a control from the keyboard. */
async function key(page, name, keyName = 'Enter', role = 'button') {
  await (await page.waitForSelector(`aria/${name}[role="${role}"]`)).focus();
  await page.keyboard.press(keyName);
}

async function undo(page) {
  await page.keyboard.down('Control');
  await page.keyboard.press('z');
  await page.keyboard.up('Control');
}

const projectsOf = async (page) => Object.values(await draftsOf(page)).map((text) => JSON.parse(text).project);

describe('the composer', () => {
  it('opens a link of format 2, takes its file, and hands it all to the playground with no upload', async () => {
    const visitor = await site.visitor();
    const { page, problems } = await compose(visitor, fixture('link-2.txt'));
    const sent = [];
    page.on(
      'request',
      (request) =>
        (request.method() !== 'GET' ||
          (!/^(blob:|data:)/.test(request.url()) && !request.url().startsWith(visitor.base))) &&
        sent.push(request.url()),
    );
    await shows(page, '.notice', 'paint.svg is not in this browser');
    await drop(page, site.write({ 'paper.pdf': '%PDF' }), '.toolbar');
    await shows(page, '.notice.error', 'paper.pdf is not a picture or a video');
    await drop(page, site.write({ 'torn.png': 'not a picture' }), '.toolbar');
    await shows(page, '.notice.error', 'This browser cannot read torn.png');
    await drop(page, paint(), '.toolbar');
    await draws(page, MULTIPLIED);
    assert.equal(await page.$eval(`${STAGE} img`, (image) => image.alt), 'Orange paint');

    await page.$eval('.layer', (row) => row.scrollIntoView());
    const thumbnail = await page.waitForFunction(
      async (wanted) => {
        const image = document.querySelector('.layer img');
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        if (image?.complete) context.drawImage(image, 0, 0, 1, 1);
        return wanted.every((value, i) => Math.abs(context.getImageData(0, 0, 1, 1).data[i] - value) <= 2);
      },
      { polling: 50 },
      MULTIPLIED,
    );
    assert.ok(thumbnail, 'the thumbnail shows the visitor’s picture');

    await page.waitForFunction(() => document.querySelector('.saved').textContent === 'Saved in this browser');
    await key(page, 'Playground');
    await page.waitForSelector('.cm-content');
    await draws(page, MULTIPLIED, 'shader-canvas');
    await write(page, 'void mainImage(out vec4 o, in vec2 p) { o = texelFetch(iChannel0, ivec2(p), 0).bgra; }');
    await draws(page, MULTIPLIED.toReversed(), 'shader-canvas');
    await press(page, 'Edit in the composer');
    await page.waitForSelector(STAGE);
    await draws(page, MULTIPLIED.toReversed());
    assert.deepEqual([...sent, ...problems], []);
  });

  it('adds, reorders, hides and blends layers from the keyboard, and undoes each', async () => {
    const { page, problems } = await compose(await site.visitor(), fixture('link-2.txt'));
    await drop(page, paint(), '.toolbar');
    await draws(page, MULTIPLIED);
    await key(page, 'Add a layer');
    await key(page, 'Duotone');
    await page.waitForFunction(() => document.querySelectorAll('.layer').length === 2);
    await page.$$eval('.wells input', async (wells) => {
      for (const well of wells) {
        Object.assign(well, { value: '#4080ff' }).dispatchEvent(new Event('input'));
        await document.querySelector('composer-app').updateComplete;
      }
    });
    await draws(page, [64, 128, 255]);
    await key(page, 'Move Duotone down');
    await draws(page, [64, 64, 0]);
    await key(page, 'Blend', 'ArrowDown', 'combobox');
    await draws(page, [50, 25, 0]);
    await page.$eval('.layer + button', (eye) => eye.focus());
    await page.keyboard.press('Space');
    await draws(page, [50, 50, 40]);
    for (const before of [
      [50, 25, 0],
      [64, 64, 0],
      [64, 128, 255],
    ]) {
      await undo(page);
      await draws(page, before);
    }
    await key(page, 'Redo');
    await draws(page, [64, 64, 0]);
    assert.deepEqual(problems, []);
  });

  it('writes CSS that follows hover, scroll, appearing and the dark', async () => {
    const visitor = await site.visitor();
    const { page, problems } = await compose(visitor, fixture('link-2.txt'));
    await drop(page, paint(), '.toolbar');
    await draws(page, MULTIPLIED);
    /** At an amount of 0 the paint is multiplied by itself. */
    const squared = PAINT.map((value) => (value * value) / 255);
    await page.hover(STAGE);
    await draws(page, squared);
    await page.mouse.move(0, 0);
    await draws(page, MULTIPLIED);

    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'no-preference' }]);
    const follow = (trigger) => page.$eval(`.follows label:nth-child(${trigger}) input`, (radio) => radio.click());
    await follow(2);
    await page.$eval('.mock', (mock) => mock.scrollTo(0, mock.scrollHeight));
    await draws(page, squared);
    await page.$eval('.mock', (mock) => mock.scrollTo(0, 0));
    await draws(page, MULTIPLIED);

    await follow(3);
    const ends = await page.$eval(STAGE, (element) => {
      const glide = element.getAnimations().find(({ timeline }) => timeline === document.timeline);
      const amountAt = (time) => {
        glide.currentTime = time;
        return getComputedStyle(element).getPropertyValue('--duotone-amount');
      };
      return [amountAt(0), amountAt(1600)];
    });
    assert.deepEqual(ends, ['0', '1']);

    await follow(4);
    await key(page, 'Export');
    const pasted = await site.paste(visitor, await copy(page, 'Copy HTML'));
    await draws(pasted.page, MULTIPLIED, 'shader-canvas');
    await pasted.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await draws(pasted.page, squared, 'shader-canvas');
    assert.deepEqual([...problems, ...pasted.problems], []);
  });

  it('keeps a heading as text, with a background behind it', async () => {
    const { page, problems } = await compose(await site.visitor(), '#preset=dots&.background=%23c86428&.size=0');
    await key(page, 'Heading');
    await page.waitForSelector('.content-panel input:focus');
    await page.keyboard.sendCharacter('<i>&');
    await page.waitForFunction((query) => document.querySelector(query)?.textContent === '<i>&', {}, `${STAGE} h2`);
    assert.deepEqual(await textsOf(page, '.layer b'), ['Liquid metal', 'Dots']);
    await runs(page, 'content:');
    await draws(page, PAINT);
    await key(page, 'Undo');
    await key(page, 'Undo');
    assert.equal((await projectsOf(page))[0].content, undefined);
    assert.deepEqual(problems, []);
  });
});

describe('details that have no attribute of their own', () => {
  it('stay in a draft of format 2, which opens whole', async () => {
    const visitor = await site.visitor();
    const draft = fixture('draft-2.json');
    const { page } = await visitor.open('icon.svg');
    await page.evaluate((text) => localStorage.setItem('shader-canvas.draft.old', text), draft);
    const playground = await visitor.playground('', { width: 400, height: 560 });
    // No green in a one-channel picture, four rows of keys, and a mouse at -1.
    assert.deepEqual(await pixelOf(playground.page), [0, 4, 102]);
    await playground.page.type('.title', '!');
    const [{ title, ...rest }] = await projectsOf(page);
    assert.match(title, /!/);
    assert.deepEqual({ ...rest, title: 'Every new field é' }, JSON.parse(draft).project);
    assert.deepEqual(playground.problems, []);
  });

  it('are kept from an imported shader', async () => {
    const { page, problems } = await (await site.visitor()).playground('', { width: 400, height: 560 });
    const files = site.write({
      'main.glsl': `#iKeyboard
#iChannel0 "file://two.png"
#iChannel0::MinFilter "Linear"
#iChannel0::MagFilter "Nearest"
void mainImage(out vec4 o, in vec2 p) {
  float sharp = texture(iChannel0, vec2(0.4, 0.5) + p * 1e-6).r;
  o = vec4(sharp, float(textureSize(iKeyboard, 0).y) / 255., -0.4 * iMouse.x, 1);
}`,
      // A white pixel and a black one.
      'two.png': Buffer.from(
        'iVBORw0KGgoAAAANSUhEUgAAAAIAAAABCAIAAAB7QOjdAAAAD0lEQVQI12P4//8/AwMDAA74Av7BVpVFAAAAAElFTkSuQmCC',
        'base64',
      ),
    });
    await drop(page, files);
    await runs(page, 'blob:');
    assert.deepEqual(await pixelOf(page), [255, 4, 102]);
    assert.deepEqual(problems, []);
  });
});
