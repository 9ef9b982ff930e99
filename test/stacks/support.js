// Presets with closed forms, and the blending formulas of CSS for the CPU.
import { registerPreset } from '../../src/index.ts';

export const main = (body) => `void mainImage(out vec4 o, vec2 p) { ${body} }`;

/** A preset that takes a picture, whose texel is `c`. Without one it has mid grey. */
const filter = (expression, uniforms) => ({
  inputs: ['picture'],
  uniforms,
  passes: [
    { name: 'picture', code: main('o = vec4(.5, .5, .5, 1);'), once: true },
    {
      code: main(`vec4 c = texture(picture, p / iResolution.xy); o = ${expression};`),
      channels: [{ name: 'picture', pass: 'picture' }],
    },
  ],
});

registerPreset('t-invert', filter('vec4(1. - c.rgb, c.a)'));
registerPreset('t-gain', {
  ...filter('vec4(c.rgb * gain, c.a)', [{ name: 'gain', value: 0.5 }]),
  title: 'Gain',
  looks: { dim: { gain: 0.25 } },
});
registerPreset('t-fill', {
  passes: [{ code: `uniform vec4 fill; ${main('o = fill;')}` }],
  uniforms: [{ name: 'fill', type: 'color', value: '#336699' }],
});
/** Its red rises by `rate` 255ths a frame. */
registerPreset('t-count', {
  passes: [
    { name: 'common', code: 'float unit() { return 1. / 255.; }' },
    { name: 'sum', code: main('o = texelFetch(sum, ivec2(0), 0) + rate;'), channels: [{ name: 'sum', pass: 'sum' }] },
    {
      code: main('o = vec4(texelFetch(sum, ivec2(0), 0).r * unit(), 0, 0, 1);'),
      channels: [{ name: 'sum', pass: 'sum' }],
    },
  ],
  uniforms: [{ name: 'rate', value: 1 }],
});

export const layer = (preset, attributes = '', children = '') =>
  `<shader-pass preset="${preset}" ${attributes}>${children}</shader-pass>`;

export const uniform = (name, value, more = '') =>
  `<shader-uniform name="${name}" value="${value}" ${more}></shader-uniform>`;

const hardLight = (b, s) => (s <= 0.5 ? b * 2 * s : b + (2 * s - 1) - b * (2 * s - 1));

export const BLENDS = {
  normal: (b, s) => s,
  multiply: (b, s) => b * s,
  screen: (b, s) => 1 - (1 - b) * (1 - s),
  overlay: (b, s) => hardLight(s, b),
  'soft-light': (b, s) =>
    s <= 0.5
      ? b - (1 - 2 * s) * b * (1 - b)
      : b + (2 * s - 1) * ((b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b)) - b),
  darken: Math.min,
  lighten: Math.max,
  difference: (b, s) => Math.abs(b - s),
  'plus-lighter': undefined,
};

/** Straight RGBA from 0 to 1, in and out. */
export function composite(mode, backdrop, source, opacity) {
  const [ab, as] = [backdrop[3], source[3] * opacity];
  const blend = BLENDS[mode];
  const alpha = blend ? as + ab - as * ab : Math.min(1, as + ab);
  const premultiplied = (b, s) =>
    blend ? as * (1 - ab) * s + as * ab * blend(b, s) + (1 - as) * ab * b : Math.min(1, as * s + ab * b);
  return [...[0, 1, 2].map((i) => premultiplied(backdrop[i], source[i]) / alpha), alpha];
}
