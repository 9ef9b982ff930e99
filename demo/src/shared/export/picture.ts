/** The picture of this moment, at any size. */
import type { ShaderCanvasElement } from 'shader-canvas-element';
import type { Size } from '../../../../src/runtime/pipeline/pipeline.js';
import { type Job, report } from './job.js';
import { buildsUp, DISPLAY_RATE, type Original, Stage } from './stage.js';

export const MAX_SIDE = 4096;

/** A simulation's buffers cannot be had at another size, so it is run again for at most this many frames. */
const MAX_REPLAY_FRAMES = 300;

export function createCanvas([width, height]: Size): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!context) throw new Error(`This browser has no room for a picture of ${width} × ${height}.`);
  return context;
}

/** Puts an element's picture on a canvas of the same size. */
export async function copyPicture(element: ShaderCanvasElement, to: CanvasRenderingContext2D): Promise<void> {
  const { width, height, data } = await element.readPixels();
  if (width !== to.canvas.width || height !== to.canvas.height) {
    throw new Error(`This device draws it no larger than ${width} × ${height}. Choose a smaller size.`);
  }
  const image = to.createImageData(width, height);
  const row = width * 4;
  for (let y = 0; y < height; y++) image.data.set(data.subarray(y * row, (y + 1) * row), (height - 1 - y) * row);
  to.putImageData(image, 0, 0);
}

/** The colour of the page behind an element. */
export function backdropOf(element: Element | null): string {
  if (!element) return '#fff';
  const { backgroundColor } = getComputedStyle(element);
  return /^rgba|\//.test(backgroundColor) ? backdropOf(element.parentElement) : backgroundColor;
}

/** The size that the preview draws at when it is not short of time. */
export function sizeOf(preview: ShaderCanvasElement): Size {
  const fixed = preview.resolution?.match(/\d+/g)?.map(Number);
  const ratio = Math.min(devicePixelRatio, preview.maxPixelRatio);
  const { width, height } = getComputedStyle(preview);
  const [x, y] = fixed ?? [parseFloat(width) * ratio || 1280, parseFloat(height) * ratio || 720];
  const scale = Math.min(1, MAX_SIDE / Math.max(x, y));
  return [Math.max(1, Math.round(x * scale)), Math.max(1, Math.round(y * scale))];
}

const encode = ({ canvas }: CanvasRenderingContext2D): Promise<Blob> =>
  new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The browser could not encode the picture.')))),
  );

/** The preview's own pixels, scaled down. Undefined if they are too few, or of another shape. */
async function fromPreview(preview: ShaderCanvasElement, [width, height]: Size): Promise<Blob | undefined> {
  const png = await preview.toBlob('image/png');
  const shown = await createImageBitmap(png);
  try {
    if (shown.width === width && shown.height === height) return png;
    // A browser may round the preview's size the other way.
    if (width > shown.width + 1 || Math.abs((shown.height * width) / shown.width - height) > 1.5) return undefined;
    const scaled = createCanvas([width, height]);
    scaled.imageSmoothingQuality = 'high';
    scaled.drawImage(shown, 0, 0, width, height);
    return await encode(scaled);
  } finally {
    shown.close();
  }
}

async function drawAgain(original: Original, size: Size, job: Job): Promise<Blob> {
  const { pipeline, frame, currentTime } = original.preview;
  const frames = pipeline && buildsUp(pipeline) ? Math.min(Math.max(frame - 1, 0), MAX_REPLAY_FRAMES) : 0;
  const seconds = Math.min(currentTime, frames / DISPLAY_RATE);
  const stage = new Stage(original, size, job.signal);
  try {
    await stage.open(currentTime - seconds);
    await stage.seekVideos(original.preview.querySelector('video')?.currentTime ?? currentTime);
    // Setting the time redraws the picture with the videos' new frames, and moves nothing on.
    stage.element.currentTime = currentTime - seconds;
    for (let done = 0; done < frames; done++) {
      stage.step(seconds / frames);
      // Reading waits for the GPU, which keeps the progress true and Cancel prompt.
      if (done % 10 === 0) await stage.element.readPixels();
      await report(job, done / frames);
    }
    const picture = createCanvas(size);
    await copyPicture(stage.element, picture);
    return await encode(picture);
  } finally {
    stage.close();
  }
}

export async function toPng(original: Original, size: Size, job: Job): Promise<Blob> {
  // With an error, the last good picture is the one on show.
  await original.preview.ready.catch(() => undefined);
  return (await fromPreview(original.preview, size)) ?? drawAgain(original, size, job);
}
