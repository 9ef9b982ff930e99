// Lets browser tests run on dist/shader-canvas.js, so that what is tested is what pages get, minified and in chunks.
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, extname, join, resolve } from 'node:path';
import { DIST, ROOT } from '../../scripts/shell.mjs';

const ENTRY = /\/src\/index\.[jt]s$/;

/** Whether a test, or a file that it imports, reaches into src/ past the package's entry. */
export function needsSource(file, seen = new Set()) {
  const path = resolve(ROOT, file);
  if (seen.has(path)) return false;
  seen.add(path);
  const imports = [...readFileSync(path, 'utf8').matchAll(/\b(?:from|import)\s*\(?['`]([./][^'`]*)/g)];
  return imports.some(([, target]) => {
    if (target.includes('/src/')) return !ENTRY.test(target);
    return /^\..*\.js$/.test(target) && needsSource(join(dirname(path), target), seen);
  });
}

/** A test page on which an import of src/index.ts gives the built script. */
export const builtPage = (testFramework) => `<!doctype html>
<html>
  <head>
    <script type="importmap">{ "imports": { "/src/index.ts": "/dist/shader-canvas.js" } }</script>
  </head>
  <body><script type="module" src="${testFramework}"></script></body>
</html>`;

/** Koa middleware that serves the built files untouched by the runner's plugins. */
export async function serveBuiltFiles(context, next) {
  if (!context.path.startsWith('/dist/')) return next();
  context.body = await readFile(join(DIST, context.path.slice('/dist/'.length)));
  context.type = extname(context.path);
}

/** Firefox ignores an import map that follows a module, and the runner puts one first. So the entry itself is replaced. */
export async function serveBuiltEntry(context, next) {
  if (!ENTRY.test(context.path)) return next();
  context.body = "export * from '/dist/shader-canvas.js';";
  context.type = '.js';
}
