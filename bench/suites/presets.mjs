import { OTHER, presetsOf, scriptTag, THIS } from '../lib/builds.mjs';
import { mapNames } from '../lib/contenders.mjs';

const SIZE = '640x360';
const BATCH_MS = 400;
const ROUNDS = 5;

/** In the page. Returns the milliseconds to the first picture, and leaves `window.timeFrame` to time a batch. */
async function start(preset, resolution, batchMs) {
  const element = document.createElement('shader-canvas');
  Object.assign(element, { preset, resolution, paused: true, loading: 'eager' });
  const timed = async (action) => {
    const started = performance.now();
    await action();
    await element.readPixels();
    return performance.now() - started;
  };
  const first = await timed(() => document.body.appendChild(element).ready);
  // The driver may still have something to compile.
  await timed(() => element.step());
  const frames = Math.max(2, Math.round(batchMs / (await timed(() => element.step()))));
  window.timeFrame = async () => (await timed(() => element.step(frames))) / frames;
  return first;
}

export default {
  title: 'Presets',
  method: `Each preset at ${SIZE.replace('x', '×')} in a tab of its own. Frame: batches drawn back to back and ended by a read-back; ${ROUNDS} rounds. First picture: from insertion until frame 0 is read back, with fetching and compiling; one run. \`--dist\` adds another build, and \`--presets\` picks some.`,
  async run(bench) {
    const has = {};
    for (const [name, { base }] of Object.entries(bench.builds)) has[name] = await presetsOf(bench, base);
    const rows = [];
    for (const preset of bench.presets ?? has[THIS]) {
      const tabs = {};
      for (const name of Object.keys(has).filter((name) => has[name].includes(preset))) {
        const { page } = await bench.open(scriptTag(bench.builds[name].base));
        tabs[name] = { page, first: await page.evaluate(start, preset, SIZE, BATCH_MS) };
      }
      const timeFrame = (name) => async () => {
        await tabs[name].page.bringToFront();
        return tabs[name].page.evaluate(() => window.timeFrame());
      };
      const { [THIS]: ours, [OTHER]: other } = await bench.interleave(mapNames(Object.keys(tabs), timeFrame), ROUNDS);
      rows.push([`\`${preset}\``, ours, other, other && ours.median / other.median, Math.round(tabs[THIS].first)]);
      for (const { page } of Object.values(tabs)) await page.close();
    }
    return [{ columns: ['Preset', 'Frame (ms)', 'Other build', 'Ratio', 'First picture (ms)'], rows }];
  },
};
