// Writes the lists of presets and GLSL library modules from the files in src/presets.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const presets = new URL('../src/presets/', import.meta.url);
const NOTICE = '// Written by scripts/catalog.mjs from the files beside it. Do not edit.\n';
const key = (name) => (/^\w+$/.test(name) ? name : `'${name}'`);

function write(file, imports, name, type, entries) {
  const rows = entries.map(([entry, path]) => `  ${key(entry)}: () => import('./${path}'),\n`).join('');
  const table = `export const ${name}: Record<string, () => Promise<{ default: ${type} }>> = {\n${rows}};\n`;
  const [url, text] = [new URL(file, presets), `${NOTICE}${imports}\n${table}`];
  // Lint and the tests run side by side, and neither must read a file that the other is writing again.
  if (!existsSync(url) || readFileSync(url, 'utf8') !== text) writeFileSync(url, text);
}

const entries = readdirSync(presets, { recursive: true })
  .map((path) => /^[\w-]+\/([\w-]+)\/\1(?=\.ts$)/.exec(path.replaceAll('\\', '/')))
  .filter(Boolean);
write(
  'catalog.ts',
  "import type { Preset } from '../runtime/pipeline/pipeline.js';\n",
  'BUILT_IN_PRESETS',
  'Preset',
  entries.map(([path, name]) => [name, `${path}.js`]).sort(),
);

const modules = readdirSync(new URL('library/', presets)).filter((file) => file.endsWith('.glsl'));
write(
  'library/catalog.ts',
  '',
  'LIBRARY',
  'string',
  modules.sort().map((file) => [file.replace('.glsl', ''), file]),
);
