// Bundles the package in the current folder: its entry points come from `exports`.
// Each entry becomes one file, because Node spends longer finding hundreds of small modules than running them.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import './build-wasm.js';
import { namedExports } from './named-exports.js';
import { oneStartUpChunk } from './one-start-up-chunk.js';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const targetsOf = (exported) =>
  typeof exported === 'string' ? [exported] : Object.values(exported).flatMap(targetsOf);
const exportedSources = targetsOf(manifest.exports ?? {})
  .filter((target) => target.endsWith('.js'))
  .map((target) => target.replace('./dist/', 'src/').replace(/\.js$/, '.ts'));

const PLUGINS = {
  grafport: [namedExports('src/index.ts')],
  '@grafport/graphics': [oneStartUpChunk('src/index.ts')],
  '@grafport/format-dxf': [oneStartUpChunk('src/index.ts')],
};

rmSync('dist', { recursive: true, force: true });
const settings = {
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  packages: 'external',
  // V8 scans ASCII faster, and keeps it in half the memory.
  charset: 'ascii',
  // Not the package's tsconfig, whose `paths` would pull the other packages' sources in.
  tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  plugins: PLUGINS[manifest.name] ?? [],
  logLevel: 'warning',
};
await build({ ...settings, entryPoints: exportedSources });

// esbuild leaves comments as they are, and one character in one of them is enough to widen the whole file.
for (const name of readdirSync('dist', { recursive: true }).filter((file) => file.endsWith('.js'))) {
  const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const code = readFileSync(`dist/${name}`, 'utf8');
  writeFileSync(
    `dist/${name}`,
    code.replace(/^ *(\/\/|\/?\*).*/gm, (line) => line.replace(/\P{ASCII}/gu, escape)),
  );
}
