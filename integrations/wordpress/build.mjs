// `npm run wordpress`: packs plugin/, the editor's script and the built element into shader-canvas.zip, or the path given.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { zipSync } from 'fflate';
import { DIST, ROOT, stop } from '../../scripts/shell.mjs';
import { catalog, catalogModule, thumbnailOf } from './catalog.mjs';

/** PHP's default `upload_max_filesize`, which many hosts keep. */
const UPLOAD_LIMIT = 2 * 1024 * 1024;

const HERE = import.meta.dirname;
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));
const { version } = readJson(ROOT, 'package.json');

/** The content of the plugin's files, by path. */
const files = {};

for (const path of readdirSync(join(HERE, 'plugin'), { recursive: true })) {
  const file = join(HERE, 'plugin', path);
  if (statSync(file).isDirectory()) continue;
  files[path.replaceAll('\\', '/')] = readFileSync(file, 'utf8').replaceAll('{{version}}', version);
}
// It is written into pages, where a line end would invite a paragraph.
files['style.css'] = (await transform(files['style.css'], { loader: 'css', minify: true })).code;
files['LICENSE'] = readFileSync(join(ROOT, 'LICENSE'));

// The source maps are left out, for the upload limit.
const chunks = readdirSync(join(DIST, 'chunks')).filter((name) => name.endsWith('.js'));
for (const path of ['shader-canvas.js', 'shader-canvas.all.js', 'LICENSES.txt', ...chunks.map((n) => `chunks/${n}`)]) {
  files[`dist/${path}`] = readFileSync(join(DIST, path), 'utf8').replace(/^\/\/# sourceMappingURL=.*/m, '');
}

for (const { name, hasThumbnail } of catalog) {
  if (hasThumbnail) files[`thumbnails/${name}.webp`] = readFileSync(thumbnailOf(name));
  else console.warn(`The preset ${name} has no thumbnail. Run \`npm run thumbnails\`.`);
}

const generatedCatalog = {
  name: 'catalog',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\.\/catalog\.js$/ }, () => ({ path: 'catalog', namespace: 'generated' }));
    onLoad({ filter: /./, namespace: 'generated' }, () => ({
      contents: catalogModule(),
      resolveDir: join(HERE, 'editor'),
    }));
  },
};
// Not minified, so that translation tools find each call of `__`.
const editor = await build({
  absWorkingDir: HERE,
  entryPoints: ['editor/index.ts'],
  bundle: true,
  target: 'es2022',
  tsconfigRaw: {},
  jsxFactory: 'wp.element.createElement',
  jsxFragment: 'wp.element.Fragment',
  write: false,
  plugins: [generatedCatalog],
});
files['editor.js'] = editor.outputFiles[0].text;

const { presets, features } = readJson(DIST, 'manifest.json');
const element = readJson(DIST, 'web-types.json').contributions.html.elements.find(
  ({ name }) => name === 'shader-canvas',
);
const hash = Object.values(files).reduce((sum, content) => sum.update(content), createHash('sha256'));
files['build.json'] = JSON.stringify({
  // A cached script would ask for chunks that an update has removed, so its address changes with every build.
  version: `${version}-${hash.digest('hex').slice(0, 8)}`,
  attributes: Object.fromEntries(element.attributes.map(({ name, value }) => [name, value.type])),
  filters: catalog.filter(({ input }) => input === 'picture').map(({ name }) => name),
  presets,
  features,
});

const entries = Object.entries(files).map(([path, content]) => [`shader-canvas/${path}`, Buffer.from(content)]);
const zip = zipSync(Object.fromEntries(entries), { level: 9 });
const size = `${Math.round(zip.length / 1000)} kB`;
if (zip.length > UPLOAD_LIMIT) stop(`The plugin is ${size}, and many hosts refuse an upload of over 2 MB.`);
const target = resolve(process.argv[2] ?? join(ROOT, 'shader-canvas.zip'));
writeFileSync(target, zip);
console.log(`Wrote ${target} (${size}).`);
