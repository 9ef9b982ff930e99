/** The three prefilters and the split-sum table, each as a texture and the steps that fill it. */
import type { Gpu } from '../gl/gpu.js';
import { getProgram, type Program, useWith } from '../gl/program.js';
import { createDrawable } from '../gl/texture.js';
import type { Input } from '../input.js';
import type { Size } from '../pipeline/pipeline.js';
import { ceilingOf, Cube, halves, Sheet, widest } from './cube.js';
import { type Lobe, ROUGHEST_SIDE, roughnessAt, SAMPLE_COUNTS, sampleLobe } from './lobe.js';
import { drawSource, type Environment, type Lighting, type LightingPrograms, Pyramid, useProgram } from './programs.js';
import brdf from './brdf.glsl';

/** A piece of GPU work that leaves no level half drawn, so the result can be shown between any two. */
export type Step = () => void;

export interface Convolution {
  texture: WebGLTexture;
  /** Copies the source to level 0, if the result has a sharp level. */
  mirror?: Step;
  /** In order, they bring the rest up to date with the source as the first of them finds it. */
  steps: Step[];
}

export interface ConvolutionOptions {
  gpu: Gpu;
  programs: LightingPrograms;
  /** Its texture may be replaced between steps. */
  source: Environment;
  /** The most texels along a side of a `ggx` result. */
  maxSide: number;
  /** The lifetime of the result. */
  life: AbortSignal;
  /** The lifetime of all else that the steps need. */
  work: AbortSignal;
}

/** The levels of the pyramid that are summed. The finer is affordable for a result with very few texels. */
const SUM_SIDE = 16;
const FINE_SUM_SIDE = 32;
/** A smaller one would have too few levels for the range of roughness. */
const MIN_GGX_SIDE = 256;
const IRRADIANCE_SIDE = 16;
/** For results with no sharp level. From a smaller one, reading the source would take too many taps for each texel. */
const DIFFUSE_PYRAMID_SIDE = 128;
/** A larger level is drawn in bands of as many texels as this one has, so that no step holds the GPU for long. */
const BAND_SIDE = 128;

const powerOfTwo = (size: number, least: number, most: number): number =>
  Math.min(Math.max(2 ** Math.ceil(Math.log2(size)), least), most);

/** The solid angle of a texel at the centre of a face. */
const texelArea = (side: number): number => (2 / side) ** 2;

function makePyramid({ gpu, programs, source, work }: ConvolutionOptions, most: number): [Pyramid, Step] {
  // A pass may change its format, so only a file is known to fit in 16 bits.
  const format = source.format && source.format !== 'rgba32f' ? halves(gpu) : widest(gpu, true);
  const pyramid = new Pyramid(gpu, powerOfTwo(source.side, FINE_SUM_SIDE, most), ROUGHEST_SIDE, format, work);
  return [pyramid, () => pyramid.fill(programs, source)];
}

function sumLobe(programs: LightingPrograms, pyramid: Pyramid, roughness: number, result: Cube, side: number): void {
  const sumSide = side > ROUGHEST_SIDE ? SUM_SIDE : FINE_SUM_SIDE;
  // The pyramid's tents add up to a variance of 1/4 of a texel's area, and bilinear weights have one of 1/6.
  const blur = texelArea(sumSide) / 4 + texelArea(side) / 6;
  useProgram(result.gpu, programs.sum, { alpha2: roughness ** 4, blur }, undefined, pyramid.sheetOf(sumSide));
  result.draw(programs.sum, side);
}

function ggx(options: ConvolutionOptions): Convolution {
  const { gpu, programs, source, maxSide, life, work } = options;
  const sample = programs.sample as Program;
  const size = powerOfTwo(source.side, MIN_GGX_SIDE, maxSide);
  const result = new Cube(gpu, size, ROUGHEST_SIDE, halves(gpu), life, work);
  const [pyramid, fill] = makePyramid(options, size / 2);

  const sampling = (side: number, count: number): Step[] => {
    const bands = Math.ceil(side / BAND_SIDE) ** 2;
    const flanks = new Sheet(gpu, side / 2, result.format, work, 1);
    let lobe: Lobe | undefined;
    return Array.from({ length: bands }, (_, band) => () => {
      lobe ??= sampleLobe(side, count, pyramid.side);
      if (!band) {
        useProgram(gpu, sample, { ...lobe.flanks }, pyramid, result.sheetOf(side / 2));
        flanks.draw(sample);
      }
      useProgram(gpu, sample, { ...lobe.core }, pyramid, flanks);
      result.draw(sample, side, band, bands);
    });
  };

  const steps = [fill];
  for (let side = ROUGHEST_SIDE; side < size; side *= 2) {
    const count = SAMPLE_COUNTS.get(side);
    if (count) steps.push(...sampling(side, count));
    else steps.push(() => sumLobe(programs, pyramid, roughnessAt(side), result, side));
  }
  return { texture: result.texture, mirror: () => drawSource(programs, source, result, false), steps };
}

function irradiance(options: ConvolutionOptions): Convolution {
  const { gpu, programs, life, work } = options;
  const result = new Cube(gpu, IRRADIANCE_SIDE, IRRADIANCE_SIDE, halves(gpu), life, work);
  const [pyramid, fill] = makePyramid(options, DIFFUSE_PYRAMID_SIDE);
  // At roughness 1 all microfacets are equally likely, which leaves the weight N·L alone.
  return { texture: result.texture, steps: [fill, () => sumLobe(programs, pyramid, 1, result, IRRADIANCE_SIDE)] };
}

function sh(options: ConvolutionOptions): Convolution {
  const { gpu, programs, life } = options;
  const format = widest(gpu, false);
  const { texture, framebuffer } = createDrawable(gpu, { format, size: [9, 1], levels: 1 }, life);
  const [pyramid, fill] = makePyramid(options, DIFFUSE_PYRAMID_SIDE);
  const project = (): void => {
    useProgram(gpu, programs.sum, { ceiling: ceilingOf(format) }, undefined, pyramid.sheetOf(FINE_SUM_SIDE));
    gpu.draw(framebuffer, 9, 1);
  };
  return { texture, steps: [fill, project] };
}

export const CONVOLUTIONS: Record<Lighting, (options: ConvolutionOptions) => Convolution> = { ggx, irradiance, sh };

/** How a channel sees a prefilter's result. The levels are filled here, so `mipVersion` must keep up with `version`. */
export const filteredInput = ({ gl }: Gpu, kind: Lighting, texture: WebGLTexture | null): Input => ({
  target: kind === 'sh' ? gl.TEXTURE_2D : gl.TEXTURE_CUBE_MAP,
  texture,
  // Like every cubemap, as on Shadertoy, these report no size.
  size: kind === 'sh' ? [9, 1, 1] : [0, 0, 0],
  version: 1,
  mipVersion: 1,
  filter: kind === 'sh' ? 'nearest' : kind === 'ggx' ? 'mipmap' : 'linear',
  wrap: 'clamp',
  fixedSampler: true,
});

/** At roughness 1 the table is still steep, and a lookup there lies past the last row. Hence the height. */
export const TABLE_SIZE: Size = [128, 256];

export async function brdfTable(gpu: Gpu, life: AbortSignal, work: AbortSignal): Promise<Convolution> {
  const program = await getProgram(gpu, brdf, work);
  const { texture, framebuffer } = createDrawable(gpu, { format: halves(gpu), size: TABLE_SIZE, levels: 1 }, life);
  const draw = (): void => {
    useWith(gpu, program, { size: TABLE_SIZE });
    gpu.draw(framebuffer, ...TABLE_SIZE);
  };
  return { texture, steps: [draw] };
}
