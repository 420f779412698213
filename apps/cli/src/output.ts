import { accessSync, chmodSync, constants, lstatSync, mkdirSync, readlinkSync, realpathSync } from 'node:fs';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { STANDARD_STREAM } from './input.js';
import { uninterrupted } from './interruption.js';
import { writeStandardOutput } from './standard-output.js';

/** Writes a whole file or nothing: readers see the old content until the new is complete. */
export function writeOutput(path: string, bytes: Uint8Array): void {
  if (path === STANDARD_STREAM) return writeStandardOutput(bytes);
  // This throws for links that form a circle, so that `followLinks` ends.
  const existing = statSync(path, { throwIfNoEntry: false });
  const target = followLinks(path);
  if (target === 1) return writeStandardOutput(bytes);
  // Renaming would replace a device or a pipe, not write to it.
  if (existing && !existing.isFile()) return writeFileSync(path, bytes);
  // The shell has opened it, perhaps to append.
  if (typeof target === 'number') return writeFileSync(target, bytes);

  // Renaming asks only for the folder's permission.
  if (existing) accessSync(target, constants.W_OK);
  mkdirSync(dirname(target), { recursive: true });
  const name = `.grafport-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  const temporary = dirname(target) + sep + name;
  uninterrupted(() => {
    try {
      writeFileSync(temporary, bytes, { flag: 'wx' });
      if (existing) chmodSync(temporary, existing.mode);
      renameSync(temporary, target);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  });
}

/** Where symbolic links lead: to a path, which need not exist, or to one of this process's file descriptors. */
function followLinks(path: string): string | number {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return path;
  const folder = dirname(path);
  if (/^\d+$/.test(basename(path)) && holdsDescriptors(folder)) return Number(basename(path));
  if (!stats.isSymbolicLink()) return path;
  const target = readlinkSync(path);
  // Not `join`, which cancels a `..` against a folder that may itself be a link.
  return followLinks(isAbsolute(target) ? target : folder + sep + target);
}

function holdsDescriptors(folder: string): boolean {
  return ['/dev/fd', join('/proc', String(process.pid), 'fd')].includes(realpathSync.native(folder));
}
