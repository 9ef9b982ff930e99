import { brief } from '../../runtime/errors.js';
import * as GL from '../../runtime/gl/gl.js';
import type { Input, InputContext } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Channel, Filter, Size, Wrap } from '../../runtime/pipeline/pipeline.js';
import { uploadRaw } from '../picture/bitmap.js';
import { fileError } from '../files.js';
import type { InputHost } from '../host.js';
import { allocate, byteStorage, fitWithin, scaledDown } from '../texture.js';

type Drawable = HTMLImageElement | HTMLVideoElement | HTMLCanvasElement;

/** A texture that follows an element, through changes of content and of size. It has none until there is a picture. */
export class LiveTexture implements Input {
  readonly target = GL.TEXTURE_2D;
  texture: WebGLTexture | null = null;
  size: Input['size'] = [0, 0, 0];
  version = 0;
  filter: Filter = 'linear';
  wrap: Wrap = 'clamp';

  #textureLife?: AbortController;
  /** For a source over the device's texture limit. */
  #shrunk?: CanvasRenderingContext2D | null;
  #broken = false;

  constructor(
    protected readonly channel: Channel,
    protected readonly context: InputContext,
    protected readonly host: InputHost,
  ) {
    onAbort(context.signal, () => this.clear());
  }

  /** Uploads the source as it is now. Throws if the browser will not hand over its pixels. */
  copy(source: Drawable, width: number, height: number): void {
    const { gpu, signal } = this.context;
    if (!width || !height || signal.aborted) return;
    const size = fitWithin(width, height, gpu.maxSize);
    const storage = byteStorage(gpu, this.channel);
    if (size[0] !== this.size[0] || size[1] !== this.size[1]) {
      this.clear();
      this.#textureLife = new AbortController();
      this.texture = allocate(gpu, GL.TEXTURE_2D, size, storage, this.#textureLife.signal);
      this.size = [...size, 1];
    }
    const fitted = Math.max(width, height) > gpu.maxSize ? this.#shrink(source, [width, height], size) : source;
    gpu.edit(GL.TEXTURE_2D, this.texture);
    try {
      uploadRaw(gpu, fitted, storage, this.channel.vflip ?? true);
    } catch (error) {
      if (!(error instanceof DOMException && error.name === 'SecurityError')) throw error;
      const file = 'currentSrc' in source ? brief(source.currentSrc) : 'a picture';
      const remedy = 'that needs the crossorigin attribute, and a server that allows it (CORS)';
      throw fileError(this.channel.src ?? '', `holds ${file} from another origin: ${remedy}`, 'load');
    }
    this.version++;
  }

  /** As `copy`, for use while drawing: a run of failures is reported once, and the frame goes on. */
  tryCopy(source: Drawable, width: number, height: number): void {
    try {
      this.copy(source, width, height);
      this.#broken = false;
    } catch (error) {
      if (!this.#broken) this.host.fail(error);
      this.#broken = true;
    }
  }

  clear(): void {
    this.#textureLife?.abort();
    this.texture = null;
    this.size = [0, 0, 0];
    this.version++;
  }

  #shrink(source: Drawable, from: Size, to: Size): Drawable {
    if (!this.#shrunk) this.host.warn(scaledDown(this.channel.src ?? 'The camera', from, to));
    this.#shrunk ??= document.createElement('canvas').getContext('2d');
    if (!this.#shrunk) return source;
    const { canvas } = this.#shrunk;
    [canvas.width, canvas.height] = to;
    this.#shrunk.imageSmoothingQuality = 'high';
    this.#shrunk.drawImage(source, 0, 0, ...to);
    return canvas;
  }
}
