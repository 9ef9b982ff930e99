// Makes the custom elements manifest from the source's JSDoc and types.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { create, ts as analyzerTs } from '@custom-elements-manifest/analyzer';
import ts from 'typescript';
import { checker, publicSymbols } from '../build/program.mjs';
import { ROOT } from '../shell.mjs';

/** In the order that the reference lists them. */
const MODULES = ['shader-canvas', 'shader-pass', 'shader-channel', 'shader-uniform', 'events'].map(
  (name) => `src/elements/${name}.ts`,
);

/** Only the package's entries can be imported, so the manifest places everything in the one that defines the tags. */
const ENTRY = 'dist/lib/index.js';

const isPublic = ({ name, privacy, static: isStatic }) =>
  !isStatic && !/^[#[]/.test(name) && (privacy ?? 'public') === 'public';

/**
 * The analyzer's lit plugin cannot read a `static properties` that uses spreads. A public field with a first value is
 * an attribute here, and test/package checks that against `observedAttributes`.
 */
const isSetting = (member) => member.kind === 'field' && member.default !== undefined && !member.readonly;

function attributeOf(field) {
  const name = field.name.replace(/[A-Z]/g, '-$&').toLowerCase();
  Object.assign(field, { attribute: name, reflects: true });
  return { name, fieldName: field.name, type: field.type, default: field.default, description: field.description };
}

/** The analyzer reads syntax only. The compiler knows inferred types, and the keywords behind an alias. */
function typeOf(className, member) {
  const owner = checker.getDeclaredTypeOfSymbol(publicSymbols.find(({ name }) => name === className));
  const type = checker.getTypeOfSymbol(owner.getProperty(member));
  const parts = type.isUnion() ? type.types : [];
  const keywords = parts.filter((part) => part.isStringLiteral()).map(({ value }) => `'${value}'`);
  const nullable = parts.some(({ flags }) => flags & ts.TypeFlags.Null) ? ['null'] : [];
  // The compiler orders a union by when it first met each word, which any edit can change.
  return { text: keywords.length ? [...keywords.sort(), ...nullable].join(' | ') : checker.typeToString(type) };
}

export function analyze() {
  const parse = (file) =>
    analyzerTs.createSourceFile(file, readFileSync(join(ROOT, file), 'utf8'), analyzerTs.ScriptTarget.Latest, true);
  const { schemaVersion, modules } = create({ modules: MODULES.map(parse) });
  const declarations = modules.flatMap((module) => module.declarations).filter(({ kind }) => kind === 'class');

  for (const declaration of declarations) {
    // The one base class of ours is not exported.
    if (declaration.superclass?.name === 'DeclarationElement')
      declaration.superclass = { name: 'ReactiveElement', package: 'lit' };
    declaration.members = declaration.members?.filter(isPublic);
    for (const member of declaration.members ?? []) {
      if (member.kind === 'field') member.type = typeOf(declaration.name, member.name);
    }
    if (declaration.tagName) declaration.attributes = declaration.members.filter(isSetting).map(attributeOf);
    declaration.events = declaration.events?.filter(({ name }) => name);
  }

  const exports = declarations.flatMap(({ name, tagName }) => {
    const declaration = { name, module: ENTRY };
    return [
      { kind: 'js', name, declaration },
      ...(tagName ? [{ kind: 'custom-element-definition', name: tagName, declaration }] : []),
    ];
  });
  return { schemaVersion, modules: [{ kind: 'javascript-module', path: ENTRY, declarations, exports }] };
}

export const elementsOf = (manifest) => manifest.modules[0].declarations.filter(({ tagName }) => tagName);

/** The keywords that an attribute takes, if it takes keywords. A boolean that can be null is spelled out. */
export const keywordsOf = ({ type: { text } }) =>
  text === 'boolean | null' ? ['true', 'false'] : [...text.matchAll(/'([^']*)'/g)].map(([, word]) => word);

/** An attribute that counts by being there. */
export const isFlag = ({ type }) => type.text === 'boolean';
