// `npm run bench -- [SUITE...] [--quick] [--driver mesa|swiftshader] [--dist FOLDER]`
// Suites that run presets also take `--presets a,b`, `--seconds N` and `--rounds N`.
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { installPackages } from '../scripts/install.mjs';
import { obtainBrowser } from '../scripts/obtain-browser.mjs';
import { DIST, stop } from '../scripts/shell.mjs';

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean', default: false },
    driver: { type: 'string' },
    dist: { type: 'string' },
    presets: { type: 'string' },
    seconds: { type: 'string' },
    rounds: { type: 'string' },
  },
});
const known = readdirSync(new URL('suites/', import.meta.url)).map((file) => file.replace(/\.mjs$/, ''));
const names = positionals.length ? positionals : known;
for (const name of names) if (!known.includes(name)) stop(`No suite "${name}". There are: ${known.join(', ')}.`);

// These suites measure this tree's build and the one at `--dist` side by side. The others measure that one alone.
const SIDE_BY_SIDE = [
  'stalls',
  'too-slow',
  'navigation',
  'presets',
  'first-picture',
  'frame-time',
  'main-thread',
  'scaling',
];
if (!options.dist || names.some((name) => SIDE_BY_SIDE.includes(name))) await import('../scripts/setup.mjs');
installPackages(import.meta.dirname);

// These need the packages that have only now been installed.
const { openBench } = await import('./lib/bench.mjs');
const { describeMachine, formatSuite } = await import('./lib/report.mjs');
obtainBrowser(false);

const drivers = options.driver ? [options.driver] : ['mesa', 'swiftshader'];
const other = options.dist && resolve(options.dist);
const choices = {
  quick: options.quick,
  presets: options.presets?.split(','),
  seconds: +options.seconds,
  rounds: +options.rounds,
};
const machines = {};

for (const name of names) {
  const started = performance.now();
  try {
    const { default: suite } = await import(`./suites/${name}.mjs`);
    const runs = [];
    for (const driver of suite.perDriver === false ? drivers.slice(0, 1) : drivers) {
      // A browser for each run, so that no suite inherits another's caches or tabs.
      const builds = SIDE_BY_SIDE.includes(name) ? { dist: DIST, other } : { dist: other ?? DIST };
      const bench = await openBench({ driver, ...builds, ...choices });
      try {
        machines[driver] ??= await bench.describe();
        runs.push({ driver: suite.perDriver === false ? undefined : driver, tables: await suite.run(bench) });
      } finally {
        await bench.close();
      }
    }
    const text = await formatSuite(name, suite, runs);
    console.log(`\n${text}\n(${((performance.now() - started) / 1000).toFixed(0)} s)`);
  } catch (error) {
    console.error(`\nThe suite ${name} failed:`, error);
    process.exitCode = 1;
  }
}

console.log(`\n${describeMachine(machines)}`);
