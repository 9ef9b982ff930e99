// `npm run lint`: ESLint, Prettier's check and TypeScript. All run, so that one go shows every fault.
import { existsSync } from 'node:fs';
import './catalog.mjs';
import { installPackages } from './install.mjs';
import { attempt, ROOT } from './shell.mjs';

installPackages();
const projects = ['tsconfig.json', 'demo/tsconfig.json', 'integrations/wordpress/tsconfig.json'].filter((file) =>
  existsSync(`${ROOT}/${file}`),
);
const checks = [
  ['eslint', '--max-warnings=0', '.'],
  // ESLint has no cache here, since its verdict on imports depends on other files.
  ['prettier', '--check', '--cache', '.'],
  ...projects.map((project) => ['tsc', '--project', project]),
];
for (const check of checks) {
  console.log(check.join(' '));
  if (!attempt('npm', ['exec', '--no', '--', ...check])) process.exitCode = 1;
}
