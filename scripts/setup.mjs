// Takes a bare clone to a built one. With SKIP_BUILD set, it trusts the build that is there.
import { installPackages } from './install.mjs';

installPackages();
if (!process.env.SKIP_BUILD) await import('./prepare.mjs');
