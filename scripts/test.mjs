// `node scripts/test.mjs SUITE [PATH...]`: installs what a suite needs and runs it, all of it or the files under the
// paths. docs/testing.md describes the suites. `node scripts/test.mjs install` only installs every browser.
import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join, normalize } from 'node:path';
import { installPackages } from './install.mjs';
import { obtainAll, obtainBrowser, obtainEngine } from './obtain-browser.mjs';
import { attempt, ROOT, stop } from './shell.mjs';

const [suite, ...words] = process.argv.slice(2);
const ENGINES = ['firefox', 'webkit'];
const paths = words.filter((word) => !ENGINES.includes(word)).map(normalize);

const testFiles = (ending) =>
  readdirSync(join(ROOT, 'test'), { recursive: true })
    .filter((file) => !file.includes('node_modules'))
    .map((file) => join('test', file))
    .filter((file) => file.endsWith(ending) && (!paths.length || paths.some((path) => file.startsWith(path))))
    .sort();

const filesTagged = (tag) =>
  testFiles('.test.js').filter((file) => readFileSync(join(ROOT, file), 'utf8').includes(tag));

/** Whether each run so far has passed. */
const outcomes = [];

function runInNode(files, ...flags) {
  if (files.length) outcomes.push(attempt(process.execPath, [...flags, '--test', '--test-reporter=spec', ...files]));
}

async function runPages(files) {
  if (!files.length) return;
  await import('./setup.mjs');
  obtainBrowser();
  runInNode(files, '--test-concurrency=1');
}

const RUNNER = ['node_modules/@web/test-runner/dist/bin.js', '--config=test/support/suite.config.js'];
const DISPLAY = ['--auto-servernum', '--server-args=-screen 0 1600x1200x24'];

const onDisplay = (env) => attempt('xvfb-run', [...DISPLAY, process.execPath, ...RUNNER], { env });

/** A file that freezes the browser runs once more. test/support/frozen-files.js says why. */
function inWebKit(env) {
  const list = join(tmpdir(), `frozen-${randomUUID()}.json`);
  if (onDisplay({ ...env, FROZEN_LIST: list })) return true;
  if (!existsSync(list)) return false;
  const frozen = readFileSync(list, 'utf8');
  rmSync(list);
  console.warn(`WebKit froze in ${frozen}. Trying again.`);
  return onDisplay({ ...env, FILES: frozen });
}

/** `titles` is a pattern that picks the tests within the files. */
async function runInBrowser(engine, files, titles) {
  if (!files.length) return;
  await import('./setup.mjs');
  const env = { ENGINE: engine, FILES: JSON.stringify(files), TITLES: titles };
  if (engine === 'chromium') {
    obtainBrowser();
    outcomes.push(attempt(process.execPath, RUNNER, { env }));
  } else {
    obtainEngine(engine);
    outcomes.push(engine === 'webkit' ? inWebKit(env) : onDisplay(env));
  }
}

const isWordPress = (file) => file.startsWith(join('test', 'wordpress'));

const SUITES = {
  async quick() {
    const flags = ['--import=./test/support/register-source.js', `--test-concurrency=${availableParallelism()}`];
    runInNode(testFiles('.unit.js'), ...flags);
    await runInBrowser('chromium', testFiles('.test.js'), '^(?!.*@slow)');
  },
  slow: () => runInBrowser('chromium', filesTagged('@slow'), '@slow'),
  product: () => runPages(testFiles('.node.js').filter((file) => !isWordPress(file))),
  wordpress: () => runPages(testFiles('.node.js').filter(isWordPress)),
  async engines() {
    const chosen = ENGINES.filter((engine) => words.includes(engine));
    for (const engine of chosen.length ? chosen : ENGINES)
      await runInBrowser(engine, filesTagged('@engines'), '@engines');
  },
};

if (suite === 'install') {
  obtainAll();
  process.exit();
}
if (!SUITES[suite]) stop(`The suite is "${suite}". Use ${Object.keys(SUITES).join(', ')}.`);
installPackages();
await import('./catalog.mjs');
await SUITES[suite]();
if (!outcomes.length) stop(`The ${suite} suite has no test file under ${paths.join(' or ') || 'test'}.`);
if (outcomes.includes(false)) stop('Some tests failed. They are listed above.');
