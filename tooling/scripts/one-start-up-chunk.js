import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

/**
 * An esbuild plugin that keeps all that `index` loads in one chunk. esbuild makes a chunk for each set of entries that
 * share some code, so every module that is loaded on first use would cut the rest into more files. Here each of the
 * other entries imports the whole index, which is loaded by then anyway.
 */
export function oneStartUpChunk(index) {
  const indexPath = resolve(index);
  return {
    name: 'one-start-up-chunk',
    setup(build) {
      // The import is dropped from the output, but counts when code is shared out among chunks.
      build.initialOptions.logOverride = { 'ignored-bare-import': 'silent' };
      const entries = new Set(build.initialOptions.entryPoints.map((entry) => resolve(entry)));
      build.onResolve({ filter: /^\./ }, ({ kind, importer, path }) => {
        if (kind === 'dynamic-import') entries.add(resolve(dirname(importer), path.replace(/\.js$/, '.ts')));
      });
      build.onResolve({ filter: /^start-up-chunk$/ }, () => ({ path: indexPath }));
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        if (path === indexPath || !entries.has(path)) return undefined;
        return { contents: `import 'start-up-chunk';${readFileSync(path, 'utf8')}`, loader: 'ts' };
      });
    },
  };
}
