/** Works out a signed distance field on the GPU. Nothing is read back, so the page never waits for it. */
import type { Gpu } from '../../runtime/gl/gpu.js';
import { getProgram, type Program, useWith } from '../../runtime/gl/program.js';
import type { Storage } from '../../runtime/input.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import type { Bounds } from '../texture.js';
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

export type Programs = Record<keyof typeof CODE, Program>;

export async function compilePrograms(gpu: Gpu, signal: AbortSignal): Promise<Programs> {
  const entries = Object.entries(CODE).map(async ([name, code]) => [name, await getProgram(gpu, code, signal)]);
  return Object.fromEntries(await Promise.all(entries)) as Programs;
}

export interface RenderTarget {
  texture: WebGLTexture;
  framebuffer: WebGLFramebuffer;
  size: Size;
}

/** The textures between a source of one size and its field. They last as long as `signal`. */
export class FieldRenderer {
  /** Ever smaller, down to one texel. */
  readonly #alphas: RenderTarget[] = [];
  readonly #coverage: RenderTarget;
  readonly #points: RenderTarget[];

  constructor(
    private readonly gpu: Gpu,
    private readonly programs: Programs,
    private readonly sourceSize: Size,
    private readonly field: RenderTarget,
    signal: AbortSignal,
  ) {
    const { gl } = gpu;
    const create = (size: Size, { internal, bytes }: Pick<Storage, 'internal' | 'bytes'>): RenderTarget => {
      const texture = gpu.createTexture(gl.TEXTURE_2D, signal, size[0] * size[1] * bytes);
      gl.texStorage2D(gl.TEXTURE_2D, 1, internal, ...size);
      return { texture, framebuffer: gpu.createFramebuffer(gl.TEXTURE_2D, texture, signal), size };
    };
    let size = sourceSize;
    do {
      size = [Math.ceil(size[0] / BLOCK), Math.ceil(size[1] / BLOCK)];
      this.#alphas.push(create(size, { internal: gl.RGBA8, bytes: 4 }));
    } while (size[0] * size[1] > 1);
    this.#coverage = create(field.size, { internal: gl.R8, bytes: 1 });
    this.#points = [0, 1].map(() => create(field.size, { internal: gl.RG32UI, bytes: 8 }));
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
    target: RenderTarget,
    textures: Record<string, WebGLTexture>,
    uniforms: Record<string, unknown> = {},
  ): void {
    const { gpu } = this;
    useWith(gpu, program, uniforms);
    for (const [name, unit] of program.units)
      gpu.bind(unit, gpu.gl.TEXTURE_2D, textures[name], gpu.sampler('nearest', 'clamp'));
    gpu.draw(target.framebuffer, ...target.size);
  }
}
