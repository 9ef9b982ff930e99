/** Textures that follow an element. */
import { brief } from '../../runtime/errors.js';
import { createTexture } from '../../runtime/gl/texture.js';
import type { Input, InputContext } from '../../runtime/input.js';
import { delay, onAbort } from '../../runtime/lifetime.js';
import type { Channel, Filter, Size, Wrap } from '../../runtime/pipeline/pipeline.js';
import type { InputHost } from '../host.js';
import { fileError } from './files.js';
import { CORS_REMEDY } from './page-elements.js';
import { byteFormat, fitWithin, scaledDown, uploadRaw } from './texture.js';

type Drawable = HTMLImageElement | HTMLVideoElement | HTMLCanvasElement;

/** A texture that follows an element, through changes of content and of size. It has none until there is a picture. */
export class LiveTexture implements Input {
  readonly target: GLenum;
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
    this.target = context.gpu.gl.TEXTURE_2D;
    onAbort(context.signal, () => this.clear());
  }

  /** Uploads the source as it is now. Throws if the browser will not hand over its pixels. */
  copy(source: Drawable, width: number, height: number): void {
    const { gpu, signal } = this.context;
    if (!width || !height || signal.aborted) return;
    const size = fitWithin(width, height, gpu.maxSize);
    const format = byteFormat(this.channel);
    if (size[0] !== this.size[0] || size[1] !== this.size[1]) {
      this.clear();
      this.#textureLife = new AbortController();
      this.texture = createTexture(gpu, { format, size }, this.#textureLife.signal);
      this.size = [...size, 1];
    }
    const fitted = Math.max(width, height) > gpu.maxSize ? this.#shrink(source, [width, height], size) : source;
    gpu.edit(this.target, this.texture);
    try {
      uploadRaw(gpu, fitted, format, this.channel.vflip ?? true, this.channel.colorManaged);
    } catch (error) {
      if ((error as Error).name !== 'SecurityError') throw error;
      const file = 'currentSrc' in source ? brief(source.currentSrc) : 'a picture';
      throw fileError(this.channel.src ?? '', `holds ${file} from another origin: ${CORS_REMEDY}`, 'load');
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

/** Browsers stop announcing frames for a video that they think nobody sees. After this long, the clock is used. */
const ANNOUNCEMENT_TIMEOUT_MS = 250;

/** How long to wait for a first frame to be presented: one that is sure to come, and one that may have been already. */
const PRESENT_MS = 1000;
const PRESENTED_MS = 100;

/**
 * A video can report its data before it has a frame to upload. Call this as early as possible, and what it returns
 * once the data is there. The wait is bounded, since a hidden tab presents nothing.
 */
export function expectFrame(video: HTMLVideoElement): () => Promise<unknown> {
  const patience = video.readyState < video.HAVE_CURRENT_DATA ? PRESENT_MS : PRESENTED_MS;
  const presented = new Promise((done) => video.requestVideoFrameCallback?.(done) ?? done(undefined));
  return () => Promise.race([presented, delay(patience)]);
}

/** Knows when a `<video>` has a new frame. */
export class VideoFrames {
  #stale = true;
  #announcedAt = -Infinity;
  #takenTime = NaN;

  constructor(
    private readonly video: HTMLVideoElement,
    signal: AbortSignal,
    onChange: () => void,
  ) {
    const changed = (): void => {
      this.#stale = true;
      onChange();
    };
    for (const type of ['loadeddata', 'seeked', 'resize', 'playing', 'pause']) {
      video.addEventListener(type, changed, { signal });
    }
    if (!('requestVideoFrameCallback' in video)) return;
    const announce = (): void => {
      this.#announcedAt = performance.now();
      request = video.requestVideoFrameCallback(announce);
      changed();
    };
    let request = video.requestVideoFrameCallback(announce);
    onAbort(signal, () => video.cancelVideoFrameCallback(request));
  }

  /** True once for each frame. */
  takeNew(): boolean {
    const { currentTime, readyState, HAVE_CURRENT_DATA } = this.video;
    const silent = performance.now() - this.#announcedAt > ANNOUNCEMENT_TIMEOUT_MS;
    if (!(this.#stale || (silent && currentTime !== this.#takenTime)) || readyState < HAVE_CURRENT_DATA) return false;
    this.#stale = false;
    this.#takenTime = currentTime;
    return true;
  }
}

/** A `<video>`'s picture, uploaded only when it has a new frame. Whoever owns the element plays it. */
export class VideoTexture extends LiveTexture {
  time = 0;
  readonly #frames: VideoFrames;

  constructor(
    protected readonly video: HTMLVideoElement,
    channel: Channel,
    context: InputContext,
    host: InputHost,
  ) {
    super(channel, context, host);
    this.#frames = new VideoFrames(video, context.signal, () => host.wake());
  }

  get live(): boolean {
    return !this.video.paused;
  }

  update(): void {
    const { video } = this;
    this.time = video.currentTime;
    if (this.#frames.takeNew()) this.tryCopy(video, video.videoWidth, video.videoHeight);
  }
}
