// Rewrites each `export * from` in the built entry of the package in the current folder as a list of names.
// When esbuild bundles a program into one file, a package that is also imported lazily is set up on first use, and
// one that is reached through a star in a package without side effects is never set up.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const entry = resolve('dist/index.js');
const load = (path) => import(pathToFileURL(path).href);
const everything = await load(entry);
let code = readFileSync(entry, 'utf8');
for (const [statement, specifier] of code.matchAll(/^export \* from "(.+)";$/gm)) {
  const exported = await load(createRequire(entry).resolve(specifier));
  const names = Object.keys(exported).filter((name) => everything[name] === exported[name]);
  code = code.replace(statement, `export { ${names.join(', ')} } from "${specifier}";`);
}
writeFileSync(entry, code);
