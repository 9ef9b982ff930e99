// Names the pictures of the presets in docs/presets/.
import { join } from 'node:path';
import { ROOT } from '../shell.mjs';

export const FOLDER = join(ROOT, 'docs/presets');

export const pictureName = (preset, look) => (look ? `${preset}.${look}.webp` : `${preset}.webp`);

/** A preset's pictures: one with its defaults, then a smaller one for each look. */
export const picturesOf = ({ name, looks = {} }) => [
  { file: pictureName(name), size: [640, 360] },
  ...Object.keys(looks).map((look) => ({ file: pictureName(name, look), look, size: [320, 180] })),
];
