/** Runs a Sound pass, a block of samples at a time. */
import type { Gpu } from '../gl/gpu.js';
import { createDrawable } from '../gl/texture.js';

const WIDTH = 128;
const HEIGHT = 64;
/** 0.19 s: small enough for a heavy synthesiser to fit between two frames. */
export const BLOCK_SAMPLES = WIDTH * HEIGHT;

/** Samples leave as two 16-bit numbers in four bytes, which every device can draw and read back. */
export const SOUND_WRAPPER =
  'uniform vec4 iDate;uniform float iSampleRate,iTimeOffset,iChannelTime[16];uniform int iSampleOffset;' +
  'uniform vec3 iChannelResolution[16];out vec4 shaderCanvas_o;vec2 mainSound(int,float);' +
  `void main(){int i=int(gl_FragCoord.y)*${WIDTH}+int(gl_FragCoord.x);` +
  'vec2 s=mainSound(iSampleOffset+i,iTimeOffset+float(i)/iSampleRate);' +
  'ivec2 q=ivec2(round(clamp(mix(s,vec2(0),isnan(s)),-1.,1.)*32767.))&65535;' +
  'shaderCanvas_o=vec4(q.x&255,q.x>>8,q.y&255,q.y>>8)/255.;}';

export const FULL_SCALE = 32767;

/** Left and right samples in turn. */
export type Block = Int16Array;

interface Request {
  index: number;
  fence: WebGLSync | null;
}

export class Blocks {
  /** Puts the pass's program in use. Without it, all is silence. */
  bind?: (firstSample: number) => void;

  readonly #framebuffer: WebGLFramebuffer;
  readonly #done = new Map<number, Block>();
  /** Blocks on their way back from the GPU, with the buffers that they arrive in. */
  readonly #requests = new Map<WebGLBuffer, Request>();

  constructor(
    private readonly gpu: Gpu,
    signal: AbortSignal,
  ) {
    this.#framebuffer = createDrawable(gpu, { format: 'rgba8', size: [WIDTH, HEIGHT], levels: 1 }, signal).framebuffer;
    gpu.own(signal, () => this.clear());
  }

  get pending(): boolean {
    return this.#requests.size > 0;
  }

  clear(): void {
    this.keepOnly(0, -1);
  }

  keepOnly(first: number, last: number): void {
    for (const index of this.#done.keys()) if (index < first || index > last) this.#done.delete(index);
    for (const [buffer, { index }] of this.#requests) if (index < first || index > last) this.#drop(buffer);
  }

  /** The block, even if that means waiting for the GPU. */
  read(index: number): Block {
    const { gl } = this.gpu;
    this.#collect();
    let block = this.#done.get(index);
    if (!block) {
      this.#done.set(index, (block = new Int16Array(BLOCK_SAMPLES * 2)));
      if (this.#draw(index))
        gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(block.buffer));
    }
    return block;
  }

  /** The block if it is ready. If not, it is rendered without anyone waiting. */
  poll(index: number): Block | undefined {
    const { gl } = this.gpu;
    this.#collect();
    const asked = [...this.#requests.values()].some((request) => request.index === index);
    if (!this.#done.has(index) && !asked && this.#draw(index)) {
      const buffer = gl.createBuffer();
      gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
      gl.bufferData(gl.PIXEL_PACK_BUFFER, BLOCK_SAMPLES * 4, gl.STREAM_READ);
      gl.readPixels(0, 0, WIDTH, HEIGHT, gl.RGBA, gl.UNSIGNED_BYTE, 0);
      gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
      this.#requests.set(buffer, { index, fence: gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0) });
      gl.flush();
    }
    return this.#done.get(index);
  }

  #draw(index: number): boolean {
    if (!this.bind || index < 0) return false;
    this.bind(index * BLOCK_SAMPLES);
    this.gpu.draw(this.#framebuffer, WIDTH, HEIGHT);
    return true;
  }

  #collect(): void {
    const { gl } = this.gpu;
    for (const [buffer, { index, fence }] of this.#requests) {
      if (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return;
      const block = new Int16Array(BLOCK_SAMPLES * 2);
      gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
      gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, block);
      gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
      this.#done.set(index, block);
      this.#drop(buffer);
    }
  }

  #drop(buffer: WebGLBuffer): void {
    this.gpu.gl.deleteSync(this.#requests.get(buffer)?.fence ?? null);
    this.gpu.gl.deleteBuffer(buffer);
    this.#requests.delete(buffer);
  }
}
