import {
  EVERYONE,
  lowest,
  mainThread,
  mapNames,
  OURS,
  PEERS,
  times,
  withOther,
  withStages,
} from '../lib/contenders.mjs';
import { WORKLOADS } from '../lib/workloads.js';

const SIZE = 256;

async function perFrame(stage) {
  const { frames, seconds, task, script } = await mainThread(stage, 500);
  return { task: task / frames, script: script / frames, rate: frames / seconds };
}

export default {
  title: 'Main-thread time',
  method: `Processor time of the page's main thread for each frame of a feedback buffer and an Image pass at ${SIZE}×${SIZE}, played by each library's own loop; 5 rounds of 0.5 s. "All tasks" adds the browser's own work for the frame.`,
  run: (bench) =>
    withStages(
      bench,
      withOther(bench, EVERYONE),
      { passes: WORKLOADS.feedback, size: SIZE, frames: 30 },
      async (stages) => {
        const results = await bench.interleave(mapNames(Object.keys(stages), (name) => () => perFrame(stages[name])));
        function verdict(key, label) {
          const [peer, best] = lowest(PEERS, (name) => results[name][key].median);
          const ratio = results[OURS][key].median / best;
          return { target: `${label} below every peer`, result: `${times(ratio)} that of ${peer}`, met: ratio < 1 };
        }
        return [
          {
            columns: ['', 'Script (ms)', 'All tasks (ms)', 'Frames a second'],
            rows: Object.entries(results).map(([name, { script, task, rate }]) => [name, script, task, rate]),
            verdicts: [verdict('script', 'script time'), verdict('task', 'time in all tasks')],
          },
        ];
      },
    ),
};
