/** Draws thumbnails of projects, one after another, with one small paused element. */
import type { Pipeline } from 'shader-canvas-element';
import type { Project } from '../playground/model/project.js';
import { toMarkup } from '../playground/model/to-markup.js';
import type { FileStore } from '../playground/storage/file-store.js';
import { type Tag, updateElement } from '../shared/markup.js';

const [WIDTH, HEIGHT] = [320, 200];
const MAX_KEPT = 300;
/** A simulation needs some frames to show anything. Any other picture goes straight to the same moment. */
const [SECONDS, SIMULATED_FRAMES] = [1.5, 45];

export interface Thumbnail {
  url: string;
  /** The mean of the picture's luma times its alpha, and the mean of its alpha, from 0 to 1. */
  light: number;
  cover: number;
}

const hasFeedback = ({ passes }: Pipeline): boolean =>
  passes.some(({ channels }, at) => channels?.some(({ pass }) => passes.slice(at).some(({ name }) => name === pass)));

function measure(rgba: ArrayLike<number>): Omit<Thumbnail, 'url'> {
  let [light, cover] = [0, 0];
  for (let i = 0; i < rgba.length; i += 4) {
    light += ((0.3 * rgba[i] + 0.59 * rgba[i + 1] + 0.11 * rgba[i + 2]) * rgba[i + 3]) / 255;
    cover += rgba[i + 3];
  }
  const most = (255 * rgba.length) / 4;
  return { light: light / most, cover: cover / most };
}

export class Painter {
  readonly #canvas = document.createElement('shader-canvas');
  /** By the JSON of their markup, oldest first. One that could not be drawn is undefined. */
  readonly #kept = new Map<string, Thumbnail | undefined>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly files: FileStore) {
    const easel = Object.assign(document.createElement('div'), { className: 'easel', inert: true, ariaHidden: 'true' });
    easel.style.width = `${WIDTH}px`;
    Object.assign(this.#canvas, { paused: true, loading: 'eager', pointer: 'none', resolution: `${WIDTH}x${HEIGHT}` });
    easel.append(this.#canvas);
    document.body.append(easel);
  }

  /** Two projects with the same key have the same thumbnail. */
  keyOf(project: Project): string {
    return JSON.stringify(this.#markup(project));
  }

  kept(key: string): Thumbnail | undefined {
    return this.#kept.get(key);
  }

  /** Resolves to undefined if the project does not run, or if `signal` has been aborted before its turn. */
  paint(project: Project, signal: AbortSignal): Promise<Thumbnail | undefined> {
    const key = this.keyOf(project);
    const turn = this.#queue.then(async () => {
      if (!signal.aborted && !this.#kept.has(key)) this.#keep(key, await this.#draw(project).catch(() => undefined));
      return this.#kept.get(key);
    });
    this.#queue = turn;
    return turn;
  }

  #markup(project: Project): Tag {
    const tag = toMarkup({ ...project, title: '', aspect: WIDTH / HEIGHT }, (file) => this.files.url(file));
    const still = (child: Tag): Tag =>
      child.name === 'video'
        ? { ...child, attributes: { ...child.attributes, autoplay: false, preload: 'auto' } }
        : child;
    return { ...tag, children: tag.children?.map(still) };
  }

  async #draw(project: Project): Promise<Thumbnail> {
    const canvas = this.#canvas;
    updateElement(canvas, this.#markup(project));
    await canvas.ready;
    const frames = canvas.pipeline && hasFeedback(canvas.pipeline) ? SIMULATED_FRAMES : 1;
    canvas.reset();
    canvas.step(frames, SECONDS / frames);
    const [blob, { data }] = await Promise.all([canvas.toBlob('image/png'), canvas.readPixels()]);
    return { url: URL.createObjectURL(blob), ...measure(data) };
  }

  #keep(key: string, thumbnail?: Thumbnail): void {
    this.#kept.set(key, thumbnail);
    if (this.#kept.size <= MAX_KEPT) return;
    const [[oldest, dropped]] = this.#kept;
    this.#kept.delete(oldest);
    if (dropped) URL.revokeObjectURL(dropped.url);
  }
}
