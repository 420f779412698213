#!/usr/bin/env node
// The command's first file. It is built as CommonJS, so that Node need not start its loader of ES modules.
import type * as Program from '../program.js';
import { chooseLoader } from './choose-loader.js';

async function main(args: string[]): Promise<void> {
  const loader = chooseLoader(args.some((argument) => argument.startsWith('--plugin')));
  const { run } = (await loader.load('program')) as typeof Program;
  process.exitCode = await run(args);
  loader.saveCache();
}

void main(process.argv.slice(2));
