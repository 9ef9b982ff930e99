import * as GL from '../gl/gl.js';
import type { Gpu } from '../gl/gpu.js';
import type { Source } from '../input.js';
import type { Filter, Prefilter, Wrap } from '../pipeline/pipeline.js';
import { getProgram, type Program, useWith } from '../gl/program.js';
import { Cube } from './cube.js';
import face from './face.glsl';
import harmonics from './harmonics.glsl';
import level from './level.glsl';
import { SAMPLE_COUNTS } from './lobe.js';
import narrowLobe from './narrow-lobe.glsl';
import resample from './resample.glsl';
import { Sheet } from './sheet.js';
import { halves } from './texels.js';
import wideLobe from './wide-lobe.glsl';

/** The values of `task` in level.glsl. */
export const [RESAMPLE, SUM, SAMPLE] = [0, 1, 2];

export interface Bindable {
  target: GLenum;
  texture: WebGLTexture | null;
}

/** The programs of one prefilter. */
export class Programs {
  /** For a task that reads no sheet. The last one could be the one being drawn, which WebGL refuses. */
  readonly #blank: Sheet;

  constructor(
    private readonly gpu: Gpu,
    /** Draws every level, other than those that `read` does. */
    readonly level: Program,
    /** Resamples the source. */
    readonly read: Program,
    /** Sums a small level of the pyramid, under a wide lobe or each harmonic. */
    readonly sum: Program,
    signal: AbortSignal,
  ) {
    this.#blank = new Sheet(gpu, 1, halves(gpu), signal);
  }

  /** Puts one of them in use. */
  use(program: Program, uniforms: Record<string, unknown>, source: Bindable, sheet = this.#blank): void {
    const { gpu } = this;
    const bind = (name: string, { target, texture }: Bindable, filter: Filter, wrap: Wrap): void => {
      const unit = program.units.get(name);
      if (unit !== undefined) gpu.bind(unit, target, texture, gpu.sampler(filter, wrap));
    };
    useWith(gpu, program, { ...uniforms, sheetSide: sheet.side });
    bind('source', source, source instanceof Cube ? 'mipmap' : 'linear', 'repeat');
    bind('unfiltered', source, 'nearest', 'repeat');
    bind('sheet', sheet, 'linear', 'clamp');
  }
}

const LOBES: Record<string, string> = {
  ggx: `#define WIDE\n#define MAX_SAMPLES ${Math.max(...SAMPLE_COUNTS.values())}\n${wideLobe}\n${narrowLobe}`,
  irradiance: `#define WIDE\n${wideLobe}`,
  sh: '',
};

/** `pass` is given if the source is one. */
export async function compilePrograms(
  gpu: Gpu,
  kind: Prefilter,
  signal: AbortSignal,
  pass?: Source,
): Promise<Programs> {
  const compile = (...parts: string[]): Promise<Program> => getProgram(gpu, [face, ...parts].join('\n'), signal);
  const defines = `#define PASS${pass?.target === GL.TEXTURE_2D ? '\n#define PANORAMA' : ''}`;
  const [main, read = main, sum = main] = await Promise.all([
    compile(resample, LOBES[kind], level),
    pass && compile(defines, resample, level),
    kind === 'sh' ? compile(harmonics) : undefined,
  ]);
  return new Programs(gpu, main, read, sum, signal);
}
