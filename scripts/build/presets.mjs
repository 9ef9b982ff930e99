// Gives each built-in preset two modules of plain data: its source for `getPreset`, and a compiled form for pages.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { importSource, loadPresets } from '../presets/load.mjs';
import { ROOT } from '../shell.mjs';
import { shrinkPasses } from './glsl.mjs';
import { dataChunk } from './link.mjs';

const fileOf = (name) => join(ROOT, 'src/presets', name);

async function compileAll() {
  const tools = ['formats/directives/expand.ts', 'formats/content.ts', 'elements/features.ts'];
  const { expandDirectives, takesPicture, featuresOf } = await importSource(...tools);
  async function compile({ name, ...source }) {
    const fail = (message) => {
      throw new Error(`Preset "${name}": ${message}`);
    };
    const context = { base: 'file:///', warn: fail, readText: (url) => fail(`it may not include ${url}.`) };
    const expanded = await expandDirectives(source, context);
    const compiled = { ...expanded, passes: shrinkPasses(expanded.passes) };
    return {
      name,
      source,
      compiled,
      features: [...new Set(featuresOf(compiled))],
      takesPicture: takesPicture(compiled),
    };
  }
  const all = await Promise.all((await loadPresets()).map(compile));
  // With one hash for all of them, the core can work out each file's name and need not list it.
  const hash = createHash('sha256').update(dataChunk(all)).digest('hex').slice(0, 8);
  return { all, chunkOf: (name) => `chunks/${name}-${hash}.js` };
}

let compiling;
export const builtPresets = () => (compiling ??= compileAll());

/**
 * Stands in for catalog.ts and compiled.ts. `linked` writes the data as chunks for link.mjs; otherwise it is modules
 * that any bundler can follow. A script that holds everything must hold the source, so `sourceOnly` runs that.
 */
export function presets({ linked, sourceOnly } = {}) {
  const modules = new Map();
  return {
    name: 'presets',
    async buildStart() {
      const { all, chunkOf } = await builtPresets();
      const data = all.flatMap(({ name, source, compiled }) => [
        [`${name}.source`, source],
        ...(sourceOnly ? [] : [[name, compiled]]),
      ]);
      for (const [name, value] of data) {
        if (linked) this.emitFile({ type: 'asset', fileName: chunkOf(name), source: dataChunk(value) });
        else modules.set(fileOf(`data/${name}.js`), `export default ${JSON.stringify(value)};`);
      }
      const imports = data.map(([name]) => `'${name}': () => import(${JSON.stringify(fileOf(`data/${name}.js`))})`);
      const rows = all.map(({ name, takesPicture, features }) => [name, takesPicture, ...features]);
      modules.set(
        fileOf('catalog.ts'),
        `export const ROWS = ${JSON.stringify(rows)};
        export const loader = (name) => ${linked ? `() => import(\`${chunkOf('${name}')}\`)` : `({ ${imports} })[name]`};
        export const BUILT_IN_PRESETS = Object.fromEntries(ROWS.map(([name]) => [name, loader(name + '.source')]));`,
      );
      modules.set(
        fileOf('compiled.ts'),
        `import { loader, ROWS } from './catalog.js';
        export const COMPILED_PRESETS = Object.fromEntries(ROWS.map(([name, takesPicture, ...features]) =>
          [name, { load: ${sourceOnly ? "loader(name + '.source')" : 'loader(name)'}, takesPicture, features }]));`,
      );
    },
    resolveId: (id) => (modules.has(id) ? id : null),
    load: (id) => modules.get(id),
  };
}
