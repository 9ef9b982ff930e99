/** Paints a layout on a 2D canvas, and brings that into a texture with straight alpha. */
import { type Program, useWith } from '../../runtime/gl/program.js';
import { createDrawable, createTexture } from '../../runtime/gl/texture.js';
import type { InputContext, Source } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Channel, Size } from '../../runtime/pipeline/pipeline.js';
import { type Bounds, byteFormat } from '../shared/texture.js';
import { createCanvas } from './geometry.js';
import { type Layout, paint } from './layout.js';
import { foreignError } from './resources.js';

/** What a painting passes through. Only content that moves keeps it. */
interface Staging {
  canvas: CanvasRenderingContext2D;
  texture: WebGLTexture;
  life: AbortController;
}

export class ContentTexture implements Source {
  readonly target: GLenum;
  readonly filter = 'mipmap';
  readonly wrap = 'clamp';
  texture: WebGLTexture | null = null;
  size: Source['size'] = [0, 0, 0];
  version = 0;
  /** The texels of the one picture that it holds, if that is all. */
  bounds?: Bounds;

  #life?: AbortController;
  #framebuffer: WebGLFramebuffer | null = null;
  #staging?: Staging;

  /** `program` is straighten.glsl. */
  constructor(
    private readonly root: Element,
    private readonly program: Program,
    private readonly channel: Channel,
    protected readonly context: InputContext,
  ) {
    this.target = context.gpu.gl.TEXTURE_2D;
    onAbort(context.signal, () => this.#free());
  }

  /** Throws if the browser would not hand over the pixels. After a redirect to another origin, nothing else tells. */
  protected checkReadable(layout: Layout): void {
    const probe = createCanvas(this.root, [1, 1]);
    // With everything clipped away, nothing is decoded.
    probe.clip();
    paint(probe, layout);
    this.#explainRefusal(() => probe.getImageData(0, 0, 1, 1));
  }

  protected hasSize(size: Size): boolean {
    return size[0] === this.size[0] && size[1] === this.size[1];
  }

  protected draw(layout: Layout, size: Size): void {
    const { gpu } = this.context;
    const { gl } = gpu;
    const { vflip = true, srgb, redOnly } = this.channel;
    if (!this.hasSize(size)) this.#allocate(size);
    const { canvas, texture } = (this.#staging ??= this.#stage(size));
    canvas.clearRect(0, 0, ...size);
    paint(canvas, layout);
    gpu.edit(this.target, texture);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    try {
      this.#explainRefusal(() => gl.texSubImage2D(this.target, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, canvas.canvas));
    } finally {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    }
    gl.generateMipmap(this.target);
    useWith(
      gpu,
      this.program,
      { height: size[1], flip: vflip, srgb: !!srgb && !redOnly },
      { source: [texture, gpu.sampler('mipmap', 'clamp')] },
    );
    gpu.draw(this.#framebuffer, ...size);
    this.bounds = boundsOf(layout, size, vflip);
    this.version++;
    if (!layout.moving.length) this.#unstage();
  }

  #explainRefusal(read: () => void): void {
    try {
      read();
    } catch (error) {
      if ((error as Error).name !== 'SecurityError') throw error;
      // A canvas that has held a foreign picture stays unreadable.
      this.#unstage();
      const { root } = this;
      const { currentSrc } = (root.querySelector('img, video') ?? root) as Partial<HTMLImageElement>;
      throw foreignError(currentSrc ?? `a picture in the <${root.localName}>`);
    }
  }

  #allocate(size: Size): void {
    const { gpu } = this.context;
    this.#free();
    const { signal } = (this.#life = new AbortController());
    const { texture, framebuffer } = createDrawable(gpu, { format: byteFormat(this.channel), size }, signal);
    this.texture = texture;
    this.#framebuffer = framebuffer;
    this.size = [...size, 1];
  }

  #stage(size: Size): Staging {
    const { gpu } = this.context;
    const life = new AbortController();
    // At other sizes than powers of two, drivers skip whole rows and columns when they make mip levels.
    const padded = size.map((side) => 2 ** Math.ceil(Math.log2(side)));
    const texture = createTexture(gpu, { format: 'rgba8', size: padded }, life.signal);
    return { canvas: createCanvas(this.root, size), texture, life };
  }

  #unstage(): void {
    this.#staging?.life.abort();
    // Safari counts a canvas against the page's limit until it is collected.
    if (this.#staging) this.#staging.canvas.canvas.width = 0;
    this.#staging = undefined;
  }

  #free(): void {
    this.#unstage();
    this.#life?.abort();
  }
}

/** It leaves out the outermost texels, which the picture may cover only in part. */
function boundsOf({ pictureRect, size: box }: Layout, size: Size, flip: boolean): Bounds | undefined {
  if (!pictureRect) return undefined;
  const [x, y, width, height] = pictureRect.map((value, i) => (value * size[i % 2]) / box[i % 2]);
  const bottom = flip ? size[1] - y - height : y;
  const edges = [x + 1, bottom + 1, x + width - 1, bottom + height - 1];
  return edges.map((edge, i) => Math.min(Math.max(Math.round(edge), 0), size[i % 2])) as Bounds;
}
