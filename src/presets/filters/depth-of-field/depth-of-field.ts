import type { Preset } from '../../../runtime/pipeline/pipeline.js';
import { coverPass, defaultPicture, PICTURE_SIZE, POINTER_PASS, read } from '../picture-effects/passes.js';
import bokeh from './bokeh.glsl';
import develop from './develop.glsl';
import ground from './ground.glsl';
import highlights from './highlights.glsl';
import lens from './lens.glsl';
import meadow from './meadow.glsl';

const buffer = { type: 'buffer', format: 'rgba16f' } as const;
const LENS_CHANNELS = [read('light', 'mipmap'), read('depth'), read('pointer', 'nearest')];

export default {
  family: 'filters',
  title: 'Depth of field',
  description:
    'Your picture through a wide lens that focuses where you press. A depth map (white is near) is optional.',
  inputs: ['picture', 'depth'],
  passes: [
    defaultPicture(meadow),
    { ...buffer, name: 'depth', code: ground, maxSize: 128, once: true },
    coverPass('sharp'),
    { ...buffer, name: 'light', code: highlights, maxSize: PICTURE_SIZE, channels: [read('sharp')] },
    POINTER_PASS,
    { ...buffer, name: 'bokeh', code: lens + bokeh, scale: 0.5, maxSize: 480, channels: LENS_CHANNELS },
    { name: 'image', type: 'image', code: lens + develop, channels: [...LENS_CHANNELS, read('bokeh')] },
  ],
  uniforms: [
    { name: 'aperture', label: 'Aperture', value: 0.55, min: 0, max: 1 },
    { name: 'focus', label: 'Focus', value: 0.58, min: 0, max: 1 },
    { name: 'wander', label: 'Focus drift', value: 0.17, min: 0, max: 0.5 },
    { name: 'sparkle', label: 'Highlights', value: 0.8, min: 0, max: 1 },
    { name: 'background', label: 'Background', type: 'color', value: '#0a0d26' },
  ],
  looks: {
    miniature: { aperture: 0.8, focus: 0.5, wander: 0, sparkle: 0.3 },
    dream: { aperture: 1, focus: 0.95, wander: 0.05, sparkle: 1 },
    subtle: { aperture: 0.22, wander: 0, sparkle: 0.4 },
  },
} satisfies Preset;
