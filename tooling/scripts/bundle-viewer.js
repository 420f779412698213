// Bundles @grafport/viewer for browsers: the element as one file, and its worker with all the code that it can reach.
// Whatever the worker imports on first use stays a file of its own, so a page fetches only what its drawing needs.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { noticesFor } from './command/notices.js';

/** The DWG library finds its classes by their names. Keeping the names of all other code would only add bytes. */
const keepDwgNames = {
  name: 'keep-dwg-names',
  setup({ onLoad }) {
    onLoad({ filter: /acad-ts[\\/].*\.js$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, 'utf8'), { keepNames: true });
      return { contents: code };
    });
  },
};

const settings = { bundle: true, minify: true, format: 'esm', target: 'es2022', logLevel: 'warning' };

rmSync('dist', { recursive: true, force: true });
await build({ ...settings, entryPoints: ['src/index.ts'], outdir: 'dist' });
// The tsconfig's `paths` lead to the other packages' sources, which split more finely than their bundles.
const { metafile } = await build({
  ...settings,
  entryPoints: ['src/worker/main.ts'],
  outdir: 'dist/worker',
  splitting: true,
  metafile: true,
  plugins: [keepDwgNames],
});
const inputs = Object.keys(metafile.inputs).filter((path) => !path.startsWith('(disabled)'));
writeFileSync('dist/NOTICE.md', noticesFor(inputs.map((path) => resolve(path))));
