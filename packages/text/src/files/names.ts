/** The numbers by which the name table knows its strings. */
export const NAME = { legacyFamily: 1, full: 4, postScript: 6, family: 16, wwsFamily: 21 } as const;

const LONGEST_NAME = 256;
const MOST_LANGUAGES = 64;
const US_ENGLISH = 0x409;

/** Gives the strings of one number in every language, with English first. */
export function readNames(table: DataView | undefined): (id: number) => string[] {
  if (!table) return () => [];
  const records = new Map<number, number[]>();
  for (let at = 6; at < 6 + 12 * table.getUint16(2); at += 12) {
    const id = table.getUint16(at + 6);
    const found = records.get(id) ?? [];
    records.set(id, found);
    const language = table.getUint16(at + 4);
    if (language === US_ENGLISH || language === 0) found.unshift(at);
    else found.push(at);
    found.length = Math.min(found.length, MOST_LANGUAGES);
  }
  return (id) => [...new Set(records.get(id)?.map((at) => stringAt(table, at)))].filter((name) => name !== '');
}

/** Empty for a string in an old encoding, which fonts repeat in Unicode. */
function stringAt(table: DataView, record: number): string {
  const [platform, encoding, , , length, offset] = [0, 2, 4, 6, 8, 10].map((at) => table.getUint16(record + at));
  const start = table.getUint16(4) + offset;
  if (length > LONGEST_NAME || start + length > table.byteLength) return '';
  const isUnicode = platform === 0 || (platform === 3 && [0, 1, 10].includes(encoding));
  const codes = isUnicode
    ? Array.from({ length: length >> 1 }, (_, at) => table.getUint16(start + 2 * at))
    : Array.from({ length }, (_, at) => table.getUint8(start + at));
  if (!isUnicode && codes.some((code) => code > 0x7e)) return '';
  return String.fromCharCode(...codes.filter((code) => code >= 0x20)).trim();
}
