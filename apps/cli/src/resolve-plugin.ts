import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The URL of the module that `--plugin` names: a file, a package's folder, or an installed package. */
export async function resolvePlugin(specifier: string): Promise<string> {
  const isUrl = specifier.startsWith('file:');
  const path = isUrl ? fileURLToPath(specifier) : resolve(specifier);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile()) return pathToFileURL(path).href;

  const isPath = isUrl || isAbsolute(specifier) || /^\.\.?([/\\]|$)/.test(specifier);
  const found =
    (isPath ? undefined : await findPackage(specifier, pathToFileURL(resolve('package.json')))) ??
    (stats ? await findInFolder(path) : undefined) ??
    (isPath ? undefined : await findPackage(specifier, new URL(import.meta.url)));
  if (found) return found;
  if (stats) throw new Error('the folder has no index.js, and no package.json with "main", or "name" and "exports"');
  throw new Error(isPath ? 'there is no such file or folder' : 'there is no such file, folder or installed package');
}

async function findInFolder(folder: string): Promise<string | undefined> {
  const manifest = join(folder, 'package.json');
  const { name, exports } = existsSync(manifest) ? readManifest(manifest) : {};
  // A package can import itself by name, which applies its `exports`.
  if (name && exports) return findPackage(name, pathToFileURL(manifest));
  try {
    return pathToFileURL(createRequire(manifest).resolve('./')).href;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'MODULE_NOT_FOUND') return undefined;
    throw error;
  }
}

function readManifest(path: string): { name?: string; exports?: unknown } {
  return JSON.parse(readFileSync(path, 'utf8').replace(/^\ufeff/, '')) as { name?: string; exports?: unknown };
}

/** Node's own `import.meta.resolve` cannot start from another folder, and `require.resolve` misses ESM-only exports. */
async function findPackage(name: string, importer: URL): Promise<string | undefined> {
  const { moduleResolve } = await import('import-meta-resolve');
  try {
    const url = moduleResolve(name, importer, new Set(['node', 'import']));
    return url.protocol === 'file:' ? url.href : undefined;
  } catch (error) {
    const { code, url } = error as { code?: string; url?: string };
    if (code !== 'ERR_MODULE_NOT_FOUND') throw error;
    if (url) throw new Error(`its module ${fileURLToPath(url)} is missing; is the package built?`, { cause: error });
    return undefined;
  }
}
