import { expect } from '@open-wc/testing';
import { expectClose, glsl, mount, pixel, script, still } from '../helpers.js';
import { at, pass } from '../page/markup.js';

const black = pass('', [], 'o = vec4(0);');

describe('passes @engines', () => {
  it('draws code that stands directly in the element, at pixel centres from the bottom left', async () => {
    const element = await mount(still(glsl('o = vec4(p / iResolution.xy, iResolution.z * .2, 0);'), '', '5x2'));
    const { width, height, data } = await element.readPixels();
    expect([width, height, data.constructor]).to.eql([5, 2, Uint8Array]);
    const expected = [0, 1].flatMap((y) =>
      [0, 1, 2, 3, 4].flatMap((x) => [(x + 0.5) * 51, (y + 0.5) * 127.5, 51, 255]),
    );
    expectClose(data, expected, 0.6);
  });

  it('feeds a buffer back in 32-bit floats', async () => {
    const element = await mount(
      still(pass('name="a"', ['a'], `o = ${at(0)} + vec4(1, 1048576.25, -1e-20, -3);`) + black),
    );
    element.step(2);
    expect(await pixel(element, 3, 1, 'a')).to.eql([3, 3145728.75, Math.fround(3 * Math.fround(-1e-20)), -9]);
  });

  it('reads this frame of an earlier pass and the last frame of a later one, round a cycle', async () => {
    const passes = [
      ['a', 'c'],
      ['b', 'a'],
      ['c', 'b'],
    ].map(([name, read]) => pass(`name="${name}"`, [read], `o = ${at(0)} + 1.;`));
    const element = await mount(still(passes.join('') + black));
    element.step(3);
    const values = await Promise.all(['a', 'b', 'c'].map(async (name) => (await pixel(element, 0, 0, name))[0]));
    expect(values).to.eql([10, 11, 12]);
  });

  it('runs the Image last wherever it stands, with Common before every pass', async () => {
    const element = await mount(
      still(
        pass('name="Image"', ['a'], `o = ${at(0)} + TENTH;`) +
          pass('name="a"', [], 'o = vec4(TENTH * 3.);') +
          `<shader-pass name="common">${script('#define TENTH .1')}</shader-pass>`,
      ),
    );
    expect(await pixel(element)).to.eql([102, 102, 102, 255]);
  });

  it('lets the Image pass read itself', async () => {
    const element = await mount(still(`<shader-channel pass="image"></shader-channel>${glsl(`o = ${at(0)} + .001;`)}`));
    element.step(199);
    expect(await pixel(element)).to.eql([51, 51, 51, 255]);
  });

  it('chains 32 passes, and gives one 16 channels', async () => {
    const names = Array.from({ length: 31 }, (_, i) => `p${i}`);
    const chain = names.map((name, i) => pass(`name="${name}"`, i ? [names[i - 1]] : [], `o = ${at(0)} + 1.;`));
    const sum = names
      .slice(0, 16)
      .map((_, i) => at(i))
      .join(' + ');
    const element = await mount(still(chain.join('') + pass('', names.slice(0, 16), `o = (${sum}) / 255.;`)));
    expect((await pixel(element, 0, 0, 'p30'))[0]).to.equal(31);
    expect((await pixel(element))[0]).to.equal((16 * 17) / 2);
  });

  for (const [attributes, size] of [
    ['size="3x5"', [3, 5]],
    ['size="6"', [6, 6]],
    ['scale="0.25"', [8, 2]],
    ['max-size="8"', [16, 4]],
    ['max-size="100"', [32, 8]],
  ]) {
    it(`sizes a pass with ${attributes}`, async () => {
      const element = await mount(
        still(pass(`name="a" ${attributes}`, [], 'o = vec4(iResolution.xy, iCanvasSize);') + black, '', '32x8'),
      );
      const { width, height, data } = await element.readPixels('a');
      expect([width, height, ...data.slice(0, 4)]).to.eql([...size, ...size, 32, 8]);
    });
  }

  it('stretches an Image pass with a size of its own over the canvas', async () => {
    const element = await mount(still(pass('size="2x1"', [], 'o = vec4(floor(p.x));'), '', '4x1'));
    const { data } = await element.readPixels();
    expectClose([data[0], data[4], data[8], data[12]], [0, 63.75, 191.25, 255], 1);
  });

  it('stores each format at its own precision', async () => {
    const formats = ['rgba32f', 'rgba16f', 'rgba8'];
    const passes = formats.map((format) =>
      pass(`name="${format}" format="${format}"`, [], 'o = vec4(2048.5, -1, .2, 1);'),
    );
    const element = await mount(still(passes.join('') + black));
    expect(await pixel(element, 0, 0, 'rgba32f')).to.eql([2048.5, -1, Math.fround(0.2), 1]);
    expectClose(await pixel(element, 0, 0, 'rgba16f'), [2048, -1, 0.2, 1], 2e-4);
    expectClose(await pixel(element, 0, 0, 'rgba8'), [1, 0, 0.2, 1], 1e-6);
  });

  it('feeds back between iterations, counting them', async () => {
    const body = `o = vec4(${at(0)}.x * 10. + float(iIteration + 1), iFrame, 0, 0);`;
    const element = await mount(still(pass('name="a" iterations="3"', ['a'], body) + black));
    element.step();
    expect(await pixel(element, 0, 0, 'a')).to.eql([123123, 1, 0, 0]);
  });

  it('leaves the name iIteration to code that declares it', async () => {
    const element = await mount(still(glsl('o = vec4(iIteration) / 255.;', 'const int iIteration = 7;')));
    expect((await pixel(element))[0]).to.equal(7);
  });

  it('draws a once pass on frame 0, and again after a resize or an edit', async () => {
    const element = await mount(still(pass('name="a" once', [], 'o = vec4(iFrame);') + black));
    const drawnOn = async () => (await pixel(element, 0, 0, 'a'))[0];
    element.step(3);
    expect(await drawnOn()).to.equal(0);
    element.resolution = '5x5';
    await element.ready;
    element.step(2);
    expect(await drawnOn()).to.equal(3);
    element.querySelector('script').textContent += ' ';
    await element.ready;
    element.step(2);
    expect(await drawnOn()).to.equal(5);
  });

  it("gives a mipmapped buffer this frame's levels", async () => {
    const element = await mount(
      still(
        pass('name="a"', [], 'o = vec4(p, iFrame, 1);') +
          `<shader-pass name="b"><shader-channel pass="a" filter="mipmap"></shader-channel>${glsl('o = textureLod(iChannel0, vec2(.5), 3.);')}</shader-pass>` +
          black,
        '',
        '8x8',
      ),
    );
    element.step(2);
    expectClose(await pixel(element, 0, 0, 'b'), [4, 4, 2, 1], 1e-5);
  });

  it('gives each channel its own sampler, under its index and its name', async () => {
    const channels = ['filter="nearest" wrap="repeat"', '', 'index="7" name="mirrored" wrap=" MIRROR "']
      .map((options) => `<shader-channel pass="a" ${options}></shader-channel>`)
      .join('');
    const body =
      'vec2 u = vec2(1.3125, .5); o = vec4(texture(iChannel0, u).x, texture(iChannel1, u).x, texture(mirrored, u).x, texture(iChannel7, u).x);';
    const element = await mount(
      still(
        `${pass('name="a"', [], 'o = vec4(p.x);')}<shader-pass name="b">${channels}${glsl(body)}</shader-pass>${black}`,
      ),
    );
    expectClose(await pixel(element, 0, 0, 'b'), [1.5, 3.5, 2.75, 2.75], 0.01);
  });

  it('draws each face of a cubemap pass along the direction that samples it', async () => {
    const cube = script(
      'void mainCubemap(out vec4 o, vec2 p, vec3 origin, vec3 d) { o = vec4(d + origin, iResolution.x); }',
    );
    const body =
      'vec3 d = normalize(vec3(sin(p.x * 1.7), cos(p.y * 2.3), cos(p.x * 1.7) * sin(p.y * 2.3))); o = texture(iChannel0, d) - vec4(d, 64);';
    const element = await mount(
      still(
        `<shader-pass name="cube" type="cubemap" size="64">${cube}</shader-pass>${pass('name="off"', ['cube'], body)}${black}`,
        '',
        '12x12',
      ),
    );
    const { data } = await element.readPixels('off');
    expectClose(
      data,
      data.map(() => 0),
      0.02,
    );
  });

  it('keeps every texel of the newest frame through a resize, anchored bottom left', async () => {
    const element = await mount(
      still(pass('name="a"', ['a'], `o = iFrame == 0 ? vec4(p, 1, 1) : ${at(0)} + vec4(0, 0, 1, 0);`) + black),
    );
    for (const [size, frames] of [
      ['6x3', 2],
      ['7x3', 3],
    ]) {
      element.step();
      element.resolution = size;
      await element.ready;
      expect(await pixel(element, 3, 2, 'a')).to.eql([3.5, 2.5, frames, 1]);
    }
    expect(await pixel(element, 6, 0, 'a')).to.eql([0, 0, 0, 0]);
    expect(element.frame).to.equal(3);
  });

  it('resamples a buffer with resize="stretch"', async () => {
    const element = await mount(
      still(pass('name="a" resize="stretch"', ['a'], `o = iFrame == 0 ? vec4(p / 4., 0, 1) : ${at(0)};`) + black),
    );
    element.resolution = '8x8';
    await element.ready;
    expectClose(await pixel(element, 5, 2, 'a'), [5.5 / 8, 2.5 / 8, 0, 1], 0.005);
  });

  it('keeps straight alpha only when transparent, which is live', async () => {
    const element = await mount(still(glsl('o = vec4(1, .2, 0, .4);')));
    expect(await pixel(element)).to.eql([255, 51, 0, 255]);
    element.transparent = true;
    await element.ready;
    expect(await pixel(element)).to.eql([255, 51, 0, 102]);
    element.transparent = false;
    await element.ready;
    expect(await pixel(element)).to.eql([255, 51, 0, 255]);
  });
});
