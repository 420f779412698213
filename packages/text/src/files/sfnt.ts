// The container of TrueType and OpenType fonts: a list of tables for each face.
import { GrafportError } from '@grafport/core';

/** The tables of one face, by their tags. */
export type Tables = ReadonlyMap<string, DataView>;

const VERSIONS = ['\0\x01\0\0', 'OTTO', 'true'];
export const MOST_FACES = 1024;
export const MOST_TABLES = 256;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function tagAt(view: DataView, at: number): string {
  return String.fromCharCode(...[0, 1, 2, 3].map((step) => view.getUint8(at + step)));
}

export function damaged(why: string): GrafportError {
  return new GrafportError('corrupt', `is damaged: ${why}`);
}

/** Errors in this folder start with a verb, and this puts the file's name before it. */
export function blame(file: string, cause: unknown): GrafportError {
  if (cause instanceof GrafportError) return new GrafportError(cause.code, `${file} ${cause.message}`);
  const why = cause instanceof RangeError ? 'a table is cut short' : 'its data cannot be read';
  return new GrafportError('corrupt', `${file} is damaged: ${why}`, { cause });
}

export function requiredTable(tables: Tables, tag: string): DataView {
  const table = tables.get(tag);
  if (!table) throw damaged(`it has no ${tag} table`);
  return table;
}

export function facesIn(bytes: Uint8Array): Tables[] {
  const view = viewOf(bytes);
  const tag = bytes.length < 4 ? '' : tagAt(view, 0);
  if (VERSIONS.includes(tag)) return [tablesAt(view, 0)];
  if (tag !== 'ttcf') throw new GrafportError('corrupt', 'is not a TTF, OTF, TTC, WOFF or WOFF2 font');
  const count = view.getUint32(8);
  if (count === 0 || count > MOST_FACES) throw damaged(`it claims to hold ${count} faces`);
  return Array.from({ length: count }, (_, face) => tablesAt(view, view.getUint32(12 + 4 * face)));
}

function tablesAt(view: DataView, start: number): Tables {
  const count = view.getUint16(start + 4);
  if (!VERSIONS.includes(tagAt(view, start)) || count > MOST_TABLES) throw damaged('its list of tables is garbled');
  const tables = new Map<string, DataView>();
  for (let at = start + 12; at < start + 12 + 16 * count; at += 16) {
    const [offset, length] = [view.getUint32(at + 8), view.getUint32(at + 12)];
    if (offset + length > view.byteLength) throw damaged('a table lies beyond the end of the file');
    if (length > 0) tables.set(tagAt(view, at), new DataView(view.buffer, view.byteOffset + offset, length));
  }
  return tables;
}
