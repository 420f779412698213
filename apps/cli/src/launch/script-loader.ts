// The build copies every module that the command can reach into `scripts/`, as a function from its imports to its
// exports (tooling/scripts/command). Unlike an ES module, such a script needs no resolving, and Node 20 can compile it
// from a code cache.
import { sep } from 'node:path';
import { compileAnew, type CodeCache } from './code-cache.js';
import type { CompilerTuning } from './compiler-tuning.js';

type ModuleFunction = (load: (name: string) => unknown, filename: string) => unknown;

export const SCRIPTS = `${__dirname}${sep}scripts`;

export class ScriptLoader {
  readonly #exports = new Map<string, unknown>();

  constructor(
    private readonly cache: Pick<CodeCache, 'compile'> | undefined,
    private readonly tuning?: CompilerTuning,
  ) {}

  /** The exports of a script, or of a module of Node's. */
  readonly load = (name: string): unknown => {
    if (this.#exports.has(name)) return this.#exports.get(name);
    // Threads share the flags, and load cached code at any time.
    if (name === 'node:worker_threads') this.tuning?.stop();
    this.#exports.set(name, this.tuning ? this.tuning.without(() => this.#run(name)) : this.#run(name));
    return this.#exports.get(name);
  };

  #run(name: string): unknown {
    if (name.startsWith('node:')) return process.getBuiltinModule(name);
    const filename = `${SCRIPTS}${sep}${name}.cjs`;
    const script = this.cache?.compile(name, filename) ?? compileAnew(filename).script;
    return (script.runInThisContext() as ModuleFunction)(this.load, filename);
  }
}
