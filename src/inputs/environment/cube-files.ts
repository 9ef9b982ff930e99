/** Loading the picture of an environment, or finding and checking the six files of a cubemap. */
import { decodeRadiance, type HdrImage } from '../../formats/radiance.js';
import { brief, ShaderError, toShaderError } from '../../runtime/errors.js';
import { onAbort } from '../../runtime/lifetime.js';
import type { Channel } from '../../runtime/pipeline/pipeline.js';
import type { InputHost } from '../host.js';
import { type Bitmap, loadPicture } from '../picture/decode.js';
import { fileError, loadOnce } from '../shared/files.js';
import { findElement, isTag } from '../shared/page-elements.js';

export type DecodedImage = Bitmap | HdrImage;

export const isHdr = (picture: DecodedImage): picture is HdrImage => 'rgbe' in picture;

/** Resolving a URL escapes the braces in its path. */
export const WILDCARD = /\{\}|%7B%7D/i;

/** Names for +X, -X, +Y, -Y, +Z and -Z, in the order they are tried. The first four are the VS Code extension's. */
const NAME_SETS = [
  'e w u d n s',
  'east west up down north south',
  'px nx py ny pz nz',
  'posx negx posy negy posz negz',
  'right left top bottom front back',
  '0 1 2 3 4 5',
].map((names) => names.split(' '));

export async function findPictureUrl(src: string, host: InputHost, signal: AbortSignal): Promise<string> {
  const image = await findElement(src, host, signal);
  const url = isTag(image, 'img') && (image.currentSrc || image.src);
  if (url) return url;
  throw new ShaderError('invalid', `A cubemap needs an <img> with a src, and ${src} is not one.`, { url: src });
}

const [loadRaw, loadManaged] = [false, true].map((managed) =>
  loadOnce<DecodedImage>(async (url, life, progress) => {
    const fileLife = new AbortController();
    onAbort(life, () => fileLife.abort());
    const file = await loadPicture(url, fileLife.signal, progress, managed);
    if (typeof file === 'string') throw fileError(url, `is ${file}, and a cubemap needs a picture`);
    // A Radiance file's bytes are let go once they are decoded.
    return file instanceof Uint8Array ? decodeRadiance(file, url, life).finally(() => fileLife.abort()) : file;
  }),
);

type LoadPicture = (url: string) => Promise<DecodedImage>;

export const loaderFor =
  ({ colorManaged }: Channel, host: InputHost, signal: AbortSignal): LoadPicture =>
  (url) =>
    (colorManaged ? loadManaged : loadRaw)(url, signal, host.progress);

export async function loadFaces(urls: string[], load: LoadPicture): Promise<DecodedImage[]> {
  if (urls.length !== 6) throw new ShaderError('invalid', `A cubemap has 6 faces, not ${urls.length}.`);
  const faces = await Promise.all(urls.map(load));
  const shapes = faces.map((face) => `${face.width}x${face.height}${isHdr(face) ? ' HDR' : ''}`);
  // The fault lies with the face that differs from most, which may be the first.
  const count = (shape: string): number => shapes.filter((other) => other === shape).length;
  const [usual] = [...shapes].sort((a, b) => count(b) - count(a));
  const odd = shapes.findIndex((shape) => shape !== usual);
  if (odd >= 0) throw fileError(urls[odd], `is ${shapes[odd]}, but other faces of its cubemap are ${usual} in size`);
  if (faces[0].width !== faces[0].height) throw fileError(urls[0], `is ${usual}, but a cubemap's faces must be square`);
  return faces;
}

/** Loads the first set of names that has all six files. */
export async function findFaces(pattern: string, load: LoadPicture, signal: AbortSignal): Promise<DecodedImage[]> {
  const sets = NAME_SETS.map((names) => names.map((name) => pattern.replace(WILDCARD, name)));
  let absence: ShaderError | undefined;
  // One file tells whether a set is in use. The second round finds a set whose first file is the faulty one.
  for (const probe of [0, 1]) {
    let fault: ShaderError | undefined;
    for (const urls of sets) {
      let inUse = false;
      try {
        await load(urls[probe]);
        inUse = true;
        return await loadFaces(urls, load);
      } catch (error) {
        signal.throwIfAborted();
        if (inUse) fault ??= toShaderError(error);
        else absence ??= toShaderError(error);
      }
    }
    if (fault) throw fault;
  }
  const shown = brief(pattern.replace(WILDCARD, '{}'));
  const tried = NAME_SETS.map(([name]) => name).join(', ');
  const message = `Found no faces for ${shown}, having tried ${tried} for +X. ${absence?.message}`;
  throw new ShaderError('load', message, { url: pattern });
}
