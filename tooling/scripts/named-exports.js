// When esbuild bundles a user's program into one file, a package that is also imported lazily is set up on first use,
// and one that is reached through `export *` in a package without side effects is never set up. So the package that
// re-exports the others is built with their names spelled out.
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { build } from 'esbuild';

const NAMESPACE = 'named-exports';

/** An esbuild plugin that stands one module of named exports in for all the built packages that `entry` re-exports. */
export function namedExports(entry) {
  const importer = resolve(entry);
  return {
    name: NAMESPACE,
    setup(bundler) {
      bundler.onResolve({ filter: /^@grafport\// }, (request) =>
        request.importer === importer ? { path: 'packages', namespace: NAMESPACE } : undefined,
      );
      bundler.onResolve({ filter: /./, namespace: NAMESPACE }, ({ path }) => ({ path, external: true }));
      bundler.onLoad({ filter: /^packages$/, namespace: NAMESPACE }, async () => ({
        contents: await exportStatements(importer),
      }));
    },
  };
}

async function exportStatements(entry) {
  const packages = (await outlineOf(entry)).imports.map(({ path }) => path).filter((path) => !path.startsWith('.'));
  // Where one package passes on a name of another, either will do.
  const homes = new Map();
  for (const specifier of packages) {
    const { exports } = await outlineOf(createRequire(entry).resolve(specifier));
    for (const name of exports) if (!homes.has(name)) homes.set(name, specifier);
  }
  return [...homes].map(([name, specifier]) => `export { ${name} } from '${specifier}';`).join('\n');
}

/** What a module imports and exports, without running it. */
async function outlineOf(file) {
  const { metafile } = await build({ entryPoints: [file], format: 'esm', metafile: true, write: false });
  return Object.values(metafile.outputs)[0];
}
