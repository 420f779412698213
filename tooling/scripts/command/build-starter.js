// Builds @grafport/cli, which only starts the command in `grafport`.
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });
await build({ entryPoints: ['src/main.ts'], outdir: 'dist', format: 'cjs', platform: 'node', logLevel: 'warning' });
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
