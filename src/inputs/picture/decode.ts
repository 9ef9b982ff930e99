/** From a URL to texels that any context can upload. */
import type { Download, Progress } from '../../formats/fetch.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Size } from '../../runtime/pipeline/pipeline.js';
import { download, fileError, type FileKind, type Load, loadOnce, sniff, SNIFF_BYTES } from '../shared/files.js';
import { loadImage } from '../shared/page-elements.js';
import { fitWithin } from '../shared/texture.js';

/** Upright, top row first. */
export type Bitmap = ImageBitmap | HTMLImageElement;
/** A picture, the bytes of a Radiance file, or word that a media element should take the URL instead. */
type Loaded = Bitmap | Uint8Array | 'video' | 'audio';

/** The file's own numbers: no colour management, and straight alpha. EXIF rotation applies by default. */
export const RAW: ImageBitmapOptions = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' };

const REFUSALS: Partial<Record<FileKind, string>> = {
  html: 'is an HTML page, not a picture',
  volume: 'is a volume, not a picture: give its channel type="volume"',
  'texture-container': 'is an OpenEXR, DDS or KTX file, which is not supported: save it as Radiance .hdr or PNG',
};

const isMedia = (kind: FileKind): kind is 'video' | 'audio' => kind === 'video' || kind === 'audio';

/**
 * WebKit's bitmaps are premultiplied and colour-managed whatever is asked; only its uploads of an `<img>` are raw. That
 * takes the URL again, since a strict Content-Security-Policy forbids `blob:` ones, so a plain JPEG is spared it.
 */
async function decodeForWebKit(url: string, start: Uint8Array): Promise<HTMLImageElement | undefined> {
  const plainJpeg = start[0] === 0xff && !new TextDecoder().decode(start).includes('ICC_PROFILE');
  if (plainJpeg || !navigator.vendor.startsWith('Apple')) return undefined;
  return loadImage(url).catch(() => undefined);
}

async function decodeBitmap(url: string, { bytes, type }: Download, managed: boolean): Promise<Bitmap> {
  const blob = new Blob([bytes], { type });
  if (managed) return createImageBitmap(blob, { ...RAW, colorSpaceConversion: 'default' });
  return (await decodeForWebKit(url, bytes.subarray(0, SNIFF_BYTES))) ?? createImageBitmap(blob, RAW);
}

/** The longer side of a drawing that gives no size of its own. Browsers would make it a blurred 150 pixels high. */
const DEFAULT_SVG_SIDE = 1024;
/** Every browser can make a canvas this large. */
const MAX_SVG_SIDE = 4096;

function svgSize(image: HTMLImageElement, text: string): Size {
  const tag = /<svg[^>]*/i.exec(text)?.[0] ?? '';
  const attribute = (name: string): string => new RegExp(`\\s${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1].trim() ?? '';
  const sized = ['width', 'height'].some((name) => /^[\d.][^%]*$/.test(attribute(name)));
  if (sized && image.naturalWidth && image.naturalHeight) {
    return fitWithin(image.naturalWidth, image.naturalHeight, MAX_SVG_SIDE);
  }
  const [, , width, height] = attribute('viewBox')
    .split(/[\s,]+/)
    .map(Number);
  const aspect = width > 0 && height > 0 ? width / height : 2;
  return fitWithin(DEFAULT_SVG_SIDE * Math.max(aspect, 1), DEFAULT_SVG_SIDE / Math.min(aspect, 1), DEFAULT_SVG_SIDE);
}

/** Only an `<img>` draws SVG. It gets the URL again, since a strict Content-Security-Policy forbids `blob:` ones. */
async function drawSvg(url: string, text: string): Promise<ImageBitmap> {
  try {
    const image = await loadImage(url);
    const canvas = document.createElement('canvas');
    [canvas.width, canvas.height] = svgSize(image, text);
    const context = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await createImageBitmap(context.getImageData(0, 0, canvas.width, canvas.height), RAW);
  } catch {
    throw fileError(url, 'cannot be drawn: SVG must be well formed, have its xmlns and be served as image/svg+xml');
  }
}

/** Whether a chunk of pixels runs past the end. */
function isPngCut(file: DataView): boolean {
  const IDAT = 0x49444154;
  for (let at = 8; at + 8 <= file.byteLength; at += file.getUint32(at) + 12) {
    if (file.getUint32(at + 4) === IDAT && at + 8 + file.getUint32(at) > file.byteLength) return true;
  }
  return false;
}

/** Whether the end marker is missing. Phones put more data after it, and a thumbnail before the scan has its own. */
function isJpegCut(file: DataView, bytes: Uint8Array): boolean {
  const [START_OF_SCAN, END_OF_IMAGE] = [0xda, 0xd9];
  let at = 2;
  while (at + 4 <= bytes.length && bytes[at] === 0xff && bytes[at + 1] !== START_OF_SCAN) {
    at += bytes[at + 1] === 0xff ? 1 : file.getUint16(at + 2) + 2;
  }
  while ((at = bytes.indexOf(0xff, at) + 1)) if (bytes[at] === END_OF_IMAGE) return false;
  return true;
}

/** Firefox and WebKit decode what there is of a truncated PNG or JPEG without a word, so the file itself is checked. */
function isCutShort(bytes: Uint8Array): boolean {
  const png = bytes[0] === 0x89 && bytes[1] === 0x50;
  const jpeg = bytes[0] === 0xff && bytes[1] === 0xd8;
  if (!png && !jpeg) return false;
  const file = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Nearly every file ends as it should: with the last bytes of PNG's IEND chunk, or with JPEG's end marker.
  if (file.getUint16(bytes.length - 2) === (png ? 0x6082 : 0xffd9)) return false;
  return png ? isPngCut(file) : isJpegCut(file, bytes);
}

const pictureLoader = (managed: boolean): Load<Loaded> =>
  loadOnce(async (url, signal, progress) => {
    const file = await download(url, { signal, progress, enough: (first, type) => isMedia(sniff(first, type)) });
    const { bytes } = file;
    const kind = sniff(bytes, file.type);
    if (isMedia(kind)) return kind;
    const refusal = bytes.length ? REFUSALS[kind] : 'is empty';
    if (refusal) throw fileError(url, refusal);
    if (isCutShort(bytes)) throw fileError(url, 'is cut short (truncated)');
    if (kind === 'hdr') return bytes;
    const bitmap =
      kind === 'svg'
        ? await drawSvg(url, new TextDecoder().decode(bytes))
        : await decodeBitmap(url, file, managed).catch(() => {
            throw fileError(
              url,
              'cannot be decoded: it is damaged or cut short, or in a format that this browser lacks',
            );
          });
    if ('close' in bitmap) onAbort(signal, () => bitmap.close());
    return bitmap;
  });

const [loadRaw, loadManaged] = [false, true].map(pictureLoader);

/** With `managed`, the file's gamma and colour profile are applied. */
export const loadPicture = (url: string, signal: AbortSignal, progress: Progress, managed?: boolean): Promise<Loaded> =>
  (managed ? loadManaged : loadRaw)(url, signal, progress);
