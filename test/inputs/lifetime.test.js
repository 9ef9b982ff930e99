import { expect } from '@open-wc/testing';
import { Gpu } from '../../src/runtime/gl/gpu.js';
import { expectClose, glsl, mount, record, script, still, until } from '../helpers.js';
import { intercept } from '../page/spies.js';
import { fixture, hdr, png, serve, volume, wav } from './files.js';
import { probePasses, readProbe } from './probe.js';

const gradient = (x, y) => [x * 16, y * 32, 64];
const PICTURE = await serve('a.png', await png(16, 8, gradient));
const PANORAMA = await serve('a.hdr', hdr(16, 8, gradient));
const VOLUME = await serve('a.bin', volume([1, 1, 1], 1, Float32Array.of(5)));
const AUDIO = await serve(
  'a.wav',
  wav(0.1, () => 0.5),
);

const CHANNELS = [
  `src="${PICTURE}"`,
  `src="${PANORAMA}"`,
  `src="${PANORAMA}" type="cubemap"`,
  `src="${VOLUME}"`,
  `src="${AUDIO}"`,
  'pass="tune"',
  'src="builtin:bayer"',
  `src="${fixture('quadrants.webm')}"`,
  ...['keyboard', 'mouse', 'webcam', 'microphone'].map((type) => `type="${type}"`),
];
const READ = `float[](
  texelFetch(iChannel0, ivec2(3, 0), 0).r * 255., texelFetch(iChannel1, ivec2(3, 0), 0).r,
  textureLod(iChannel2, vec3(1), 0.).b, texelFetch(iChannel3, ivec3(0), 0).r,
  texelFetch(iChannel4, ivec2(9, 1), 0).r * 255., texelFetch(iChannel5, ivec2(9, 1), 0).r * 255.,
  texelFetch(iChannel6, ivec2(1, 7), 0).r * 255., iChannelResolution[7].x)[int(p.x)] * vec4(1, 0, 0, 0)`;
const EXPECTED = [48, 48, 64, 5, 192, 160, 128, 32].flatMap((value) => [value, 0, 0, 0]);
const SOUND = `<shader-pass name="tune" type="sound">${script('vec2 mainSound(int n, float t) { return vec2(.252); }')}</shader-pass>`;
const PASSES = SOUND + probePasses(CHANNELS, READ, '8x1');

describe('inputs of every kind', () => {
  it('free all their GL objects when edited away, loaded or not', async () => {
    const live = new Set();
    const { prototype } = WebGL2RenderingContext;
    for (const kind of ['Texture', 'Framebuffer', 'Buffer', 'Program']) {
      intercept(prototype, `create${kind}`, (create) => {
        const made = create();
        live.add(made);
        return made;
      });
      intercept(prototype, `delete${kind}`, (free, object) => (live.delete(object), free(object)));
    }
    const PLAIN = glsl('o = vec4(1);');
    const element = await mount(still(PLAIN));
    const errors = record(element, 'shader-error');
    const [objects, bytes] = [live.size, Gpu.bytes];
    for (const loaded of [() => until(() => Gpu.bytes > bytes), () => element.ready]) {
      element.innerHTML = PASSES;
      await loaded();
      element.innerHTML = PLAIN;
      await element.ready;
      await until(() => live.size === objects && Gpu.bytes === bytes);
    }
    expect(errors.length).to.equal(0);
  });

  it('come back after the context is lost', async () => {
    const element = await mount(still(PASSES));
    const canvas = element.shadowRoot.querySelector('canvas');
    const lost = new Promise((done) => canvas.addEventListener('webglcontextlost', done));
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    extension.loseContext();
    await lost;
    expectClose(await readProbe(element), EXPECTED, 1);
  });
});
