// Rollup plugins that make the scripts small.
import { transformSync } from 'esbuild';
import MagicString from 'magic-string';
import { minifySync } from 'oxc-minify';
import { minifyGlsl } from './glsl.mjs';

/** Minifies GLSL files, and lit's `css` templates, other than those with a value spliced in or an escape. */
export const minifyText = () => ({
  name: 'minify-text',
  transform(code, id) {
    if (id.endsWith('.glsl')) return { code: minifyGlsl(code), map: { mappings: '' } };
    if (!id.endsWith('.ts') || !code.includes('css`')) return;
    const shrink = (rules) => transformSync(rules, { loader: 'css', minify: true, charset: 'utf8' }).code.trim();
    const text = new MagicString(code).replace(/\bcss`([^`$\\]*)`/g, (_, rules) => `css\`${shrink(rules)}\``);
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
});

/**
 * Has V8 compile all of a script while it downloads, on another thread, and not each function on the main thread when it
 * is first called. It must come before any code.
 */
export const compileEagerly = () => ({
  name: 'compile-eagerly',
  renderChunk(code, { isEntry }) {
    if (!isEntry) return null;
    const text = new MagicString(code).prepend('//# allFunctionsCalledOnLoad\n');
    return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }) };
  },
});

/** The output is ASCII, so a classic script reads the same whatever encoding its page has. */
export const minify = ({ module }) => ({
  name: 'minify',
  renderChunk(source, { fileName }) {
    const codegen = { asciiOnly: true, legalComments: 'none' };
    const options = { module, sourcemap: true, compress: { target: 'es2022' }, codegen };
    const { code, map, errors } = minifySync(fileName, source, options);
    if (errors.length) this.error(errors[0].message);
    return { code, map };
  },
});
