// Which characters a face has, looked up in its cmap table where that lies.
import { damaged, requiredTable, type Tables } from './sfnt.js';

type Lookup = (codePoint: number) => number;

/** Platforms and encodings, in HarfBuzz's order of preference. */
const ENCODINGS = ['3 0', '3 10', '0 6', '0 4', '3 1', '0 3', '0 2', '0 1', '0 0', '1 0'];
const [SYMBOL, MAC_ROMAN] = ['3 0', '1 0'];
/** Symbol fonts keep their characters here. */
const SYMBOL_BLOCK = 0xf000;

export const BLANK = /[\p{Z}\p{Default_Ignorable_Code_Point}]/u;

export function hasPictures(tables: Tables): boolean {
  return ['COLR', 'SVG ', 'CBDT', 'EBDT'].some((tag) => tables.has(tag));
}

/** Gives the number of a character's glyph, or 0 if the face has no outline for it. */
export function readCoverage(tables: Tables): Lookup {
  const mapped = readCharacterMap(requiredTable(tables, 'cmap'));
  // Beside the pictures of an sbix table, outlines only mark their corners.
  if (tables.has('sbix') || !['glyf', 'CFF ', 'CFF2'].some((tag) => tables.has(tag))) return () => 0;
  const count = requiredTable(tables, 'maxp').getUint16(4);
  const isEmpty = tables.has('glyf') ? readEmptiness(tables, count) : () => false;
  const mayBePicture = hasPictures(tables);
  return (code) => {
    const glyph = Number.isInteger(code) && code >= 0 && code <= 0x10ffff ? mapped(code) : 0;
    if (glyph === 0 || glyph >= count) return 0;
    return mayBePicture && isEmpty(glyph) && !BLANK.test(String.fromCodePoint(code)) ? 0 : glyph;
  };
}

function readEmptiness(tables: Tables, count: number): (glyph: number) => boolean {
  const places = requiredTable(tables, 'loca');
  const isLong = requiredTable(tables, 'head').getUint16(50) !== 0;
  const startOf = (glyph: number) => (isLong ? places.getUint32(4 * glyph) : 2 * places.getUint16(2 * glyph));
  if (startOf(count - 1) > requiredTable(tables, 'glyf').byteLength) throw damaged('its outlines are cut short');
  const last = places.byteLength / (isLong ? 4 : 2) - 1;
  return (glyph) => glyph + 1 > last || startOf(glyph) === startOf(glyph + 1);
}

function readCharacterMap(table: DataView): Lookup {
  const starts = new Map<string, number>();
  for (let at = 4; at < 4 + 8 * table.getUint16(2); at += 8) {
    starts.set(`${table.getUint16(at)} ${table.getUint16(at + 2)}`, table.getUint32(at + 4));
  }
  if (starts.size === 0) throw damaged('its map of characters is empty');
  for (const encoding of ENCODINGS) {
    const start = starts.get(encoding);
    const lookup = start === undefined ? undefined : readSubtable(table, start);
    if (!lookup) continue;
    if (encoding === SYMBOL) return (code) => lookup(code) || (code < 0x100 ? lookup(SYMBOL_BLOCK + code) : 0);
    return encoding === MAC_ROMAN ? (code) => (code < 0x80 ? lookup(code) : 0) : lookup;
  }
  return () => 0;
}

function readSubtable(table: DataView, start: number): Lookup | undefined {
  const short = (at: number) => table.getUint16(start + at);
  const long = (at: number) => table.getUint32(start + at);
  const needing = (size: number, lookup: Lookup) => {
    if (start + size > table.byteLength) throw damaged('its map of characters is cut short');
    return lookup;
  };
  switch (short(0)) {
    case 0:
      return needing(6 + 256, (code) => (code < 256 ? table.getUint8(start + 6 + code) : 0));
    case 4: {
      const count = short(6) >> 1;
      return needing(16 + 8 * count, (code) => {
        const range = firstReaching(code, count, (at) => short(14 + 2 * at));
        if (range === count) return 0;
        const [first, delta, offset] = [2, 4, 6].map((column) => short(16 + column * count + 2 * range));
        if (code < first) return 0;
        if (offset === 0) return (code + delta) & 0xffff;
        const at = 16 + 6 * count + 2 * range + offset + 2 * (code - first);
        return start + at + 2 > table.byteLength || short(at) === 0 ? 0 : (short(at) + delta) & 0xffff;
      });
    }
    case 6: {
      const [first, count] = [short(6), short(8)];
      return needing(10 + 2 * count, (code) =>
        code >= first && code < first + count ? short(10 + 2 * (code - first)) : 0,
      );
    }
    case 12: {
      const count = long(12);
      return needing(16 + 12 * count, (code) => {
        const range = firstReaching(code, count, (at) => long(20 + 12 * at));
        const first = range < count ? long(16 + 12 * range) : Infinity;
        return code < first ? 0 : long(24 + 12 * range) + code - first;
      });
    }
    default:
      return undefined;
  }
}

/** The first of some sorted ranges that ends at or after `code`. */
function firstReaching(code: number, count: number, endOf: (range: number) => number): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (endOf(middle) < code) low = middle + 1;
    else high = middle;
  }
  return low;
}
