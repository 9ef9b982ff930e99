import { summarise } from '../lib/bench.mjs';
import { presetsOf } from '../lib/builds.mjs';

const SIZE = [640, 360];
const BATCH_MS = 150;
const PAGE = '<script type="module" src="/dist/shader-canvas.js"></script>';

/** Runs in the page. */
async function measure(preset, [width, height], batchMs, rounds) {
  const element = document.createElement('shader-canvas');
  for (const [name, value] of Object.entries({
    preset,
    resolution: `${width}x${height}`,
    paused: '',
    loading: 'eager',
  })) {
    element.setAttribute(name, value);
  }
  const timed = async (action) => {
    const start = performance.now();
    await action();
    await element.readPixels();
    return performance.now() - start;
  };
  const first = await timed(() => document.body.appendChild(element).ready);
  const frames = Math.max(1, Math.round(batchMs / (await timed(() => element.step()))));
  const samples = [];
  while (samples.length < rounds) samples.push((await timed(() => element.step(frames))) / frames);
  return { first, samples };
}

export default {
  title: 'Presets',
  method: `Each preset at ${SIZE.join('×')} in a tab of its own. First picture: from insertion until frame 0 is read back, with fetching and compiling; one run. Frame: batches drawn back to back and ended by a read-back; 3 rounds.`,
  async run(bench) {
    const names = bench.presets ?? (await presetsOf(bench, '/dist/'));
    const rows = [];
    for (const name of names) {
      const { first, samples } = await bench.inPage(PAGE, measure, name, SIZE, BATCH_MS, bench.quick ? 1 : 3);
      rows.push([`\`${name}\``, summarise(samples), Math.round(first)]);
    }
    return [{ columns: ['Preset', 'Frame (ms)', 'First picture (ms)'], rows }];
  },
};
