/** Makes a dropped, pasted or picked file the project's content. */
import type { MediaContent } from '../playground/model/project.js';
import { kindOf } from '../playground/transfer/media.js';
import { messageOf } from '../shared/message.js';
import type { Composition } from './composition.js';
import { setContent } from './edits.js';

type Measured = Pick<MediaContent, 'kind' | 'width' | 'height'>;

const SAMPLE_SIZE = 32;
/** A picture that is clear in more than this share is taken for a logo. */
const CLEAR_SHARE = 0.1;

async function measurePicture(src: string): Promise<Measured> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  const sample = new OffscreenCanvas(SAMPLE_SIZE, SAMPLE_SIZE).getContext('2d', { willReadFrequently: true });
  sample?.drawImage(image, 0, 0, SAMPLE_SIZE, SAMPLE_SIZE);
  const clear = sample?.getImageData(0, 0, SAMPLE_SIZE, SAMPLE_SIZE).data.filter((v, i) => i % 4 === 3 && v < 128);
  const kind = (clear?.length ?? 0) > CLEAR_SHARE * SAMPLE_SIZE ** 2 ? 'logo' : 'image';
  // An SVG need have no size.
  return { kind, width: image.naturalWidth || 300, height: image.naturalHeight || 150 };
}

const measureVideo = (src: string): Promise<Measured> =>
  new Promise((resolve, reject) => {
    const video = Object.assign(document.createElement('video'), { preload: 'metadata', src, onerror: reject });
    video.onloadedmetadata = () => {
      const { videoWidth: width, videoHeight: height } = video;
      if (width) resolve({ kind: 'video', width, height });
      else reject(new Error('It has no picture.'));
    };
  });

async function measure(file: File): Promise<Measured> {
  const kind = kindOf(file);
  if (kind !== 'image' && kind !== 'video') {
    throw new Error(`${file.name} is not a picture or a video. Shaders, sounds and .hdr files open in the playground.`);
  }
  const url = URL.createObjectURL(file);
  try {
    return await (kind === 'video' ? measureVideo(url) : measurePicture(url));
  } catch (cause) {
    const formats = kind === 'video' ? 'MP4 or WebM' : 'JPEG, PNG, WebP or SVG';
    throw new Error(`This browser cannot read ${file.name}. Try it as ${formats}.`, { cause });
  } finally {
    URL.revokeObjectURL(url);
  }
}

/** Takes the first file. An SVG, or any picture with `asLogo`, is a logo even if it has no clear parts. */
export async function takeContent(composition: Composition, [file, ...others]: File[], asLogo = false): Promise<void> {
  try {
    const measured = await measure(file);
    const ref = await composition.files.add(file);
    const { project } = composition;
    const old = project.content?.kind === 'text' ? undefined : project.content;
    // The file that a link left out keeps what was said of it.
    const kept = old?.file.name === file.name ? { kind: old.kind, alt: old.alt } : {};
    const kind = (asLogo || file.type === 'image/svg+xml') && measured.kind === 'image' ? 'logo' : measured.kind;
    const next = setContent(project, { ...measured, kind, file: ref, ...kept });
    composition.notices = others.length ? [{ text: `There is room for one file, so ${file.name} is used.` }] : [];
    composition.change({ ...next, title: next.title === 'Untitled' ? file.name.replace(/\.\w+$/, '') : next.title });
  } catch (cause) {
    composition.notify({ text: messageOf(cause), error: true });
  }
}
