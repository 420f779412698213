import type { NearestPoint } from './nearest-point.js';

const MOST_PARTS = 16;
const CACHE_BITS = 16;
/** The miss that is good enough, as a share of the tone: about half a step of 8 bits. */
const TOLERANCE = 0.004;

/**
 * Finds the shares of near points that average to a pixel, for ordered dithering. From the nearest point, it keeps
 * blending in one that lies beyond the pixel, as Gilbert's method does for the nearest point of a convex hull.
 */
export class PaletteMixer {
  readonly #points: Float64Array;
  readonly #nearest: NearestPoint;
  /** Recent pixels, and for each its parts from dark to light, with the running sum of their shares. */
  readonly #pixels = new Float32Array(4 << CACHE_BITS).fill(NaN);
  readonly #parts = new Uint8Array(MOST_PARTS << CACHE_BITS);
  readonly #ends = new Float32Array(MOST_PARTS << CACHE_BITS);
  readonly #miss = new Float64Array(4);

  constructor(points: Float64Array, nearest: NearestPoint) {
    this.#points = points;
    this.#nearest = nearest;
  }

  /** The point whose share of the pixel at `values[at]` holds `threshold`. */
  pick(values: Float32Array, at: number, threshold: number): number {
    const key = values[at] * 536870909 + values[at + 1] * 179424673 + values[at + 2] * 86028121 + values[at + 3] * 7919;
    const slot = Math.imul(key | 0, 0x9e3779b1) >>> (32 - CACHE_BITS);
    let isKnown = true;
    for (let c = 0; c < 4; c++) {
      isKnown &&= this.#pixels[4 * slot + c] === values[at + c];
      this.#pixels[4 * slot + c] = values[at + c];
    }
    let part = MOST_PARTS * slot;
    if (!isKnown) this.#arrange(part, this.#mix(values, at, part));
    while (this.#ends[part] < 1 - threshold) part++;
    return this.#parts[part];
  }

  /** Stores parts and their shares from `start` on, and returns where they end. */
  #mix(values: Float32Array, at: number, start: number): number {
    const points = this.#points;
    const shares = this.#ends;
    const miss = this.#miss;
    const p = values[at];
    const q = values[at + 1];
    const r = values[at + 2];
    const s = values[at + 3];
    const first = (this.#parts[start] = this.#nearest.find(p, q, r, s));
    shares[start] = 1;
    for (let c = 0; c < 4; c++) miss[c] = values[at + c] - points[4 * first + c];
    const enough = (TOLERANCE * (p + 0.03)) ** 2;
    let end = start + 1;
    // A point that is no help is sought again further beyond the pixel.
    for (let reach = 1; end < start + MOST_PARTS && reach < 2000;) {
      const missed = miss[0] ** 2 + miss[1] ** 2 + miss[2] ** 2 + miss[3] ** 2;
      if (missed <= enough) break;
      const next = this.#nearest.find(
        p + reach * miss[0],
        q + reach * miss[1],
        r + reach * miss[2],
        s + reach * miss[3],
      );
      let toward = 0;
      let length = 0;
      for (let c = 0; c < 4; c++) {
        const step = points[4 * next + c] - values[at + c] + miss[c];
        toward += step * miss[c];
        length += step * step;
      }
      if (toward <= 0 || toward * toward < 0.02 * missed * length) {
        reach *= 4;
        continue;
      }
      const share = Math.min(1, toward / length);
      for (let c = 0; c < 4; c++) miss[c] -= share * (points[4 * next + c] - values[at + c] + miss[c]);
      for (let part = start; part < end; part++) shares[part] *= 1 - share;
      this.#parts[end] = next;
      shares[end++] = share;
    }
    return end;
  }

  /** Sorts the parts, so that like pixels get like patterns, and sums their shares. */
  #arrange(start: number, end: number): void {
    const parts = this.#parts;
    const shares = this.#ends;
    for (let i = start + 1; i < end; i++) {
      const part = parts[i];
      const share = shares[i];
      let to = i;
      for (; to > start && this.#points[4 * parts[to - 1]] > this.#points[4 * part]; to--) {
        parts[to] = parts[to - 1];
        shares[to] = shares[to - 1];
      }
      parts[to] = part;
      shares[to] = share;
    }
    for (let i = start + 1; i < end; i++) shares[i] += shares[i - 1];
    shares[end - 1] = 1;
  }
}
