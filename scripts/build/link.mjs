// Wraps Rollup's CommonJS output for script tags.
//
// A plain ES chunk imports the core by its file name, so a page that had loaded the core under another name, or as
// `shader-canvas.js?ver=2`, would run a second one, with its own ShaderError, caches and presets. And a browser
// remembers a failed import until the page is reloaded, so a chunk can be tried again only at a new URL, which a static
// import cannot be given. Hence a chunk imports nothing: it exports a function, which chunk-loader.js calls.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import MagicString from 'magic-string';

const LOADER = readFileSync(new URL('chunk-loader.js', import.meta.url), 'utf8');

/** The first copy on a page defines the tags. Later ones do not run, and export what the first one did. */
const FIRST_COPY = "globalThis[Symbol.for('shader-canvas-element')]";

function wrap(code, before, after) {
  const text = new MagicString(code).prepend(`${before}\n`).append(`\n${after}`);
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
}

/** What src/exports.ts exports. The core's chunk also exports internals, for the other chunks. */
function publicNames(context) {
  return context.getModuleInfo([...context.getModuleIds()].find((id) => /src.exports\.ts$/.test(id))).exports;
}

/** The files of the chunks that one needs, at any depth, without the core. */
export function dependenciesOf(chunk, chunks) {
  const direct = chunk.imports.filter((file) => !chunks[file].isEntry);
  return [...new Set(direct.flatMap((file) => [file, ...dependenciesOf(chunks[file], chunks)]))];
}

/** A chunk whose default export is this value. */
export const dataChunk = (value) => `export default (exports) => { exports.default = ${JSON.stringify(value)}; };\n`;

/** An ES module that fetches the rest from `chunks/` on first use. */
export const linkModule = () => ({
  name: 'link-module',
  renderDynamicImport: ({ targetChunk, chunk }) =>
    targetChunk === chunk ? null : { left: 'require.load(', right: ')' },
  renderChunk(code, chunk, options, { chunks }) {
    if (!chunk.isEntry) return wrap(code, 'export default (exports, require) => {', '};');
    const dependencies = Object.values(chunks)
      .map((each) => [basename(each.fileName), dependenciesOf(each, chunks).map((file) => basename(file))])
      .filter(([, files]) => files.length);
    return wrap(
      code,
      `const CORE = '${chunk.fileName}', DEPENDENCIES = ${JSON.stringify(Object.fromEntries(dependencies))};
      ${LOADER} factories[CORE] = (exports, require) => {`,
      `}; export const { ${publicNames(this)} } = (${FIRST_COPY} ??= require(CORE));`,
    );
  },
});

/** A classic script that sets one global. */
export const linkClassic = (global) => ({
  name: 'link-classic',
  renderChunk(code) {
    const before = `globalThis.${global} = (({ ${publicNames(this)} }) => ({ ${publicNames(this)} }))(`;
    return wrap(code, `${before}${FIRST_COPY} ??= ((exports) => { 'use strict';`, 'return exports; })({}));');
  },
});
