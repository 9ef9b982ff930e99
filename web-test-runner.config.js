import { existsSync, readdirSync } from 'node:fs';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import getPort from 'get-port';
import './scripts/catalog.mjs';
import { builtPage, serveBuiltFiles } from './test/support/built-script.js';
import { grepPlugin } from './test/support/grep-plugin.js';
import { launcherFor } from './test/support/launchers.js';
import { sourcePlugin } from './test/support/source-plugin.js';

const root = import.meta.dirname;
const MINUTE_MS = 60_000;

/** A folder of tests may have a `plugin.mjs` that exports runner plugins (default) and Koa `middleware`. */
const extensions = await Promise.all(
  readdirSync(new URL('test/', import.meta.url))
    .map((area) => new URL(`test/${area}/plugin.mjs`, import.meta.url))
    .filter(existsSync)
    .map((url) => import(url)),
);

export default {
  rootDir: root,
  files: ['test/**/*.test.js', '!**/node_modules/**'],
  // The runner's own search counts up from 8000, where two runs that start together collide.
  port: await getPort(),
  browsers: [launcherFor(process.env.ENGINE || 'chromium')],
  concurrency: 1,
  concurrentBrowsers: 1,
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  plugins: [
    ...extensions.flatMap((extension) => extension.default ?? []),
    ...(process.env.GREP ? [grepPlugin(process.env.GREP)] : []),
    sourcePlugin(root),
    esbuildPlugin({ ts: true, target: 'esnext', tsconfig: `${root}/tsconfig.json` }),
  ],
  middleware: [...extensions.flatMap((extension) => extension.middleware ?? []), serveBuiltFiles],
  testRunnerHtml: process.env.BUILT ? builtPage : undefined,
  browserStartTimeout: 3 * MINUTE_MS,
  testsStartTimeout: 3 * MINUTE_MS,
  testsFinishTimeout: 15 * MINUTE_MS,
  testFramework: { config: { timeout: 2 * MINUTE_MS } },
};
