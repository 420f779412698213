// Compiled code comes from the files that the build made. V8 refuses those under another version or other flags; then it
// comes from a file of the user's, which each run extends by the scripts that it lacked. Code is saved after a run,
// because V8 compiles a function only when it is first called.
import { closeSync, openSync, readFileSync, readSync } from 'node:fs';
import { sep } from 'node:path';
import { Script } from 'node:vm';
import { attempt } from '../attempt.js';
import { CacheFile, encodeCacheFile, type Entry } from './cache-file.js';
import { openUserCache, replaceUserCache } from './user-cache.js';
import type { Workspace } from './workspace.js';

/** The one for `convert` has every script. That for `info` has only what it calls, and so loads sooner. */
export const builtCache = (command: 'info' | 'convert'): string => `${__dirname}${sep}${command}.cache`;

export interface Compiled {
  readonly script: Script;
  readonly source: string;
}

/** A script of embedded data is one long string, which a cache would only repeat. */
export function isWorthCaching(name: string): boolean {
  return !name.includes('.generated');
}

export function compileAnew(filename: string): Compiled {
  const source = readFileSync(filename, 'latin1');
  return { script: new Script(source, { filename }), source };
}

export function entryOf({ script, source }: Compiled, workspace: Workspace): Entry {
  const code = script.createCachedData();
  code.copy(workspace.bytes);
  return { code, checksum: workspace.checksum(code.length + workspace.bytes.write(source, code.length, 'latin1')) };
}

export class CodeCache {
  #built: (CacheFile | undefined)[];
  #users: { readonly file: CacheFile | undefined } | undefined;
  /** The scripts that the build's files did not serve. */
  readonly #others = new Map<string, Compiled>();
  #hasNews = false;

  constructor(
    command: 'info' | 'convert',
    private readonly workspace: Workspace,
  ) {
    const paths = new Set([builtCache(command), builtCache('convert')]);
    this.#built = Array.from(paths, (path) => attempt(() => new CacheFile(openSync(path, 'r'))));
  }

  compile(name: string, filename: string): Script {
    if (!isWorthCaching(name)) return compileAnew(filename).script;
    const built = this.#compileWith(
      this.#built.find((file) => file?.has(name)),
      name,
      filename,
    );
    if (built && !built.script.cachedDataRejected) return built.script;
    if (built) this.#built = [];

    const cached = this.#compileWith((this.#users ??= { file: openUserCache() }).file, name, filename);
    if (!cached || cached.script.cachedDataRejected) this.#hasNews = true;
    const compiled = cached ?? built ?? compileAnew(filename);
    this.#others.set(name, compiled);
    return compiled.script;
  }

  save(): void {
    if (!this.#hasNews) return;
    this.#hasNews = false;
    replaceUserCache(() => {
      const entries = new Map(
        Array.from(this.#others, ([name, compiled]) => [name, entryOf(compiled, this.workspace)]),
      );
      const file = this.#users?.file;
      for (const name of file?.names ?? []) {
        const entry = entries.get(name) ?? file?.entry(name);
        if (entry) entries.set(name, entry);
      }
      return encodeCacheFile(entries);
    });
  }

  /** Undefined unless the file has sound code for this very source. */
  #compileWith(file: CacheFile | undefined, name: string, filename: string): Compiled | undefined {
    const { bytes } = this.workspace;
    const entry = file?.entry(name, bytes);
    if (!entry) return undefined;
    const start = entry.code.length;
    const descriptor = openSync(filename, 'r');
    const end = start + readSync(descriptor, bytes, start, bytes.length - start, 0);
    closeSync(descriptor);
    if (end > bytes.length - 8 || entry.checksum !== this.workspace.checksum(end)) return undefined;
    const source = bytes.toString('latin1', start, end);
    return { script: new Script(source, { filename, cachedData: entry.code }), source };
  }
}
