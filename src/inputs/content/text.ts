/** Text, a word at a time, where the page has put each. So wrapping, alignment and direction are the browser's own. */
import { boxOf, type BoxSpace, type Mark, resolveLength, snap, split, styleOf } from './geometry.js';

/** What text takes from the elements around it, other than by inheritance. */
export interface Surroundings {
  frame: BoxSpace;
  linear: DOMMatrix;
  opacity: number;
  /** The styles that underline it or strike it through. */
  decorations: CSSStyleDeclaration[];
  /** The element whose background is clipped to the text. */
  backdrop?: Element;
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const SOFT_HYPHEN = '\u00ad';
const STRETCHES: Partial<Record<string, CanvasFontStretch>> = {
  '75%': 'condensed',
  '87.5%': 'semi-condensed',
  '112.5%': 'semi-expanded',
  '125%': 'expanded',
};
/** Heights above the baseline, in font sizes. */
const LINE_HEIGHTS = { underline: -0.1, 'line-through': 0.3, overline: 0.9 };

export const fontOf = ({ fontStyle, fontVariantCaps, fontWeight, fontSize, fontFamily }: CSSStyleDeclaration): string =>
  `${fontStyle} ${fontVariantCaps === 'small-caps' ? fontVariantCaps : ''} ${fontWeight} ${fontSize} ${fontFamily}`;

interface Piece {
  start: number;
  end: number;
  bounds: DOMRect;
}

function rectsOf(node: Text, start: number, end: number): DOMRect[] {
  const range = node.ownerDocument.createRange();
  range.setStart(node, start);
  range.setEnd(node, end);
  return [...range.getClientRects()].filter(({ width, height }) => width && height);
}

/** A word comes in pieces where a line breaks it or its direction changes. `apart` makes a piece of each letter. */
function piecesOf(node: Text, word: string, offset: number, apart: boolean): Piece[] {
  const runs = rectsOf(node, offset, offset + word.length);
  if (runs.length < 2 && !apart) return runs.map((bounds) => ({ start: offset, end: offset + word.length, bounds }));
  const pieces: Piece[] = [];
  for (const { 0: letter, index } of word.matchAll(/\P{M}\p{M}*(\u200d\P{M}\p{M}*|\p{EMod})*/gu)) {
    const [start, end] = [offset + index, offset + index + letter.length];
    // After a break, the first rectangle may be that of the hyphen on the line before.
    const own = rectsOf(node, start, end).pop();
    const last = pieces.at(-1);
    const [x, y] = own ? [own.x + own.width / 2, own.y + own.height / 2] : [];
    const run = runs.find(({ left, right, top, bottom }) => x && y && x > left && x < right && y > top && y < bottom);
    const bounds = apart ? own : run;
    if (last && (!bounds || bounds === last.bounds || letter === SOFT_HYPHEN)) last.end = end;
    else if (bounds) pieces.push({ start, end, bounds });
  }
  return pieces;
}

function transformCase(text: string, { textTransform }: CSSStyleDeclaration, startsWord: boolean, node: Text): string {
  const language = /^[a-z]{2,3}\b/i.exec(node.parentElement?.closest('[lang]')?.getAttribute('lang') ?? '')?.[0];
  if (textTransform === 'uppercase') return text.toLocaleUpperCase(language);
  if (textTransform === 'lowercase') return text.toLocaleLowerCase(language);
  const initials = startsWord ? /(^\P{L}*|[-/])\p{L}/gu : /[-/]\p{L}/gu;
  return textTransform === 'capitalize' ? text.replace(initials, (start) => start.toLocaleUpperCase(language)) : text;
}

/** A background that shows through text: its colour, or a `linear-gradient()` over the element's box. */
function backdropPaint(
  context: CanvasRenderingContext2D,
  element: Element,
  toText: DOMMatrix,
): string | CanvasGradient {
  const { backgroundImage, backgroundColor } = styleOf(element);
  const [, kind, list] = /^([\w-]+)-gradient\((.*)\)$/.exec(split(backgroundImage, ',')[0]) ?? [];
  if (!list) return backgroundColor;
  const parts = split(list, ',');
  const heading = /^(?!at |circle|ellipse|from )[a-z]+\(/.test(parts[0]) ? 'to bottom' : (parts.shift() as string);
  if (kind !== 'linear') return split(parts[0], ' ')[0];
  const [, , width, height] = boxOf(element, 'padding');
  const toward = (high: string, low: string): number => Number(heading.includes(high)) - Number(heading.includes(low));
  const angle = heading.includes('deg')
    ? (parseFloat(heading) * Math.PI) / 180
    : Math.atan2(toward('right', 'left') * height, toward('top', 'bottom') * width);
  const length = Math.abs(width * Math.sin(angle)) + Math.abs(height * Math.cos(angle));
  const [from, to] = [-length / 2, length / 2].map((reach) =>
    toText.transformPoint({ x: reach * Math.sin(angle), y: -reach * Math.cos(angle) }),
  );
  const gradient = context.createLinearGradient(from.x, from.y, to.x, to.y);
  parts.forEach((part, i) => {
    const [color, ...places] = split(part, ' ');
    for (const place of places.length ? places : [`${(100 * i) / (parts.length - 1)}%`]) {
      if (/^[a-z]/.test(color))
        gradient.addColorStop(Math.min(Math.max(resolveLength(place, length) / length, 0), 1), color);
    }
  });
  return gradient;
}

/** `startsWord` is false if the node goes on with a word that an earlier one began. */
export function textMarks(node: Text, style: CSSStyleDeclaration, around: Surroundings, startsWord: boolean): Mark[] {
  const { frame, linear, backdrop } = around;
  const fontSize = parseFloat(style.fontSize);
  const spacing = resolveLength(style.letterSpacing, fontSize);
  const strokeWidth = parseFloat(style.webkitTextStrokeWidth);
  const shadows = style.textShadow === 'none' ? [] : split(style.textShadow, ',').reverse();
  const state: Mark['state'] = {
    font: fontOf(style),
    fontStretch: STRETCHES[style.fontStretch] ?? 'normal',
    fontKerning: style.fontKerning as CanvasFontKerning,
    textAlign: 'left',
    globalAlpha: around.opacity,
    fillStyle: style.webkitTextFillColor,
    strokeStyle: style.webkitTextStrokeColor,
    lineWidth: strokeWidth,
  };
  const lines = around.decorations.flatMap(({ textDecorationLine, textDecorationColor, textDecorationThickness }) =>
    Object.entries(LINE_HEIGHTS)
      .filter(([name]) => textDecorationLine.includes(name))
      .map(([, height]) => ({
        height: height * fontSize,
        thickness: resolveLength(textDecorationThickness, fontSize) || Math.max(1, Math.floor(fontSize / 10)),
        color: textDecorationColor,
      })),
  );
  const behind = backdrop && frame.place(backdrop.getBoundingClientRect(), linear);

  function mark({ start, end, bounds }: Piece, first: boolean): Mark {
    const matrix = frame.place(bounds, linear);
    const width = frame.sizeOf(bounds, linear)?.[0];
    const text = transformCase(node.data.slice(start, end), style, first, node).replace(/\u00ad/g, '');
    const ownDirection = RIGHT_TO_LEFT.test(text) ? 'rtl' : /[\p{L}\p{N}]/u.test(text) ? 'ltr' : style.direction;
    const draw = (context: CanvasRenderingContext2D): void => {
      const metrics = context.measureText(text);
      const room = width ?? metrics.width + spacing;
      const [, baseline] = snap(context, [
        0,
        (metrics.fontBoundingBoxAscent - metrics.fontBoundingBoxDescent) / 2,
        0,
        0,
      ]);
      if (backdrop && behind) context.fillStyle = backdropPaint(context, backdrop, matrix.inverse().multiply(behind));
      context.save();
      // A canvas has no font features or variation axes, so a word may come out a little wider or narrower there.
      const fit = (room - spacing) / metrics.width;
      const stretch = Math.abs(fit - 1) < 0.25 ? fit : 1;
      context.transform(stretch, 0, 0, 1, 0, 0);
      const left = -room / 2 / stretch;
      for (const shadow of shadows) drawShadow(context, shadow, text, left, baseline);
      const strokeFirst = style.paintOrder.startsWith('stroke');
      if (strokeWidth && strokeFirst) context.strokeText(text, left, baseline);
      context.fillText(text, left, baseline);
      if (strokeWidth && !strokeFirst) context.strokeText(text, left, baseline);
      context.restore();
      for (const { height, thickness, color } of lines) {
        context.fillStyle = color;
        context.fillRect(...snap(context, [-room / 2, baseline - height - thickness / 2, room, thickness]));
      }
    };
    const key = [text, width, spacing, shadows, lines, behind, backdrop && styleOf(backdrop).background];
    return { matrix, state: { ...state, direction: ownDirection as CanvasDirection }, key, draw };
  }

  // Spaces show only as part of a line. Letters that join up are never spaced.
  return [...node.data.matchAll(lines.length ? /\S+|\s+/g : /\S+/g)].flatMap(({ 0: word, index }) =>
    piecesOf(node, word, index, !!spacing && !/\p{Script=Arabic}/u.test(word)).map((piece) =>
      mark(piece, piece.start === index && (index > 0 || startsWord)),
    ),
  );
}

/** A canvas draws a shadow only together with what casts it, so that is moved out of sight. */
function drawShadow(context: CanvasRenderingContext2D, shadow: string, text: string, x: number, y: number): void {
  const [shadowColor, ...lengths] = split(shadow, ' ');
  const [right, down, blur = 0] = lengths.map(parseFloat);
  const matrix = context.getTransform();
  const away = 4 * context.canvas.width;
  context.save();
  context.setTransform(new DOMMatrix().translate(-away, 0).multiply(matrix));
  const shadowBlur = blur * Math.hypot(matrix.c, matrix.d);
  Object.assign(context, { shadowColor, shadowBlur, shadowOffsetX: away, fillStyle: '#000' });
  context.fillText(text, x + right, y + down);
  context.restore();
}
