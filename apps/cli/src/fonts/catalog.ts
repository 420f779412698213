import { mkdirSync, readdirSync, readFileSync, realpathSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt } from '../attempt.js';
import { readHeaders, type FaceHeader } from './font-headers.js';

/** Raise it when a header's fields or their meaning change. */
const VERSION = 1;
const FONT_FILE = /\.(ttf|otf|ttc|otc)$/i;

export interface ListedFace extends FaceHeader {
  readonly folder: string;
  readonly file: string;
}

interface Folder {
  readonly changed: number;
  readonly folders: readonly string[];
  readonly faces: readonly (FaceHeader & { readonly file: string })[];
}

/**
 * The faces in some folders and all that lie in those. The list is kept in a file, and a folder is read again only when
 * its entries have changed. If that file is damaged or cannot be written, only time is lost.
 */
export function listFaces(roots: readonly string[], catalogPath: string): ListedFace[] {
  const known = readCatalog(catalogPath);
  const current = new Map<string, Folder>();
  let hasChanged = false;
  function visit(path: string): void {
    const stats = attempt(() => statSync(path, { throwIfNoEntry: false }));
    if (!stats?.isDirectory() || current.has(path)) return;
    let folder = known.get(path);
    if (folder?.changed !== stats.ctimeMs) {
      folder = { changed: stats.ctimeMs, ...scan(path) };
      hasChanged = true;
    }
    current.set(path, folder);
    folder.folders.forEach(visit);
  }
  roots.forEach(visit);
  if (hasChanged) attempt(() => writeCatalog(catalogPath, current));
  return [...current].flatMap(([folder, { faces }]) => faces.map((face) => Object.assign(face, { folder })));
}

/** Folders go by their real paths, so that links cannot lead round in a circle. */
function scan(path: string): Omit<Folder, 'changed'> {
  const folders: string[] = [];
  const faces: Folder['faces'][number][] = [];
  for (const file of (attempt(() => readdirSync(path)) ?? []).sort()) {
    const entry = join(path, file);
    const stats = file.startsWith('.') ? undefined : attempt(() => statSync(entry));
    if (stats?.isDirectory()) folders.push(attempt(() => realpathSync(entry)) ?? entry);
    else if (stats?.isFile() && FONT_FILE.test(file))
      faces.push(...readHeaders(entry).map((face) => ({ ...face, file })));
  }
  return { folders, faces };
}

function readCatalog(path: string): Map<string, Folder> {
  const isSound = ({ folders, faces }: Folder) =>
    folders.every((name) => typeof name === 'string') &&
    faces.every(
      ({ file, family, names, ranges }) =>
        typeof file === 'string' && typeof family === 'string' && Array.isArray(names) && Array.isArray(ranges),
    );
  const read = () => {
    const { version, folders } = JSON.parse(readFileSync(path, 'utf8')) as {
      version: unknown;
      folders: [string, Folder][];
    };
    return version === VERSION ? new Map(folders.filter(([, folder]) => isSound(folder))) : undefined;
  };
  return attempt(read) ?? new Map<string, Folder>();
}

/** Other processes and threads may be reading or writing it. */
function writeCatalog(path: string, folders: ReadonlyMap<string, Folder>): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}`;
  writeFileSync(draft, JSON.stringify({ version: VERSION, folders: [...folders] }));
  renameSync(draft, path);
}
