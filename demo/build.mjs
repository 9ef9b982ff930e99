// `npm run site`: writes the site to _site/, or into the folder given. Its links are relative, so it can go anywhere.
import { resolve } from 'node:path';
import { SITE, writeSite } from './build/site.mjs';

const folder = resolve(process.argv[2] ?? SITE);
console.log(`Wrote ${await writeSite(folder)} files to ${folder}`);
