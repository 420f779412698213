// Builds the command from apps/cli into dist/command of the package `grafport`, after the library:
//   main.cjs, thread.cjs  start the main thread and a worker, by one of two ways
//   modules/              the command as ES modules that import the installed packages, for runs with plugins
//   scripts/              a copy of those and all that they import, as plain scripts, for every other run
//   *.cache               V8's compiled code for the scripts
import { rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'esbuild';
import { copyModules } from './copy-modules.js';
import { noticesFor } from './notices.js';
import { rehearse } from './rehearsal.js';

const source = (name) => join(import.meta.dirname, '../../../apps/cli/src', `${name}.ts`);
const built = (...parts) => resolve('dist/command', ...parts);

const SETTINGS = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  logLevel: 'warning',
};

/** An ES module has no `require`. Commander also asks for `child_process`, which is slow to load, and never uses it here. */
const requiredBuiltIns = {
  name: 'required-built-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /^node:/ }, ({ kind, path }) =>
      kind === 'require-call' ? { path, namespace: 'built-in' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'built-in' }, ({ path }) => {
      const module = `process.getBuiltinModule('${path}')`;
      const lazy = `new Proxy({}, { get: (_, name) => ${module}[name] })`;
      return { contents: `module.exports = ${path === 'node:child_process' ? lazy : module};` };
    });
  },
};

const ENTRIES = ['program', 'worker'];
const { metafile } = await build({
  ...SETTINGS,
  entryPoints: ENTRIES.map(source),
  outdir: built('modules'),
  outExtension: { '.js': '.mjs' },
  format: 'esm',
  splitting: true,
  external: ['grafport', '@grafport/*'],
  metafile: true,
  plugins: [requiredBuiltIns],
});
const { id, sources } = await copyModules(
  ENTRIES.map((name) => built('modules', `${name}.mjs`)),
  built('scripts'),
);
const inModules = Object.keys(metafile.inputs).filter((path) => !path.startsWith('built-in:'));
writeFileSync(built('NOTICE.md'), noticesFor([...sources, ...inModules.map((path) => resolve(path))]));

await build({
  ...SETTINGS,
  entryPoints: ['main', 'thread', 'rehearse'].map((name) => source(`launch/${name}`)),
  outdir: built(),
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  define: { BUILD_ID: JSON.stringify(id) },
});
rehearse(built('rehearse.cjs'));
rmSync(built('rehearse.cjs'));
