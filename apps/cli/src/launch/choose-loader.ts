import { attempt } from '../attempt.js';
import { CodeCache } from './code-cache.js';
import type { CompilerTuning } from './compiler-tuning.js';
import { ScriptLoader } from './script-loader.js';
import { Workspace } from './workspace.js';

export interface Loader {
  load(entry: 'program' | 'worker'): unknown;
  /** Keeps what has been compiled, for later runs. */
  saveCache(): void;
}

/** A plugin imports the installed packages, and the command must then use the same classes, not its own copies. */
export function chooseLoader(hasPlugins: boolean, command: 'info' | 'convert', tuning?: CompilerTuning): Loader {
  if (hasPlugins) return { load: importModule, saveCache() {} };
  // Node may have been started without WebAssembly.
  const workspace = process.env.NODE_DISABLE_COMPILE_CACHE ? undefined : attempt(() => new Workspace());
  const cache = workspace && new CodeCache(command, workspace);
  const scripts = new ScriptLoader(cache, tuning);
  return { load: (entry) => scripts.load(entry), saveCache: () => cache?.save() };
}

function importModule(entry: string): Promise<unknown> {
  const specifier = `./modules/${entry}.mjs`;
  return import(specifier);
}
