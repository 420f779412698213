import { dataViewOf, GrafportError, type Work } from '@grafport/core';
import { crc32 } from '@grafport/deflate';
import type { FormatContext } from '@grafport/formats';
import { SIGNATURE } from './signature.js';

export type Warn = FormatContext['warn'];

export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
}

/** Readers that stream refuse much larger chunks. */
const LARGEST_CHUNK = 1 << 22;

/** A chunk whose data is still in parts. */
interface Pending {
  readonly type: string;
  readonly parts: Uint8Array[];
  length: number;
}

/** A whole file: the signature, the opening chunks, the parts of the zlib stream as IDAT chunks, and the end. */
export function* joinChunks(opening: readonly Chunk[], stream: readonly Uint8Array[]): Work<Uint8Array> {
  const chunks: Pending[] = opening.map(({ type, data }) => ({ type, parts: [data], length: data.length }));
  let last: Pending | undefined;
  for (const part of stream) {
    if (!last || last.length + part.length > LARGEST_CHUNK)
      chunks.push((last = { type: 'IDAT', parts: [], length: 0 }));
    last.parts.push(part);
    last.length += part.length;
  }
  chunks.push({ type: 'IEND', parts: [], length: 0 });

  const file = new Uint8Array(chunks.reduce((size, { length }) => size + length + 12, SIGNATURE.length));
  const view = new DataView(file.buffer);
  file.set(SIGNATURE);
  let at = SIGNATURE.length;
  for (const { type, parts, length } of chunks) {
    view.setUint32(at, length);
    for (let i = 0; i < 4; i++) file[at + 4 + i] = type.charCodeAt(i);
    let end = at + 8;
    for (const part of parts) file.set(part, (end += part.length) - part.length);
    view.setUint32(end, crc32(file.subarray(at + 4, end)));
    at = end + 4;
    yield;
  }
  return file;
}

export const corrupt = (cause: string): GrafportError => new GrafportError('corrupt', `The PNG file is ${cause}`);

/** Whether a reader may not skip the chunk. */
export const isCritical = (type: string): boolean => type[0] <= 'Z';

/** The chunks before IEND. One that fails its checksum is an error if the pixels depend on it, and else a warning. */
export function* readChunks(file: Uint8Array, warn: Warn): Generator<Chunk> {
  if (SIGNATURE.some((byte, i) => i < file.length && file[i] !== byte)) {
    throw corrupt('damaged: its signature is wrong, as after a transfer in text mode');
  }
  const view = dataViewOf(file);
  let hasPixels = false;
  /** After image data the picture may be whole. If it is not, inflating will tell. */
  const endEarly = (cause: string): void => {
    if (!hasPixels) throw corrupt(cause);
    warn(`The PNG file is ${cause}`);
  };
  for (let at = SIGNATURE.length; ;) {
    if (at + 8 > file.length) return endEarly('truncated: it ends before its IEND chunk');
    const type = String.fromCharCode(file[at + 4], file[at + 5], file[at + 6], file[at + 7]);
    if (!/^[A-Za-z]{4}$/.test(type)) return endEarly(`damaged: no chunk starts at byte ${at}`);
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > file.length) return endEarly(`truncated: it ends inside its ${type} chunk`);
    hasPixels ||= type === 'IDAT';
    if (type === 'IEND') return;
    if (crc32(file.subarray(at + 4, end)) === view.getUint32(end)) yield { type, data: file.subarray(at + 8, end) };
    else if (isCritical(type) || type === 'tRNS') throw corrupt(`damaged: its ${type} chunk fails its checksum (CRC)`);
    else warn(`The ${type} chunk fails its checksum and is ignored`);
    at = end + 4;
  }
}
