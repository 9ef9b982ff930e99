/** The pictures and fonts that painting needs. Each is asked for while measuring, and is there on a later round. */
import { brief, ShaderError } from '../../runtime/errors.js';
import { delay } from '../../runtime/lifetime.js';
import type { InputHost } from '../host.js';
import { mediaError } from '../shared/files.js';
import { CORS_REMEDY, isForeign, isTag, loadImage } from '../shared/page-elements.js';
import { untilFirstFrame, untilLoaded } from './elements.js';
import type { ShownImage } from './picture.js';

/** After this long, text is painted in the fallback font, as the page would paint it. */
const FONT_MS = 3000;
/** A file's first frame may lie this far after zero. Chromium counts the way there as played, yet shows the poster. */
const FIRST_FRAME_SECONDS = 0.1;

const pictureOf = (image: HTMLImageElement, key: string): ShownImage => ({
  source: image,
  size: [image.naturalWidth, image.naturalHeight],
  key,
});

export const foreignError = (url: string): ShaderError =>
  new ShaderError('load', `Cannot read ${brief(url)}, which is on another origin: ${CORS_REMEDY}.`, { url });

export class Resources {
  /** Loads that have begun since this was last emptied. They reject with what the author should be told. */
  readonly pending: Promise<unknown>[] = [];
  readonly #pictures = new WeakMap<Element, { asked: string; picture?: ShownImage }>();
  /** Videos that no longer show their poster. */
  readonly #started = new WeakSet<Element>();
  readonly #fonts = new Set<string>();

  /** `onFont` is called when a font has come too late for `pending`. */
  constructor(
    private readonly host: InputHost,
    private readonly signal: AbortSignal,
    private readonly onFont: () => void,
  ) {}

  /** Whether the text's web fonts have loaded. */
  hasFont(node: Text, font: string): boolean {
    const { fonts } = node.ownerDocument;
    const loaded = fonts.check(font, node.data);
    if (!loaded && !this.#fonts.has(font + node.data)) {
      this.#fonts.add(font + node.data);
      this.pending.push(Promise.race([fonts.load(font, node.data).then(this.onFont, () => {}), delay(FONT_MS)]));
    }
    return loaded;
  }

  /** What an `<img>`, `<video>` or `<canvas>` shows. */
  shownBy(element: ShownImage['source']): ShownImage | undefined {
    if (isTag(element, 'canvas')) return { source: element, size: [element.width, element.height], key: '' };
    if (isTag(element, 'img')) {
      // While it loads another file of its srcset, it goes on showing the last.
      return this.#get(element, `${element.complete} ${element.currentSrc}`, () => this.#loadImage(element));
    }
    const { poster, currentSrc, readyState, videoWidth, videoHeight } = element;
    if (!element.paused || element.currentTime > FIRST_FRAME_SECONDS) this.#started.add(element);
    if (poster && !this.#started.has(element)) {
      const load = async (): Promise<ShownImage> => pictureOf(await loadImage(poster, element.ownerDocument), poster);
      const picture = this.#get(element, poster, () => load().catch(() => undefined));
      if (picture) return picture;
    } else {
      this.#get(element, `${currentSrc} ${!element.error}`, () => this.#checkVideo(element));
    }
    const hasFrame = readyState >= element.HAVE_CURRENT_DATA || element.seeking;
    return hasFrame ? { source: element, size: [videoWidth, videoHeight], key: currentSrc } : undefined;
  }

  /** An inline `<svg>`, from its text as a URL. */
  drawing(svg: Element, url: string): ShownImage | undefined {
    return this.#get(svg, url, async () => {
      const image = await loadImage(url, svg.ownerDocument).catch(() => {
        const cause =
          "it has more than plain shapes, so the page's Content-Security-Policy must allow data: in img-src";
        throw new ShaderError('load', `Cannot draw the <svg${svg.id && ` id="${svg.id}"`}>: ${cause}.`);
      });
      return pictureOf(image, url);
    });
  }

  /** The element's newest picture. A new `asked` starts another load. */
  #get(element: Element, asked: string, load: () => Promise<ShownImage | undefined>): ShownImage | undefined {
    const entry = this.#pictures.get(element) ?? { asked: '' };
    this.#pictures.set(element, entry);
    if (entry.asked !== asked) {
      entry.asked = asked;
      this.pending.push(load().then((picture) => entry.asked === asked && (entry.picture = picture)));
    }
    return entry.picture;
  }

  async #loadImage(image: HTMLImageElement): Promise<ShownImage | undefined> {
    await untilLoaded(image, image.currentSrc || image.src, this.host, this.signal);
    const url = image.currentSrc;
    if (!url) return undefined;
    const isDrawing = /\.svg($|[?#])|^data:image\/svg/i.test(url);
    let source = image;
    if (isForeign(image)) {
      // Its server may allow what the element did not ask for. That takes a second request.
      source = await loadImage(url, image.ownerDocument).catch(() => Promise.reject(foreignError(url)));
    } else if (isDrawing) {
      // WebKit gives a drawing the size of its box. An image that asks in the same way is served from memory.
      source = await loadImage(url, image.ownerDocument, image.crossOrigin);
    } else await image.decode().catch(() => undefined);
    if (isDrawing) return pictureOf(source, url);
    // An image with a srcset tells its size in CSS pixels only.
    const density = source.srcset || isTag(source.parentElement, 'picture') ? 2 : 1;
    return { ...pictureOf(image, url), source, pixels: source.naturalWidth * density };
  }

  async #checkVideo(video: HTMLVideoElement): Promise<undefined> {
    await untilFirstFrame(video, this.signal);
    const url = video.currentSrc || video.querySelector('source')?.src;
    // With <source> children, it is they that fail.
    if (url && video.networkState === video.NETWORK_NO_SOURCE) throw await mediaError(url, this.signal);
    if (isForeign(video)) throw foreignError(video.currentSrc || video.src);
  }
}
