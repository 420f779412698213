#!/usr/bin/env node
// The command's first file. It is built as CommonJS, so that Node need not start its loader of ES modules.
import type * as Program from '../program.js';
import { chooseLoader } from './choose-loader.js';
import { CompilerTuning } from './compiler-tuning.js';

async function main(args: string[]): Promise<void> {
  const hasPlugins = args.some((argument) => argument.startsWith('--plugin'));
  const tuning = new CompilerTuning();
  const loader = chooseLoader(hasPlugins, args[0] === 'info' ? 'info' : 'convert', tuning);
  const { run, exitSoon } = (await loader.load('program')) as typeof Program;
  if (!hasPlugins && (args[0] === 'convert' || args[0] === 'render')) tuning.start();
  process.exitCode = await run(args);
  tuning.stop();
  loader.saveCache();
  // A plugin may still have work to do.
  if (!hasPlugins) exitSoon();
}

void main(process.argv.slice(2));
