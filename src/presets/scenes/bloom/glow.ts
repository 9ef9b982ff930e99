import type { Pass } from '../../../runtime/pipeline/pipeline.js';
import across from './across.glsl';
import down from './down.glsl';
import gather from './gather.glsl';
import pyramid from './pyramid.glsl';
import wide from './wide.glsl';

/** A glow has no fine detail, so its buffers stay small on any screen. */
const SMALL = { type: 'buffer', format: 'rgba16f', maxSize: 360 } as const;
const BLURRED = { name: 'pyramid', pass: 'down' };

/** Passes that blur the pass `source` at six widths, mixed by the uniform `spread`. The last is named `halo`. */
export const glowPasses = (source: string): Pass[] => [
  { name: 'pyramid', ...SMALL, code: pyramid, channels: [{ name: 'scene', pass: source, filter: 'mipmap' }] },
  { name: 'across', ...SMALL, code: across, channels: [{ name: 'pyramid', pass: 'pyramid' }] },
  { name: 'down', ...SMALL, code: down, channels: [{ name: 'pyramid', pass: 'across' }] },
  { name: 'wide', ...SMALL, maxSize: 140, code: wide, channels: [BLURRED] },
  { name: 'halo', ...SMALL, code: gather, channels: [BLURRED, { name: 'wide', pass: 'wide' }] },
];
