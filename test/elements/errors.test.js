import { expect } from '@open-wc/testing';
import { ShaderError } from '../../src/index.ts';
import { failure, glsl, mount, pixel, place, record, script, still, until } from '../helpers.js';
import { counter, countOf, pass } from '../page/markup.js';
import { countCalls, idle } from '../page/spies.js';

const black = pass('', [], 'o = vec4(0);');
const errorBox = (element) => element.shadowRoot.querySelector('[part=error]');

describe('errors @engines', () => {
  it("names the pass and the author's own line, shows it, and fires one event", async () => {
    const common = `<shader-pass type="common">${script('// common\n'.repeat(20))}</shader-pass>`;
    const broken = script(
      '\n\n  void mainImage(out vec4 o, vec2 p) {\n\n    o = vec4(nothing); // <img src=x onerror=alert(1)>\n  }',
    );
    const element = place(
      still(`${common}${pass('name="a"', [], 'o = vec4(1);')}<shader-pass name="b">${broken}</shader-pass>${black}`),
    );
    const events = record(document, 'shader-error');
    const error = await failure(element);
    expect(error).to.be.instanceOf(ShaderError).and.include({ code: 'compile', pass: 'b', line: 3 });
    expect(error.message).to.match(/^Pass "b", line 3: .*nothing/);
    expect(events.map((event) => event.error)).to.eql([error]);
    expect(errorBox(element).offsetHeight).to.be.above(0);
    expect(errorBox(element).textContent).to.include('3 | o = vec4(nothing); // <img src=x onerror=alert(1)>');
    expect(errorBox(element).querySelector('img')).to.equal(null);
  });

  it('blames Common for its own lines', async () => {
    const error = await failure(
      place(still(`<shader-pass name="common">${script('float a;\nfloat b = c;')}</shader-pass>${black}`)),
    );
    expect(error).to.include({ pass: 'common', line: 2 });
  });

  it("counts a file's blank lines, and names the file", async () => {
    const error = await failure(place(still('', 'src="/test/elements/fixtures/broken.glsl"')));
    expect(error).to.include({ line: 4, url: `${location.origin}/test/elements/fixtures/broken.glsl` });
  });

  it('keeps to the real line under a #line directive', async () => {
    const error = await failure(
      place(still(script('#line 500\nvoid mainImage(out vec4 o, vec2 p) {\n o = nothing;\n#line 7\n}'))),
    );
    expect(error).to.include({ line: 3, excerpt: ' o = nothing;' });
  });

  it('puts an unclosed brace on the last line', async () => {
    expect(await failure(place(still(script('void mainImage(out vec4 o, vec2 p) {\n o = vec4(1);\n\n'))))).to.include({
      line: 2,
    });
  });

  const channels = (count) => '<shader-channel pass="count"></shader-channel>'.repeat(count);
  for (const [what, markup, code, ...words] of [
    [
      'a missing file',
      still('<shader-pass name="a" src="/nowhere.glsl"></shader-pass>'),
      'load',
      '/nowhere.glsl',
      '404',
    ],
    ['a missing id', still('', 'src="#nowhere"'), 'not-found', 'nowhere'],
    [
      'an unknown pass',
      still(pass('name="velocity"', [], '') + pass('', ['velocty'], '')),
      'not-found',
      '"velocty"',
      'Did you mean "velocity"?',
    ],
    ['an unknown preset', still('', 'preset="trials"'), 'not-found', '"trials"', 'Did you mean "trails"?'],
    ['two passes of one name', still(pass('name="a"', [], '').repeat(2) + black), 'invalid', 'named "a"'],
    [
      'two channels at one index',
      still(`<shader-channel index="1"></shader-channel><shader-channel></shader-channel>${glsl('')}`),
      'invalid',
      'index 1',
    ],
    [
      'a channel name that GLSL cannot take',
      still(`<shader-channel name="my-map"></shader-channel>${glsl('')}`),
      'invalid',
      'my-map',
    ],
    ['no Image pass', still(pass('type="buffer"', [], '')), 'invalid', 'Image'],
    ['65 passes', still(black.repeat(65)), 'limit', 'passes', '64'],
    ['17 channels', still(`${counter()}${channels(17)}`), 'limit', 'channels', '16'],
    ['257 iterations', still(counter('iterations="257"')), 'limit', 'iterations', '256'],
    ['more than 2 MB of code', still(glsl(`/*${' '.repeat(2 ** 21)}*/`)), 'limit', 'code', '2 MB'],
    ['a pass of more than 1 GB', still(counter('size="8192x8192"')), 'limit', 'buffers', '1 GB'],
    ['a scale that comes to more than 1 GB', still(counter('scale="1e4"')), 'limit', 'buffers', '1 GB'],
    ["a side past the device's limit", still(counter('size="1000000x1"')), 'limit', 'device'],
  ]) {
    it(`reports ${what}, before any memory is spent`, async () => {
      const calls = countCalls();
      const element = place(markup);
      const events = record(element, 'shader-error');
      const error = await failure(element);
      expect([error.code, events.length, calls.texImage2D]).to.eql([code, 1, undefined]);
      for (const word of words) expect(errorBox(element).textContent).to.include(word);
    });
  }

  it('goes on with the old pipeline when an edit passes the memory limit', async () => {
    const element = await mount(still(counter()));
    element.firstChild.scale = 1e4;
    expect((await failure(element)).code).to.equal('limit');
    element.step();
    expect(await countOf(element)).to.equal(2);
  });

  it('stops at a display size that passes the memory limit, and goes on at one that does not', async () => {
    const element = await mount(
      `<shader-canvas paused style="width: 8px; height: 8px">${counter('scale="8"')}</shader-canvas>`,
    );
    element.style.cssText = 'width: 900px; height: 900px';
    await until(() => element.error?.code === 'limit');
    element.style.cssText = 'width: 9px; height: 9px';
    await until(() => !element.error);
    await element.ready;
    element.step();
    expect(await countOf(element)).to.equal(2);
  });

  it("scales a canvas past the device's limit down, with a warning", async () => {
    const element = place(still(glsl('o = vec4(.2);'), '', '100000x10'));
    const warnings = record(element, 'shader-warning');
    await element.ready;
    const { width, height } = await element.readPixels();
    expect(height).to.equal(Math.round(width / 10000));
    expect(warnings[0].message).to.include('100000x10').and.include(`${width}x${height}`);
    expect(await pixel(element, width - 1)).to.eql([51, 51, 51, 255]);
  });

  it('rejects readPixels for an unknown pass', async () => {
    const element = await mount(still(counter()));
    expect((await element.readPixels('cont').catch((error) => error)).message).to.include('Did you mean "count"?');
  });

  it('never leaves a rejection unhandled', async () => {
    const rejections = record(window, 'unhandledrejection');
    const element = place(still(script('oops')));
    element.step();
    await new Promise((done) => element.addEventListener('shader-error', done));
    await idle(3);
    expect(rejections).to.eql([]);
  });
});
