import { ShaderError } from '../errors.js';
import type { Gpu } from '../gl/gpu.js';
import { askedFormat } from '../pipeline/layout.js';
import type { Format } from '../pipeline/pipeline.js';
import type { Plan, PlannedChannel, PlannedPass } from '../pipeline/plan.js';
import { filtersSampler } from '../pipeline/samplers.js';

/** Whether a pass would get other values through this channel if its texture could not be filtered. */
function needsFiltering({ text }: PlannedPass, { index, name, filter, prefilter }: PlannedChannel): boolean {
  if (prefilter || filter === 'mipmap') return true;
  return filter !== 'nearest' && filtersSampler(text, name ? [`iChannel${index}`, name] : [`iChannel${index}`]);
}

/** The nearest format to the one asked for that works on this device. */
export function chooseFormat(pass: PlannedPass, plan: Plan, gpu: Gpu, warn: (message: string) => void): Format {
  const asked = askedFormat(pass);
  const settle = (format: Format, lack: string, outcome = `uses ${format}`): Format => {
    if (pass.exact && format !== asked) {
      const message = `This device cannot ${lack} ${asked}, and pass "${pass.name}" needs all of its bits.`;
      throw new ShaderError('limit', message, { pass: pass.name });
    }
    warn(`This device cannot ${lack} ${asked}: pass "${pass.name}" ${outcome}.`);
    return format;
  };
  if (asked === 'rgba8') return asked;
  if (!gpu.drawsHalf) return settle('rgba8', 'draw into');
  if (asked === 'rgba16f') return asked;
  if (!gpu.drawsFloat) return settle('rgba16f', 'draw into');
  if (gpu.filtersFloat) return asked;
  const reads = plan.passes.flatMap((reader) =>
    reader.channels.filter(({ from }) => from === pass).map((channel) => ({ reader, channel })),
  );
  if (reads.some(({ reader, channel }) => needsFiltering(reader, channel))) return settle('rgba16f', 'filter');
  // Readers that only fetch texels lose nothing without filtering, but would lose precision in 16 bits.
  return reads.every(({ channel }) => channel.filter === 'nearest')
    ? asked
    : settle(asked, 'filter', 'is read unfiltered');
}
