/** Encodes a video. This file brings in mediabunny, so it is loaded on demand. */
import {
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  StreamTarget,
  type StreamTargetChunk,
  type VideoCodec,
  WebMOutputFormat,
} from 'mediabunny';
import { type Clip, drawFrames, frameCount } from './frames.js';
import type { Job } from './job.js';
import { createCanvas } from './picture.js';
import type { Original } from './stage.js';

export type VideoFormat = 'mp4' | 'webm';

/** An MP4 could hold other codecs, but is chosen for the editors and sites that take only H.264. */
const FORMATS = {
  mp4: { name: 'MP4', other: 'WebM', codecs: ['avc'], create: () => new Mp4OutputFormat({ fastStart: 'reserve' }) },
  webm: { name: 'WebM', other: 'MP4', codecs: ['vp9', 'vp8', 'av1'], create: () => new WebMOutputFormat() },
} satisfies Record<VideoFormat, { codecs: VideoCodec[]; [key: string]: unknown }>;

/** Grain and fine patterns need about twice what a camera's footage does. */
const BITS_PER_PIXEL = 0.25;
const MIN_BITRATE = 1e6;
const MAX_BITRATE = 50e6;
const CHUNK_BYTES = 2 ** 20;

/** A file that is written to a Blob piece by piece. The browser keeps those outside the page, and on disk if need be. */
class BlobWriter {
  blob = new Blob();

  /** Headers are written last, over what held their place. */
  write({ data, position }: StreamTargetChunk): void {
    const { blob } = this;
    const gap = new Uint8Array(Math.max(0, position - blob.size));
    this.blob = new Blob([blob.slice(0, position), gap, data, blob.slice(position + data.length)]);
  }
}

export async function toVideo(original: Original, clip: Clip, format: VideoFormat, job: Job): Promise<Blob> {
  if (typeof VideoEncoder === 'undefined') {
    throw new Error(
      isSecureContext
        ? 'This browser cannot encode video, as it lacks WebCodecs. Use a current Chrome, Edge, Firefox or Safari.'
        : 'A browser encodes video only for a page on HTTPS or on localhost, and this page is on neither.',
    );
  }
  const { name, other, codecs, create } = FORMATS[format];
  const { size, rate } = clip;
  const [width, height] = size;
  const bitrate = Math.round(Math.min(Math.max(width * height * rate * BITS_PER_PIXEL, MIN_BITRATE), MAX_BITRATE));
  const quality = new Quality({ bitrate });
  const codec = await getFirstEncodableVideoCodec(codecs, { width, height, quality });
  if (!codec) {
    throw new Error(`This browser cannot encode ${name} at ${width} × ${height}. Try ${other}, or another size.`);
  }

  const file = new BlobWriter();
  const target = new StreamTarget(new WritableStream(file), { chunked: true, chunkSize: CHUNK_BYTES });
  const output = new Output({ format: create(), target });
  const canvas = createCanvas(size);
  const source = new CanvasSource(canvas.canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate: rate, maximumPacketCount: frameCount(clip) });
  try {
    await output.start();
    // `add` waits while the encoder is behind, so frames never pile up.
    for await (const frame of drawFrames(original, clip, canvas, job)) await source.add(frame / rate, 1 / rate);
    await output.finalize();
  } catch (error) {
    await output.cancel().catch(() => undefined);
    throw error;
  }
  return new Blob([file.blob], { type: output.format.mimeType });
}
