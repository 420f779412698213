// Bundles the package in the current folder: its entry points come from `exports`, or from the arguments.
// Each entry becomes one file, because Node spends longer finding hundreds of small modules than running them.
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import './build-wasm.js';
import { namedExports } from './named-exports.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const targetsOf = (exported) =>
  typeof exported === 'string' ? [exported] : Object.values(exported).flatMap(targetsOf);
const exportedSources = targetsOf(manifest.exports ?? {})
  .filter((target) => target.endsWith('.js'))
  .map((target) => target.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: [...exportedSources, ...process.argv.slice(2)],
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  packages: 'external',
  charset: 'utf8',
  // Not the package's tsconfig, whose `paths` would pull the other packages' sources in.
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  plugins: manifest.name === 'grafport' ? [namedExports('src/index.ts')] : [],
  logLevel: 'warning',
});
