// Compiled code comes from the files that the build made. V8 refuses those under another version or other flags; then it
// comes from a file of the user's, which each run extends by the scripts that it lacked. Code is saved after a run,
// because V8 compiles a function only when it is first called.
import { openSync } from 'node:fs';
import { sep } from 'node:path';
import { Script } from 'node:vm';
import { attempt } from '../attempt.js';
import { CacheFile, checksumOf, encodeCacheFile, type Entry } from './cache-file.js';
import { openUserCache, replaceUserCache } from './user-cache.js';

/** The one for `convert` has every script. That for `info` has only what it calls, and so loads sooner. */
export const builtCache = (command: 'info' | 'convert'): string => `${__dirname}${sep}${command}.cache`;

export interface Compiled {
  readonly script: Script;
  readonly source: Buffer;
}

/** A script of embedded data is one long string, which a cache would only repeat. */
export function isWorthCaching(name: string): boolean {
  return !name.includes('.generated');
}

export function entryOf({ script, source }: Compiled): Entry {
  const code = script.createCachedData();
  return { code, checksum: checksumOf(source, code) };
}

export class CodeCache {
  #built: (CacheFile | undefined)[];
  #users: { readonly file: CacheFile | undefined } | undefined;
  /** The scripts that the build's files did not serve. */
  readonly #others = new Map<string, Compiled>();
  #hasNews = false;

  constructor(command: 'info' | 'convert') {
    const paths = new Set([builtCache(command), builtCache('convert')]);
    this.#built = Array.from(paths, (path) => attempt(() => new CacheFile(openSync(path, 'r'))));
  }

  compile(name: string, source: Buffer, filename: string): Script {
    const text = source.toString();
    if (!isWorthCaching(name)) return new Script(text, { filename });
    const compileWith = (file: CacheFile | undefined) => {
      const entry = file?.entry(name);
      if (!entry || entry.checksum !== checksumOf(source, entry.code)) return undefined;
      return new Script(text, { filename, cachedData: entry.code });
    };
    const built = compileWith(this.#built.find((file) => file?.has(name)));
    if (built && !built.cachedDataRejected) return built;
    if (built) this.#built = [];

    const cached = compileWith((this.#users ??= { file: openUserCache() }).file);
    if (!cached || cached.cachedDataRejected) this.#hasNews = true;
    const script = cached ?? built ?? new Script(text, { filename });
    this.#others.set(name, { script, source });
    return script;
  }

  save(): void {
    if (!this.#hasNews) return;
    this.#hasNews = false;
    replaceUserCache(() => {
      const entries = new Map(Array.from(this.#others, ([name, compiled]) => [name, entryOf(compiled)]));
      const file = this.#users?.file;
      for (const name of file?.names ?? []) {
        const entry = entries.get(name) ?? file?.entry(name);
        if (entry) entries.set(name, entry);
      }
      return encodeCacheFile(entries);
    });
  }
}
