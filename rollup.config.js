// `npm run build` runs all three builds. `npx rollup -c --configScript` makes only shader-canvas.js and its chunks.
import './scripts/catalog.mjs';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import esbuild from 'rollup-plugin-esbuild';
import license from 'rollup-plugin-license';
import { chunks, copyHelpers } from './scripts/build/chunks.mjs';
import { linkClassic, linkModule } from './scripts/build/link.mjs';
import { compileEagerly, minify, minifyText } from './scripts/build/minify.mjs';
import { presets } from './scripts/build/presets.mjs';
import { DIST } from './scripts/shell.mjs';

/** A missing import or export is a broken build, not a warning. */
function onwarn(warning, warn) {
  if (/UNRESOLVED_IMPORT|MISSING_EXPORT/.test(warning.code)) throw new Error(warning.message);
  warn(warning);
}

/** Empties a folder whose files change their names from build to build. */
const clean = (folder) => ({
  name: 'clean',
  buildStart: () => rmSync(join(DIST, folder), { recursive: true, force: true }),
});

/** Puts a notice at the top of the entry script. The chunks are covered by LICENSES.txt. */
function notices(content, thirdParty) {
  const plugin = license({ banner: { commentStyle: 'ignored', content }, thirdParty });
  function renderChunk(code, chunk, options) {
    const withNotice = plugin.renderChunk(code, chunk, options);
    return chunk.isEntry ? withNotice : null;
  }
  return { ...plugin, renderChunk };
}
const OWN_NOTICE = '@license <%= pkg.name %> <%= pkg.version %>, <%= pkg.license %>';
const eachPackage = (text) => `<% for (const each of dependencies) { %>\n<%= each.name %>, <%= ${text} %><% } %>`;

const typescript = () => esbuild({ include: /\.(ts|glsl)$/, target: 'es2022', loaders: { '.glsl': 'text' } });
const bundled = () => [minifyText(), typescript(), nodeResolve({ browser: true })];

/** What scripts/build/link.mjs expects. */
const linkable = {
  dir: DIST,
  format: 'cjs',
  exports: 'named',
  esModule: false,
  strict: false,
  freeze: false,
  generatedCode: { preset: 'es2015', symbols: false },
  sourcemap: true,
};

const moduleScript = {
  input: 'src/index.ts',
  // Lets the core hand its internals to the chunks itself, with no second file in between.
  preserveEntrySignatures: 'allow-extension',
  plugins: [clean('chunks'), presets({ linked: true }), copyHelpers(), ...bundled()],
  onwarn,
  output: {
    ...linkable,
    entryFileNames: 'shader-canvas.js',
    chunkFileNames: 'chunks/[name]-[hash:7].js',
    hashCharacters: 'base36',
    minifyInternalExports: true,
    hoistTransitiveImports: false,
    plugins: [
      chunks(),
      linkModule(),
      minify({ module: true }),
      notices(`${OWN_NOTICE}${eachPackage('each.licenseText.match(/Copyright.*/)')}\nSee LICENSES.txt.`, {
        includeSelf: true,
        output: join(DIST, 'LICENSES.txt'),
      }),
      compileEagerly(),
    ],
  },
};

const classicScript = {
  input: 'src/index.ts',
  plugins: [presets({ sourceOnly: true }), ...bundled()],
  onwarn,
  output: {
    ...linkable,
    entryFileNames: 'shader-canvas.all.js',
    inlineDynamicImports: true,
    // This file is copied about alone, so it holds the licences whole.
    plugins: [
      linkClassic('ShaderCanvas'),
      minify({ module: false }),
      notices(`${OWN_NOTICE}${eachPackage('each.licenseText')}`, { includeSelf: true }),
    ],
  },
};

const forBundlers = {
  input: ['src/index.ts', 'src/exports.ts'],
  external: /^(lit|twgl\.js)($|\/)/,
  plugins: [clean('lib'), presets(), typescript()],
  onwarn,
  output: {
    dir: join(DIST, 'lib'),
    preserveModules: true,
    preserveModulesRoot: 'src',
    generatedCode: 'es2015',
    sourcemap: true,
  },
};

export default ({ configScript } = {}) => (configScript ? [moduleScript] : [moduleScript, classicScript, forBundlers]);
