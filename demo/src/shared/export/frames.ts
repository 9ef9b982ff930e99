/** The frames of a video, drawn one at a time however long each takes. */
import type { Size } from '../../../../src/runtime/pipeline/pipeline.js';
import { type Job, report } from './job.js';
import { backdropOf, copyPicture, createCanvas } from './picture.js';
import { buildsUp, DISPLAY_RATE, type Original, Stage } from './stage.js';

export interface Clip {
  size: Size;
  /** Frames a second. */
  rate: number;
  seconds: number;
  /** The end fades into the start. */
  loop: boolean;
}

const MAX_FADE_SECONDS = 1;
const MAX_FADE_SHARE = 1 / 4;

export const frameCount = ({ rate, seconds }: Clip): number => Math.max(1, Math.round(rate * seconds));

/** Returns a function that brings a stage to its next frame, the first time to the one at time 0. */
function player(stage: Stage, rate: number, speed: number): () => Promise<void> {
  const displayFrames = (frame: number): number => Math.round((frame * DISPLAY_RATE) / rate);
  let frame = 0;
  return async () => {
    if (!frame) await stage.open();
    else {
      const { pipeline } = stage.element;
      await stage.seekVideos((frame * speed) / rate);
      // A simulation gets the frames between as well, or it would run slower than in the preview.
      const steps = pipeline && buildsUp(pipeline) ? displayFrames(frame) - displayFrames(frame - 1) : 1;
      stage.step(speed / rate, Math.max(1, steps));
    }
    frame++;
  };
}

/**
 * Draws each frame on `canvas`, and yields its number. A loop leaves out the shader's first moments, and a second copy
 * of the shader fades them in at the end. So the last frame leads into the first, and no frame has to be kept.
 */
export async function* drawFrames(
  original: Original,
  clip: Clip,
  canvas: CanvasRenderingContext2D,
  job: Job,
): AsyncGenerator<number> {
  const { size, rate, loop } = clip;
  const count = frameCount(clip);
  const fade = loop ? Math.floor(Math.min(rate * MAX_FADE_SECONDS, count * MAX_FADE_SHARE)) : 0;
  const backdrop = backdropOf(original.preview);
  const picture = createCanvas(size);
  const stages = Array.from({ length: fade ? 2 : 1 }, () => new Stage(original, size, job.signal));
  const players = stages.map((stage) => player(stage, rate, original.preview.speed));

  async function drawNext(which: number, opacity: number): Promise<void> {
    await players[which]();
    await copyPicture(stages[which].element, picture);
    // A video has no transparency.
    Object.assign(picture, { globalCompositeOperation: 'destination-over', fillStyle: backdrop });
    picture.fillRect(0, 0, ...size);
    canvas.globalAlpha = opacity;
    canvas.drawImage(picture.canvas, 0, 0);
  }

  try {
    for (let frame = -fade; frame < count; frame++) {
      await drawNext(0, 1);
      const mix = (frame - (count - fade) + 1) / (fade + 1);
      if (mix > 0) await drawNext(1, mix * mix * (3 - 2 * mix));
      if (frame >= 0) yield frame;
      await report(job, (frame + fade + 1) / (count + fade));
    }
  } finally {
    for (const stage of stages) stage.close();
  }
}
