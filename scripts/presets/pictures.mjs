// Names the pictures of the presets in docs/presets/.
import { join } from 'node:path';
import { ROOT } from '../shell.mjs';

export const FOLDER = join(ROOT, 'docs/presets');

/** Seconds to run first, for a preset that starts as the plain picture. */
const LEAD_IN = { melt: 1.3 };

export const pictureName = (preset, look) => (look ? `${preset}.${look}.webp` : `${preset}.webp`);

/** A preset's pictures: one with its defaults, then a smaller one for each look. */
export const picturesOf = ({ name, looks = {} }) =>
  [undefined, ...Object.keys(looks)].map((look) => ({
    file: pictureName(name, look),
    look,
    size: look ? [320, 180] : [640, 360],
    seconds: LEAD_IN[name] ?? 0,
  }));
