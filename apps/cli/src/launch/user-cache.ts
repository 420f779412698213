// The user's files of compiled code, one for each build and way of starting Node. To load one is to run it, so it must
// be the user's alone.
import { closeSync, constants, fstatSync, lstatSync, mkdirSync, openSync, readdirSync, renameSync } from 'node:fs';
import { rmSync, statSync, writeFileSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { attempt } from '../attempt.js';
import { cacheFolder } from '../user-folders.js';
import { CacheFile } from './cache-file.js';

/** A hash of all the scripts, which the build fills in. */
declare const BUILD_ID: string;

const MOST_FILES = 6;

export function openUserCache(): CacheFile | undefined {
  return attempt(() => {
    const path = cachePath();
    if (!isPrivate(lstatSync(dirname(path)))) return undefined;
    const descriptor = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
    if (isPrivate(fstatSync(descriptor))) return new CacheFile(descriptor);
    closeSync(descriptor);
    return undefined;
  });
}

/** Other runs see the old file or the new, whole. `content` is called only if it can be written. */
export function replaceUserCache(content: () => Buffer): void {
  attempt(() => {
    const path = cachePath();
    const folder = dirname(path);
    // Under sudo, the home may be another user's, who could not remove what we leave.
    if (!isOurs(nearestExisting(folder))) return;
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (!isPrivate(lstatSync(folder))) return;
    const draft = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
    const descriptor = openSync(draft, 'wx', 0o600);
    try {
      writeFileSync(descriptor, content());
      renameSync(draft, path);
    } finally {
      closeSync(descriptor);
      rmSync(draft, { force: true });
    }
    removeOldFiles(folder);
  });
}

function cachePath(): string {
  const folder = cacheFolder();
  if (!isAbsolute(folder)) throw new Error('The cache would lie among the files being converted');
  const flags = process
    .getBuiltinModule('node:zlib')
    .crc32([process.platform, process.arch, process.env.NODE_OPTIONS, ...process.execArgv].join(' '));
  return join(folder, 'code', `${BUILD_ID}-${process.version}-${flags.toString(16)}.cache`);
}

function nearestExisting(path: string): Stats {
  return statSync(path, { throwIfNoEntry: dirname(path) === path }) ?? nearestExisting(dirname(path));
}

/** Windows has no owners' numbers or modes; there, the folder for local data is closed to other users. */
function isOurs({ uid }: Stats): boolean {
  return !process.geteuid || uid === process.geteuid();
}

function isPrivate(stats: Stats): boolean {
  return isOurs(stats) && !stats.isSymbolicLink() && (!process.geteuid || (stats.mode & 0o077) === 0);
}

function removeOldFiles(folder: string): void {
  const files = readdirSync(folder).map((name) => ({
    path: join(folder, name),
    written: lstatSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0,
  }));
  for (const { path } of files.sort((a, b) => b.written - a.written).slice(MOST_FILES)) rmSync(path, { force: true });
}
