/** Works out a signed distance field on the GPU. Nothing is read back, so the page never waits for it. */
import type { Gpu } from '../../runtime/gl/gpu.js';
import { type Binding, getProgram, type Program, useWith } from '../../runtime/gl/program.js';
import { createDrawable, type DrawableTexture, type TextureFormat } from '../../runtime/gl/texture.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import type { Bounds } from '../shared/texture.js';
import common from './common.glsl';
import coverage from './coverage.glsl';
import edge from './edge.glsl';
import flood from './flood.glsl';
import leastAlpha from './least-alpha.glsl';
import measure from './measure.glsl';
import smooth from './smooth.glsl';

/** The search for transparency shrinks the picture this many times in each step. */
const BLOCK = 16;

const CODE = {
  leastAlpha: `#define BLOCK ${BLOCK}\n${leastAlpha}`,
  coverage,
  edge: common + edge,
  smooth: common + smooth,
  flood: common + flood,
  measure: common + measure,
};

export type FieldPrograms = Record<keyof typeof CODE, Program>;

export async function compilePrograms(gpu: Gpu, signal: AbortSignal): Promise<FieldPrograms> {
  const entries = Object.entries(CODE).map(async ([name, code]) => [name, await getProgram(gpu, code, signal)]);
  return Object.fromEntries(await Promise.all(entries)) as FieldPrograms;
}

/** The textures between a source of one size and its field. They last as long as `signal`. */
export class FieldRenderer {
  /** Ever smaller, down to one texel. */
  readonly #alphas: DrawableTexture[] = [];
  readonly #coverage: DrawableTexture;
  readonly #points: DrawableTexture[];

  constructor(
    private readonly gpu: Gpu,
    private readonly programs: FieldPrograms,
    private readonly sourceSize: Size,
    private readonly field: DrawableTexture,
    signal: AbortSignal,
  ) {
    const create = (size: Size, format: TextureFormat): DrawableTexture =>
      createDrawable(gpu, { format, size, levels: 1 }, signal);
    let size = sourceSize;
    do {
      size = [Math.ceil(size[0] / BLOCK), Math.ceil(size[1] / BLOCK)];
      this.#alphas.push(create(size, 'rgba8'));
    } while (size[0] * size[1] > 1);
    this.#coverage = create(field.size, 'r8');
    this.#points = [0, 1].map(() => create(field.size, 'rg32ui'));
  }

  /** Only transparency within `bounds` counts as the picture's own. */
  draw(source: WebGLTexture, bounds: Bounds = [0, 0, ...this.sourceSize]): void {
    const { programs, field } = this;
    let [alpha, region] = [source, bounds];
    for (const target of this.#alphas) {
      this.#run(programs.leastAlpha, target, { source: alpha }, { region });
      [alpha, region] = [target.texture, [0, 0, ...target.size]];
    }
    const taps = Math.ceil(Math.max(...this.sourceSize) / Math.max(...field.size));
    this.#run(programs.coverage, this.#coverage, { source, leastAlpha: alpha }, { size: field.size, taps });

    const step = (program: Program, uniforms?: Record<string, unknown>, target = this.#points[1]): void => {
      this.#run(program, target, { coverage: this.#coverage.texture, points: this.#points[0].texture }, uniforms);
      this.#points.reverse();
    };
    step(programs.edge);
    step(programs.smooth);
    // A short step before the long ones removes most of the method's errors (Rong and Tan 2007).
    step(programs.flood, { stride: 1 });
    for (let power = Math.ceil(Math.log2(Math.max(...field.size))); power--;)
      step(programs.flood, { stride: 2 ** power });
    step(programs.measure, {}, field);
  }

  #run(
    program: Program,
    target: DrawableTexture,
    textures: Record<string, WebGLTexture>,
    uniforms: Record<string, unknown> = {},
  ): void {
    const { gpu } = this;
    const sampler = gpu.sampler('nearest', 'clamp');
    const bindings = Object.entries(textures).map(([name, texture]): [string, Binding] => [name, [texture, sampler]]);
    useWith(gpu, program, uniforms, Object.fromEntries(bindings));
    gpu.draw(target.framebuffer, ...target.size);
  }
}
