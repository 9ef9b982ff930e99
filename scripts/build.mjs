// `npm run build`: writes dist/ (or the folder in DIST), custom-elements.json and docs/elements.md.
import './catalog.mjs';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { rollup } from 'rollup';
import ts from 'typescript';
import bundles from '../rollup.config.js';
import { builtPresets } from './build/presets.mjs';
import { program } from './build/program.mjs';
import { formatAs } from './format.mjs';
import { analyze } from './manifest/analyze.mjs';
import { reactTypes, vueTypes } from './manifest/frameworks.mjs';
import { llmsText } from './manifest/llms.mjs';
import { reference } from './manifest/reference.mjs';
import { DIST, ROOT, stop } from './shell.mjs';

const read = (file) => readFileSync(join(ROOT, file), 'utf8');

async function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    typeof content === 'string' ? await formatAs(path, content) : `${JSON.stringify(content, null, 2)}\n`,
  );
}

for (const { output, ...input } of bundles()) {
  await (await rollup(input).catch((error) => stop(error.message))).write(output);
}

// Checking the types is the job of `npm run lint`. This only writes their declarations.
const { diagnostics } = program.emit();
if (diagnostics.length) stop(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));

const manifest = analyze();
await write(join(ROOT, 'custom-elements.json'), manifest);
await write(join(ROOT, 'docs/elements.md'), reference(manifest, read('scripts/manifest/appendix.md')));
await write(join(DIST, 'types/react.d.ts'), reactTypes(manifest));
await write(join(DIST, 'types/vue.d.ts'), vueTypes(manifest));
await write(join(DIST, 'types/empty.js'), '// The entries for React and Vue hold only types.\nexport {};');

const presets = (await builtPresets()).all.map(({ name, source, takesPicture }) => ({ ...source, name, takesPicture }));
writeFileSync(join(DIST, 'llms.txt'), llmsText(manifest, presets));

// In HTML, a boolean that can be null is spelled out.
const forEditors = JSON.parse(JSON.stringify(manifest).replaceAll('"boolean | null"', `"'true' | 'false'"`));
generateVsCodeCustomElementData(forEditors, { outdir: DIST, cssFileName: null });
generateJetBrainsWebTypes(forEditors, { outdir: DIST, packageJson: false });
