// Groups the lazy code into chunks by folder, and lists in dist/manifest.json what each preset and feature downloads.
import { relative, sep } from 'node:path';
import { ROOT } from '../shell.mjs';
import { dependenciesOf } from './link.mjs';
import { builtPresets } from './presets.mjs';

/** Each feature's files under src/. It gets a chunk of its name, unless it is listed in `IN_COMMON`. */
const FEATURES = {
  builtin: /^inputs\/builtin\//,
  content: /^inputs\/content\//,
  controls: /^elements\/controls\//,
  devices: /^inputs\/devices\//,
  dialects: /^formats\/(dialects\/|directives\/|repair\/|glsl-text|encoding)/,
  distance: /^inputs\/distance\//,
  environment: /^inputs\/environment\/|^runtime\/ibl\//,
  library: /^presets\/library\/.*\.glsl/,
  media: /^inputs\/media\//,
  picture: /^inputs\/picture\//,
  shadertoy: /^formats\/shadertoy\//,
  sound: /^runtime\/sound\//,
  stack: /^formats\/stack/,
  'stand-in': /^inputs\/stand-in\//,
  // Before `transition`, since only a transition from a file needs the dialects.
  'transition-file': /^formats\/transitions\/read/,
  transition: /\/transitions?\b/,
  volume: /^inputs\/volume\//,
};

/** These share a chunk with what several inputs use, so that a preset with either and content takes four scripts. */
const IN_COMMON = ['distance', 'picture'];

const chunkFor = (feature) => (IN_COMMON.includes(feature) ? 'common' : feature);

const pathOf = (id) => relative(`${ROOT}/src`, id).replaceAll(sep, '/');
const featureOf = (id) => Object.keys(FEATURES).find((name) => FEATURES[name].test(pathOf(id)));

function assignChunks({ getModuleIds, getModuleInfo }) {
  function withImports(ids, isOutside = () => false) {
    const found = new Set(ids);
    for (const id of found) for (const next of getModuleInfo(id).importedIds) if (!isOutside(next)) found.add(next);
    return found;
  }
  const ids = [...getModuleIds()];
  const core = withImports(ids.filter((id) => getModuleInfo(id).isEntry));
  const lazy = ids.filter((id) => !core.has(id));
  const chunks = new Map(lazy.map((id) => [id, IN_COMMON.includes(featureOf(id)) ? undefined : featureOf(id)]));

  // A file outside the features' folders goes with the feature that imports it, or to `common` if several do.
  const isPlaced = (id) => core.has(id) || chunks.get(id);
  const reach = (seeds) => withImports(seeds, isPlaced);
  const users = Object.keys(FEATURES).map((name) => [name, reach(lazy.filter((id) => chunks.get(id) === name))]);
  const common = lazy.filter((id) => {
    const using = users.filter(([, reached]) => reached.has(id));
    if (using.length === 1) chunks.set(id, using[0][0]);
    return using.length !== 1;
  });
  for (const id of withImports(common, (id) => core.has(id))) chunks.set(id, 'common');
  return chunks;
}

/** What the core imports statically stays in it. */
export const chunks = () => {
  let assigned;
  return {
    name: 'chunks',
    outputOptions: (options) => ({
      ...options,
      onlyExplicitManualChunks: true,
      manualChunks: (id, graph) => (assigned ??= assignChunks(graph)).get(id),
    }),
    async generateBundle(options, bundle) {
      const lazy = Object.values(bundle).filter(({ type, isEntry }) => type === 'chunk' && !isEntry);
      function filesOf(...names) {
        const wanted = lazy.filter(({ name }) => names.some((feature) => chunkFor(feature) === name));
        return [...new Set(wanted.flatMap((chunk) => [chunk.fileName, ...dependenciesOf(chunk, bundle)]))].sort();
      }
      const { all, chunkOf } = await builtPresets();
      const manifest = {
        script: 'shader-canvas.js',
        features: Object.fromEntries(Object.keys(FEATURES).map((name) => [name, filesOf(name)])),
        presets: Object.fromEntries(all.map(({ name, features }) => [name, [chunkOf(name), ...filesOf(...features)]])),
      };
      this.emitFile({ type: 'asset', fileName: 'manifest.json', source: `${JSON.stringify(manifest, null, 2)}\n` });
    },
  };
};
