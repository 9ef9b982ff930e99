import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import { importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const TEXT_STAYS_TEXT = 'Build nodes and set textContent: text must stay text, and Trusted Types forbids this.';
const HTML_SINKS = ['innerHTML', 'outerHTML', 'insertAdjacentHTML', 'createContextualFragment', 'setHTMLUnsafe'];

/** Imports run one way. Each folder of src/ may import itself, the folders after it, and its packages. */
const LAYERS = {
  elements: ['lit'],
  inputs: ['twgl.js'],
  formats: [],
  presets: [],
  runtime: ['twgl.js'],
};
const zones = Object.entries(LAYERS).map(([folder, packages], index) => {
  const folders = Object.keys(LAYERS).slice(index);
  return {
    target: `src/${folder}`,
    from: '.',
    except: [...folders.map((name) => `src/${name}`), ...packages.map((name) => `node_modules/${name}`)],
    message: `${folder} may import only ${[...folders, ...packages].join(', ')}.`,
  };
});

/** Without its `.js`, a relative import would not resolve once published. */
const BARE_PATH = {
  selector: 'Literal.source[value=/^\\./]:not([value=/\\.(js|glsl)$/])',
  message: 'End this path in .js.',
};

const TOP_LEVEL = ':matches(Program, ExportNamedDeclaration) > VariableDeclaration';
const MODULE_STATE = {
  selector: `${TOP_LEVEL}[kind=let], ${TOP_LEVEL} > VariableDeclarator > :matches(NewExpression, CallExpression)`,
  message: 'Each chunk gets its own copy of this file, so it must hold no state.',
};

export default defineConfig(
  { ignores: ['dist/', '_site/', 'demo/dist/', '**/node_modules/', 'bench/.build/', 'test/**/fixtures/'] },
  js.configs.recommended,
  { files: ['**/*.{ts,tsx}'], extends: [tseslint.configs.recommended] },
  {
    rules: {
      eqeqeq: ['error', 'smart'],
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'no-var': 'error',
      'prefer-const': 'error',
    },
  },
  // Tests, scripts and benchmarks that run in Node also hold functions that they send to a page.
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { ...globals.browser, ...globals.nodeBuiltin } } },
  { files: ['test/**/*.js'], languageOptions: { globals: globals.mocha } },
  {
    files: ['src/**/*.ts', 'demo/**/*.{ts,js}', 'integrations/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...HTML_SINKS.map((property) => ({ property, message: TEXT_STAYS_TEXT })),
        { object: 'document', property: 'write', message: TEXT_STAYS_TEXT },
      ],
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: 'directives/unsafe-|static-html', message: TEXT_STAYS_TEXT }] },
      ],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'no-restricted-syntax': ['error', BARE_PATH],
      'max-lines': ['error', 400],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
    },
  },
  { files: ['src/inputs/shared/*.ts'], rules: { 'no-restricted-syntax': ['error', BARE_PATH, MODULE_STATE] } },
);
