// Reads what is needed to choose among a system's fonts. Only a few small tables of each file are fetched, since a
// system may have gigabytes of fonts. The layouts are those of the OpenType specification.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** One face of a font file. */
export interface FaceHeader {
  readonly family: string;
  /** Its other names: the family's in other languages and in older programs, and the face's own. */
  readonly names: readonly string[];
  readonly weight: number;
  readonly stretch: number;
  readonly italic: boolean;
  readonly isVariable: boolean;
  /** The first and the last code point of each stretch in which it has characters. Stretches may have small gaps. */
  readonly ranges: readonly number[];
}

const STRETCHES = [1, 0.5, 0.625, 0.75, 0.875, 1, 1.125, 1.25, 1.5, 2];
const [FAMILY, FULL_NAME, POSTSCRIPT_NAME, TYPOGRAPHIC_FAMILY] = [1, 4, 6, 16];
const LARGEST_TABLE = 1 << 22;
const MOST_FACES = 256;
/** Gaps up to this long are passed over, which keeps the catalogue small. */
const LONGEST_GAP = 256;

type Tables = (tag: string) => Buffer | undefined;

/** None for a file that is damaged or has no outlines. */
export function readHeaders(path: string): FaceHeader[] {
  return forEachFace(path, (table, tags) => {
    const hasOutlines = tags.has('glyf') || tags.has('CFF ') || tags.has('CFF2');
    const [name, os2, head] = ['name', 'OS/2', 'head'].map(table);
    const [family, ...names] = name ? namesOf(name) : [];
    if (!hasOutlines || !family || !head) return undefined;
    const style = head.readUInt16BE(44);
    return {
      family,
      names,
      weight: os2?.readUInt16BE(4) || (style & 1 ? 700 : 400),
      stretch: STRETCHES[os2?.readUInt16BE(6) ?? 0] ?? 1,
      italic: (style & 2) !== 0 || ((os2?.readUInt16BE(62) ?? 0) & 0x201) !== 0,
      isVariable: tags.has('fvar'),
      ranges: rangesOf(table, LONGEST_GAP),
    };
  });
}

/** Whether a face of the file lists the character. */
export function fileCovers(path: string, codePoint: number): boolean {
  return forEachFace(path, (table) => isIn(rangesOf(table, 0), codePoint)).includes(true);
}

export function isIn(ranges: readonly number[], codePoint: number): boolean {
  for (let at = 0; at < ranges.length; at += 2) if (codePoint >= ranges[at] && codePoint <= ranges[at + 1]) return true;
  return false;
}

function forEachFace<Result>(
  path: string,
  describe: (table: Tables, tags: ReadonlyMap<string, unknown>) => Result | undefined,
): Result[] {
  let file: number | undefined;
  try {
    const descriptor = (file = openSync(path, 'r'));
    const { size } = fstatSync(descriptor);
    const read = (start: number, length: number) => {
      const bytes = Buffer.allocUnsafe(Math.min(length, LARGEST_TABLE));
      return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
    };
    const start = read(0, 12 + 4 * MOST_FACES);
    const isCollection = start.toString('latin1', 0, 4) === 'ttcf';
    const count = isCollection ? Math.min(start.readUInt32BE(8), MOST_FACES) : 1;
    return Array.from({ length: count }, (_, face) => (isCollection ? start.readUInt32BE(12 + 4 * face) : 0)).flatMap(
      (offset) => {
        const directory = read(offset + 12, 16 * read(offset + 4, 2).readUInt16BE());
        const places = new Map<string, [start: number, length: number]>();
        for (let at = 0; at < directory.length; at += 16) {
          places.set(directory.toString('latin1', at, at + 4), [
            directory.readUInt32BE(at + 8),
            directory.readUInt32BE(at + 12),
          ]);
        }
        if ([...places.values()].some(([first, length]) => first + length > size + 3)) return [];
        return (
          describe((tag) => (places.has(tag) ? read(...(places.get(tag) as [number, number])) : undefined), places) ??
          []
        );
      },
    );
  } catch {
    return [];
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** The family's English name first. */
function namesOf(table: Buffer): string[] {
  const found: { name: string; rank: number }[] = [];
  for (let at = 6, left = table.readUInt16BE(2); left > 0; at += 12, left--) {
    const [platform, encoding, language, id, length, offset] = [0, 2, 4, 6, 8, 10].map((field) =>
      table.readUInt16BE(at + field),
    );
    const rank = [TYPOGRAPHIC_FAMILY, FAMILY, FULL_NAME, POSTSCRIPT_NAME].indexOf(id);
    if (rank < 0 || (platform === 1 && encoding !== 0)) continue;
    const start = table.readUInt16BE(4) + offset;
    const bytes = Buffer.from(table.subarray(start, start + length));
    const name = platform === 1 ? bytes.toString('latin1') : bytes.swap16().toString('utf16le');
    found.push({ name, rank: 2 * rank + (language === 0 || language === 0x409 ? 0 : 1) });
  }
  return [...new Set(found.sort((a, b) => a.rank - b.rank).map(({ name }) => name))];
}

/** From the Unicode subtable of format 12, or else of format 4. */
function rangesOf(table: Tables, longestGap: number): number[] {
  const cmap = table('cmap');
  const starts = new Map<number, number>();
  for (let at = 4, left = cmap?.readUInt16BE(2) ?? 0; cmap && left > 0; at += 8, left--) {
    const [platform, encoding, start] = [cmap.readUInt16BE(at), cmap.readUInt16BE(at + 2), cmap.readUInt32BE(at + 4)];
    if (platform === 0 || (platform === 3 && encoding !== 0)) starts.set(cmap.readUInt16BE(start), start);
  }
  const ranges: number[] = [];
  const add = (first: number, last: number) => {
    if (ranges.length > 0 && first <= ranges[ranges.length - 1] + 1 + longestGap) ranges[ranges.length - 1] = last;
    else ranges.push(first, last);
  };
  const [wide, narrow] = [starts.get(12), starts.get(4)];
  if (cmap && wide !== undefined) {
    for (let at = wide + 16, left = cmap.readUInt32BE(wide + 12); left > 0; at += 12, left--) {
      add(cmap.readUInt32BE(at), cmap.readUInt32BE(at + 4));
    }
  } else if (cmap && narrow !== undefined) {
    const length = cmap.readUInt16BE(narrow + 6);
    // The last segment only ends the list.
    for (let at = narrow + 14; at < narrow + 12 + length; at += 2)
      add(cmap.readUInt16BE(at + length + 2), cmap.readUInt16BE(at));
  }
  return ranges;
}
