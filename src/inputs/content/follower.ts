/** Keeps a texture up with what the page would show of an element. */
import { getProgram, type Program } from '../../runtime/gl/program.js';
import type { Input, InputContext } from '../../runtime/input.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Channel, Size } from '../../runtime/pipeline/pipeline.js';
import type { InputHost } from '../host.js';
import { VideoFrames } from '../shared/live-texture.js';
import { isTag } from '../shared/page-elements.js';
import { fitWithin } from '../shared/texture.js';
import { ContentTexture } from './content-texture.js';
import { ancestry, MAX_CANVAS_SIDE } from './geometry.js';
import { type Layout, measure } from './layout.js';
import { Resources } from './resources.js';
import { isAnimated, watch } from './watch.js';
import straighten from './straighten.glsl';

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

class Follower extends ContentTexture implements Input {
  time = 0;

  readonly #resources: Resources;
  readonly #videos = new WeakMap<HTMLVideoElement, VideoFrames>();
  #layout: Layout = { size: [0, 0], displayed: false, marks: [], moving: [] };
  #description = '';
  #stale = true;
  #playing = false;
  #checkRequest?: number;
  #watched: Element[] = [];
  #watchLife?: AbortController;

  constructor(
    private readonly subject: Subject,
    program: Program,
    channel: Channel,
    context: InputContext,
    private readonly host: InputHost,
  ) {
    super(subject.root, program, channel, context);
    this.#resources = new Resources(host, context.signal, this.#checkSoon);
    onAbort(context.signal, () => this.#watchLife?.abort());
  }

  get live(): boolean {
    const moves = (element: Element): boolean => !isTag(element, 'video') || !element.paused;
    return this.#layout.moving.some(moves) && this.subject.isCurrent();
  }

  /** Resolves once all that the first painting needs has loaded. */
  async load(): Promise<void> {
    this.#measure();
    // A video may turn from its poster to its frames, and an image to another of its files.
    for (let round = 0; round < 3 && this.#resources.pending.length; round++) {
      await Promise.all(this.#resources.pending.splice(0));
      this.#measure();
    }
    this.context.signal.throwIfAborted();
    this.checkReadable(this.#layout);
    this.#check();
  }

  update(): void {
    if (this.texture && !this.subject.isCurrent()) return;
    const resized = !this.hasSize(this.#wantedSize());
    if ((resized || this.#checkRequest) && this.subject.isCurrent()) this.#check();
    for (const element of this.#layout.moving) {
      if (isTag(element, 'video')) this.time = element.currentTime;
      if (!isTag(element, 'video') || this.#videos.get(element)?.takeNew()) this.#stale = true;
    }
    if (!this.#stale && !resized) return;
    this.#stale = false;
    try {
      this.draw(this.#layout, this.#wantedSize());
    } catch (error) {
      // It is tried again when something changes, not on every frame.
      this.#layout.moving = [];
      this.host.fail(error);
    }
  }

  setPlaying(playing: boolean): void {
    // It may have been moved on the page, and an endless animation is followed only while it plays.
    if (playing && !this.#playing) this.#checkSoon();
    this.#playing = playing;
  }

  /** The canvas's size for content. Any other element is sharp both at its own size and fitted into the canvas. */
  #wantedSize(): Size {
    const { canvasSize, element } = this.host;
    const [width, height] = this.#layout.size;
    const limit = Math.min(MAX_CANVAS_SIDE, this.context.gpu.maxSize);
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
      if (this.#stale) this.host.wake(true);
      if (isAnimated(this.subject.root, this.#playing)) this.#checkSoon();
    });
  };

  /** In a new place on the page, it has other ancestors to watch. */
  #watch(): void {
    const { root, box } = this.subject;
    const ancestors = ancestry(root);
    if (ancestors.every((element, i) => element === this.#watched[i])) return;
    this.#watched = ancestors;
    this.#watchLife?.abort();
    this.#watchLife = new AbortController();
    watch(root, box, this.#watchLife.signal, this.#checkSoon);
  }

  #check(): void {
    this.#watch();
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
      const wake = (): unknown => this.subject.isCurrent() && this.host.wake(true);
      this.#videos.set(video, new VideoFrames(video, this.context.signal, wake));
    }
  }
}

export async function openSubject(
  subject: Subject,
  channel: Channel,
  context: InputContext,
  host: InputHost,
): Promise<Input> {
  const follower = new Follower(
    subject,
    await getProgram(context.gpu, straighten, context.signal),
    channel,
    context,
    host,
  );
  await follower.load();
  return follower;
}
