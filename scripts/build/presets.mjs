// Gives each built-in preset two modules of plain data: its source for `getPreset`, and a compiled form for pages.
import { join } from 'node:path';
import { importSource, loadPresets } from '../presets/load.mjs';
import { ROOT } from '../shell.mjs';
import { shrinkPasses } from './glsl.mjs';

const fileOf = (name) => join(ROOT, 'src/presets', name);

async function compileAll() {
  const tools = ['formats/directives/expand.ts', 'formats/content.ts', 'elements/preload.ts'];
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
  return Promise.all((await loadPresets()).map(compile));
}

let compiling;
/** Resolves to `{ name, source, compiled, features, takesPicture }` for each preset. */
export const builtPresets = () => (compiling ??= compileAll());

/** A script that holds everything must hold the source, so it leaves `compiled` off and runs that. */
export function presets({ compiled }) {
  const modules = new Map();
  function dataModule(file, data) {
    modules.set(fileOf(file), `export default ${JSON.stringify(data)};`);
    return `() => import(${JSON.stringify(fileOf(file))})`;
  }
  return {
    name: 'presets',
    async buildStart() {
      const all = await builtPresets();
      const table = (name, row) =>
        `export const ${name} = {${all.map((preset) => `'${preset.name}': ${row(preset)}`)}};`;
      const sourceRow = ({ name, source }) => dataModule(`data/${name}.source.js`, source);
      const compiledRow = ({ name, compiled, features, takesPicture }) =>
        `{ load: ${dataModule(`data/${name}.js`, compiled)}, features: ${JSON.stringify(features)}, takesPicture: ${takesPicture} }`;
      modules.set(fileOf('catalog.ts'), table('BUILT_IN_PRESETS', sourceRow));
      if (compiled) modules.set(fileOf('compiled.ts'), table('COMPILED_PRESETS', compiledRow));
    },
    resolveId: (id) => (modules.has(id) ? id : null),
    load: (id) => modules.get(id),
  };
}
