import type { Gpu } from '../gl/gpu.js';
import { askedFormat, readersOf } from '../pipeline/layout.js';
import type { Format } from '../pipeline/pipeline.js';
import type { Plan, PlannedPass } from '../pipeline/plan.js';

/** The nearest format to the one asked for that works on this device. */
export function chooseFormat(pass: PlannedPass, plan: Plan, gpu: Gpu, warn: (message: string) => void): Format {
  const asked = askedFormat(pass);
  const settle = (format: Format, lack: string, outcome = `uses ${format}`): Format => {
    warn(`This device cannot ${lack} ${asked}: pass "${pass.name}" ${outcome}.`);
    return format;
  };
  if (asked === 'rgba8') return asked;
  if (!gpu.drawsHalf) return settle('rgba8', 'draw into');
  if (asked === 'rgba16f') return asked;
  if (!gpu.drawsFloat) return settle('rgba16f', 'draw into');
  const filtering = readersOf(pass, plan).filter(({ filter }) => filter !== 'nearest');
  if (gpu.filtersFloat || !filtering.length) return asked;
  // Readers that only fetch texels lose nothing without filtering, but would lose precision in 16 bits.
  return filtering.some(({ text, filter }) => filter === 'mipmap' || /\btexture(?!Size)\w*\s*\(/.test(text))
    ? settle('rgba16f', 'filter')
    : settle(asked, 'filter', 'is read unfiltered');
}
