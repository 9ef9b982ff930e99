// What content does to the element's layout, name and fallback. test/inputs has what the shader gets of it.
import { expect, fixtureSync } from '@open-wc/testing';
import { registerPreset } from '../../src/index.ts';
import { failure, glsl, mount, pixel, place, until } from '../helpers.js';
import { idle, intercept } from '../page/spies.js';

const COPY = glsl('o = texture(iChannel0, p / iResolution.xy);');
const picture = (width, height) =>
  Object.assign(document.createElement('canvas'), { width, height }).toDataURL('image/png');
const image = (width, height, more = '') => `<img src="${picture(width, height)}" alt="A lake" ${more}>`;
const boxOf = (element) => ['left', 'top', 'width', 'height'].map((side) => element.getBoundingClientRect()[side]);
const column = (markup) => `<div style="width: 300px">${markup}<p id="after">After</p></div>`;
const isSeen = (element) => element.checkVisibility({ checkOpacity: true });

describe('content @engines', () => {
  for (const [what, content, css = ''] of [
    ['a small picture', image(120, 80, 'width="120" height="80"')],
    ['a picture that the page keeps inside its column', image(600, 200), 'img { max-width: 100%; height: auto }'],
    ['a picture that the page stretches', image(60, 20), 'img { width: 100% }'],
    ['a block with margins', image(600, 200), 'img { display: block; max-width: 100%; margin: 20px 0 }'],
    ['a picture in a paragraph', `<p>${image(120, 80)}</p>`, 'img { vertical-align: top }'],
    ['a centred picture', image(120, 80), 'div { text-align: center }'],
    ['a <picture>', `<picture>${image(600, 300)}</picture>`, 'img { max-width: 100% }'],
    ['a linked picture', `<a href="#top">${image(120, 80)}</a>`],
    ['an SVG', '<svg viewBox="0 0 3 1"><rect width="1" height="1" /></svg>'],
    ['a heading', '<h2>Some words that take two lines or more</h2>'],
  ]) {
    it(`${what} gives the element its box, and nothing moves`, async () => {
      const page = fixtureSync(`<section><style>${css}</style>${column(`<not-yet>${content}</not-yet>`)}</section>`);
      const parts = () => [page.querySelector('img, svg, h2'), page.querySelector('#after')];
      await parts()[0].decode?.();
      const before = parts().map(boxOf);
      page.querySelector('not-yet').outerHTML = `<shader-canvas paused>${content}${COPY}</shader-canvas>`;
      const element = page.querySelector('shader-canvas');
      await element.ready;
      await idle(2);
      expect([...parts(), element].map(boxOf)).to.eql([...before, before[0]]);
    });
  }

  for (const [attributes, size] of [
    ['width="90"', [90, 60]],
    ['width="100" height="20"', [100, 20]],
    ['style="width: 200px; height: 50px"', [200, 50]],
    ['style="display: block; aspect-ratio: 3"', [300, 100]],
  ]) {
    for (const content of [image(120, 80), `<picture>${image(120, 80)}</picture>`]) {
      it(`${attributes} wins over the shape of ${content.slice(1, 4)}, which then fills the box`, async () => {
        const element = await mount(column(`<shader-canvas paused ${attributes}>${content}${COPY}</shader-canvas>`));
        expect(boxOf(element).slice(2)).to.eql(size);
        expect(boxOf(element.querySelector('img'))).to.eql(boxOf(element));
      });
    }
  }

  it('shows until the first picture, and is then covered but still there to be hit', async () => {
    const element = place(`<shader-canvas paused><h1><a href="#top">Acme</a></h1>${COPY}</shader-canvas>`);
    const link = element.querySelector('a');
    await element.updateComplete;
    expect(isSeen(link)).to.equal(true);
    await element.ready;
    const [left, top, width, height] = boxOf(link);
    expect([isSeen(link), document.elementFromPoint(left + width / 2, top + height / 2) === link]).to.eql([
      false,
      true,
    ]);
  });

  it('stays after a failure, and stands in for the message where WebGL2 is missing', async () => {
    const broken = place(`<shader-canvas preset="no-such">${image(120, 80)}</shader-canvas>`);
    expect((await failure(broken)).message).to.contain('no-such');
    expect(isSeen(broken.firstChild)).to.equal(true);

    intercept(HTMLCanvasElement.prototype, 'getContext', (get, kind) => (kind === 'webgl2' ? null : get(kind)));
    const element = place(`<shader-canvas>${image(120, 80)}${COPY}</shader-canvas>`);
    expect((await failure(element)).code).to.equal('no-webgl');
    expect([isSeen(element.firstChild), element.shadowRoot.querySelector('[part=error]').hidden]).to.eql([true, true]);
  });

  it('names the element, unless alt does', async () => {
    const element = await mount(`<shader-canvas paused preset="duotone">${image(12, 8)}</shader-canvas>`);
    const names = () => [
      element.shadowRoot.querySelector('[role=img]')?.ariaLabel,
      element.firstChild.assignedSlot.ariaHidden,
    ];
    expect(names()).to.eql([undefined, null]);
    element.alt = 'A lake in two inks';
    await element.updateComplete;
    expect(names()).to.eql(['A lake in two inks', 'true']);
  });

  it('is followed through buffers while paused', async () => {
    const code = 'void mainImage(out vec4 o, vec2 p) { o = texture(iChannel0, vec2(.5)); }';
    const passes = [
      { name: 'copy', code, channels: [{ name: 'picture', src: 'builtin:noise' }] },
      { name: 'image', code, channels: [{ pass: 'copy' }] },
    ];
    registerPreset('buffered-copy', { inputs: ['picture'], passes });
    const content = '<svg width="8" height="8" color="red"><rect width="8" height="8" fill="currentColor" /></svg>';
    const element = await mount(`<shader-canvas paused preset="buffered-copy">${content}</shader-canvas>`);
    expect(await pixel(element)).to.eql([255, 0, 0, 255]);
    element.firstChild.style.color = 'blue';
    await until(async () => `${await pixel(element)}` === '0,0,255,255');
  });

  it('is left out while nothing reads it, and comes in once something does', async () => {
    const element = await mount(
      column(`<shader-canvas paused>${image(120, 80)}${glsl('o = vec4(1);')}</shader-canvas>`),
    );
    expect([element.firstChild.checkVisibility(), element.offsetWidth]).to.eql([false, 300]);
    element.preset = 'duotone';
    await element.ready;
    await until(() => element.offsetWidth === 120);
  });
});
