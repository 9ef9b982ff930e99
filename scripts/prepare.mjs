// Builds, unless the build is newer than all that it is made from. npm runs this twice for an install from a git URL.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { DIST, ROOT, run } from './shell.mjs';

const FILES = ['package.json', 'package-lock.json', 'rollup.config.js', 'tsconfig.json', 'LICENSE'];
/** The folders count too, since removing a file changes only them. */
const FOLDERS = ['src', 'scripts'];
/** The last file that the build writes. */
const RESULT = join(DIST, 'web-types.json');

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const contentsOf = (folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((file) => join(folder, file));
const sources = [...FILES, ...FOLDERS, ...FOLDERS.flatMap(contentsOf)];

if (sources.some((path) => changedAt(join(ROOT, path)) >= changedAt(RESULT))) run('npm', ['run', '--silent', 'build']);
