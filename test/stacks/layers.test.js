import { expect } from '@open-wc/testing';
import { getPreset, registerPreset } from '../../src/index.ts';
import { expectClose, failure, glsl, mount, pixel, place, record, script, seeded, still } from '../helpers.js';
import { countCalls } from '../page/spies.js';
import { BLENDS, composite, layer, main, uniform } from './support.js';

const FILL = layer('t-fill');
const SHOW = glsl('o = texture(iChannel0, p / iResolution.xy).bgra;');
const svg = (fill) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="4" height="4" fill="${fill}"/></svg>`)}`;
const IMG = `<img src="${svg('#336699')}" alt="Blue" width="4" height="4">`;

const expectPixel = async (element, expected, label) => expectClose(await pixel(element), expected, 1, label);
const contentOf = ({ pipeline }) =>
  pipeline.passes.flatMap(({ channels = [] }) => channels).find(({ src }) => src?.startsWith('content:'))?.src;

async function warningsOf(markup) {
  const element = place(markup);
  const warnings = record(element, 'shader-warning');
  await element.ready;
  return warnings.map(({ message }) => message);
}

describe('a stack', () => {
  it('hands each layer the picture so far, with one draw for each @engines', async () => {
    const element = await mount(still(layer('t-fill', 'name="ground"') + layer('t-invert') + layer('t-gain')));
    await expectPixel(element, [102, 76.5, 51, 255]);
    expect(element.pipeline.passes.map(({ name }) => name)).to.eql(['ground', 't-invert', 't-gain']);
    expect(JSON.parse(JSON.stringify(element.pipeline)).layers).to.have.length(3);
  });

  it('leaves a first layer its own stand-in picture', async () => {
    await expectPixel(await mount(still(layer('t-gain'))), [64, 64, 64, 255]);
  });

  it('keeps the names, Common and uniforms of two layers of one preset apart', async () => {
    const element = await mount(
      still(
        `<shader-pass name="common">${script('float unit() { return 9.; }')}</shader-pass>` +
          layer('t-count', 'name="a"', uniform('rate', 2)) +
          layer('t-count', 'name="b" blend="plus-lighter"') +
          uniform('b.rate', 5),
      ),
    );
    element.step(2);
    await expectPixel(element, [21, 0, 0, 255]);
    element.setUniform('a.rate', 100);
    element.step();
    expect([(await pixel(element, 0, 0, 'a.sum'))[0], (await pixel(element, 0, 0, 'b.sum'))[0]]).to.eql([106, 20]);
  });

  it('gives a written Image the picture so far, and any pass a layer by name', async () => {
    const image = `<shader-pass>${SHOW}</shader-pass>`;
    await expectPixel(await mount(still(FILL + layer('t-invert') + image)), [102, 153, 204, 255]);
    const between = `<shader-pass name="swap"><shader-channel pass="ground"></shader-channel>${SHOW}</shader-pass>`;
    const last = layer('t-invert', '', '<shader-channel pass="swap"></shader-channel>');
    await expectPixel(await mount(still(layer('t-fill', 'name="ground"') + between + last)), [102, 153, 204, 255]);
  });

  it("repairs a written pass in an older dialect without regard to a layer's Common", async () => {
    registerPreset('t-old-name', {
      passes: [
        { name: 'common', code: 'vec4 texture2D() { return vec4(.2, .4, .6, 1); }' },
        { code: main('o = texture2D();') },
      ],
    });
    const old = script('void main() { gl_FragColor = texture2D(iChannel0, vec2(.5)).bgra; }');
    await expectPixel(
      await mount(still(`${layer('t-old-name')}<shader-pass>${old}</shader-pass>`)),
      [153, 102, 51, 255],
    );
  });

  it("lies over the element's own preset", async () => {
    const element = await mount(still(layer('t-invert') + uniform('fill', '#f00'), 'preset="t-fill"'));
    await expectPixel(element, [0, 255, 255, 255]);
  });

  it('takes look and colors for one layer, or from the element for those that have none', async () => {
    const layers = layer('t-fill', 'colors="#fff"') + layer('t-gain', 'look="dim"') + layer('t-gain');
    await expectPixel(await mount(still(layers)), [32, 32, 32, 255]);
    await expectPixel(await mount(still(FILL + layer('t-gain'), 'look="dim" colors="#f00"')), [64, 0, 0, 255]);
  });

  it('runs a preset whose Image feeds back, in full precision', async () => {
    registerPreset('t-echo', {
      passes: [{ code: main('o = texelFetch(iChannel0, ivec2(p), 0) + .001;'), channels: [{ pass: 'image' }] }],
    });
    const element = await mount(still(layer('t-echo') + layer('t-invert')));
    element.step(39);
    await expectPixel(element, [245, 245, 245, 255]);
  });

  it('tells a layer whether it lies over something', async () => {
    registerPreset('t-over', { passes: [{ code: main('o = vec4(iTransparent, !iTransparent, 0, .5);') }] });
    await expectPixel(await mount(still(layer('t-over') + layer('t-invert'))), [255, 0, 255, 255]);
    await expectPixel(await mount(still(FILL + layer('t-over'))), [153, 51, 76.5, 255]);
  });

  it('does not draw a layer whose inputs rest', async () => {
    const element = await mount(still(FILL + layer('t-invert') + layer('t-gain', 'name="top"')));
    const calls = countCalls();
    element.step(3);
    expect(calls.drawArrays).to.equal(undefined);
    element.setUniform('top.gain', 1);
    element.step();
    const [forOne, presenting] = [calls.drawArrays, calls.drawArrays - 1];
    element.setUniform('t-fill.fill', 'red');
    element.step();
    expect(presenting).to.be.within(0, 1);
    expect(calls.drawArrays - forOne).to.equal(3 + presenting);
  });
});

describe('blend and opacity @engines', () => {
  for (const mode of Object.keys(BLENDS)) {
    it(`follow the formula of CSS for ${mode}`, async () => {
      const top = layer('t-fill', `name="s" blend="${mode}" opacity="1"`);
      const element = await mount(still(layer('t-fill', 'name="b"') + top, 'transparent', '1x1'));
      const random = seeded(mode.length);
      const color = () => [0, 0, 0, 0].map(() => Math.ceil(random() * 255) / 255);
      for (let i = 0; i < 8; i++) {
        const [b, s, opacity] = [color(), color(), i ? random() : 1];
        element.setUniform('b.fill', b);
        element.setUniform('s.fill', s);
        element.setUniform('s.layerOpacity', opacity);
        const expected = composite(mode, b, s, opacity).map((part) => part * 255);
        await expectPixel(element, expected, `${b} under ${s} at ${opacity}`);
      }
    });
  }

  it('mix a filter with what it read, by a number, a percentage or var(), with no compile', async () => {
    const element = await mount(still(FILL + layer('t-invert', 'opacity="0.25"'), 'style="--o: 100%"'));
    const calls = countCalls();
    await expectPixel(element, [89, 115, 140, 255]);
    for (const [opacity, expected] of [
      ['0%', [51, 102, 153, 255]],
      ['var(--o)', [204, 153, 102, 255]],
      ['var(--unset)', [204, 153, 102, 255]],
      ['var(--unset, .5)', [127.5, 127.5, 127.5, 255]],
    ]) {
      element.lastElementChild.setAttribute('opacity', opacity);
      await element.ready;
      await expectPixel(element, expected, opacity);
    }
    expect(calls.compileShader).to.equal(undefined);
  });

  it('fade a first layer to black, or to nothing if the element is transparent', async () => {
    const faded = layer('t-fill', 'opacity=".4"');
    await expectPixel(await mount(still(faded)), [20, 41, 61, 255]);
    await expectPixel(await mount(still(faded, 'transparent')), [51, 102, 153, 102]);
  });
});

describe('an edit of a stack', () => {
  it('keeps the state of the other layers, and compiles only what is new', async () => {
    const element = await mount(still(layer('t-count')));
    const counter = element.firstElementChild;
    const count = async () => (await pixel(element, 0, 0, 't-count.sum'))[0];
    element.step(9);
    const calls = countCalls();
    const edit = async (change) => {
      const [before, linked] = [await count(), calls.linkProgram ?? 0];
      change();
      await element.ready;
      expect(await count()).to.be.within(before, before + 1);
      return (calls.linkProgram ?? 0) - linked;
    };
    expect(await edit(() => element.insertAdjacentHTML('beforeend', layer('t-invert')))).to.be.at.most(1);
    expect(await edit(() => element.insertAdjacentHTML('beforeend', layer('t-gain')))).to.be.at.most(1);
    await expectPixel(element, [(255 - (await count())) / 2, 127.5, 127.5, 255]);
    expect(await edit(() => counter.after(element.lastElementChild))).to.equal(0);
    await expectPixel(element, [255 - (await count()) / 2, 255, 255, 255]);
    // A second layer of the same preset, put first, does not take the name and state of the one that was there.
    expect(await edit(() => element.insertAdjacentHTML('afterbegin', layer('t-count')))).to.be.at.most(1);
    expect((await pixel(element, 0, 0, 't-count 2.sum'))[0]).to.be.at.most(1);
  });

  it("does not hand a layer's buffers or set values to another preset", async () => {
    registerPreset('t-count-too', await getPreset('t-count'));
    const element = await mount(still(layer('t-count', 'name="a"')));
    element.setUniform('a.rate', 7);
    element.step(5);
    element.firstElementChild.preset = 't-count-too';
    await element.ready;
    expect((await pixel(element, 0, 0, 'a.sum'))[0]).to.equal(1);
  });
});

describe('a faulty stack', () => {
  for (const [what, markup, code, words] of [
    ['an unknown preset', layer('t-invret', 'name="top"'), 'not-found', ['Layer "top"', '"t-invert"']],
    ['a layer with code', layer('t-invert', '', SHOW), 'invalid', ['Layer "t-invert"', 'code']],
    ['a layer with a file', layer('t-invert', 'src="a.glsl"'), 'invalid', ['Layer "t-invert"', 'code']],
    ['one name twice', layer('t-gain', 'name="x"').repeat(2), 'invalid', ['named "x"']],
    ['a value that does not fit', layer('t-gain', '', uniform('gain', 'red')), 'invalid', ['"t-gain.gain"', 'red']],
    [
      'an unknown pass',
      layer('t-gain', '', '<shader-channel pass="no"></shader-channel>'),
      'not-found',
      ['"no"', '"t-gain.'],
    ],
    ['too many passes', layer('t-count').repeat(16), 'limit', ['stack of 17 layers', '65', '64']],
  ]) {
    it(`names ${what}, and keeps the last picture`, async () => {
      const element = await mount(still(FILL));
      element.insertAdjacentHTML('beforeend', markup);
      const error = await failure(element);
      expect(error.code).to.equal(code);
      for (const word of words) expect(error.message).to.include(word);
      await expectPixel(element, [51, 102, 153, 255]);
    });
  }

  it("names the layer and the author's line of code that does not compile", async () => {
    registerPreset('t-broken', { passes: [{ name: 'common', code: '\n\n' }, { code: `\n${main('o = nothing;')}` }] });
    const error = await failure(place(still(FILL + layer('t-broken', 'name="top"'))));
    expect(error).to.include({ code: 'compile', pass: 'top.image', line: 2 });
  });

  it('refuses a stack as a layer, and runs it as a preset', async () => {
    registerPreset('t-stack', (await mount(still(FILL + layer('t-invert')))).pipeline);
    await expectPixel(await mount(still('', 'preset="t-stack"')), [204, 153, 102, 255]);
    expect((await failure(place(still(layer('t-stack'))))).message).to.include('"t-stack" is a stack');
  });

  it('warns of attributes that it cannot use', async () => {
    const attributes = 'name="top" blend="burn" opacity="half" look="dmi" scale="2"';
    const warnings = await warningsOf(still(FILL + layer('t-gain', attributes)));
    expect(warnings).to.have.length(4);
    for (const words of [/blend="burn".*soft-light/, /opacity="half"/, /"top".*look="dmi".*dim/, /scale="2".*"top"/]) {
      expect(warnings.join('\n')).to.match(words);
    }
  });
});

describe('content', () => {
  it('is the first input of a preset, a stack, or an Image that declares none', async () => {
    await expectPixel(await mount(still(IMG, 'preset="t-invert"')), [204, 153, 102, 255]);
    await expectPixel(await mount(still(IMG + layer('t-invert') + layer('t-gain'))), [102, 76.5, 51, 255]);
    await expectPixel(await mount(still(IMG + layer('t-fill', 'blend="multiply"'))), [10, 41, 92, 255]);
    await expectPixel(await mount(still(`<p>${IMG}</p>${SHOW}`)), [153, 102, 51, 255]);
  });

  it('is not a fallback, nor what a channel names, nor read by a shader with no use for it', async () => {
    const named = `${IMG.replace('<img', '<img id="own"')}<shader-channel src="#own"></shader-channel>`;
    for (const markup of [
      still(IMG.replace('<img', '<img slot="fallback"'), 'preset="t-invert"'),
      still(named, 'preset="t-invert"'),
      still(IMG, 'preset="t-fill"'),
      still(IMG + glsl('o = vec4(1);')),
    ]) {
      expect(contentOf(await mount(markup))).to.equal(undefined);
    }
  });

  it('is never taken for code, and loads anew only for a new source', async () => {
    const element = await mount(still(`<h1>{ #1; }</h1>${main('o = texture(iChannel0, p);')}`));
    const [first, { ready }] = [contentOf(element), element];
    expect(element.pipeline.passes[0].code).not.to.include('#1');
    element.querySelector('h1').textContent = 'Other words';
    element.querySelector('h1').style.color = 'red';
    expect(element.ready).to.equal(ready);
    element.querySelector('h1').outerHTML = IMG;
    await element.ready;
    const second = contentOf(element);
    element.querySelector('img').src = svg('#ff0000');
    await element.ready;
    expect(new Set([first, second, contentOf(element)]).size).to.equal(3);
    await expectPixel(element, [255, 0, 0, 255]);
  });
});

describe('markup in an iframe with no address of its own @engines', () => {
  const blob = () => URL.createObjectURL(new Blob(['<!doctype html><body>'], { type: 'text/html' }));

  for (const [kind, attribute] of [
    ['blob:', () => `src="${blob()}"`],
    ['about:srcdoc', () => 'srcdoc="<body>"'],
  ]) {
    it(`resolves URLs, and reads layers whose tags are not defined, under ${kind}`, async () => {
      const element = place(still('', 'src="/test/stacks/fixtures/flat.glsl"'));
      element.insertAdjacentHTML('afterend', `<iframe ${attribute()}></iframe>`);
      const frame = element.nextElementSibling;
      await new Promise((loaded) => (frame.onload = loaded));
      frame.contentDocument.body.append(element);
      element.innerHTML = layer('t-gain', 'opacity="50%"', uniform('gain', 'var(--gain, 0)'));
      await element.ready;
      expect(element.pipeline.passes[0].url).to.equal(`${location.origin}/test/stacks/fixtures/flat.glsl`);
      await expectPixel(element, [25.5, 51, 76.5, 255]);
    });
  }
});

describe('a released preset as a layer @slow', () => {
  const RELEASED = `trails vortices fluid mip-fluid reaction-diffusion bricks particles blur flow-blur dispersion
    depth-of-field bloom taa sketch cinematic clouds triplanar terrain sdf-skybox ibl sky spectrum`.split(/\s+/);

  async function pictureOf(children, attributes) {
    const element = await mount(still(children, attributes, '16x9'));
    element.step(2);
    return [...(await element.readPixels()).data];
  }

  for (const name of RELEASED) {
    it(`${name} gives the picture that it gives alone`, async () => {
      const alone = await pictureOf('', `preset="${name}"`);
      const inverted = alone.map((byte, i) => (i % 4 === 3 ? 255 : 255 - byte));
      expectClose(await pictureOf(layer(name) + layer('t-invert')), inverted, 1);
      const over = await pictureOf(layer('t-fill', 'colors="#000"') + layer(name, 'blend="screen"'));
      const takesPicture = /blur|dispersion|depth|triplanar/.test(name);
      if (!takesPicture) expectClose(over, alone, 1, 'over black');
    });
  }

  it('runs twice with one Sound pass', async () => {
    expect(await warningsOf(still(layer('spectrum') + layer('spectrum', 'blend="difference"')))).to.eql([]);
  });
});
