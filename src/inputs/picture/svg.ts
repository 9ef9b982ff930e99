import type { Size } from '../../runtime/pipeline/pipeline.js';
import { loadImage, RAW } from './decode.js';
import { fileError } from '../files.js';
import { fitWithin } from '../texture.js';

/** The longer side of a drawing that gives no size of its own. Browsers would make it a blurred 150 pixels high. */
const DEFAULT_SIDE = 1024;
/** Every browser can make a canvas this large. */
const MAX_SIDE = 4096;

function sizeOf(image: HTMLImageElement, text: string): Size {
  const tag = /<svg[^>]*/i.exec(text)?.[0] ?? '';
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1].trim() ?? '';
  const sized = ['width', 'height'].some((name) => /^[\d.][^%]*$/.test(attribute(name)));
  if (sized && image.naturalWidth && image.naturalHeight) {
    return fitWithin(image.naturalWidth, image.naturalHeight, MAX_SIDE);
  }
  const [, , width, height] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const aspect = width > 0 && height > 0 ? width / height : 2;
  return fitWithin(DEFAULT_SIDE * Math.max(aspect, 1), DEFAULT_SIDE / Math.min(aspect, 1), DEFAULT_SIDE);
}

/** Only an `<img>` draws SVG. It gets the URL again, since a strict Content-Security-Policy forbids `blob:` ones. */
export async function drawSvg(url: string, text: string): Promise<ImageBitmap> {
  try {
    const image = await loadImage(url);
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = sizeOf(image, text);
    const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await createImageBitmap(context.getImageData(0, 0, canvas.width, canvas.height), RAW);
  } catch {
    throw fileError(url, 'cannot be drawn: SVG must be well formed, have its xmlns and be served as image/svg+xml');
  }
}
