import { GrafportError } from '@grafport/core';
import { TiffDirectory } from '@grafport/image-io';
import { corrupt } from './errors.js';
import { TAG } from './tags.js';

/** The bits of the subfile type that mark a thumbnail and a transparency mask. */
const THUMBNAIL = 1;
const MASK = 4;
/** As many as the page number tag can count. */
const MOST_DIRECTORIES = 65_536;

/** The directory of a page, counted from 1. Where none is asked for it is the first, and others are a warning. */
export function findPage(file: Uint8Array, page: number | undefined, warn: (message: string) => void): TiffDirectory {
  const first = TiffDirectory.read(file);
  if (first.has(TAG.dngVersion))
    throw new GrafportError('unsupported', 'This is a DNG raw photo, which cannot be read');
  let found: TiffDirectory | undefined;
  let count = 0;
  try {
    for (const directory of chainFrom(first, file)) {
      const type = directory.number(TAG.subfileType) ?? 0;
      if (type & MASK) warn('A separate transparency mask is left out');
      if (type & (THUMBNAIL | MASK)) continue;
      if (++count === page) return directory;
      found ??= directory;
    }
  } catch (error) {
    if (!(error instanceof GrafportError)) throw error;
    if (page !== undefined && page > 1) throw corrupt(`Page ${page} cannot be reached. ${error.message}`);
    warn(`Any pages after page ${Math.max(count, 1)} are lost. ${error.message}`);
  }
  if (page !== undefined && page > 1) {
    const pages = count > 1 ? `${count} pages` : '1 page';
    throw new GrafportError('out-of-range', `There is no page ${page}: the file has ${pages}`);
  }
  if (count > 1) warn(`Only the first of ${count} pages is read; pick another with the page option (--page)`);
  return found ?? first;
}

function* chainFrom(first: TiffDirectory, file: Uint8Array): Generator<TiffDirectory> {
  const seen = new Set([first.offset]);
  // Directories that do not overlap cannot add up to more than the file.
  let room = file.length;
  for (let directory = first; ; directory = directory.directoryAt(directory.nextOffset)) {
    room -= directory.byteLength;
    if (room < 0) throw corrupt('The TIFF directories overlap');
    if (directory.has(TAG.width)) yield directory;
    if (directory.nextOffset === 0 || seen.has(directory.nextOffset)) return;
    if (seen.size === MOST_DIRECTORIES) throw corrupt(`The TIFF has over ${MOST_DIRECTORIES} directories`);
    seen.add(directory.nextOffset);
  }
}
