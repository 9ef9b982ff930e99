/** A texture of what the page would show of an element. */
import { getProgram, type Program, useWith } from '../../runtime/gl/program.js';
import type { Input, InputContext } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Channel, Size } from '../../runtime/pipeline/pipeline.js';
import type { InputHost } from '../host.js';
import { VideoFrames } from '../live-texture.js';
import { isTag } from '../page-elements.js';
import { allocate, byteStorage, fitWithin, type Bounds } from '../texture.js';
import { type Layout, measure, paint } from './layout.js';
import { foreignError, Resources } from './resources.js';
import straighten from './straighten.glsl';
import { isAnimated, watch } from './watch.js';

/** Every browser can make a canvas this large. */
const MAX_SIDE = 4096;

export interface Subject {
  root: Element;
  /** The element whose box the texture covers: the `<shader-canvas>` for its content, else the root. */
  box: Element;
  /** False once the root is gone or shows another source. The texture then keeps what it has. */
  isCurrent(): boolean;
}

/** Positions are compared to a fiftieth of a pixel, as they waver while the page scrolls or turns. */
const describe = ({ size, marks }: Layout): string =>
  JSON.stringify([size, marks], (_, value: unknown) => {
    if (value instanceof DOMMatrix)
      return [value.a * 100, value.b * 100, value.c * 100, value.d * 100, value.e, value.f];
    return typeof value === 'number' ? Math.round(value * 50) : value;
  });

class ContentTexture implements Input {
  readonly target: GLenum;
  readonly filter = 'mipmap';
  readonly wrap = 'clamp';
  texture: WebGLTexture | null = null;
  size: Input['size'] = [0, 0, 0];
  version = 0;
  time = 0;
  bounds?: Bounds;

  readonly #resources: Resources;
  readonly #videos = new WeakMap<HTMLVideoElement, VideoFrames>();
  #program?: Program;
  #layout: Layout = { size: [0, 0], displayed: false, marks: [], moving: [] };
  #description = '';
  #stale = true;
  #playing = false;
  #checkRequest?: number;
  #canvas?: CanvasRenderingContext2D;
  #textureLife?: AbortController;
  #staging?: WebGLTexture;
  #framebuffer?: WebGLFramebuffer;

  constructor(
    private readonly subject: Subject,
    private readonly channel: Channel,
    private readonly context: InputContext,
    private readonly host: InputHost,
  ) {
    this.target = context.gpu.gl.TEXTURE_2D;
    this.#resources = new Resources(host, context.signal, this.#checkSoon);
    onAbort(context.signal, () => this.#textureLife?.abort());
  }

  get live(): boolean {
    const moves = (element: Element): boolean => !isTag(element, 'video') || !element.paused;
    return this.#layout.moving.some(moves) && this.subject.isCurrent();
  }

  /** Resolves once all that the first painting needs has loaded. */
  async open(): Promise<Input> {
    const { gpu, signal } = this.context;
    const load = async (): Promise<void> => {
      this.#measure();
      // A video may turn from its poster to its frames, and an image to another of its files.
      for (let round = 0; round < 3 && this.#resources.pending.length; round++) {
        await Promise.all(this.#resources.pending.splice(0));
        this.#measure();
      }
    };
    [this.#program] = await Promise.all([getProgram(gpu, straighten, signal), load()]);
    // A redirect to another origin shows only when the pixels are read.
    const probe = this.#createCanvas([1, 1]);
    paint(probe, this.#layout);
    this.#guard(() => probe.getImageData(0, 0, 1, 1));
    signal.throwIfAborted();
    watch(this.subject.root, this.subject.box, signal, this.#checkSoon);
    return this;
  }

  update(): void {
    if (this.texture && !this.subject.isCurrent()) return;
    const resized = `${this.#wantedSize()},1` !== `${this.size}`;
    if ((resized || this.#checkRequest) && this.subject.isCurrent()) this.#check();
    for (const element of this.#layout.moving) {
      if (isTag(element, 'video')) this.time = element.currentTime;
      if (!isTag(element, 'video') || this.#videos.get(element)?.takeNew()) this.#stale = true;
    }
    if (!this.#stale && !resized) return;
    this.#stale = false;
    try {
      this.#draw(this.#wantedSize());
    } catch (error) {
      // A canvas that has held a foreign picture stays unreadable.
      this.#canvas = undefined;
      this.#layout.moving = [];
      this.host.fail(error);
    }
  }

  setPlaying(playing: boolean): void {
    if (playing && !this.#playing && isAnimated(this.subject.root, true)) this.#checkSoon();
    this.#playing = playing;
  }

  /** The canvas's size for content. Any other element is sharp both at its own size and fitted into the canvas. */
  #wantedSize(): Size {
    const { canvasSize, element } = this.host;
    const [width, height] = this.#layout.size;
    const limit = Math.min(MAX_SIDE, this.context.gpu.maxSize);
    if (this.subject.box === element) return fitWithin(canvasSize[0], canvasSize[1], this.context.gpu.maxSize);
    const ratio = element.ownerDocument.defaultView?.devicePixelRatio ?? 1;
    const scale = Math.max(ratio, Math.min(canvasSize[0] / width, canvasSize[1] / height));
    return fitWithin(width * scale, height * scale, limit);
  }

  readonly #checkSoon = (): void => {
    this.#checkRequest ??= this.subject.root.ownerDocument.defaultView?.requestAnimationFrame(() => {
      this.#checkRequest = undefined;
      if (this.context.signal.aborted || !this.subject.isCurrent()) return;
      this.#check();
      if (this.#stale) this.host.wake();
      if (isAnimated(this.subject.root, this.#playing)) this.#checkSoon();
    });
  };

  #check(): void {
    this.#measure();
    for (const load of this.#resources.pending.splice(0)) {
      load.then(this.#checkSoon, (error: unknown) => {
        if (!this.context.signal.aborted && this.subject.isCurrent()) this.host.fail(error);
      });
    }
  }

  #measure(): void {
    const { root, box } = this.subject;
    const [width, height] = this.host.canvasSize;
    const layout = measure(root, box, [width || 1, height || 1], this.#resources);
    // What has been hidden keeps its picture for when it is shown again.
    if (this.#layout.displayed && !layout.displayed) return;
    this.#layout = layout;
    const description = describe(layout);
    this.#stale ||= description !== this.#description;
    this.#description = description;
    for (const video of layout.moving) {
      if (!isTag(video, 'video') || this.#videos.has(video)) continue;
      const wake = (): unknown => this.subject.isCurrent() && this.host.wake();
      this.#videos.set(video, new VideoFrames(video, this.context.signal, wake));
    }
  }

  /** It belongs to the element's document, and so has that document's web fonts. */
  #createCanvas([width, height]: Size): CanvasRenderingContext2D {
    const canvas = Object.assign(this.subject.root.ownerDocument.createElement('canvas'), { width, height });
    return canvas.getContext('2d') as CanvasRenderingContext2D;
  }

  #guard(read: () => void): void {
    try {
      read();
    } catch (error) {
      if ((error as Error).name !== 'SecurityError') throw error;
      const { root } = this.subject;
      const { currentSrc } = (root.querySelector('img, video') ?? root) as Partial<HTMLImageElement>;
      throw foreignError(currentSrc ?? `what the <${root.localName}> holds`);
    }
  }

  #draw(size: Size): void {
    const { gpu } = this.context;
    const { gl } = gpu;
    const { vflip = true, srgb, redOnly } = this.channel;
    const layout = this.#layout;
    if (`${size},1` !== `${this.size}`) this.#allocate(size);
    const canvas = (this.#canvas ??= this.#createCanvas(size));
    canvas.clearRect(0, 0, ...size);
    paint(canvas, layout);
    gpu.edit(this.target, this.#staging as WebGLTexture);
    gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    try {
      this.#guard(() => gl.texImage2D(this.target, 0, gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE, canvas.canvas));
    } finally {
      gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
    }
    gl.generateMipmap(this.target);
    useWith(gpu, this.#program as Program, { flip: vflip, srgb: !!srgb && !redOnly });
    gpu.bind(0, this.target, this.#staging as WebGLTexture, gpu.sampler('mipmap', 'clamp'));
    gpu.draw(this.#framebuffer as WebGLFramebuffer, ...size);
    this.version++;

    const [x, y, width, height] = (layout.pictureRect ?? []).map(
      (value, i) => (value * size[i % 2]) / layout.size[i % 2],
    );
    const bottom = vflip ? size[1] - y - height : y;
    const within = (value: number, i: number): number => Math.min(Math.max(Math.round(value), 0), size[i % 2]);
    this.bounds = layout.pictureRect && ([x + 1, bottom + 1, x + width - 1, bottom + height - 1].map(within) as Bounds);
    if (layout.moving.length) return;
    // What rests needs only the result.
    canvas.canvas.width = 0;
    this.#canvas = undefined;
    gpu.edit(this.target, this.#staging as WebGLTexture);
    gl.texImage2D(this.target, 0, gl.RGBA8, 1, 1, 0, gl.RGBA, gl.UNSIGNED_BYTE, null);
  }

  #allocate(size: Size): void {
    const { gpu } = this.context;
    this.#textureLife?.abort();
    const { signal } = (this.#textureLife = new AbortController());
    this.#canvas = undefined;
    this.#staging = gpu.createTexture(this.target, signal);
    this.texture = allocate(gpu, size, byteStorage(gpu, this.channel), signal);
    this.#framebuffer = gpu.createFramebuffer(this.target, this.texture, signal);
    this.size = [...size, 1];
  }
}

export const openSubject = (
  subject: Subject,
  channel: Channel,
  context: InputContext,
  host: InputHost,
): Promise<Input> => new ContentTexture(subject, channel, context, host).open();
