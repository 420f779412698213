#!/usr/bin/env node
// All that this package publishes: the command itself is built into the package `grafport`.
import { existsSync } from 'node:fs';
import { join } from 'node:path';

// Node's own resolver takes a few milliseconds to start, so the usual places come first.
const usual = module.paths.map((folder) => join(folder, 'grafport')).find(existsSync);
const command = usual && join(usual, 'dist/command/main.cjs');

// eslint-disable-next-line @typescript-eslint/no-require-imports -- It is built as CommonJS, which starts sooner.
require(command && existsSync(command) ? command : join(require.resolve('grafport'), '../command/main.cjs'));
