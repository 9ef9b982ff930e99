import type { Pass } from '../../../runtime/pipeline/pipeline.js';
import bright from './bright.glsl';
import { picturePass } from './filter.js';
import halo from './halo.glsl';
import { read } from './passes.js';

/** A glow has no detail, so it is made small. */
const SMALL = { scale: 0.35, maxSize: 400, format: 'rgba16f' } as const;

/**
 * Spreads the light above the uniform `threshold` over `radius`. `code` draws the pass `halo` from `scattered(uv)`, and
 * from any passes `between`, which may read `bright`.
 */
export const haloPasses = (code: string, ...between: Pass[]): Pass[] => [
  picturePass('bright', bright, SMALL),
  ...between,
  {
    name: 'halo',
    type: 'buffer',
    code: `${halo}\n${code}`,
    ...SMALL,
    channels: [read('bright', 'mipmap'), ...between.map(({ name }) => read(name))],
  },
];
