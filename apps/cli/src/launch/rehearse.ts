// Run once by the build, and not shipped: runs the command lines in its argument, and saves all that V8 has compiled.
import { readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import type * as Program from '../program.js';
import { encodeCacheFile } from './cache-file.js';
import { builtCache, compileAnew, entryOf, isWorthCaching, type Compiled } from './code-cache.js';
import { ScriptLoader, SCRIPTS } from './script-loader.js';
import { Workspace } from './workspace.js';

async function rehearse(commandLines: string[][]): Promise<void> {
  const compiled = new Map<string, Compiled>();
  const workspace = new Workspace();
  const loader = new ScriptLoader({
    compile(name, filename) {
      const each = compileAnew(filename);
      if (isWorthCaching(name)) compiled.set(name, each);
      return each.script;
    },
  });
  const { run } = loader.load('program') as typeof Program;
  for (const command of ['info', 'convert'] as const) {
    // A job that fails is for the tests to report, and they need the build.
    for (const args of commandLines) if (args[0] === command) await run(args);
    if (command === 'convert') for (const file of readdirSync(SCRIPTS)) loader.load(basename(file, '.cjs'));
    const entries = new Map(Array.from(compiled, ([name, each]) => [name, entryOf(each, workspace)]));
    writeFileSync(builtCache(command), encodeCacheFile(entries));
  }
}

void rehearse(JSON.parse(process.argv[2]) as string[][]);
