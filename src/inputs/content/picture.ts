/** Fitting a picture into its box, and drawing it there. */
import { createCanvas, MAX_CANVAS_SIDE, type Pair, type Rect, resolveLength, snap, split } from './geometry.js';

export interface ShownImage {
  source: HTMLImageElement | HTMLVideoElement | HTMLCanvasElement;
  /** In CSS pixels. Zero for a drawing that has none. */
  size: Pair;
  /** Tells it from the element's other pictures. */
  key: string;
  /** For a still picture made of pixels, about how many it has across. */
  pixels?: number;
}

/** Where `object-fit` and `object-position` put a picture of this size. */
export function fit({ objectFit, objectPosition }: CSSStyleDeclaration, [width, height]: Pair, box: Rect): Rect {
  const ratios = [box[2] / width, box[3] / height];
  const contain = Math.min(...ratios);
  const scale = { cover: Math.max(...ratios), contain, none: 1, 'scale-down': Math.min(contain, 1) }[objectFit];
  if (!scale || !width || !height) return box;
  const size = [width * scale, height * scale];
  const [x, y] = split(objectPosition, ' ').map((place, i) => box[i] + resolveLength(place, box[i + 2] - size[i]));
  return [x, y, size[0], size[1]];
}

/** Firefox and WebKit skip pixels when a canvas shrinks a picture to less than half, so that is done in halves. */
export function drawPicture(context: CanvasRenderingContext2D, { source, pixels = 0 }: ShownImage, rect: Rect): void {
  const { a, b, c, d } = context.getTransform();
  const size = [rect[2] * Math.hypot(a, b), rect[3] * Math.hypot(c, d)].map((side) => Math.max(1, Math.round(side)));
  let shrunk = source;
  for (let halvings = Math.ceil(Math.log2(pixels / size[0])) - 1; halvings > 0; halvings--) {
    const step = createCanvas(
      source,
      size.map((side) => Math.min(side * 2 ** halvings, MAX_CANVAS_SIDE)),
    );
    step.imageSmoothingQuality = 'high';
    step.drawImage(shrunk, 0, 0, step.canvas.width, step.canvas.height);
    shrunk = step.canvas;
  }
  context.drawImage(shrunk, ...snap(context, rect));
}
