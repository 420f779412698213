import { chmodSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { STANDARD_STREAM } from './input.js';

/** Writes a whole file or nothing: readers see the old content until the new is complete. */
export function writeOutput(path: string, bytes: Uint8Array): void {
  if (path === STANDARD_STREAM) {
    process.stdout.write(bytes);
    return;
  }
  const existing = statSync(path, { throwIfNoEntry: false });
  // Renaming would replace a device or a pipe, not write to it.
  if (existing && !existing.isFile()) return writeFileSync(path, bytes);

  const target = existing ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.grafport-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  mkdirSync(dirname(target), { recursive: true });
  try {
    writeFileSync(temporary, bytes, { flag: 'wx', flush: true });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, target);
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
}
