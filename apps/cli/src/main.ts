#!/usr/bin/env node
import { run } from './program.js';
import { StandardOutputError } from './standard-output.js';
import { printMessage } from './terminal.js';

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader that stops early, such as `head`, is no failure of ours.
  if (error.code === 'EPIPE') return;
  printMessage(`error: ${new StandardOutputError(error).message}`);
  process.exit(1);
});

process.exitCode = await run(process.argv.slice(2));
