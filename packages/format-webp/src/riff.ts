// The RIFF container: chunks of a four-letter type, a length and data, each padded to an even length.
import { dataViewOf } from '@grafport/core';

export interface Chunk {
  readonly type: string;
  readonly data: Uint8Array;
  /** Set if the file ends before the chunk does. */
  readonly isCut?: boolean;
}

/** "RIFF", a length and "WEBP". */
export const FILE_HEADER_BYTES = 12;
const CHUNK_HEADER_BYTES = 8;

/** The chunks that follow each other in `bytes`, as views of them. */
export function* chunksIn(bytes: Uint8Array): Generator<Chunk> {
  const view = dataViewOf(bytes);
  for (let at = 0; at + CHUNK_HEADER_BYTES <= bytes.length;) {
    const type = String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2], bytes[at + 3]);
    const length = view.getUint32(at + 4, true);
    at += CHUNK_HEADER_BYTES;
    yield { type, data: bytes.subarray(at, at + length), isCut: at + length > bytes.length };
    at += length + (length % 2);
  }
}

/** A WebP file of these chunks. */
export function joinChunks(chunks: readonly Chunk[]): Uint8Array {
  const sizeOf = ({ data }: Chunk) => CHUNK_HEADER_BYTES + data.length + (data.length % 2);
  const file = new Uint8Array(chunks.reduce((sum, chunk) => sum + sizeOf(chunk), FILE_HEADER_BYTES));
  const view = dataViewOf(file);
  const encoder = new TextEncoder();
  file.set(encoder.encode('RIFF....WEBP'));
  view.setUint32(4, file.length - CHUNK_HEADER_BYTES, true);
  let at = FILE_HEADER_BYTES;
  for (const chunk of chunks) {
    file.set(encoder.encode(chunk.type), at);
    view.setUint32(at + 4, chunk.data.length, true);
    file.set(chunk.data, at + CHUNK_HEADER_BYTES);
    at += sizeOf(chunk);
  }
  return file;
}
