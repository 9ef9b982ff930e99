/** From a URL to texels that any context can upload. */
import type { Download } from '../../formats/fetch.js';
import type { HdrImage } from '../../formats/radiance.js';
import { onAbort } from '../../runtime/lifetime.js';
import { isCutShort } from './cut-short.js';
import { download, fileError, type Load, loadOnce } from '../files.js';
import { type FileKind, sniff, SNIFF_BYTES } from './sniff.js';

/** Upright, top row first. */
export type Picture = Bitmap | HdrImage;
export type Bitmap = ImageBitmap | HTMLImageElement;

export const isHdr = (picture: Picture): picture is HdrImage => 'rgbe' in picture;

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

export async function loadImage(url: string): Promise<HTMLImageElement> {
  const image = new Image();
  if (!url.startsWith('data:')) image.crossOrigin = 'anonymous';
  image.src = url;
  await image.decode();
  return image;
}

async function decodeBitmap(url: string, { bytes, type }: Download, managed: boolean): Promise<Bitmap> {
  const blob = new Blob([bytes], { type });
  if (managed) return createImageBitmap(blob, { ...RAW, colorSpaceConversion: 'default' });
  return (await decodeForWebKit(url, bytes.subarray(0, SNIFF_BYTES))) ?? createImageBitmap(blob, RAW);
}

const pictureLoader = (managed: boolean): Load<Picture | 'video' | 'audio'> =>
  loadOnce(async (url, signal, progress) => {
    // The decoder can travel alongside the file.
    if (/\.hdr($|[?#])/i.test(url)) import('../../formats/radiance.js').catch(() => undefined);
    const file = await download(url, { signal, progress, enough: (first, type) => isMedia(sniff(first, type)) });
    const { bytes } = file;
    const kind = sniff(bytes, file.type);
    if (isMedia(kind)) return kind;
    const refusal = bytes.length ? REFUSALS[kind] : 'is empty';
    if (refusal) throw fileError(url, refusal);
    if (isCutShort(bytes)) throw fileError(url, 'is cut short (truncated)');
    if (kind === 'hdr') {
      const { decodeRadiance } = await import('../../formats/radiance.js');
      return decodeRadiance(bytes, url, signal);
    }
    const bitmap =
      kind === 'svg'
        ? await (await import('./svg.js')).drawSvg(url, new TextDecoder().decode(bytes))
        : await decodeBitmap(url, file, managed).catch(() => {
            throw fileError(
              url,
              'cannot be decoded: it is damaged or cut short, or in a format that this browser lacks',
            );
          });
    if ('close' in bitmap) onAbort(signal, () => bitmap.close());
    return bitmap;
  });

/** Gives the picture at a URL, or says that a media element should take it instead. */
export const loadPicture = pictureLoader(false);
/** The same, with the file's gamma and colour profile applied. */
export const loadManagedPicture = pictureLoader(true);
