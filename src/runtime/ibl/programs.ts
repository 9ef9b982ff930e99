/** The prefilter's programs, and the pyramid: the source at every size, for them to read. */
import type { Gpu } from '../gl/gpu.js';
import { getProgram, type Program, useWith } from '../gl/program.js';
import type { TextureFormat } from '../gl/texture.js';
import type { Source } from '../input.js';
import { Cube, type Sheet } from './cube.js';
import { ROUGHEST_SIDE, SAMPLE_COUNTS } from './lobe.js';
import face from './face.glsl';
import harmonics from './harmonics.glsl';
import narrowLobe from './narrow-lobe.glsl';
import resample from './resample.glsl';
import wideLobe from './wide-lobe.glsl';

export type Lighting = 'ggx' | 'irradiance' | 'sh';

export interface LightingPrograms {
  /** Resamples the source. */
  read: Program;
  /** Resamples a level of the pyramid. */
  halve: Program;
  /** Sums a small level of the pyramid, under a wide lobe or each harmonic. */
  sum: Program;
  /** Samples a narrow lobe. Only `ggx` has any. */
  sample?: Program;
}

/** `pass` is given if the source is one. */
export async function compilePrograms(
  gpu: Gpu,
  kind: Lighting,
  signal: AbortSignal,
  pass?: Source,
): Promise<LightingPrograms> {
  const compile = (...parts: string[]): Promise<Program> => getProgram(gpu, [face, ...parts].join('\n'), signal);
  const defines = `#define PASS${pass?.target === gpu.gl.TEXTURE_2D ? '\n#define PANORAMA' : ''}`;
  const [halve, read = halve, sum, sample] = await Promise.all([
    compile(resample),
    pass && compile(defines, resample),
    compile(kind === 'sh' ? harmonics : wideLobe),
    kind === 'ggx' ? compile(`#define MAX_SAMPLES ${Math.max(...SAMPLE_COUNTS.values())}`, narrowLobe) : undefined,
  ]);
  return { read, halve, sum, sample };
}

/** Puts one of the programs in use, with the textures that it reads. */
export function useProgram(
  gpu: Gpu,
  program: Program,
  uniforms: Record<string, unknown>,
  source?: Pick<Source, 'texture'>,
  sheet?: Sheet,
): void {
  const texture = source?.texture ?? null;
  useWith(
    gpu,
    program,
    { ...uniforms, sheetSide: sheet?.side ?? 0 },
    {
      source: [texture, gpu.sampler(source instanceof Cube ? 'mipmap' : 'linear', 'repeat')],
      unfiltered: [texture, gpu.sampler('nearest', 'repeat')],
      sheet: sheet && [sheet.texture, gpu.sampler('linear', 'clamp')],
    },
  );
}

/** A cubemap, or a 2D texture that holds a panorama with its top row up. */
export interface Environment extends Pick<Source, 'target' | 'texture'> {
  /** Of a face. A panorama's is a quarter of its width. */
  side: number;
  /** Given for a file, whose format never changes. */
  format?: TextureFormat;
  /** Its values are sRGB, and the sampler does not decode them. */
  srgb?: boolean;
}

/**
 * Four bilinear taps that make a 1-3-3-1 tent when halving. A box, which is what `generateMipmap` gives, would move a
 * sun to the centre of whichever texel it falls in.
 */
const TENT = { grid: 2, extent: 1.5 };

/** The taps that hit each texel of the source equally. At these sizes, a box moves no sun far enough to see. */
function tapsFor({ gl }: Gpu, { target, side: from }: Environment, to: number): { grid: number; extent: number } {
  const ratio = from / to;
  const aligned = target === gl.TEXTURE_CUBE_MAP && Number.isInteger(Math.log2(ratio));
  return { grid: Math.ceil(aligned ? ratio / 2 : ratio * 2), extent: 1 };
}

/** Draws the source into the first level of a cube. See resample.glsl for `weigh`. */
export function drawSource(programs: LightingPrograms, source: Environment, cube: Cube, weigh: boolean): void {
  const taps = tapsFor(cube.gpu, source, cube.side);
  useProgram(cube.gpu, programs.read, { ...taps, sourceLevel: 0, srgb: !!source.srgb, weigh }, source);
  cube.draw(programs.read, cube.side);
}

/** Mip levels of (light * area, area): weighted by solid angle, since a cube's texels differ fivefold in that. */
export class Pyramid extends Cube {
  fill(programs: LightingPrograms, source: Environment): void {
    drawSource(programs, source, this, true);
    for (let side = this.side; side > ROUGHEST_SIDE; side /= 2) {
      useProgram(this.gpu, programs.halve, { ...TENT, sourceLevel: this.levelOf(side), weigh: false }, this);
      this.draw(programs.halve, side / 2);
    }
  }
}
