// Puts the site together from the pages, the docs, the library's build and the bundled scripts.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundle } from './bundle.mjs';
import { DEMO, DIST, filesIn, ROOT } from './files.mjs';
import { withLayout } from './layout.mjs';
import { manual } from './manual.mjs';
import { markdownPost } from './markdown.mjs';
import { presetConstants } from './presets.mjs';

export const SITE = join(ROOT, '_site');

const read = (path) => readFileSync(join(DEMO, path), 'utf8');

function library() {
  if (!existsSync(join(DIST, 'shader-canvas.js'))) throw new Error(`${DIST} holds no build. Run \`npm run build\`.`);
  return filesIn(DIST, 'dist/').filter(([path]) =>
    /^dist\/(chunks\/)?[^/]+\.(js|map|txt)$|^dist\/manifest\.json$/.test(path),
  );
}

/** Resolves to a map from each file's path in the site to its bytes. */
export async function buildSite() {
  const docs = filesIn(join(ROOT, 'docs'), 'docs/');
  const files = [
    ...library(),
    ...filesIn(join(DEMO, 'media'), 'media/'),
    ...filesIn(join(DEMO, 'examples'), 'examples/'),
    ...manual(docs),
    ...(await bundle(await presetConstants(docs.map(([path]) => path)))),
    ...['index.html', 'compose.html', 'playground.html'].map((page) => [page, withLayout(read(page), page)]),
    ['examples/markdown-post.html', markdownPost(read('examples/markdown-post.md'))],
    ['icon.svg', read('icon.svg')],
  ];
  return new Map(files.map(([path, content]) => [path, Buffer.from(content)]));
}

/** Resolves to the number of files written. Only the site's own folder is emptied first. */
export async function writeSite(folder) {
  const site = await buildSite();
  if (folder === SITE) rmSync(folder, { recursive: true, force: true });
  for (const [path, content] of site) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return site.size;
}
