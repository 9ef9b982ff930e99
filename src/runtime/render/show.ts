import type { Buffer } from '../gl/buffer.js';
import * as GL from '../gl/gl.js';
import type { Gpu } from '../gl/gpu.js';
import { getProgram } from '../gl/program.js';

/** Draws a picture on the context's canvas, with its bottom left corner at (x, y). */
export type Show = (picture: Buffer, x: number, y: number) => void;

/** The canvas wants its colours multiplied by alpha. */
const SOURCE = `uniform sampler2D picture;uniform vec2 corner;out vec4 o;
void main(){o=texelFetch(picture,ivec2(gl_FragCoord.xy-corner),0);o.rgb*=o.a;}`;

/** For a picture that goes by way of a texture: one that is transparent, or drawn on the shared context. */
export const compileShow = (gpu: Gpu, signal: AbortSignal): Promise<Show> =>
  gpu.share('show', signal, async (life) => {
    const { handle, setters } = await getProgram(gpu, SOURCE, life);
    const sampler = gpu.sampler('nearest', 'clamp');
    const corner = [0, 0];
    return ({ texture, size }: Buffer, x: number, y: number): void => {
      if (!texture) return;
      corner[0] = x;
      corner[1] = y;
      gpu.use(handle);
      setters.corner(corner);
      gpu.bind(0, GL.TEXTURE_2D, texture, sampler);
      gpu.draw(null, size[0], size[1], x, y);
    };
  });
