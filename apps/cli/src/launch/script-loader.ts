// The build copies every module that the command can reach into `scripts/`, as a function from its imports to its
// exports (tooling/scripts/command). Unlike an ES module, such a script needs no resolving, and Node 20 can compile it
// from a code cache.
import { readFileSync } from 'node:fs';
import { sep } from 'node:path';
import { Script } from 'node:vm';
import type { CodeCache } from './code-cache.js';

type ModuleFunction = (load: (name: string) => unknown, filename: string) => unknown;

export const SCRIPTS = `${__dirname}${sep}scripts`;

export class ScriptLoader {
  readonly #exports = new Map<string, unknown>();

  constructor(private readonly cache: Pick<CodeCache, 'compile'> | undefined) {}

  /** The exports of a script, or of a module of Node's. */
  readonly load = (name: string): unknown => {
    if (name.startsWith('node:')) return process.getBuiltinModule(name);
    if (!this.#exports.has(name)) {
      const filename = `${SCRIPTS}${sep}${name}.cjs`;
      const source = readFileSync(filename);
      const script = this.cache?.compile(name, source, filename) ?? new Script(source.toString(), { filename });
      this.#exports.set(name, (script.runInThisContext() as ModuleFunction)(this.load, filename));
    }
    return this.#exports.get(name);
  };
}
