// Rollup plugins that read the source and minify the result.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { transform, transformSync } from 'esbuild';
import { minifySync } from 'oxc-minify';

const tsconfigRaw = readFileSync(new URL('../../tsconfig.json', import.meta.url), 'utf8');

/**
 * Strips TypeScript's types, and makes each `.glsl` file a string. Its comments stay: people read and copy presets.
 * `renamed` maps property names to the ones that they get instead.
 */
export function source(renamed) {
  const renaming = renamed && {
    mangleProps: new RegExp(`^(${Object.keys(renamed).join('|')})$`),
    mangleCache: renamed,
  };
  return {
    name: 'source',
    resolveId(specifier, importer) {
      if (!importer || !specifier.startsWith('.')) return;
      const typed = resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
      if (existsSync(typed)) return typed;
    },
    async transform(code, id) {
      if (id.endsWith('.glsl')) return `export default ${JSON.stringify(code.replaceAll('\r\n', '\n'))};`;
      if (id.endsWith('.ts'))
        return (await transform(code, { loader: 'ts', tsconfigRaw, sourcefile: id, ...renaming })).code;
    },
  };
}

/** Minifies lit's `css` templates, other than those with a value spliced in or an escape. */
export const minifyCss = () => ({
  name: 'minify-css',
  transform(code, id) {
    if (!id.endsWith('.ts')) return;
    const shrink = (rules) => transformSync(rules, { loader: 'css', minify: true, charset: 'utf8' }).code.trim();
    return code.replace(/\bcss`([^`$\\]*)`/g, (_, rules) => `css\`${shrink(rules)}\``);
  },
});

/** Puts the number in place of each `GL.NAME`, so that the core need not hand the constants to its chunks. */
export function inlineGlConstants() {
  const text = readFileSync(new URL('../../src/runtime/gl/gl.ts', import.meta.url), 'utf8');
  const values = new Map([...text.matchAll(/^export const (\w+) = (0x[\da-f]+|\d+);/gim)].map(([, ...pair]) => pair));
  return {
    name: 'inline-gl-constants',
    transform(code) {
      if (/^import \* as GL from/m.test(code))
        return code.replace(/\bGL\.(\w+)/g, (all, name) => values.get(name) ?? all);
    },
  };
}

/**
 * Oxc gives every class the same few private names, which gzip likes: 0.7 kB less than Terser. The output is ASCII,
 * so a classic script reads the same whatever encoding its page has.
 */
export const minify = () => ({
  name: 'minify',
  renderChunk(source, { fileName }) {
    const options = {
      module: true,
      compress: { target: 'es2022' },
      codegen: { asciiOnly: true, legalComments: 'none' },
    };
    const { code, errors } = minifySync(fileName, source, options);
    if (errors.length) this.error(errors[0].message);
    return code;
  },
});
