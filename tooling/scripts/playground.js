import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { setUpCode } from './set-up.js';

await setUpCode();
const cwd = fileURLToPath(new URL('../../apps/playground', import.meta.url));
const vite = ['node_modules/vite/bin/vite.js', ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, vite, { cwd, stdio: 'inherit' }).status ?? 1;
