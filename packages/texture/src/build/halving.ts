// The usual case, box-filtered argb8 colours of even size, makes several levels in one pass that stays in the cache.
import { instantiateWasm, type Work } from '@grafport/core';
import { linearTable, PIXEL_BYTES, toEncoded, toLinear } from '@grafport/imaging/internal';
import type { Level } from '../texels.js';
import { WASM_BASE64 } from '../wasm.generated.js';

/** What assembly/index.ts exports. */
export interface Halver {
  readonly memory: WebAssembly.Memory;
  readonly lightAddress: { value: number };
  readonly thresholdsAddress: { value: number };
  readonly bytesAddress: { value: number };
  halveBytes(above: number, below: number, to: number, count: number): void;
  halveLinear(above: number, below: number, to: number, count: number): void;
  encode(from: number, to: number, count: number): void;
  alphaFirst(at: number, count: number): void;
}

/** What is left after this many levels is too small to matter. */
const MOST_LEVELS = 5;
/** The source texels in a strip of columns. */
const STRIP = 2048;
const BINS = 4096;
const PAGE_BYTES = 65536;
/** Two stored rows lie above the module's tables, and then two linear rows for each level. */
const STORED = PAGE_BYTES;
const linearRow = (depth: number, y: number): number =>
  STORED + 8 * STRIP + (2 * depth + (y & 1)) * (STRIP / 2) * PIXEL_BYTES;

function createHalver(): Halver | undefined {
  const halver = instantiateWasm<Halver>(WASM_BASE64);
  if (!halver) return undefined;
  const { memory } = halver;
  memory.grow(Math.ceil(linearRow(MOST_LEVELS, 0) / PAGE_BYTES));
  new Float32Array(memory.buffer, halver.lightAddress.value).set(linearTable());
  const thresholds = new Float32Array(memory.buffer, halver.thresholdsAddress.value, 256);
  for (let byte = 0; byte < 256; byte++) thresholds[byte] = toLinear((byte + 0.5) / 255);
  const bytes = new Uint8Array(memory.buffer, halver.bytesAddress.value, BINS + 1);
  for (let bin = 1; bin <= BINS; bin++) bytes[bin] = Math.round(255 * toEncoded((bin - 0.51) / BINS));
  return halver;
}

let shared: { readonly halver: Halver | undefined } | undefined;

/** Made on first use, and undefined where WebAssembly SIMD cannot run. */
export function sharedHalver(): Halver | undefined {
  return (shared ??= { halver: createHalver() }).halver;
}

/** The first few of `levels`, as long as each is exactly half the one before on both sides. */
export function exactHalves(source: Level, levels: readonly Level[]): Level[] {
  const halves: Level[] = [];
  for (const level of levels.slice(0, MOST_LEVELS)) {
    const above = halves.at(-1) ?? source;
    if (2 * level.width !== above.width || 2 * level.height !== above.height) break;
    halves.push(level);
  }
  return halves;
}

/** Fills `levels`, which are {@link exactHalves} of `source`. Returns the last one's linear texels. */
export function* halveLevels(halver: Halver, source: Level, levels: readonly Level[]): Work<Float32Array> {
  const bytes = new Uint8Array(halver.memory.buffer);
  const floats = new Float32Array(halver.memory.buffer);
  const last = levels[levels.length - 1];
  const linear = new Float32Array(4 * last.width * last.height);
  for (let left = 0; left < source.width; left += STRIP) {
    const span = Math.min(STRIP, source.width - left);
    for (let top = 0; top < source.height; top += 2) {
      // No level then has half a pair of rows in the halver, which other work may use.
      if (top % 2 ** MOST_LEVELS === 0) yield (left + (span * top) / source.height) / source.width;
      for (let row = 0; row < 2; row++) {
        const start = 4 * ((top + row) * source.width + left);
        bytes.set(source.data.subarray(start, start + 4 * span), STORED + 4 * STRIP * row);
      }
      halver.halveBytes(STORED, STORED + 4 * STRIP, linearRow(0, top >> 1), span >> 1);
      // Each odd row completes a pair, and so a row of the next level.
      for (let depth = 0, y = top >> 1; ; depth++, y >>= 1) {
        const level = levels[depth];
        const count = span >> (depth + 1);
        const start = 4 * (y * level.width + (left >> (depth + 1)));
        const row = linearRow(depth, y);
        halver.encode(row, STORED, count);
        level.data.set(bytes.subarray(STORED, STORED + 4 * count), start);
        if (level === last) linear.set(floats.subarray(row >> 2, (row >> 2) + 4 * count), start);
        if (level === last || y % 2 === 0) break;
        halver.halveLinear(linearRow(depth, 0), row, linearRow(depth + 1, y >> 1), count >> 1);
      }
    }
  }
  return linear;
}

/** A copy of `rgba8` texels in `argb8`. */
export function* toArgb(halver: Halver, rgba: Uint8Array): Work<Uint8Array> {
  const bytes = new Uint8Array(halver.memory.buffer);
  const argb = new Uint8Array(rgba.length);
  for (let start = 0; start < rgba.length; start += PAGE_BYTES) {
    const piece = rgba.subarray(start, start + PAGE_BYTES);
    bytes.set(piece, STORED);
    halver.alphaFirst(STORED, piece.length / 4);
    argb.set(bytes.subarray(STORED, STORED + piece.length), start);
    yield;
  }
  return argb;
}
