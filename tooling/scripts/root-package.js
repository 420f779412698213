// A git install takes the workspace's root as the package `grafport`, with all that it runs in the root's dist/.
import { cpSync, lstatSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { publishedPackages } from './published-packages.js';

/** The folders of the packages that the root's `exports` and `bin` point into. */
const FRONT = ['packages/grafport', 'apps/cli'];

/** Copies the library and the command into dist/, and the other built packages to where Node looks for them from there. */
export function assembleRootPackage(root) {
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });

  for (const { folder, manifest } of publishedPackages(root)) {
    if (FRONT.some((front) => join(root, front) === folder)) {
      cpSync(join(folder, 'dist'), join(dist, basename(folder)), { recursive: true });
      continue;
    }
    const { name, version, license, type, sideEffects, exports, files } = manifest;
    const copy = join(dist, 'node_modules', name);
    for (const file of files) cpSync(join(folder, file), join(copy, file), { recursive: true });
    const installed = { name, version, license, type, sideEffects, exports };
    writeFileSync(join(copy, 'package.json'), JSON.stringify(installed, null, 2));
  }
}

/** In a checkout dist/ holds links instead, so that a script there shares its classes with the command and plugins. */
export function linkRootPackage(root) {
  const dist = join(root, 'dist');
  if (lstatSync(join(dist, 'cli'), { throwIfNoEntry: false })?.isSymbolicLink()) return;
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const folder of FRONT) symlinkSync(join('..', folder, 'dist'), join(dist, basename(folder)), 'junction');
}
