import { Buffer } from '../gl/buffer.js';
import { isUrgent } from '../gl/caught-up.js';
import type { Gpu } from '../gl/gpu.js';
import { timeWork, type Timing } from '../gl/timing.js';
import { withScratch } from '../lifetime.js';
import { scaleSize } from '../pipeline/layout.js';
import type { Format, Size } from '../pipeline/pipeline.js';
import type { RenderPass } from './render-pass.js';
import type { Scene } from './scene.js';

const FIRST_PIXELS = 1024;
const GROWTH = 16;
/** The largest probe, as a fraction of the frame. */
const LAST_FRACTION = 1 / 64;
/** A probe that takes this long has told enough. */
const TELLING_MS = 12;
/** Even no work at all takes a poll to be seen. */
const POLL_MS = 1.5;
/** Passes that take no longer than this between them need not be told apart. */
const CHEAP_MS = 30;

const probeSize = ({ size, repeats }: RenderPass, fraction: number): Size =>
  scaleSize(size, Math.min(1, Math.sqrt(fraction * repeats)));

/**
 * Learns roughly what passes cost, by drawing them off screen as if the canvas were tiny, and then larger until the time
 * can be measured. The first draw also has the driver finish compiling. No pass's own buffer is touched.
 * Resolves with false if there was nothing to learn for this size and scale.
 */
export async function probe(scene: Scene, size: Size, scale: number, signal: AbortSignal): Promise<boolean> {
  const passes = scene.unmeasured(size, scale);
  if (!passes) return false;
  scene.prepare(size, scale);
  await withScratch(signal, (scratch) => timePasses(scene.gpu, passes, scratch));
  return true;
}

async function timePasses(gpu: Gpu, passes: RenderPass[], signal: AbortSignal): Promise<void> {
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
  // Drivers compile a program anew for each format that it draws into.
  for (const format of new Set(passes.map((each) => each.format))) {
    const [width, height] = [0, 1].map((i) => Math.max(...passes.map((each) => probeSize(each, last)[i])));
    const target = new Buffer(gpu, gpu.gl.TEXTURE_2D, signal);
    target.fit(format, [width, height]);
    targets.set(format, target);
  }
  let timing: Timing = { least: 0, most: Infinity };
  for (let tries = 0, warm = false; !signal.aborted && !isUrgent(); warm = true) {
    const next = await timeWork(gpu, draw);
    if (next.most < timing.most) timing = next;
    const slow = timing.most > TELLING_MS;
    // A slow answer is checked, since the time may have gone on compiling or on something else.
    if (!warm ? timing.most > 2 * POLL_MS && (slow || fraction >= last) : slow && !tries++) continue;
    if (slow || fraction >= last) break;
    [fraction, tries, timing] = [Math.min(last, fraction * GROWTH), 0, { least: 0, most: Infinity }];
  }
  if (signal.aborted || timing.most === Infinity) return;
  const [least, most] = [timing.least / fraction, (timing.most - POLL_MS) / fraction];
  for (const each of passes)
    each.cost.set(least / pixels, each.pixels, most / (most > CHEAP_MS ? each.pixels : pixels));
}
