// Makes the root an installable package. npm runs this as `prepare` when it installs from git.
import { basename } from 'node:path';
import { assembleRootPackage } from './root-package.js';
import { root, setUpEverything } from './set-up.js';

// pnpm runs `prepare` after every install, the one that set-up.js starts included. To pack, it runs `prepack` as well.
const afterPnpmInstall =
  process.env.npm_lifecycle_event === 'prepare' && basename(process.env.npm_execpath ?? '').includes('pnpm');

if (!afterPnpmInstall) {
  await setUpEverything();
  assembleRootPackage(root);
}
