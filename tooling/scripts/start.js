import { setUpCode, setUpEverything } from './set-up.js';

// The plugin may be one of the examples.
await (process.argv.some((argument) => argument.startsWith('--plugin')) ? setUpEverything() : setUpCode());
// npm runs scripts in the package's folder; the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../../apps/cli/dist/main.js');
