// Builds the package in the current folder: its entry points come from `exports`, or from the arguments.
// Each entry becomes one file, because Node spends longer finding hundreds of small modules than running them.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import './build-wasm.js';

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
  logLevel: 'warning',
});

if (manifest.exports) {
  const tsc = fileURLToPath(import.meta.resolve('typescript/bin/tsc'));
  const declarationsOnly = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--noCheck'];
  const layout = ['--paths', 'null', '--rootDir', 'src', '--outDir', 'dist'];
  execFileSync(process.execPath, [tsc, ...declarationsOnly, ...layout], { stdio: 'inherit' });
}
