import type { StreamOptions } from './options.js';

/** Data is compressed and expanded in pieces of this many bytes. Cutting it so makes a file about 1% larger. */
export const PIECE_BYTES = 1 << 20;

export function join(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const part of parts) whole.set(part, (at += part.length) - part.length);
  return whole;
}

interface Compressor {
  write(bytes: Uint8Array): void;
  ready(): Promise<void>;
  finish(): Promise<Uint8Array>;
}

export async function feed(compressor: Compressor, bytes: Uint8Array, options: StreamOptions): Promise<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    options.progress?.(at / bytes.length);
    compressor.write(bytes.subarray(at, at + PIECE_BYTES));
    await compressor.ready();
  }
  return compressor.finish();
}
