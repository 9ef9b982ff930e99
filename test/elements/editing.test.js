import { expect } from '@open-wc/testing';
import { presetNames, registerPreset } from '../../src/index.ts';
import { failure, glsl, mount, pixel, place, record, script, still, until } from '../helpers.js';
import { at, counter, countOf, pass } from '../page/markup.js';
import { countCalls, idle, intercept, shown } from '../page/spies.js';

const flat = (red) => `void mainImage(out vec4 o, in vec2 p) { o = vec4(${red}. / 255., 0, 0, 1); }`;
const red = async (element) => (await pixel(element))[0];
const ORANGE = '/test/elements/fixtures/orange.glsl';

describe('where code comes from @engines', () => {
  for (const [where, markup] of Object.entries({
    'its own text': still(flat(9)),
    'a template': still(`<shader-pass><template>${flat(9)}</template></shader-pass>`),
    'a textarea': still(`<shader-pass><textarea>${flat(9)}</textarea></shader-pass>`),
    'a pre': still(`<shader-pass><pre><code>${flat(9)}</code></pre></shader-pass>`),
    'an id on the element': `${still('', 'src="#code"')}<pre id="code">${flat(9)}</pre>`,
    'an id on a pass': `${still('<shader-pass src="#code"></shader-pass>')}<pre id="code">${flat(9)}</pre>`,
    'a pass, beside a note and a fallback': still(
      `No shaders here. <shader-pass>${flat(9)}</shader-pass><pre slot="fallback">a { }</pre>`,
    ),
  })) {
    it(where, async () => expect(await red(await mount(markup))).to.equal(9));
  }

  it('a URL, which wins over inline code', async () => {
    expect(await pixel(await mount(still(script(flat(9)), `src="${ORANGE}"`)))).to.eql([255, 51, 0, 255]);
    expect(await pixel(await mount(still(`<shader-pass src="${ORANGE}"></shader-pass>`)))).to.eql([255, 51, 0, 255]);
  });

  it('a preset or a URL, with a warning for a written pass that it leaves out', async () => {
    const warnings = record(document, 'shader-warning');
    registerPreset('dim', { passes: [{ code: flat(7) }] });
    const written = `<shader-pass>${flat(9)}</shader-pass>`;
    expect(await red(await mount(still(written, 'preset="dim"')))).to.equal(7);
    expect(await red(await mount(still(written, `src="${ORANGE}"`)))).to.equal(255);
    expect(await red(await mount(still(`<shader-pass preset="dim"></shader-pass>${written}`)))).to.equal(9);
    expect(warnings.map(({ message }) => message)).to.eql([
      'A <shader-pass> with code is ignored: preset gives the whole shader. To use both, write <shader-pass preset="dim"> instead of that attribute.',
      'A <shader-pass> with code is ignored: src gives the whole shader.',
    ]);
  });

  it('children that a paragraph break has cut off from the element', async () => {
    const first = pass('name="a"', [], 'o = vec4(.2);');
    const element = await mount(
      `<p><shader-canvas paused resolution="2x2">${first}</p>\n<p><shader-pass><shader-channel pass="a" /></p>\n<p>${glsl(`o = ${at(0)};`)}</shader-pass></shader-canvas></p>`,
    );
    expect(await red(element)).to.equal(51);
  });
});

describe('editing', () => {
  it('recompiles only the pass that changed, and keeps buffers and clock', async () => {
    const element = await mount(still(counter()));
    element.step(4);
    const calls = countCalls();
    element.querySelectorAll('script')[1].textContent =
      `void mainImage(out vec4 o, vec2 p) { o = ${at(0)} * 10. / 255.; }`;
    await element.ready;
    expect([calls.linkProgram, calls.createTexture, element.frame, await red(element)]).to.eql([1, undefined, 5, 50]);
  });

  it('changes a sampler, a size or a format with no recompile', async () => {
    const element = await mount(still(counter()));
    element.step(2);
    const calls = countCalls();
    element.querySelector('shader-channel').filter = 'nearest';
    Object.assign(element.querySelector('shader-pass'), { size: '2x2', format: 'rgba16f' });
    await element.ready;
    element.step();
    expect([calls.linkProgram, (await element.readPixels('count')).width, await countOf(element)]).to.eql([
      undefined,
      2,
      4,
    ]);
  });

  it('keeps the last good picture running through a broken edit', async () => {
    const element = await mount(still(counter()));
    const code = element.querySelector('script');
    const good = code.textContent;
    const events = record(element, 'shader-ready');
    code.textContent = 'oops';
    expect(await failure(element)).to.equal(element.error);
    element.step(2);
    expect([await red(element), element.matches(':state(error)'), events.length]).to.eql([3, true, 0]);
    code.textContent = good;
    await element.ready;
    expect([await red(element), element.error, element.matches(':state(error)'), events.length]).to.eql([
      3,
      null,
      false,
      1,
    ]);
  });

  it('seeds a pass that is added later', async () => {
    const element = await mount(still(counter()));
    element.step(9);
    element.insertAdjacentHTML(
      'afterbegin',
      pass('name="late"', ['late'], `o = iFrame == 0 ? vec4(100) : ${at(0)} + 1.;`),
    );
    await element.ready;
    element.step(3);
    expect([(await pixel(element, 0, 0, 'late'))[0], await countOf(element)]).to.eql([102, 13]);
  });

  it('follows a listing, a textarea and a template by itself', async () => {
    const element = await mount(`${still('', 'src="#code"')}<pre id="code"><b>${flat(1)}</b></pre>`);
    const listing = document.getElementById('code');
    listing.firstChild.firstChild.data = flat(2);
    await until(async () => (await red(element)) === 2);
    const area = Object.assign(document.createElement('textarea'), { id: 'code', value: flat(3) });
    listing.replaceWith(area);
    await until(async () => (await red(element)) === 3);
    area.value = flat(4);
    area.dispatchEvent(new Event('input'));
    await until(async () => (await red(element)) === 4);
    const template = Object.assign(document.createElement('template'), { id: 'code', innerHTML: flat(5) });
    area.replaceWith(template);
    await until(async () => (await red(element)) === 5);
    template.content.textContent = flat(6);
    await until(async () => (await red(element)) === 6);
  });

  it('makes one load of many edits, and ignores style and class', async () => {
    const element = await mount(still(script(flat(1))));
    const [calls, events] = [countCalls(), record(element, 'shader-ready')];
    for (const value of [2, 3, 4]) element.firstChild.textContent = flat(value);
    await element.ready;
    element.className = 'a';
    element.style.opacity = 0.5;
    await idle(2);
    expect([await red(element), calls.linkProgram, events.length]).to.eql([4, 1, 1]);
  });

  it('lets the newest load win, and abandons the slower one', async () => {
    let slow;
    intercept(window, 'fetch', (original, url, options) =>
      url.includes('slow') ? new Promise(() => (slow = options.signal)) : original(url, options),
    );
    const element = place(still('', 'src="slow.glsl"'));
    const { ready } = element;
    await until(() => slow);
    element.src = ORANGE;
    await ready;
    expect(await red(element)).to.equal(255);
    await until(() => slow.aborted);
  });
});

describe('building by script @engines', () => {
  it('works in any order of creating, setting and appending', async () => {
    const parent = place(still('')).parentNode;
    const [element, buffer, image, channel] = ['canvas', 'pass', 'pass', 'channel'].map((tag) =>
      document.createElement(`shader-${tag}`),
    );
    const errors = record(element, 'shader-error');
    const { ready } = element;
    parent.append(element);
    element.append(buffer, image);
    image.append(channel, `void mainImage(out vec4 o, vec2 p) { o = ${at(0)}; }`);
    buffer.append(flat(77));
    channel.pass = buffer.name = 'a';
    Object.assign(element, { paused: true, resolution: '2x2', loading: 'eager' });
    await ready;
    expect([await red(element), errors.length, buffer.getAttribute('name')]).to.eql([77, 0, 'a']);
  });

  it('takes properties that were set before the upgrade', async () => {
    const template = Object.assign(document.createElement('template'), {
      innerHTML: '<shader-canvas><shader-pass></shader-pass></shader-canvas>',
    });
    const element = template.content.firstChild;
    Object.assign(element, { paused: true, resolution: '3x2' });
    element.firstChild.src = ORANGE;
    place(still('')).replaceWith(element);
    await element.ready;
    expect([(await element.readPixels()).width, await red(element), element.paused]).to.eql([3, 255, true]);
  });

  it('shows no error while it is empty, and runs once filled', async () => {
    const element = place(still(''));
    const errors = record(element, 'shader-error');
    expect((await failure(element)).code).to.equal('invalid');
    element.append(flat(5));
    await element.ready;
    expect([await red(element), errors.length]).to.eql([5, 0]);
  });

  it('reflects play() and pause() at once, and falls back to defaults when attributes go', async () => {
    const element = await mount(still(script(flat(1)), 'speed="2" max-pixel-ratio="1"'));
    element.play();
    expect([element.hasAttribute('paused'), element.matches(':state(playing)')]).to.eql([false, true]);
    element.pause();
    expect([element.hasAttribute('paused'), element.matches(':state(playing)')]).to.eql([true, false]);
    expect([element.speed, element.maxPixelRatio]).to.eql([2, 1]);
    for (const name of ['speed', 'max-pixel-ratio']) element.removeAttribute(name);
    expect([element.speed, element.maxPixelRatio]).to.eql([1, 2]);
  });

  it('warns of an unknown keyword, listing the valid ones, and takes the default', async () => {
    const element = place(still(counter('format="rgb9" type=" Buffer "'), 'pointer="mouse"'));
    const warnings = record(element.parentNode, 'shader-warning');
    await element.ready;
    expect(warnings.map(({ message }) => message)).to.have.members([
      '<shader-pass format="rgb9"> is ignored: it must be one of rgba32f, rgba16f, rgba8.',
      '<shader-canvas pointer="mouse"> is ignored: it must be one of drag, hover, window, none.',
    ]);
    expect(await countOf(element)).to.equal(1);
  });

  it('fires shader-frame for each frame, without bubbling', async () => {
    const element = await mount(still(counter()));
    const frames = [];
    const bubbled = record(element.parentNode, 'shader-frame');
    element.addEventListener('shader-frame', () => frames.push(element.frame));
    element.step(3);
    expect([frames, bubbled]).to.eql([[2, 3, 4], []]);
  });

  it('encodes the current picture, top row first', async () => {
    const element = await mount(still(glsl('o = vec4(p.y > 1., iFrame, 0, 1);'), '', '1x2'));
    element.step();
    const blob = await element.toBlob();
    const context = document.createElement('canvas').getContext('2d');
    context.drawImage(await createImageBitmap(blob), 0, 0);
    expect([blob.type, ...context.getImageData(0, 0, 1, 2).data]).to.eql([
      'image/png',
      255,
      255,
      0,
      255,
      0,
      255,
      0,
      255,
    ]);
  });
});

describe('presets', () => {
  const counting = (step) => ({
    passes: [
      {
        name: 'count',
        code: `void mainImage(out vec4 o, vec2 p) { o = ${at(0)} + by; }`,
        channels: [{ pass: 'count' }],
      },
      { code: `void mainImage(out vec4 o, vec2 p) { o = ${at(0)} / 255.; }`, channels: [{ pass: 'count' }] },
    ],
    uniforms: [{ name: 'by', value: step, min: 0, max: 9 }],
  });

  it('start afresh when switched, showing the old picture until then', async () => {
    let arrive;
    registerPreset('ones', counting(1));
    registerPreset('tens', () => new Promise((resolve) => (arrive = () => resolve(counting(10)))));
    expect(presetNames()).to.include.members(['ones', 'tens', 'trails', 'reaction-diffusion']);
    const element = await mount(still(script(flat(99)), `preset=" Ones " src="${ORANGE}"`));
    element.step(2);
    element.setUniform('by', 5);
    element.preset = 'tens';
    await until(() => arrive);
    await idle(2);
    expect([shown(element)[0], element.matches(':state(loading)')]).to.eql([3, true]);
    arrive();
    await element.ready;
    expect([shown(element)[0], element.frame, element.matches(':state(loading)')]).to.eql([10, 1, false]);
  });

  it('take values from <shader-uniform>, keeping their ranges', async () => {
    registerPreset('ones', counting(1));
    const element = await mount(still('<shader-uniform name="by" value="7"></shader-uniform>', 'preset="ones"'));
    expect([await red(element), element.pipeline.uniforms[0].max]).to.eql([7, 9]);
  });

  it('may be registered after the element has asked', async () => {
    const element = place(still('', 'preset="late-comer"'));
    await failure(element);
    registerPreset('late-comer', counting(4));
    await element.ready;
    expect(await red(element)).to.equal(4);
  });

  it("take the page's picture in every pass that reads their first input", async () => {
    const reader = (name, type) => ({
      name,
      type,
      code: 'void mainImage(out vec4 o, vec2 p) { o = texture(photo, p); }',
      channels: [{}, { name: 'photo', pass: 'default' }],
    });
    registerPreset('effect', {
      inputs: ['photo'],
      passes: [{ name: 'default', code: flat(1) }, reader('copy', 'buffer'), reader('image', 'image')],
    });
    const canvas = document.createElement('canvas');
    Object.assign(canvas.getContext('2d'), { fillStyle: '#330000' }).fillRect(0, 0, 300, 150);
    const element = await mount(
      still(`<shader-channel src="${canvas.toDataURL()}"></shader-channel>`, 'preset="effect"'),
    );
    expect(await red(element)).to.equal(51);
    expect((await pixel(element, 0, 0, 'copy'))[0]).to.be.closeTo(0.2, 1e-3);
    expect(element.pipeline.passes.map(({ name }) => name)).to.eql(['copy', 'image']);
  });
});
