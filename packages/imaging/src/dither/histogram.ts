import type { Work } from '@grafport/core';
import type { BaseImage } from '../base-image.js';
import { createOpaqueRowReader, createRowReader } from './source-rows.js';

/** The most bins. It bounds the work of choosing a palette, whatever the image's size. */
const MOST_BINS = 1 << 16;
const SLOT_BITS = 18;
/** A bin is its count, the sums of r, g and b, each times alpha, and the sum of alpha. */
const FIELDS = 5;
/** Channels lose bits in this order: blue, red, green, alpha. */
const SHIFTS = [16, 0, 8, 24];

/** An image's colours, with near ones merged. */
export interface Histogram {
  /** The mean r, g, b and a of each bin. */
  readonly colors: Float64Array;
  readonly counts: Float64Array;
  /** How many pixels are exactly black, white and transparent. These are in no bin. */
  readonly pure: readonly [number, number, number];
}

/** Counts every pixel, so that a small mark of a rare colour is not missed. */
export function* histogramOf(image: BaseImage): Work<Histogram> {
  const readRow = createRowReader(image);
  const readBytes = createOpaqueRowReader(image);
  const bins = new Bins();
  const pure: [number, number, number] = [0, 0, 0];
  for (let y = 0; y < image.height; y++) {
    const bytes = readBytes(y);
    if (bytes) countOpaque(bytes, bins, pure);
    else countAny(readRow(y), bins, pure);
    yield y / image.height;
  }
  return { ...bins.means(), pure };
}

function countAny(rgba: Float32Array, bins: Bins, pure: number[]): void {
  for (let at = 0; at < rgba.length; at += 4) {
    const r = rgba[at];
    const g = rgba[at + 1];
    const b = rgba[at + 2];
    const a = rgba[at + 3];
    if (a === 0) pure[2]++;
    else if (a === 1 && r === g && g === b && (r === 0 || r === 1)) pure[r]++;
    else {
      const key = (r * 255 + 0.5) | ((g * 255 + 0.5) << 8) | ((b * 255 + 0.5) << 16) | ((a * 255 + 0.5) << 24);
      bins.add(key, 1, r * a, g * a, b * a, a);
      if (bins.size === MOST_BINS) bins.coarsen();
    }
  }
}

function countOpaque(rgba: Uint8Array, bins: Bins, pure: number[]): void {
  const samples = new Float32Array(256);
  for (let byte = 0; byte < 256; byte++) samples[byte] = byte / 255;
  for (let at = 0; at < rgba.length; at += 4) {
    const color = rgba[at] | (rgba[at + 1] << 8) | (rgba[at + 2] << 16);
    if (color === 0 || color === 0xffffff) pure[color & 1]++;
    else {
      bins.add(color | (255 << 24), 1, samples[rgba[at]], samples[rgba[at + 1]], samples[rgba[at + 2]], 1);
      if (bins.size === MOST_BINS) bins.coarsen();
    }
  }
}

/** A hash table of colours that drops their low bits whenever it fills. */
class Bins {
  size = 0;
  #droppedBits = 0;
  #mask = -1;
  /** One more than the index of a bin, or 0. */
  readonly #slots = new Int32Array(1 << SLOT_BITS);
  readonly #keys = new Int32Array(MOST_BINS);
  readonly #sums = new Float64Array(FIELDS * MOST_BINS);

  add(color: number, count: number, r: number, g: number, b: number, a: number): void {
    const slots = this.#slots;
    const sums = this.#sums;
    // Opaque colours keep their whole alpha, and so share no bin with translucent ones.
    const key = color & (color >>> 24 === 255 ? this.#mask | (255 << 24) : this.#mask);
    let slot = Math.imul(key, 0x9e3779b1) >>> (32 - SLOT_BITS);
    while (slots[slot] !== 0 && this.#keys[slots[slot] - 1] !== key) slot = (slot + 1) & (slots.length - 1);
    if (slots[slot] === 0) {
      this.#keys[this.size] = key;
      slots[slot] = ++this.size;
    }
    const at = FIELDS * (slots[slot] - 1);
    sums[at] += count;
    sums[at + 1] += r;
    sums[at + 2] += g;
    sums[at + 3] += b;
    sums[at + 4] += a;
  }

  coarsen(): void {
    while (this.size === MOST_BINS) {
      this.#mask &= ~(1 << (SHIFTS[this.#droppedBits & 3] + (this.#droppedBits >> 2)));
      this.#droppedBits++;
      const keys = this.#keys.slice();
      const sums = this.#sums.slice();
      this.#slots.fill(0);
      this.#sums.fill(0);
      this.size = 0;
      for (let bin = 0, at = 0; bin < MOST_BINS; bin++, at += FIELDS) {
        this.add(keys[bin], sums[at], sums[at + 1], sums[at + 2], sums[at + 3], sums[at + 4]);
      }
    }
  }

  means(): Pick<Histogram, 'colors' | 'counts'> {
    const colors = new Float64Array(4 * this.size);
    const counts = new Float64Array(this.size);
    for (let bin = 0, at = 0; bin < this.size; bin++, at += FIELDS) {
      const alpha = this.#sums[at + 4];
      counts[bin] = this.#sums[at];
      for (let c = 0; c < 3; c++) colors[4 * bin + c] = this.#sums[at + 1 + c] / alpha;
      colors[4 * bin + 3] = alpha / counts[bin];
    }
    return { colors, counts };
  }
}
