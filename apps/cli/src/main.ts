#!/usr/bin/env node
// All that this package publishes: the command itself is built into the package `grafport`.
import { join } from 'node:path';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- It is built as CommonJS, which starts sooner.
require(join(require.resolve('grafport'), '../command/main.cjs'));
