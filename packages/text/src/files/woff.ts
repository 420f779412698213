// Turns web fonts back into plain ones. HarfBuzz would take them as they are for fonts without glyphs.
import { GrafportError } from '@grafport/core';
import { inflate } from '@grafport/deflate';
import { damaged, MOST_TABLES, tagAt, viewOf } from './sfnt.js';

const MOST_BYTES = 128 * 2 ** 20;
/** Real fonts shrink to a tenth at best. */
const MOST_RATIO = 100;
/** By their numbers in WOFF2. */
const OUTLINE_TAGS: Readonly<Record<number, string | undefined>> = { 10: 'glyf', 11: 'loca' };

/** Any other file is given back as it is. */
export async function unpackWebFont(bytes: Uint8Array): Promise<Uint8Array> {
  const tag = bytes.length < 4 ? '' : tagAt(viewOf(bytes), 0);
  if (tag !== 'wOFF' && tag !== 'wOF2') return bytes;
  const length = viewOf(bytes).getUint32(8);
  if (length > bytes.length) throw damaged('it is cut short');
  return tag === 'wOFF' ? unpackWoff(bytes) : unpackWoff2(bytes.subarray(0, length));
}

function checkSize(size: number, packed: Uint8Array): void {
  const most = Math.min(MOST_BYTES, MOST_RATIO * packed.length);
  if (size > most) throw new GrafportError('limit', `would unpack to ${size} bytes; the limit for it is ${most}`);
}

function unpackWoff(bytes: Uint8Array): Uint8Array {
  const view = viewOf(bytes);
  const count = view.getUint16(12);
  if (count > MOST_TABLES) throw damaged('its list of tables is garbled');
  let size = 12 + 16 * count;
  const tables = Array.from({ length: count }, (_, table) => {
    const [tag, from, stored, length, checksum] = [0, 4, 8, 12, 16].map((at) => view.getUint32(44 + 20 * table + at));
    const to = size;
    size += 4 * Math.ceil(length / 4);
    return { tag, data: bytes.subarray(from, from + stored), length, checksum, to };
  });
  checkSize(size, bytes);
  const font = new Uint8Array(size);
  const header = viewOf(font);
  header.setUint32(0, view.getUint32(4));
  header.setUint16(4, count);
  tables.forEach(({ tag, data, length, checksum, to }, table) => {
    [tag, checksum, to, length].forEach((value, field) => header.setUint32(12 + 16 * table + 4 * field, value));
    font.set(data.length === length ? data : inflateTable(data, length), to);
  });
  return font;
}

function inflateTable(data: Uint8Array, length: number): Uint8Array {
  try {
    const table = inflate(data, length);
    if (table.length === length) return table;
  } catch (error) {
    if (!(error instanceof GrafportError)) throw error;
  }
  throw damaged('a table cannot be unpacked');
}

async function unpackWoff2(bytes: Uint8Array): Promise<Uint8Array> {
  checkSize(Math.max(viewOf(bytes).getUint32(16), sizeOfTables(viewOf(bytes))), bytes);
  const { default: decompress } = await import('woff2-encoder/decompress');
  try {
    return await decompress(bytes);
  } catch {
    throw damaged('its tables cannot be unpacked');
  }
}

/** The decoder makes room by WOFF2's list of tables, whatever size the header gives. */
function sizeOfTables(view: DataView): number {
  let [at, size] = [48, 0];
  const nextLength = () => {
    let length = 0;
    do length = 128 * length + (view.getUint8(at) & 127);
    while (view.getUint8(at++) >= 128);
    return length;
  };
  for (let left = view.getUint16(12); left > 0; left--) {
    const flags = view.getUint8(at++);
    const tag = (flags & 63) === 63 ? tagAt(view, (at += 4) - 4) : OUTLINE_TAGS[flags & 63];
    // Version 0 means a transform for the outline tables, and none for the others. A transform has its own length.
    const isTransformed = (flags >> 6 === 0) === (tag === 'glyf' || tag === 'loca');
    size += Math.max(nextLength(), isTransformed ? nextLength() : 0);
  }
  return size;
}
