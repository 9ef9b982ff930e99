import { setTimeout as sleep } from 'node:timers/promises';
import { EVERYONE, lowest, mapNames, OURS, PEERS, prepare, times, withOther } from '../lib/contenders.mjs';
import { mainImage, uncached, WORKLOADS } from '../lib/workloads.js';

const SIZE = 512;
const LATENCY_MS = 200;

async function timeToPicture(bench, name) {
  const stage = await prepare(bench, name);
  return stage.start({ passes: uncached(WORKLOADS.feedback), size: SIZE }).finally(() => stage.page.close());
}

/** With each pass in a file of its own on a slow server: how many are on their way, and compiling, at one time. */
async function overlap(bench) {
  let [open, files] = [0, 0];
  const passes = uncached(WORKLOADS.fourBuffers).map((pass, i) => {
    bench.routes[`/pass-${i}.glsl`] = async (request, response) => {
      files = Math.max(files, ++open);
      await sleep(LATENCY_MS);
      open--;
      response.end(mainImage(pass));
    };
    return { ...pass, url: `/pass-${i}.glsl` };
  });
  const stage = await prepare(bench, OURS);
  await stage.call('watchLinks');
  await stage.start({ passes, size: SIZE });
  const programs = await stage.page.evaluate(() => window.stage.links.beforeFirstWait);
  await stage.page.close();
  return [
    {
      target: 'files fetched in parallel',
      result: `${files} of ${passes.length} at once`,
      met: files === passes.length,
    },
    {
      target: 'passes compiled in parallel',
      result: `${programs} of ${passes.length} started before any is awaited`,
      met: programs >= passes.length,
    },
  ];
}

export default {
  title: 'First picture',
  method: `From running the script, already downloaded, to reading back the first picture of a feedback buffer and an Image pass at ${SIZE}×${SIZE}. Each of 5 rounds has a new tab and code that no shader cache has seen.`,
  async run(bench) {
    // The browser's first context and first compile cost more than any later one.
    await timeToPicture(bench, PEERS[0]);
    const results = await bench.interleave(
      mapNames(withOther(bench, EVERYONE), (name) => () => timeToPicture(bench, name)),
      5,
    );
    const [peer, best] = lowest(PEERS, (name) => results[name].median);
    const ratio = results[OURS].median / best;
    const speed = { target: 'at most 1.15× the fastest peer', result: `${times(ratio)} ${peer}`, met: ratio <= 1.15 };
    return [
      { columns: ['', 'Time (ms)'], rows: Object.entries(results), verdicts: [speed, ...(await overlap(bench))] },
    ];
  },
};
