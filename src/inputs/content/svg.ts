/** An inline `<svg>`, with the page's CSS. */
import { type Mark, styleOf } from './geometry.js';

const INHERITED =
  `color fill fill-opacity fill-rule clip-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin
  stroke-miterlimit stroke-dasharray stroke-dashoffset paint-order marker-start marker-mid marker-end visibility
  font-family font-size font-style font-weight letter-spacing text-anchor dominant-baseline`.split(/\s+/);
/** These have no effect at `none`, and a canvas cannot follow them otherwise. */
const EFFECTS = ['clip-path', 'mask-image', 'filter', 'vector-effect'];
const NOT_INHERITED = `display opacity stop-color stop-opacity flood-color mix-blend-mode transform transform-box
  transform-origin rotate scale translate`.split(/\s+/);

const everythingIn = (element: Element): Element[] => [element, ...element.querySelectorAll('*')];

/** Whether it is made of nothing but shapes in plain colours, as most logos and icons are. */
export const isPlain = (svg: Element): boolean =>
  everythingIn(svg).every((element) => {
    if (element.matches('title, desc, style, defs:empty, metadata, metadata *')) return true;
    const style = styleOf(element);
    const isShape = element.matches('path, rect, circle, ellipse, line, polyline, polygon');
    const isGroup = element === svg || (element.matches('g, a') && style.opacity === '1');
    const unused = [...EFFECTS, 'stroke-dasharray'].every((name) => style.getPropertyValue(name) === 'none');
    const isBlended = style.mixBlendMode !== 'normal' || style.paintOrder !== 'normal';
    return (isShape || isGroup) && unused && !isBlended && !(style.fill + style.stroke).includes('url(');
  });

function outlineOf(shape: SVGGeometryElement): string {
  const { localName } = shape;
  if (localName === 'path') return shape.getAttribute('d') ?? '';
  if (localName.startsWith('poly')) return `M${shape.getAttribute('points')}${localName === 'polygon' ? 'Z' : ''}`;
  const length = (name: string): number => (shape as unknown as Record<string, SVGAnimatedLength>)[name].baseVal.value;
  if (localName === 'line') return `M${['x1', 'y1', 'x2', 'y2'].map(length).join()}`;
  // A circle or an ellipse is a rectangle with its corners fully rounded.
  const { x, y, width, height } = shape.getBBox();
  const radii = localName === 'rect' ? [length('rx') || length('ry'), length('ry') || length('rx')] : [width, height];
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  const corner = (dx: number, dy: number): string => `a${rx},${ry} 0 0 1 ${dx * rx},${dy * ry}`;
  const [right, bottom] = [x + width, y + height];
  const sides = `H${right - rx}${corner(1, 1)}V${bottom - ry}${corner(-1, 1)}H${x + rx}${corner(-1, -1)}V${y + ry}`;
  return `M${x + rx},${y}${sides}${corner(1, -1)}Z`;
}

/** A plain drawing's shapes, in the pixels of its viewport. They need no URL, so no security policy forbids them. */
export function shapeMarks(parent: Element, opacity: number, ignoreVisibility: boolean): Mark[] {
  return [...parent.children].flatMap((element): Mark[] => {
    const style = styleOf(element);
    if (style.display === 'none') return [];
    if (!('getTotalLength' in element)) return shapeMarks(element, opacity, ignoreVisibility);
    const shape = element as SVGGeometryElement;
    const placement = shape.getCTM();
    if (!placement || (style.visibility !== 'visible' && !ignoreVisibility)) return [];
    const { fill, stroke, fillRule, fillOpacity, strokeOpacity } = style;
    const [outline, lineWidth] = [outlineOf(shape), parseFloat(style.strokeWidth)];
    const alpha = opacity * Number(style.opacity);
    const state = {
      fillStyle: fill.replace(/currentcolor/i, style.color),
      strokeStyle: stroke.replace(/currentcolor/i, style.color),
      lineWidth,
      lineCap: style.strokeLinecap as CanvasLineCap,
      lineJoin: style.strokeLinejoin as CanvasLineJoin,
      miterLimit: Number(style.strokeMiterlimit),
    };
    const draw = (context: CanvasRenderingContext2D): void => {
      const path = new Path2D(outline);
      context.globalAlpha = alpha * Number(fillOpacity);
      if (fill !== 'none') context.fill(path, fillRule as CanvasFillRule);
      context.globalAlpha = alpha * Number(strokeOpacity);
      if (stroke !== 'none' && lineWidth) context.stroke(path);
    };
    const key = [outline, alpha, fillRule, fillOpacity, strokeOpacity];
    return [{ matrix: DOMMatrix.fromMatrix(placement), state, key, draw }];
  });
}

/** A copy that carries its styles along. What it inherits is left to inheritance, as a `<use>` may give it other values. */
function styledCopy(original: Element, isRoot: boolean): SVGElement {
  const copy = original.cloneNode(true) as SVGElement;
  const copies = everythingIn(copy) as SVGElement[];
  everythingIn(original).forEach((element, i) => {
    const [style, { style: own }] = [styleOf(element), copies[i]];
    const isTop = isRoot && !i;
    const parent = styleOf(element.parentElement ?? element);
    if (!own) return;
    // A variable of the page would mean nothing in the copy.
    const declared = `${element.getAttribute('style')}`;
    if (isTop) copy.removeAttribute('style');
    for (const name of isTop ? INHERITED : [...INHERITED, ...EFFECTS, ...NOT_INHERITED]) {
      let value = style.getPropertyValue(name);
      const isOwn = isTop || element.hasAttribute(name) || declared.includes(name);
      const isInherited = INHERITED.includes(name) && value === parent.getPropertyValue(name);
      // Some browsers report no transform where an attribute gives one.
      if ((isInherited && !isOwn) || (name === 'transform' && value === 'none')) continue;
      if (name !== 'color' && value === style.color) value = 'currentColor';
      own.setProperty(name, value.replace(/url\("?[^#)]*(#[^")]*)"?\)/, 'url($1)'));
    }
    if (isTop) own.visibility = 'visible';
    if (element.localName === 'style') copies[i].remove();
  });
  return copy;
}

/** The drawing as a file of this size, with the symbols and gradients that it takes from elsewhere on the page. */
export function svgUrl(svg: Element, width: number, height: number): string {
  const copy = styledCopy(svg, true);
  copy.setAttribute('width', `${width}`);
  copy.setAttribute('height', `${height}`);
  const definitions = copy.appendChild(svg.ownerDocument.createElementNS(svg.namespaceURI, 'defs'));
  const serialise = (element: Element): string => new XMLSerializer().serializeToString(element);
  const root = svg.getRootNode() as Partial<Document>;
  const borrowed = new Set<Element>();
  const borrowFor = (text: string): void => {
    for (const [, id] of text.matchAll(/(?:href="|url\((?:&quot;)?)#([^")&]+)/g)) {
      const target = root.getElementById?.(id);
      if (!target || svg.contains(target) || borrowed.has(target) || target.namespaceURI !== svg.namespaceURI) continue;
      borrowed.add(target);
      borrowFor(serialise(definitions.appendChild(styledCopy(target, false))));
    }
  };
  borrowFor(serialise(copy));
  return `data:image/svg+xml,${encodeURIComponent(serialise(copy))}`;
}

/** The size of a drawing that is not displayed: what its attributes say, else a square. */
export function declaredSize(svg: SVGSVGElement): [number, number] {
  const [width, height] = ['width', 'height'].map((name) => Number(svg.getAttribute(name)?.replace('px', '')));
  const view = svg.viewBox.baseVal as DOMRect | null;
  return width && height ? [width, height] : [view?.width || 300, view?.height || 150];
}
