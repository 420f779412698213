import { linkRootPackage } from './root-package.js';
import { root, setUp } from './set-up.js';

await setUp();
// `npm install` in the checkout leaves copies there.
linkRootPackage(root);
// npm runs scripts in the package's folder; the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../../apps/cli/dist/main.js');
