/** The source at every size, for the filters to read. */
import * as GL from '../gl/gl.js';
import { Cube } from './cube.js';
import { ROUGHEST_SIDE } from './lobe.js';
import { type Bindable, type Programs, RESAMPLE } from './programs.js';

/** A cubemap, or a 2D texture that holds a panorama with its top row up. */
export interface Environment extends Bindable {
  /** Of a face. A panorama's is a quarter of its width. */
  side: number;
  /** Given if its texels can be copied as they are: none is infinite or NaN. */
  internal?: GLenum;
  /** Its values are sRGB, and the sampler does not decode them. */
  srgb?: boolean;
}

/**
 * Four bilinear taps that make a 1-3-3-1 tent when halving. A box, which is what `generateMipmap` gives, would move a
 * sun to the centre of whichever texel it falls in.
 */
const TENT = { grid: 2, extent: 1.5 };

/** The taps that hit each texel of the source equally. At these sizes, a box moves no sun far enough to see. */
function tapsFor({ target, side: from }: Environment, to: number): { grid: number; extent: number } {
  const ratio = from / to;
  const aligned = target === GL.TEXTURE_CUBE_MAP && Number.isInteger(Math.log2(ratio));
  return { grid: Math.ceil(aligned ? ratio / 2 : ratio * 2), extent: 1 };
}

/** Draws the source into the first level of a cube. See resample.glsl for `weigh`. */
export function drawSource(programs: Programs, source: Environment, cube: Cube, weigh: boolean): void {
  const taps = tapsFor(source, cube.side);
  programs.use(programs.read, { task: RESAMPLE, ...taps, sourceLevel: 0, srgb: !!source.srgb, weigh }, source);
  cube.draw(programs.read, cube.side);
}

/** Mip levels of (light * area, area): weighted by solid angle, since a cube's texels differ fivefold in that. */
export class Pyramid extends Cube {
  fill(programs: Programs, source: Environment): void {
    const { level } = programs;
    drawSource(programs, source, this, true);
    for (let side = this.side; side > ROUGHEST_SIDE; side /= 2) {
      programs.use(level, { task: RESAMPLE, ...TENT, sourceLevel: this.levelOf(side), weigh: false }, this);
      this.draw(level, side / 2);
    }
  }
}
