import type { Buffer } from '../gl/buffer.js';
import type { Gpu } from '../gl/gpu.js';
import { getProgram, useWith } from '../gl/program.js';

/** Draws a picture on the context's canvas, with its bottom left corner at (x, y). */
export type Presenter = (picture: Buffer, x: number, y: number) => void;

/** The canvas wants its colours multiplied by alpha. */
const PREMULTIPLY = `uniform sampler2D picture;uniform vec2 corner;out vec4 o;
void main(){o=texelFetch(picture,ivec2(gl_FragCoord.xy-corner),0);o.rgb*=o.a;}`;

/** An opaque picture is merely copied, and needs no program. */
export async function createPresenter(gpu: Gpu, transparent: boolean, signal: AbortSignal): Promise<Presenter> {
  if (!transparent)
    return ({ framebuffer, size }, x, y) => framebuffer && gpu.copy(framebuffer, null, size, size, x, y);
  const program = await getProgram(gpu, PREMULTIPLY, signal);
  const sampler = gpu.sampler('nearest', 'clamp');
  return ({ texture, size }, x, y) => {
    if (!texture) return;
    useWith(gpu, program, { corner: [x, y] });
    gpu.bind(0, gpu.gl.TEXTURE_2D, texture, sampler);
    gpu.draw(null, size[0], size[1], x, y);
  };
}
