import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { bundleCode } from '../lib/bench.mjs';
import { CONTENDERS, OURS, PEERS, withStages } from '../lib/contenders.mjs';
import { figure } from '../lib/report.mjs';
import { WORKLOADS } from '../lib/workloads.js';

const LIMIT_BYTES = 36_000;
const gzipSize = (code) => gzipSync(code).length;

async function peerRow(name) {
  const { package: id } = CONTENDERS[name];
  const { version } = JSON.parse(readFileSync(new URL(`../node_modules/${id}/package.json`, import.meta.url), 'utf8'));
  const code = await bundleCode(`export * as library from '${id}';`);
  return [`${name} ${version}`, 1, gzipSize(code) / 1000];
}

export default {
  title: 'Script size',
  method:
    'What a page with one inline multipass shader downloads, after gzip. Each peer is bundled and minified by esbuild. The peers are smaller.',
  perDriver: false,
  async run(bench) {
    const scene = { passes: WORKLOADS.feedback, size: 64 };
    const requests = await withStages(bench, [OURS], scene, (stages) => stages[OURS].requests);
    const files = requests.flatMap((url) => url.split('/dist/').slice(1));
    const sizeOf = (file) => gzipSize(readFileSync(join(bench.dist, file)));
    const bytes = files.reduce((sum, file) => sum + sizeOf(file), 0);
    const verdict = (label, limit) => ({
      target: `${label} ${limit / 1000} kB`,
      result: `${figure(bytes / 1000)} kB`,
      met: bytes <= limit,
    });
    return [
      {
        columns: ['', 'Requests', 'kB'],
        rows: [[OURS, files.length, bytes / 1000], ...(await Promise.all(PEERS.map(peerRow)))],
        verdicts: [verdict('the limit of', LIMIT_BYTES)],
      },
    ];
  },
};
