/** Where the page has laid things out, within one element's box and whatever transforms lie over that. */

export type Pair = [number, number];
/** Left, top, width and height. */
export type Rect = [number, number, number, number];

/** One thing to paint. As JSON it holds all that decides its look, so two lists of marks can be compared. */
export interface Mark {
  /** From its own CSS pixels to those of the box. */
  matrix: DOMMatrix;
  /** A box with round corners, and its own matrix, outside which nothing of it shows. */
  clip?: { box: Rect; radii?: DOMPointInit[]; matrix: DOMMatrix };
  /** What the context is set to first. */
  state: Partial<CanvasRenderingContext2D>;
  /** Whatever else `draw` depends on. */
  key: unknown;
  draw(context: CanvasRenderingContext2D): void;
}

export const styleOf = (element: Element): CSSStyleDeclaration =>
  (element.ownerDocument.defaultView ?? window).getComputedStyle(element);

/** The element and all that it is rendered in, through slots and shadow roots. */
export function ancestry(element?: Element): Element[] {
  if (!element) return [];
  const parent = element.assignedSlot ?? element.parentElement ?? (element.getRootNode() as ShadowRoot).host;
  return [element, ...ancestry(parent)];
}

/** How an element's own transforms turn, scale and skew it. Where they move it to is measured instead. */
export function linearPart({ rotate, scale, transform }: CSSStyleDeclaration): DOMMatrix {
  const [x, y = x] = /^[-\d]/.test(scale) ? scale.split(' ').map(Number) : [1];
  const own = new DOMMatrix(transform.startsWith('matrix') ? transform : undefined);
  const angle = /^\S+deg$/.test(rotate) ? parseFloat(rotate) : 0;
  const { a, b, c, d } = new DOMMatrix().rotate(angle).scale(x, y).multiply(own);
  return new DOMMatrix([a, b, c, d, 0, 0]);
}

/** The widths of the borders, with the padding if asked: left, top, right and bottom. */
function insets(style: CSSStyleDeclaration, padded: boolean): number[] {
  const length = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  return ['left', 'top', 'right', 'bottom'].map(
    (side) => length(`border-${side}-width`) + (padded ? length(`padding-${side}`) : 0),
  );
}

/** One of an element's boxes before any transform, with the centre of its border box at the origin. */
export function boxOf(element: Element, kind: 'border' | 'padding' | 'content'): Rect {
  const style = styleOf(element);
  const around = style.boxSizing === 'border-box' ? [0, 0, 0, 0] : insets(style, true);
  const { offsetWidth = 0, offsetHeight = 0 } = element as Partial<HTMLElement>;
  const [width, height] = [style.width, style.height].map((length, i) =>
    length.endsWith('px') ? parseFloat(length) + around[i] + around[i + 2] : [offsetWidth, offsetHeight][i],
  );
  const [left, top, right, bottom] = kind === 'border' ? [0, 0, 0, 0] : insets(style, kind === 'content');
  return [left - width / 2, top - height / 2, width - left - right, height - top - bottom];
}

/** A computed length, percentage or `calc()` of the two, in pixels. */
export function resolveLength(text: string, whole: number): number {
  const terms = [...text.replace(/- /g, '-').matchAll(/(-?[\d.]+(?:e[-+]?\d+)?)(%?)/g)];
  return terms.reduce((sum, [, value, percent]) => sum + Number(value) * (percent ? whole / 100 : 1), 0);
}

/** The parts of a computed value between its separators, leaving what is in brackets whole. */
export function split(text: string, separator: ' ' | ','): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '(') - Number(character === ')');
    if (character === separator && !depth) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts.map((part) => part.trim());
}

/** The corners' radii, as `roundRect` takes them. */
export const radiiOf = (style: CSSStyleDeclaration, [, , width, height]: Rect): DOMPointInit[] =>
  ['top-left', 'top-right', 'bottom-right', 'bottom-left'].map((corner) => {
    const [x, y = x] = split(style.getPropertyValue(`border-${corner}-radius`), ' ');
    return { x: resolveLength(x, width), y: resolveLength(y, height) };
  });

/** The nearest rectangle on whole pixels of the canvas, as a browser would choose. One that is turned stays as it is. */
export function snap(context: CanvasRenderingContext2D, [x, y, width, height]: Rect): Rect {
  const { a, b, c, d, e, f } = context.getTransform();
  if (b || c) return [x, y, width, height];
  const [left, right] = [x, x + width].map((value) => (Math.round(value * a + e) - e) / a);
  const [top, bottom] = [y, y + height].map((value) => (Math.round(value * d + f) - f) / d);
  return [left, top, right - left, bottom - top];
}

/** Every browser can make a canvas this large. */
export const MAX_CANVAS_SIDE = 4096;

/** It belongs to the element's document, and so has that document's web fonts. */
export const createCanvas = (
  { ownerDocument }: Element,
  [width, height]: readonly number[],
): CanvasRenderingContext2D =>
  Object.assign(ownerDocument.createElement('canvas'), { width, height }).getContext('2d') as CanvasRenderingContext2D;

const centreOf = ({ x, y, width, height }: DOMRect): DOMPoint => new DOMPoint(x + width / 2, y + height / 2);

/** An element's padding box, in CSS pixels from its top left. */
export class BoxSpace {
  /** Zero if the element is not displayed. */
  readonly size: Pair;
  readonly #toViewport: DOMMatrix;
  readonly #fromViewport: DOMMatrix;

  constructor(element: Element) {
    const rect = element.getBoundingClientRect();
    const [left, top, width, height] = boxOf(element, 'padding');
    const [, , outerWidth, outerHeight] = boxOf(element, 'border');
    const linear = ancestry(element).reduce((all, one) => linearPart(styleOf(one)).multiply(all), new DOMMatrix());
    // What is left over is CSS `zoom`.
    const zoom = rect.width / (Math.abs(linear.a) * outerWidth + Math.abs(linear.c) * outerHeight);
    const { x, y } = centreOf(rect);
    this.#toViewport = new DOMMatrix().translate(x, y).scale(zoom).multiply(linear).translate(left, top);
    this.#fromViewport = this.#toViewport.inverse();
    this.size = rect.width && rect.height && this.#fromViewport.is2D ? [width, height] : [0, 0];
  }

  /** The matrix of something with these bounds in the viewport. Transforms keep a rectangle's centre in its bounds' centre. */
  place(bounds: DOMRect, linear: DOMMatrix): DOMMatrix {
    const { x, y } = this.#fromViewport.transformPoint(centreOf(bounds));
    return new DOMMatrix().translate(x, y).multiply(linear);
  }

  /** Its size before transforms. Bounds cannot tell that of something turned by about 45 degrees. */
  sizeOf({ width, height }: DOMRect, linear: DOMMatrix): Pair | undefined {
    const matrix = this.#toViewport.multiply(linear);
    const [a, b, c, d] = [matrix.a, matrix.b, matrix.c, matrix.d].map(Math.abs);
    const determinant = a * d - b * c;
    if (Math.abs(determinant) <= (a * d + b * c) / 10) return undefined;
    return [(width * d - height * c) / determinant, (height * a - width * b) / determinant];
  }
}
