import type { Work } from '@grafport/core';
import { Deflater } from '@grafport/deflate';
import { runInTurns, type FormatContext } from '@grafport/formats';
import { Group4Encoder } from './fax/encode.js';

/** Compresses the rows of a page, which come in one part or in several. */
export interface StripWriter {
  readonly rowsPerStrip: number;
  add(rows: Uint8Array): Promise<void>;
  /** The strips, each in parts. */
  finish(): Promise<Uint8Array[][]>;
}

/** Large enough to compress well, and small enough for a reader to stream. */
const STRIP_BYTES = 1 << 18;
/** As many as Node's pool has threads. */
const MOST_UNDER_WAY = 4;

/** Fax software expects a page in one strip. */
export function faxStrips(width: number, height: number, context: FormatContext): StripWriter {
  const encoder = new Group4Encoder(width);
  let done = 0;
  function* encode(rows: Uint8Array): Work {
    for (let at = 0; at < rows.length; at += Math.ceil(width / 8)) {
      encoder.addRow(rows, at);
      yield ++done / height;
    }
  }
  return {
    rowsPerStrip: height,
    add: (rows) => runInTurns(encode(rows), context),
    finish: async () => [encoder.finish()],
  };
}

/** Several strips are compressed at once, on other threads. `prepare` changes a strip's samples to those of the file. */
export function deflateStrips(
  rowBytes: number,
  height: number,
  prepare: (strip: Uint8Array) => void,
  { signal, progress }: FormatContext,
): StripWriter {
  const rowsPerStrip = Math.min(height, Math.ceil(STRIP_BYTES / rowBytes));
  const strips: Promise<Uint8Array[]>[] = [];
  const strip = new Uint8Array(rowsPerStrip * rowBytes);
  let filled = 0;
  function begin(): void {
    const samples = strip.subarray(0, filled);
    prepare(samples);
    const deflater = new Deflater();
    deflater.write(samples);
    const compressed = deflater.finishInPieces();
    // If the work is stopped, nobody waits for it.
    compressed.catch(() => undefined);
    strips.push(compressed);
    filled = 0;
  }
  return {
    rowsPerStrip,
    async add(rows) {
      for (let at = 0; at < rows.length;) {
        const part = rows.subarray(at, at + strip.length - filled);
        strip.set(part, filled);
        at += part.length;
        if ((filled += part.length) < strip.length) return;
        begin();
        await strips.at(-1 - MOST_UNDER_WAY);
        signal?.throwIfAborted();
        progress?.((strips.length * rowsPerStrip) / height);
      }
    },
    finish() {
      if (filled > 0) begin();
      return Promise.all(strips);
    },
  };
}
