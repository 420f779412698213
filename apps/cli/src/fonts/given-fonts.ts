import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import { checkLimit, DEFAULT_LIMITS } from '@grafport/core';
import { fontProviders, fonts, type FontSource } from '@grafport/graphics';
import { fontsFrom } from '@grafport/text';
import type { Registry } from 'grafport';
import { causeOf } from '../failure.js';
import { UsageError } from '../usage-error.js';

const FONT_FILE = /\.(ttf|otf|ttc|otc|woff2?)$/i;

/** Adds the fonts of `--font`. Each also answers to its file's name, which is how a DXF asks for one. */
export async function addGivenFonts(registry: Registry, paths: readonly string[]): Promise<void> {
  const byFileName = new Map<string, FontSource[]>();
  for (const file of new Set(paths.flatMap((path) => naming(path, () => filesOf(path))))) {
    const known = new Set(registry.list(fonts));
    const bytes = naming(file, () => readFont(file));
    registry.use(await fontsFrom([bytes]).catch((error: unknown) => refuse(file, error)));
    byFileName.set(
      parse(file).name.toLowerCase(),
      registry.list(fonts).filter((face) => !known.has(face)),
    );
  }
  const findFamily = async (family: string) => byFileName.get(family.toLowerCase()) ?? [];
  registry.use({
    name: '@grafport/cli/given-fonts',
    apiVersion: 1,
    setup: (host) => host.add(fontProviders, { id: 'given', yields: true, findFamily }),
  });
}

function filesOf(path: string): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const files = readdirSync(path, { recursive: true, encoding: 'utf8' })
    .filter((name) => FONT_FILE.test(name) && !parse(name).base.startsWith('.'))
    .sort()
    .map((name) => join(path, name));
  if (files.length === 0) throw new Error('the folder holds no TTF, OTF, TTC, WOFF or WOFF2 file');
  return files;
}

function readFont(file: string): Uint8Array {
  const stats = statSync(file);
  if (!stats.isFile()) throw new Error('it is no ordinary file');
  checkLimit(DEFAULT_LIMITS, 'maxBytes', stats.size, 'The file');
  return readFileSync(file);
}

function naming<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    return refuse(path, error);
  }
}

function refuse(path: string, cause: unknown): never {
  throw new UsageError(`Cannot use the font ${path}: ${causeOf(cause)}`, { cause });
}
