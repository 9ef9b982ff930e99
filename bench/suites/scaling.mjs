import { OTHER } from '../lib/builds.mjs';
import { mainThread, OURS, prepare, times } from '../lib/contenders.mjs';
import { chain, uncached, WORKLOADS } from '../lib/workloads.js';

const SIZE = 256;
const ARTICLE = { passes: WORKLOADS.feedback, gap: 200 };
const SCENES = {
  '20 elements': { ...ARTICLE, count: 20 },
  '200 elements': { ...ARTICLE, count: 200 },
  '3 passes': { passes: chain(3) },
  '30 passes': { passes: chain(30) },
};

/** The most that ten times as many may cost, where the cost is to stay the same and where it is to be linear. */
const [CONSTANT, LINEAR] = [1.1, 12];

async function measure(bench, contender, scene) {
  const stage = await prepare(bench, contender);
  const start = await stage.start({ ...scene, passes: uncached(scene.passes), size: SIZE, watchMemory: true });
  await stage.call('settle', 5);
  const { frames, task } = await mainThread(stage, 500);
  const { megabytes: gpu } = await stage.call('memory');
  await stage.session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await stage.session.send('Runtime.getHeapUsage');
  await stage.page.close();
  return { start, frame: task / frames, heap: usedSize / 2 ** 20, gpu };
}

export default {
  title: 'Scaling',
  method: `Elements of ${SIZE}×${SIZE} with feedback down a page, two of them in view; and one element with a chain of passes. Main-thread time is for each frame of each element that draws. Ten times as many may cost ${CONSTANT}× a frame, and ${LINEAR}× to start; 3 rounds.`,
  async run(bench) {
    const runs = {};
    for (const [name, scene] of Object.entries(SCENES)) {
      runs[name] = () => measure(bench, OURS, scene);
      if (bench.builds[OTHER]) runs[`${name}, the other build`] = () => measure(bench, OTHER, scene);
    }
    const results = await bench.interleave(runs, 3);
    function verdict(target, small, large, keys, limit) {
      const worst = Math.max(...keys.map((key) => results[large][key].median / results[small][key].median));
      return { target, result: `at most ${times(worst)} for 10× as many`, met: worst <= limit };
    }
    return [
      {
        columns: ['', 'First picture (ms)', 'Main thread (ms)', 'Script heap (MiB)', 'Textures (MiB)'],
        rows: Object.entries(results).map(([name, { start, frame, heap, gpu }]) => [name, start, frame, heap, gpu]),
        verdicts: [
          verdict(
            'frame cost and textures follow what is visible',
            '20 elements',
            '200 elements',
            ['frame', 'gpu'],
            CONSTANT,
          ),
          verdict('start-up and memory linear in elements', '20 elements', '200 elements', ['start', 'heap'], LINEAR),
          verdict('start-up and memory linear in passes', '3 passes', '30 passes', ['start', 'heap', 'gpu'], LINEAR),
        ],
      },
    ];
  },
};
