import { OTHER, presetsOf, scriptTag, THIS, watchStalls } from '../lib/builds.mjs';
import { mapNames } from '../lib/contenders.mjs';
import { figure } from '../lib/report.mjs';

const SECONDS = 10;
const FLOOR_MS = 100;

export default {
  title: 'Stalls',
  method: `The longest that the main thread is kept from a timer in the first ${SECONDS} s of a preset at 1280×720, with default settings. Each run has a new browser, with the driver's shader cache off. "Frame" is one full-size frame of this build, ended by a read-back. \`--dist\` adds another build, \`--presets\` picks some, and \`--seconds\` shortens the watch.`,
  async run(bench) {
    const has = {};
    for (const [name, { base }] of Object.entries(bench.builds)) has[name] = await presetsOf(bench, base);
    const rows = [];
    const misses = [];
    for (const preset of bench.presets ?? has[THIS]) {
      const names = Object.keys(has).filter((name) => has[name].includes(preset));
      for (const paused of ['', ' paused']) {
        const markup = `<shader-canvas preset="${preset}" width="1280" height="720"${paused}></shader-canvas>`;
        const watch = (name) => () =>
          bench.onFirstVisit(
            scriptTag(bench.builds[name].base),
            watchStalls,
            markup,
            bench.seconds || SECONDS,
            name === THIS,
          );
        const { [THIS]: ours, [OTHER]: other } = await bench.interleave(mapNames(names, watch), 1);
        const limit = bench.driver === 'mesa' ? Math.max(FLOOR_MS, ours.frame.median / 10) : other?.stall.median / 5;
        if (ours.stall.median > limit) misses.push(`\`${preset}\`${paused} ${figure(ours.stall.median)} ms`);
        rows.push([`\`${preset}\`${paused}`, ours.stall, other?.stall, ours.frame, ours.ready, other?.ready]);
      }
    }
    const target =
      bench.driver === 'mesa'
        ? `a tenth of a frame, or ${FLOOR_MS} ms if that is more`
        : "a fifth of the other build's";
    const judged = bench.driver === 'mesa' || has[OTHER];
    return [
      {
        columns: ['Preset', 'Stall (ms)', 'Other build', 'Frame (ms)', 'Ready (ms)', 'Other build'],
        rows,
        verdicts: judged ? [{ target, result: misses.join(', ') || 'all', met: !misses.length }] : [],
      },
    ];
  },
};
