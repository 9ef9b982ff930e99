import { Buffer } from '../gl/buffer.js';
import type { Gpu } from '../gl/gpu.js';
import { timeWork } from '../gl/queue.js';
import { scaleSize } from '../pipeline/layout.js';
import type { Format, Size } from '../pipeline/pipeline.js';
import type { RenderPass } from './render-pass.js';

const FIRST_PIXELS = 1024;
const GROWTH = 16;
/** The largest probe, as a fraction of the frame. */
const LAST_FRACTION = 1 / 64;
/** A probe that takes this long has told enough. */
const TELLING_MS = 12;
/** Passes that take no longer than this between them need not be told apart. */
const CHEAP_MS = 30;

const probeSize = ({ size, repeats }: RenderPass, fraction: number): Size =>
  scaleSize(size, Math.min(1, Math.sqrt(fraction * repeats)));

/**
 * Learns roughly what passes cost, by drawing them off screen as if the canvas were tiny, and then larger until the time
 * can be measured. The first draw also has the driver finish compiling. No pass's own buffer is touched.
 */
export async function probe(gpu: Gpu, passes: RenderPass[], wanted: () => boolean): Promise<void> {
  const life = new AbortController();
  const pixels = passes.reduce((sum, each) => sum + each.pixels, 0);
  let fraction = FIRST_PIXELS / pixels;
  const last = Math.max(fraction, LAST_FRACTION);
  const targets = new Map<Format, Buffer>();
  const draw = (): void => {
    for (const each of passes) {
      const size = probeSize(each, fraction);
      each.enter(size);
      each.changed(false);
      each.bind();
      gpu.draw(targets.get(each.format)?.framebuffer ?? null, ...size);
    }
  };
  const time = async (): Promise<number> => (wanted() ? (await timeWork(gpu, draw)).least : 0);
  try {
    // Drivers compile a program anew for each format that it draws into.
    for (const format of new Set(passes.map((each) => each.format))) {
      const [width, height] = [0, 1].map((i) => Math.max(...passes.map((each) => probeSize(each, last)[i])));
      const target = new Buffer(gpu, gpu.gl.TEXTURE_2D, life.signal);
      target.fit(format, [width, height]);
      targets.set(format, target);
    }
    let ms: number;
    for (let warm = false; ; warm = true) {
      ms = await time();
      // A slow answer is checked, since the time may have gone on compiling or on something else.
      for (let checks = warm ? 1 : 2; checks && (ms > TELLING_MS || (!warm && fraction >= last && ms > 1)); checks--) {
        ms = Math.min(ms, await time());
      }
      if (ms > TELLING_MS || fraction >= last) break;
      fraction = Math.min(last, fraction * GROWTH);
    }
    const total = ms / fraction;
    if (!wanted()) return;
    for (const each of passes) each.cost.set(total / pixels, each.pixels, total > CHEAP_MS ? pixels / each.pixels : 1);
  } finally {
    life.abort();
  }
}
