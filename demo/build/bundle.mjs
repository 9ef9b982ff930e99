// Bundles the site's scripts and style sheets into assets/.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { DEMO } from './files.mjs';

const PAGES = ['home', 'composer', 'playground', 'manual'];

/** The site loads the library's own build, as any page would, and never bundles a second copy. */
const builtLibrary = {
  name: 'built-library',
  setup(bundler) {
    bundler.onResolve({ filter: /^shader-canvas-element$/ }, () => ({
      path: '../dist/shader-canvas.js',
      external: true,
    }));
  },
};

/** The licence of each package that has code among these files. */
function licences(inputs) {
  // A package may leave out a file of its own in browsers.
  const bundled = inputs.filter((path) => !path.startsWith('(disabled):'));
  const folders = new Set(bundled.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  const texts = [...folders].sort().map((folder) => {
    const file = readdirSync(join(DEMO, folder)).find((name) => /^licen[cs]e/i.test(name));
    return `${folder.split('node_modules/').at(-1)}\n\n${readFileSync(join(DEMO, folder, file), 'utf8')}`;
  });
  return texts.join('\n---\n\n');
}

/** `constants` become globals of the scripts. Resolves to `[path, content]` pairs. */
export async function bundle(constants) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: DEMO,
    entryPoints: PAGES.flatMap((page) => [
      { in: `src/${page}/main.ts`, out: page },
      { in: `styles/${page}.css`, out: page },
    ]),
    outdir: join(DEMO, 'assets'),
    write: false,
    metafile: true,
    bundle: true,
    splitting: true,
    minify: true,
    // The package's `sideEffects` list is about the library, and would drop the site's own custom elements.
    ignoreAnnotations: true,
    format: 'esm',
    target: 'es2022',
    loader: { '.glsl': 'text' },
    define: Object.fromEntries(Object.entries(constants).map(([name, value]) => [name, JSON.stringify(value)])),
    plugins: [builtLibrary],
    logLevel: 'warning',
  });
  const assets = outputFiles.map(({ path, contents }) => [`assets/${basename(path)}`, contents]);
  return [...assets, ['assets/licences.txt', licences(Object.keys(metafile.inputs))]];
}
