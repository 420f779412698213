// Copies every module that the command can reach into one folder, as scripts for apps/cli/src/launch/script-loader.ts.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import { build, transform } from 'esbuild';
import { asScript } from './as-script.js';

const isOurs = (specifier) => /^(\.|@grafport\/|grafport(\/|$))/.test(specifier);
const stemOf = (path) => basename(path, extname(path));
const libraryName = (specifier) => `library.${specifier.replace(/\W+/g, '-')}`;

/** The loader reads Latin-1. esbuild has escaped all but what is in patterns. */
const inAscii = (code) =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Returns a hash of the scripts, and the files that they were made from. */
export async function copyModules(entries, folder) {
  const { modules, libraries } = followImports(entries);
  const bundled = await bundleLibraries(libraries);
  const hash = createHash('sha256');
  mkdirSync(folder, { recursive: true });
  for (const [name, script] of [...modules.values(), ...bundled.scripts]) {
    // This fails on any import or export that is left.
    const { code } = await transform(script, { legalComments: 'none', minifyWhitespace: true, lineLimit: 200 });
    writeFileSync(join(folder, `${name}.cjs`), inAscii(code), { flag: 'wx' });
    hash.update(name).update(code);
  }
  return { id: hash.digest('hex').slice(0, 16), sources: [...modules.keys(), ...bundled.sources] };
}

/** Our built modules, each as its name and script; and the other packages that they import, each with an importer. */
function followImports(entries) {
  const modules = new Map();
  const libraries = new Map();
  const nameOf = (path) => {
    const parts = path.split(sep);
    return entries.includes(path) ? stemOf(path) : `${parts[parts.lastIndexOf('dist') - 1]}.${stemOf(path)}`;
  };
  const paths = new Set(entries);
  for (const path of paths) {
    const script = asScript(readFileSync(path, 'utf8'), (specifier) => {
      if (specifier.startsWith('node:')) return specifier;
      if (!isOurs(specifier)) {
        libraries.set(specifier, path);
        return libraryName(specifier);
      }
      const target = createRequire(path).resolve(specifier);
      paths.add(target);
      return nameOf(target);
    });
    modules.set(path, [nameOf(path), script]);
  }
  return { modules, libraries };
}

async function bundleLibraries(libraries) {
  const fromImporter = {
    name: 'from-importer',
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, ({ kind, path }) =>
        kind === 'entry-point'
          ? bundler.resolve(path, { kind: 'import-statement', resolveDir: dirname(libraries.get(path)) })
          : undefined,
      );
    },
  };
  const { outputFiles, metafile } = await build({
    entryPoints: [...libraries.keys()].map((specifier) => ({ in: specifier, out: libraryName(specifier) })),
    outdir: '.',
    chunkNames: 'library.[hash]',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    mainFields: ['module', 'main'],
    // The DWG library finds its classes by their names.
    keepNames: true,
    metafile: true,
    write: false,
    logLevel: 'warning',
    plugins: [fromImporter],
  });
  const nameOf = (specifier) => (specifier.startsWith('.') ? stemOf(specifier) : specifier);
  return {
    scripts: outputFiles.map(({ path, text }) => [stemOf(path), asScript(text, nameOf)]),
    sources: Object.keys(metafile.inputs).map((path) => resolve(path)),
  };
}
