// Node's module hooks for the source, as source-plugin.js is the browser runner's.
import { existsSync, readFileSync } from 'node:fs';
import { transform } from 'esbuild';

const tsconfigRaw = readFileSync(new URL('../../tsconfig.json', import.meta.url), 'utf8');

export function resolve(specifier, context, next) {
  const typed = specifier.replace(/\.js$/, '.ts');
  return next(specifier.startsWith('.') && existsSync(new URL(typed, context.parentURL)) ? typed : specifier, context);
}

export async function load(url, context, next) {
  const loader = { ts: 'ts', glsl: 'text' }[url.split('.').at(-1)];
  if (!loader) return next(url, context);
  const { code } = await transform(readFileSync(new URL(url), 'utf8'), { loader, format: 'esm', tsconfigRaw });
  return { format: 'module', source: code, shortCircuit: true };
}
