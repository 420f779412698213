import { setUp } from './set-up.js';

await setUp();
// npm runs scripts in the package's folder; the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../../apps/cli/dist/main.js');
