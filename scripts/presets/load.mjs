// Runs parts of src/ in Node, so that the build and the docs can read the presets.
import { build } from 'esbuild';
import { ROOT } from '../shell.mjs';

/** The text of one module that exports all that these files of src/ do. */
export async function bundleSource(files, platform) {
  const { outputFiles } = await build({
    stdin: { contents: files.map((file) => `export * from './src/${file}';`).join('\n'), resolveDir: ROOT },
    loader: { '.glsl': 'text' },
    format: 'esm',
    platform,
    bundle: true,
    write: false,
    logLevel: 'error',
  });
  return outputFiles[0].text;
}

/** Imports these files of src/ as one module. */
export async function importSource(...files) {
  return import(`data:text/javascript;base64,${Buffer.from(await bundleSource(files, 'node')).toString('base64')}`);
}

/** Each built-in preset's data, with its `name`. */
export async function loadPresets() {
  const { BUILT_IN_PRESETS } = await importSource('presets/catalog.ts');
  return Promise.all(
    Object.entries(BUILT_IN_PRESETS).map(async ([name, load]) => ({ ...(await load()).default, name })),
  );
}
