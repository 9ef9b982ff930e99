/** Turns an element and all that is in it into marks. */
import type { Size } from '../../runtime/pipeline/pipeline.js';
import { shownBy } from '../shared/page-elements.js';
import { boxOf, BoxSpace, linearPart, type Mark, type Pair, radiiOf, type Rect, snap, styleOf } from './geometry.js';
import { drawPicture, fit, type ShownImage } from './picture.js';
import type { Resources } from './resources.js';
import { declaredSize, isPlain, shapeMarks, svgUrl } from './svg.js';
import { fontOf, type Surroundings, textMarks } from './text.js';

const REPLACED = 'img, video, canvas';

export interface Layout {
  /** Of the box, in CSS pixels. */
  size: Pair;
  displayed: boolean;
  marks: Mark[];
  /** The videos and canvases in it, which change without notice. */
  moving: Element[];
  /** If it is one picture and no more, the part of the box that this covers. */
  pictureRect?: Rect;
}

class Walker implements Layout {
  readonly marks: Mark[] = [];
  readonly moving: Element[] = [];
  readonly displayed: boolean;
  size: Pair;
  pictureRect?: Rect;
  /** A hidden slide of a carousel must be ready to show, so `visibility` counts only within something visible. */
  readonly #ignoresVisibility: boolean;
  #startsWord = true;

  constructor(
    root: Element,
    box: Element,
    canvas: Size,
    private readonly resources: Resources,
  ) {
    const frame = new BoxSpace(box);
    this.size = frame.size;
    this.#ignoresVisibility = styleOf(root).visibility !== 'visible';
    this.displayed = frame.size[0] > 0 && frame.size[1] > 0;
    if (this.displayed) {
      // The root's opacity is left out, since that is how it is hidden behind the picture.
      const linear = root === box ? new DOMMatrix() : linearPart(styleOf(root));
      this.#visit(root, { frame, linear, opacity: 1, decorations: [] });
      if (this.marks.length > 1) this.pictureRect = undefined;
      return;
    }
    // What is not displayed has no layout. A picture needs none: it takes the whole box.
    const only = shownBy(root);
    this.size = only === box && only.localName === 'svg' ? declaredSize(only as SVGSVGElement) : [...canvas];
    if (only.matches(`${REPLACED}, svg`)) this.#addPicture(only, new DOMMatrix(), [0, 0, ...this.size], 1);
  }

  #visit(element: Element, outer: Surroundings): void {
    const style = styleOf(element);
    const around = { ...outer };
    const { frame, linear, opacity } = around;
    const visible = this.#ignoresVisibility || style.visibility === 'visible';
    if (style.display === 'none') return;
    if (style.display !== 'inline' || element.localName === 'br') this.#startsWord = true;
    if (style.textDecorationLine !== 'none') around.decorations = [...outer.decorations, style];
    if (style.backgroundClip.includes('text')) around.backdrop = element;
    else if (visible) this.#addBackground(element, style, around);

    if (element.matches(`${REPLACED}, svg`)) {
      const matrix = frame.place(element.getBoundingClientRect(), linear);
      if (visible) this.#addPicture(element, matrix, boxOf(element, 'content'), opacity);
      return;
    }
    const slotted = (element as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true });
    for (const node of slotted ?? (element.shadowRoot ?? element).childNodes) {
      if (node.nodeType === node.ELEMENT_NODE) {
        const own = styleOf(node as Element);
        const inner = { linear: linear.multiply(linearPart(own)), opacity: opacity * Number(own.opacity) };
        this.#visit(node as Element, { ...around, ...inner });
      } else if (node.nodeType === node.TEXT_NODE && visible) this.#addText(node as Text, style, around);
    }
  }

  #addText(node: Text, style: CSSStyleDeclaration, around: Surroundings): void {
    const marks = textMarks(node, style, around, this.#startsWord);
    if (node.data) this.#startsWord = /\s$/.test(node.data);
    if (marks.length) marks[0].key = [marks[0].key, this.resources.hasFont(node, fontOf(style))];
    this.marks.push(...marks);
  }

  #addBackground(element: Element, style: CSSStyleDeclaration, { frame, linear, opacity }: Surroundings): void {
    if (/^rgba\(.*, 0\)$/.test(style.backgroundColor)) return;
    for (const bounds of element.getClientRects()) {
      const [width, height] = frame.sizeOf(bounds, linear) ?? boxOf(element, 'border').slice(2);
      const rect: Rect = [-width / 2, -height / 2, width, height];
      const radii = radiiOf(style, rect);
      const draw = (context: CanvasRenderingContext2D): void => {
        context.roundRect(...snap(context, rect), radii);
        context.fill();
      };
      const state = { fillStyle: style.backgroundColor, globalAlpha: opacity };
      this.marks.push({ matrix: frame.place(bounds, linear), state, key: [rect, radii], draw });
    }
  }

  #addPicture(element: Element, matrix: DOMMatrix, box: Rect, opacity: number): void {
    const style = styleOf(element);
    let picture: ShownImage | undefined;
    let rect = box;
    if (element.localName !== 'svg') {
      if (element.localName !== 'img') this.moving.push(element);
      picture = this.resources.shownBy(element as ShownImage['source']);
      if (picture) rect = fit(style, picture.size, box);
    } else if (element.getClientRects().length && isPlain(element)) {
      const viewport = matrix.translate(box[0], box[1]);
      const clip = { box, matrix, radii: style.overflowX === 'visible' ? undefined : radiiOf(style, box) };
      for (const mark of shapeMarks(element, opacity, this.#ignoresVisibility)) {
        this.marks.push({ ...mark, matrix: viewport.multiply(mark.matrix), clip: clip.radii && clip });
      }
    } else if (box[2] && box[3]) picture = this.resources.drawing(element, svgUrl(element, box[2], box[3]));
    if (!picture) return;

    const { key } = picture;
    const draw = (context: CanvasRenderingContext2D): void => drawPicture(context, picture, rect);
    const clip = { box, matrix, radii: radiiOf(style, box) };
    this.marks.push({
      matrix,
      clip,
      state: { globalAlpha: opacity, imageSmoothingQuality: 'high' },
      key: [key, rect],
      draw,
    });
    const [left, top] = [0, 1].map((i) => Math.max(rect[i], box[i]));
    const [right, bottom] = [0, 1].map((i) => Math.min(rect[i] + rect[i + 2], box[i] + box[i + 2]));
    this.pictureRect = [matrix.e + left, matrix.f + top, right - left, bottom - top];
  }
}

/** What the page would show of `root` in the padding box of `box`. `canvas` stands in for a box that is not displayed. */
export const measure = (root: Element, box: Element, canvas: Size, resources: Resources): Layout =>
  new Walker(root, box, canvas, resources);

/** Paints a layout over the whole of a canvas that is empty. */
export function paint(context: CanvasRenderingContext2D, { size, marks }: Layout): void {
  const toCanvas = new DOMMatrix().scale(context.canvas.width / size[0], context.canvas.height / size[1]);
  for (const { matrix, clip, state, draw } of marks) {
    context.save();
    if (clip) {
      context.setTransform(toCanvas.multiply(clip.matrix));
      context.beginPath();
      context.roundRect(...snap(context, clip.box), clip.radii);
      context.clip();
    }
    context.setTransform(toCanvas.multiply(matrix));
    context.beginPath();
    draw(Object.assign(context, state));
    context.restore();
  }
}
