import { expect } from '@open-wc/testing';
import { countCalls } from '../page/spies.js';
import { expectClose, failure, glsl, mount, pixel, place, record, script, still, until } from '../helpers.js';

/** An element whose buffer `out` holds `expression`. */
const probe = (expression, children = '', before = '', attributes = '') =>
  still(
    `<shader-pass name="out">${glsl(`o = vec4(${expression});`, before)}</shader-pass><shader-pass>${glsl('o = vec4(0);')}</shader-pass>${children}`,
    attributes,
  );
const read = (element) => pixel(element, 0, 0, 'out');
const uniform = (name, value, more = '') => `<shader-uniform name="${name}" value="${value}" ${more}></shader-uniform>`;

describe('the clock', () => {
  it('starts at 0 with a delta of 1/60, and steps by what it is given', async () => {
    const element = await mount(probe('iTime, iTimeDelta, iFrame, iFrameRate'));
    expectClose(await read(element), [0, 1 / 60, 0, 60], 1e-8);
    expect([element.frame, element.currentTime]).to.eql([1, 0]);
    element.step(4, 0.25);
    expect(await read(element)).to.eql([1, 0.25, 4, 60]);
    expect([element.frame, element.currentTime]).to.eql([5, 1]);
  });

  it('can be set, and stays a double', async () => {
    const element = await mount(probe('iTime'));
    element.currentTime = 604800;
    element.step(3, 0.001);
    expect(element.currentTime).to.be.closeTo(604800.003, 1e-8);
  });

  it('wraps iTime when asked to, keeping its precision', async () => {
    const element = await mount(probe('iTime', '', '', 'time-wrap="3600"'));
    element.currentTime = 604800;
    element.step(3, 0.001);
    expect((await read(element))[0]).to.be.closeTo(0.003, 1e-8);
  });

  it('gives the local date, with the month from 0', async () => {
    const realNow = Date.now;
    Date.now = () => new Date(2031, 1, 3, 4, 5, 6, 500).getTime();
    try {
      expect(await read(await mount(probe('iDate')))).to.eql([2031, 1, 3, 4 * 3600 + 5 * 60 + 6.5]);
    } finally {
      Date.now = realNow;
    }
  });

  it('is cleared with the buffers by reset()', async () => {
    const element = await mount(
      still(`<shader-channel pass="image"></shader-channel>${glsl('o = texelFetch(iChannel0, ivec2(p), 0) + .2;')}`),
    );
    element.step(2);
    element.reset();
    expect([element.frame, element.currentTime, (await pixel(element))[0]]).to.eql([1, 0, 51]);
  });

  it('runs at `speed` times real time while playing', async () => {
    const element = await mount(probe('iTime', '', '', 'speed="8"'));
    const samples = [];
    element.addEventListener('shader-frame', () => samples.push([document.timeline.currentTime, element.currentTime]));
    element.play();
    await until(() => samples.length > 5);
    element.pause();
    const [first, last] = [samples[0], samples.at(-1)];
    expect(first[1]).to.be.closeTo(8 / 60, 1e-9);
    expect(last[1] - first[1]).to.be.closeTo((8 * (last[0] - first[0])) / 1000, 0.02);
  });
});

describe('<shader-uniform> @engines', () => {
  it('is declared for the author, with the type of its value', async () => {
    const children = uniform('a', '2') + uniform('b', '3, 4') + uniform('on', 'true') + uniform('n', '7', 'type="int"');
    expect(await read(await mount(probe('a / 4., b.y, on ? 5 : 6, n / 2', children)))).to.eql([0.5, 4, 5, 3]);
  });

  it('takes its type from code that declares it, and spreads one number over a vector', async () => {
    const before = '// uniform float a;\nuniform highp int n, m; uniform vec3 a;';
    const element = await mount(
      probe('n / 2, m, a.xz', uniform('n', '7') + uniform('m', '-1') + uniform('a', '.5'), before),
    );
    expect(await read(element)).to.eql([3, -1, 0.5, 0.5]);
  });

  for (const [color, expected] of [
    ['rebeccapurple', [0.4, 0.2, 0.6, 1]],
    ['#ff000080', [1, 0, 0, 0.502]],
    ['hsl(120 100% 25%)', [0, 0.5, 0, 1]],
    ['oklab(1 0 0)', [1, 1, 1, 1]],
    ['color(srgb-linear 0.2140 0 1 / 25%)', [0.5, 0, 1, 0.25]],
  ]) {
    it(`takes the colour ${color}`, async () => {
      expectClose(
        await read(await mount(probe('tint', uniform('tint', color), 'uniform vec4 tint;'))),
        expected,
        0.003,
      );
    });
  }

  it('follows a custom property of the page', async () => {
    const element = place(probe('tint, 1', uniform('tint', 'var(--accent)', 'type="color"')));
    element.parentNode.style.setProperty('--accent', 'red');
    await element.ready;
    expect(await read(element)).to.eql([1, 0, 0, 1]);
    element.parentNode.style.setProperty('--accent', 'blue');
    await until(async () => `${await read(element)}` === '0,0,1,1');
  });

  it('changes by attribute or by setUniform with no recompile, the last one winning', async () => {
    const element = await mount(probe('a, b', uniform('a', '1'), 'uniform vec3 b;'));
    const calls = countCalls();
    element.setUniform('a', 2);
    element.setUniform('b', new Float32Array([3, 4, 5]));
    element.step();
    expect(await read(element)).to.eql([2, 3, 4, 5]);
    element.querySelector('shader-uniform').value = 6;
    await element.ready;
    expect(await read(element)).to.eql([6, 3, 4, 5]);
    element.setUniform('b', 'lime');
    expect(await read(element)).to.eql([6, 0, 1, 0]);
    expect(calls.compileShader).to.equal(undefined);
  });

  it('has a value that was edited just before step()', async () => {
    const element = await mount(probe('a', uniform('a', '1')));
    element.querySelector('shader-uniform').setAttribute('value', '2');
    element.step();
    expect(await read(element)).to.eql([2, 2, 2, 2]);
  });

  it('keeps what was set before loading', async () => {
    const element = place(probe('a', uniform('a', '1')));
    element.setUniform('a', 9);
    await element.ready;
    expect(await read(element)).to.eql([9, 9, 9, 9]);
  });

  it('sets arrays and matrices that the code declares', async () => {
    const element = await mount(
      probe(
        'list[2], m[1], 0',
        uniform('list', '1 2 3') + uniform('m', '4 5 6 7'),
        'uniform float list[3]; uniform mat2 m;',
      ),
    );
    expect(await read(element)).to.eql([3, 6, 7, 0]);
  });

  for (const [declaration, values, expression, expected] of [
    ['mat2x3 m', { m: [1, 2, 3, 4, 5, 6] }, 'm[1], m[0].z', [4, 5, 6, 3]],
    ['mat4x2 m[2]', { m: Array.from({ length: 16 }, (_, i) => i) }, 'm[0][3], m[1][1]', [6, 7, 10, 11]],
    ['mat3 m', { m: [1, 2, 3, 4] }, 'm[1], m[0].z', [4, 0, 0, 3]],
    ['uvec2 u; uniform uint v[2]', { u: [3, 4], v: [5, 6] }, 'u, v[0], v[1]', [3, 4, 5, 6]],
    ['bvec2 b; uniform bool c[2]', { b: [0, 1], c: [1, 0] }, 'b, c[0], c[1]', [0, 1, 1, 0]],
    ['ivec2 i[2]', { i: [-1, 2, -3, 4] }, 'i[1], i[0]', [-3, 4, -1, 2]],
    ['float one[1]', { one: 7 }, 'one[0]', [7, 7, 7, 7]],
    ['Light sun', { 'sun.color': [1, 2, 3], 'sun.gain': [4, 5] }, 'sun.color, sun.gain[1]', [1, 2, 3, 5]],
    ['Light lamp[2]', { 'lamp[1].color': 8, 'lamp[0].gain': [9, 0] }, 'lamp[1].color, lamp[0].gain[0]', [8, 8, 8, 9]],
  ]) {
    it(`sets ${declaration} from script @engines`, async () => {
      const before = `struct Light { vec3 color; float gain[2]; }; uniform ${declaration};`;
      const element = await mount(probe(expression, '', before));
      for (const [name, value] of Object.entries(values)) element.setUniform(name, value);
      expect(await read(element)).to.eql(expected);
    });
  }

  it('refuses a value that does not fit', async () => {
    for (const [value, more] of [
      ['blurple', ''],
      ['1 2', 'type="vec3"'],
      ['red', 'type="float"'],
      ['1 2 3 4 5', ''],
    ]) {
      const error = await failure(place(probe('a', uniform('a', value, more))));
      expect(error.code).to.equal('invalid');
      expect(error.message).to.include('"a"').and.include(value);
    }
  });

  it('warns of a name that no pass uses, offering the nearest', async () => {
    const element = place(
      still(
        script('uniform float gain; void mainImage(out vec4 o, vec2 p) { o = vec4(gain); }') + uniform('gian', '1'),
      ),
    );
    const warnings = record(element, 'shader-warning');
    await element.ready;
    expect(warnings.map(({ message }) => message)).to.eql([
      'Unknown uniform "gian". Did you mean "gain"? No pass uses it.',
    ]);
  });
});

describe('what nothing sets', () => {
  const code = (before, body) => still(glsl(`o = vec4(${body});`, before));
  /** The warnings of the first element, once a later one that lacks a value has given its own. */
  async function warningsOf(element) {
    const warnings = record(element, 'shader-warning');
    await element.ready;
    const later = record(place(code('uniform float z;', 'z')), 'shader-warning');
    await until(() => later.length);
    return warnings.map(({ message }) => message);
  }

  it('is named in one warning, which says how to set it', async () => {
    const before = 'uniform float gain, unused; uniform mat2 turn; uniform sampler2D map;';
    const warnings = await warningsOf(
      place(code(before, 'gain + turn[0].x + iTime + texture(map, p) + texture(iChannel2, p)')),
    );
    expect(warnings.length).to.equal(1);
    expect(warnings[0].match(/(?<!=)"\w+"/g)).to.have.members(['"gain"', '"turn"', '"map"', '"iChannel2"']);
    expect(warnings[0]).to.include('<shader-uniform name=').and.include('<shader-channel ');
  });

  it('leaves out what a script sets before or once the element is ready', async () => {
    const element = place(code('uniform float a, b;', 'a + b'));
    element.setUniform('a', 0);
    element.ready.then(() => setTimeout(() => element.setUniform('b', 0)));
    expect(await warningsOf(element)).to.eql([]);
  });
});
