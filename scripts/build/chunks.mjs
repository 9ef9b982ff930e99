// Groups the lazy code into chunks by folder, and lists in dist/manifest.json what each preset and feature downloads.
import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { ROOT } from '../shell.mjs';
import { dependenciesOf } from './link.mjs';
import { builtPresets } from './presets.mjs';

/** Each feature's files under src/. The first pattern that fits a file counts. */
const FEATURES = {
  builtin: /^inputs\/builtin\//,
  content: /^inputs\/content\//,
  controls: /^elements\/controls\//,
  devices: /^inputs\/devices\//,
  dialects: /^formats\/(dialects\/|directives\/|repair\/|encoding)|^presets\/library\/.*\.ts/,
  distance: /^inputs\/distance\//,
  environment: /^inputs\/environment\/|^runtime\/ibl\/|^formats\/radiance/,
  library: /^presets\/library\//,
  media: /^inputs\/media\//,
  picture: /^inputs\/picture\//,
  shadertoy: /^formats\/shadertoy\//,
  sound: /^runtime\/sound\//,
  stack: /^formats\/stack/,
  'stand-in': /^inputs\/stand-in\//,
  'transition-file': /^formats\/transitions\/read/,
  transition: /\/transitions?\b/,
  volume: /^inputs\/volume\/|^formats\/volume/,
};

/** A feature has a chunk of its own name, unless it is small and travels in another's. */
const TRAVELS_IN = {
  volume: 'media',
  'stand-in': 'shadertoy',
  transition: 'stack',
  'transition-file': 'dialects',
};

/** Small helpers that hold no state. Each chunk gets a copy of what it uses of them, and so needs no other chunk. */
const COPIED =
  /^inputs\/shared\/|^formats\/(glsl-text|repair\/markup|transitions\/transition)|\/(audio-texture|spectrum)\.ts/;

const pathOf = (id) => relative(`${ROOT}/src`, id).replaceAll(sep, '/');
const chunkFor = (feature) => TRAVELS_IN[feature] ?? feature;

/** A copy has its chunk in its id. The id still ends in `.ts`, so that other plugins know its language. */
const copyOf = (id, chunk) => `${id}?chunk=${chunk}&lang.ts`;
const chunkOf = (id) =>
  /\?chunk=([\w-]+)/.exec(id)?.[1] ?? chunkFor(Object.keys(FEATURES).find((name) => FEATURES[name].test(pathOf(id))));

function coreModules({ getModuleIds, getModuleInfo }) {
  const core = new Set([...getModuleIds()].filter((id) => getModuleInfo(id).isEntry));
  for (const id of core) for (const next of getModuleInfo(id).importedIds) core.add(next);
  return core;
}

/** Gives each chunk its copies. It must come before the plugins that resolve imports. */
export const copyHelpers = () => ({
  name: 'copy-helpers',
  async resolveId(source, importer) {
    const chunk = importer && chunkOf(importer);
    const resolved = chunk ? await this.resolve(source, importer) : null;
    return resolved && COPIED.test(pathOf(resolved.id)) ? copyOf(resolved.id, chunk) : resolved;
  },
  load: (id) => (id.includes('?chunk=') ? readFileSync(id.split('?')[0], 'utf8') : null),
});

/** What the core imports statically stays in it. */
export const chunks = () => {
  let core;
  return {
    name: 'chunks',
    outputOptions: (options) => ({
      ...options,
      manualChunks(id, graph) {
        if ((core ??= coreModules(graph)).has(id)) return null;
        // A package, such as one of lit's directives, goes with the first file that imports it.
        const find = (each) => chunkOf(each) ?? graph.getModuleInfo(each).importers.map(find)[0];
        return find(id);
      },
      onlyExplicitManualChunks: true,
      sourcemapPathTransform: (path) => path.split('?')[0],
    }),
    async generateBundle(options, bundle) {
      const lazy = Object.values(bundle).filter(({ type, isEntry }) => type === 'chunk' && !isEntry);
      function filesOf(...names) {
        const wanted = lazy.filter(({ name }) => names.some((feature) => chunkFor(feature) === name));
        return [...new Set(wanted.flatMap((chunk) => [chunk.fileName, ...dependenciesOf(chunk, bundle)]))].sort();
      }
      const { all, chunkOf: presetChunk } = await builtPresets();
      const manifest = {
        script: 'shader-canvas.js',
        features: Object.fromEntries(Object.keys(FEATURES).map((name) => [name, filesOf(name)])),
        presets: Object.fromEntries(
          all.map(({ name, features }) => [name, [presetChunk(name), ...filesOf(...features)]]),
        ),
      };
      this.emitFile({ type: 'asset', fileName: 'manifest.json', source: `${JSON.stringify(manifest, null, 2)}\n` });
    },
  };
};
