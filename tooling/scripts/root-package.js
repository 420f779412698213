// A git install takes the workspace's root as the package `grafport`, with all that it runs in the root's dist/.
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { publishedPackages } from './published-packages.js';

const IMPORT_OF_OURS = /(\bfrom\s*|\bimport\s*\(?\s*|^declare module )(["'])(grafport|@?grafport\/[\w/-]+)\2/gm;

/** Copies every built package into dist/, and points their imports of each other at the copies. */
export function assembleRootPackage(root) {
  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });

  const entries = new Map();
  const imports = {};
  for (const { folder, manifest } of publishedPackages(root)) {
    const name = basename(folder);
    cpSync(join(folder, 'dist'), join(dist, name), { recursive: true });
    if (existsSync(join(folder, 'NOTICE.md'))) cpSync(join(folder, 'NOTICE.md'), join(dist, name, 'NOTICE.md'));
    for (const [subpath, conditions] of Object.entries(manifest.exports ?? {})) {
      const specifier = manifest.name + subpath.slice(1);
      const moved = Object.entries(conditions).map(([when, path]) => [when, path.replace('./dist', `./${name}`)]);
      // A relative path cannot choose between Node's entry and its portable twin.
      if ('node' in conditions) imports[`#${specifier}`] = Object.fromEntries(moved);
      else entries.set(specifier, join(dist, Object.fromEntries(moved).default));
    }
  }

  for (const name of readdirSync(dist, { recursive: true }).filter((name) => /\.(js|d\.ts)$/.test(name))) {
    const file = join(dist, name);
    const code = readFileSync(file, 'utf8').replace(IMPORT_OF_OURS, (statement, keyword, _quote, specifier) => {
      if (`#${specifier}` in imports) return `${keyword}"#${specifier}"`;
      if (!entries.has(specifier)) return statement;
      return `${keyword}"./${relative(dirname(file), entries.get(specifier)).replaceAll('\\', '/')}"`;
    });
    writeFileSync(file, code);
  }
  writeFileSync(join(dist, 'package.json'), JSON.stringify({ type: 'module', sideEffects: false, imports }, null, 2));
}

/** In a checkout dist/ holds links instead, so that a script there shares its classes with the command and plugins. */
export function linkRootPackage(root) {
  const dist = join(root, 'dist');
  if (lstatSync(join(dist, 'cli'), { throwIfNoEntry: false })?.isSymbolicLink()) return;
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  for (const folder of ['packages/grafport', 'apps/cli']) {
    symlinkSync(join('..', folder, 'dist'), join(dist, basename(folder)), 'junction');
  }
}
