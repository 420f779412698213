import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const root = process.env.GRAFPORT_CORPUS ?? '';

/** Corpus tests are skipped unless GRAFPORT_CORPUS names the folder. */
export const hasCorpus = root !== '';

/** The names in a folder of the corpus that end in `extension`; none without a corpus. */
export function corpusFiles(folder: string, extension = ''): string[] {
  return hasCorpus ? readdirSync(join(root, folder)).filter((name) => name.endsWith(extension)) : [];
}

export function readCorpusFile(...path: string[]): Uint8Array {
  return new Uint8Array(readFileSync(join(root, ...path)));
}

/** A parsed JSON file of the corpus; an empty object without a corpus. */
export function readCorpusJson(...path: string[]): unknown {
  return hasCorpus ? JSON.parse(readFileSync(join(root, ...path), 'utf8')) : {};
}
