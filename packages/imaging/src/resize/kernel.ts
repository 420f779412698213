/**
 * The loops of resizing, over a memory of fixed size. Rows are named by their addresses in it. A linear row holds four
 * 32-bit floats a pixel: red, green and blue in linear light, times alpha, and then alpha.
 *
 * Weighted sums are taken as a base pixel plus weighted differences from it, so a flat area stays exactly flat
 * however the weights were rounded.
 */
export interface Loops {
  /** sRGB bytes to a linear row. `red` to `alpha` are offsets in a pixel of `stride` bytes; `alpha` is -1 for none. */
  decodeBytes(from: number, to: number, count: number, ...layout: ByteLayout): void;
  /** Pixels of 1, 2, 4 or 8 bits to a linear row, through the linear row at `table`. */
  decodeIndices(from: number, to: number, count: number, bits: number, table: number): void;
  /** A linear row to the nearest sRGB bytes. A pixel whose alpha rounds to 0 is all zeros. */
  encodeBytes(from: number, to: number, count: number, ...layout: ByteLayout): void;
  /** For each pixel made, `taps` holds its first source pixel, a count that 4 divides, and that many weights. */
  filterRow(from: number, to: number, count: number, taps: number): void;
  /** Adds `weight` × (`row` − `base`) to `sum`. */
  addDifference(sum: number, row: number, base: number, count: number, weight: number): void;
}

export type ByteLayout = [stride: number, red: number, green: number, blue: number, alpha: number];

/** The loops, with three views of the {@link MEMORY_BYTES} in which they work. */
export interface Kernel extends Loops {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly floats: Float32Array;
}

export const PIXEL_BYTES = 16;

/** The most that one pass shrinks an axis. It bounds the memory, and the rounding error of a sum of 32-bit floats. */
export const MOST_RATIO = 1024;
/** The most pixels in a strip of the result. */
export const STRIP_PIXELS = 2048;
/** The most source pixels that a strip needs: those of 8 pixels and Lanczos's 6 more, at {@link MOST_RATIO}. */
const WINDOW_PIXELS = 15 * MOST_RATIO;
/** Rows in use at once, which is more than Lanczos's 6 or 7. */
export const RING_ROWS = 8;
/** Room for a strip and its margins. The odd size staggers rows in the cache. */
export const SLOT_BYTES = (STRIP_PIXELS + 36) * PIXEL_BYTES;

/** The module's own tables lie below this. */
const START = 4 * 65536;
/** Pixels as they are stored, up to 4 bytes each. */
export const STORED = START;
/** 256 decoded pixels. */
export const PALETTE = STORED + 4 * WINDOW_PIXELS;
/** The linear row that `filterRow` reads. */
export const WINDOW = PALETTE + 256 * PIXEL_BYTES;
export const TAPS = WINDOW + WINDOW_PIXELS * PIXEL_BYTES;
/** Two rings of linear rows, and two more rows. */
export const SLOTS = TAPS + 4 * 65536;
export const MEMORY_BYTES = SLOTS + (2 * RING_ROWS + 2) * SLOT_BYTES;

export function kernelOf(loops: Loops, buffer: ArrayBuffer): Kernel {
  return { ...loops, bytes: new Uint8Array(buffer), words: new Int32Array(buffer), floats: new Float32Array(buffer) };
}
