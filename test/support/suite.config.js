// The runner's configuration for a whole suite. scripts/test.mjs names the files in FILES, and picks tests by TITLES.
import { availableParallelism } from 'node:os';
import { defaultReporter } from '@web/test-runner';
import config from '../../web-test-runner.config.js';
import { builtPage, needsSource, serveBuiltEntry } from './built-script.js';
import { FROZEN_AFTER_MS, listFrozenFiles } from './frozen-files.js';
import { grepPlugin } from './grep-plugin.js';

const files = JSON.parse(process.env.FILES);

const chromium = () => ({
  concurrency: Number(process.env.JOBS) || Math.min(availableParallelism(), 4),
  files: undefined,
  groups: [
    { name: 'source', files: files.filter((file) => needsSource(file)) },
    { name: 'built', files: files.filter((file) => !needsSource(file)), testRunnerHtml: builtPage },
  ].filter((group) => group.files.length),
});

const otherEngine = () => ({ files, testRunnerHtml: builtPage, middleware: [serveBuiltEntry, ...config.middleware] });

/** Many tests cause errors and warnings on purpose, and check them as events. */
const filterBrowserLogs = ({ args }) => !String(args[0]).startsWith('<shader-canvas>');

/** On a busy machine WebKitGTK now and then drops a video's seek, and any browser may be late with an input event. */
const retries = process.env.ENGINE === 'webkit' ? 2 : Number(!!process.env.CI);

export default {
  ...config,
  testFramework: { config: { ...config.testFramework.config, retries } },
  filterBrowserLogs,
  plugins: [grepPlugin(process.env.TITLES), ...config.plugins],
  ...(process.env.ENGINE === 'chromium' ? chromium() : otherEngine()),
  ...(process.env.FROZEN_LIST && {
    testsFinishTimeout: FROZEN_AFTER_MS,
    reporters: [defaultReporter(), listFrozenFiles(process.env.FROZEN_LIST)],
  }),
};
