// The compiler's view of src/, made once for the declarations and the manifest.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { DIST, ROOT } from '../shell.mjs';

const config = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync(join(ROOT, 'tsconfig.json'), 'utf8')),
  ts.sys,
  ROOT,
);
const declarations = {
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
  rootDir: join(ROOT, 'src'),
  outDir: join(DIST, 'lib'),
};

export const program = ts.createProgram(config.fileNames, { ...config.options, ...declarations });
export const checker = program.getTypeChecker();

/** What the package exports. */
export const publicSymbols = checker
  .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, 'src/exports.ts'))))
  .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
