import {
  BARE,
  checkPictures,
  EVERYONE,
  lowest,
  mapNames,
  OURS,
  PEERS,
  times,
  withOther,
  withStages,
} from '../lib/contenders.mjs';
import { WORKLOADS } from '../lib/workloads.js';

const SIZE = 512;
const BATCH_MS = 120;
const TITLES = {
  onePass: 'One pass',
  feedback: 'Feedback',
  fourBuffers: 'Four buffers',
  fourBuffersWithMips: 'Four buffers with mips',
};

async function measure(bench, passes) {
  const names = withOther(bench, passes.some(({ mips }) => mips) ? [OURS, BARE] : EVERYONE);
  return withStages(bench, names, { passes, size: SIZE }, async (stages) => {
    await checkPictures(stages, SIZE);
    const frames = Math.max(3, Math.round(BATCH_MS / (await stages[BARE].call('batch', 4))));
    return bench.interleave(
      mapNames(names, (name) => () => stages[name].call('batch', frames)),
      7,
    );
  });
}

function verdicts(title, results) {
  const ratioTo = (name) => results[OURS].median / results[name].median;
  const overBare = {
    target: `${title}, at most 1.05× the bare loop`,
    result: times(ratioTo(BARE)),
    met: ratioTo(BARE) <= 1.05,
  };
  if (!results[PEERS[0]]) return [overBare];
  const [peer] = lowest(PEERS, (name) => results[name].median);
  return [
    overBare,
    {
      target: `${title}, no peer faster`,
      result: `${times(ratioTo(peer))} the time of ${peer}`,
      met: ratioTo(peer) <= 1,
    },
  ];
}

export default {
  title: 'Frame time',
  method: `Milliseconds a frame at ${SIZE}×${SIZE}, in batches drawn back to back and ended by a read-back; 7 rounds. Buffers are 32-bit floats. No peer rebuilds a buffer's mipmaps each frame.`,
  async run(bench) {
    const columns = [];
    for (const [key, title] of Object.entries(TITLES)) columns.push([title, await measure(bench, WORKLOADS[key])]);
    return [
      {
        columns: ['', ...Object.values(TITLES)],
        rows: withOther(bench, EVERYONE).map((name) => [name, ...columns.map(([, results]) => results[name])]),
        verdicts: columns.flatMap(([title, results]) => verdicts(title.toLowerCase(), results)),
      },
    ];
  },
};
