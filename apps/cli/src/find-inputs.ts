import { lstatSync, readdirSync, statSync, type BigIntStats } from 'node:fs';
import { join, parse, resolve, sep } from 'node:path';
import { fileFormats } from '@grafport/formats';
import type { Registry } from 'grafport';
import { causeOf } from './failure.js';
import { STANDARD_STREAM } from './input.js';

/** A file to read, or an argument that gave none. */
export interface FoundInput {
  readonly input: string;
  /** Set if it must not be read, to the reason. */
  readonly refusal?: string | undefined;
}

export interface Inputs {
  readonly found: readonly FoundInput[];
  /** Whether the arguments could have given several files, however many they gave. */
  readonly isBatch: boolean;
}

const WILDCARD = /[*?]/;

/** Replaces each folder and each pattern among the arguments by its files. */
export function findInputs(args: readonly string[], registry: Registry): Inputs {
  const found: FoundInput[] = [];
  const seen = new Set(args.map((input) => resolve(input)));
  let isBatch = args.length > 1;
  for (const input of args) {
    const isFolder = input !== STANDARD_STREAM && statOf(input)?.isDirectory();
    if (!isFolder && !(WILDCARD.test(input) && !exists(input))) {
      found.push({ input });
      continue;
    }
    isBatch = true;
    try {
      for (const file of isFolder ? filesIn(input, registry) : filesMatching(input)) {
        if (!seen.has(resolve(file))) found.push({ input: file === STANDARD_STREAM ? `.${sep}${file}` : file });
        seen.add(resolve(file));
      }
    } catch (error) {
      const { path } = error as NodeJS.ErrnoException;
      found.push({ input, refusal: path ? `Cannot list ${path}: ${causeOf(error)}` : causeOf(error) });
    }
  }
  return { found, isBatch };
}

function filesIn(folder: string, registry: Registry): string[] {
  const extensions = registry.list(fileFormats).flatMap((format) => (format.read ? format.extensions : []));
  const files = entriesOf(folder, '*').filter(
    (path) => extensions.some((end) => path.toLowerCase().endsWith(end.toLowerCase())) && isFile(path),
  );
  if (files.length > 0) return files;
  throw new Error(`The folder has no file that ends in ${extensions.join(', ')}; folders inside it are not entered`);
}

function filesMatching(pattern: string): string[] {
  const { root } = parse(pattern);
  const parts = pattern.slice(root.length).split(sep === '/' ? '/' : /[\\/]/);
  if (parts.at(-1) === '**') parts.push('*');
  let paths = [root || '.'];
  for (const part of parts) {
    const folders = paths.filter((path) => statOf(path)?.isDirectory());
    paths = folders.flatMap((folder) => {
      if (part === '**') return foldersFrom(folder);
      return WILDCARD.test(part) ? entriesOf(folder, part) : [join(folder, part)].filter(exists);
    });
  }
  const files = paths.filter(isFile);
  if (files.length === 0) throw new Error('No file matches this pattern');
  return files;
}

/** As in a shell, a name that starts with a dot matches only a pattern that does. */
function entriesOf(folder: string, pattern: string): string[] {
  const literal = pattern.replace(/[\\^$.+()[\]{}|]/g, '\\$&');
  const matcher = new RegExp(`^${literal.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'isu');
  return readdirSync(folder)
    .filter((name) => matcher.test(name) && (pattern.startsWith('.') || !name.startsWith('.')))
    .sort()
    .map((name) => join(folder, name));
}

/** A folder and all below it. Links are not followed, since they may form a circle. */
function foldersFrom(folder: string): string[] {
  const inner = entriesOf(folder, '*').filter((path) => lstatSync(path).isDirectory());
  return [folder, ...inner.flatMap(foldersFrom)];
}

/** A broken link counts, so that it is reported. */
function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? true;
}

function exists(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    // Windows refuses a name with a wildcard.
    return false;
  }
}

export function statOf(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    // Reading or writing it will report the cause, for that file alone.
    return undefined;
  }
}
