// Writes the lists of presets and GLSL library modules from the files in src/presets.
import { readdirSync, writeFileSync } from 'node:fs';

const presets = new URL('../src/presets/', import.meta.url);
const NOTICE = '// Written by scripts/catalog.mjs from the files beside it. Do not edit.\n';
const key = (name) => (/^\w+$/.test(name) ? name : `'${name}'`);

function write(file, imports, name, type, entries) {
  const rows = entries.map(([entry, path]) => `  ${key(entry)}: () => import('./${path}'),\n`).join('');
  const table = `export const ${name}: Record<string, () => Promise<{ default: ${type} }>> = {\n${rows}};\n`;
  writeFileSync(new URL(file, presets), `${NOTICE}${imports}\n${table}`);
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
