// Installs the package, as it stands in the work tree, into projects outside the checkout.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { DIST, ROOT } from '../support/index.js';

/** Runs a program and returns its output. A failure's message has the output too. */
export async function run(cwd, command, ...args) {
  // DIST would send the package's own build elsewhere.
  const env = { ...process.env, DIST: undefined, NO_COLOR: '1', FORCE_COLOR: undefined };
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/** A new repository with the files that git does not ignore: a clone that also has the uncommitted work. */
export async function snapshot(folder) {
  const files = await run(ROOT, 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard');
  for (const file of files.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
  const git = (...args) => run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@localhost', ...args);
  await git('init', '--quiet');
  await git('add', '--all');
  await git('commit', '--quiet', '--no-verify', '--no-gpg-sign', '--message=Snapshot');
  return `git+${pathToFileURL(folder)}`;
}

/** Packs a snapshot with the build under test, and returns the tarball. The git route shows that `prepare` builds. */
export async function pack(folder) {
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  cpSync(DIST, join(folder, 'dist'), { recursive: true });
  return join(folder, (await run(folder, 'npm', 'pack', '--ignore-scripts')).trim().split('\n').at(-1));
}

/** A project with the package installed from `spec`, and the files in fixtures/. */
export async function install(folder, spec) {
  cpSync(join(import.meta.dirname, 'fixtures'), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', spec);
  for (const name of ['react', 'react-dom', 'vue', '@types/react', '@types/react-dom']) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), link);
  }
  return folder;
}
