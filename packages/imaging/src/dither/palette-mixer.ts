import type { NearestPoint } from './nearest-point.js';

const MOST_PARTS = 16;
const MANY_POINTS = 32;
/** The cosine of 45°. */
const SAME_WAY = 0.7;
/** The least share of the squared miss that a further part must remove. */
const LEAST_GAIN = 0.02;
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
  readonly #partners = new Array<Uint8Array | undefined>(256).fill(undefined);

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
    const first = (this.#parts[start] = this.#nearest.find(values[at], values[at + 1], values[at + 2], values[at + 3]));
    const partners = (this.#partners[first] ??= partnersOf(points, first));
    shares[start] = 1;
    let p = points[4 * first];
    let q = points[4 * first + 1];
    let r = points[4 * first + 2];
    let s = points[4 * first + 3];
    const enough = (TOLERANCE * (values[at] + 0.03)) ** 2;
    let end = start + 1;
    while (end < start + MOST_PARTS) {
      const missP = values[at] - p;
      const missQ = values[at + 1] - q;
      const missR = values[at + 2] - r;
      const missS = values[at + 3] - s;
      const missed = missP * missP + missQ * missQ + missR * missR + missS * missS;
      if (missed <= enough) break;
      let next = -1;
      let share = 0;
      let bestScore = 0;
      for (let i = 0; i < partners.length; i++) {
        const other = 4 * partners[i];
        const stepP = points[other] - p;
        const stepQ = points[other + 1] - q;
        const stepR = points[other + 2] - r;
        const stepS = points[other + 3] - s;
        const toward = stepP * missP + stepQ * missQ + stepR * missR + stepS * missS;
        const length = stepP * stepP + stepQ * stepQ + stepR * stepR + stepS * stepS;
        if (toward * Math.abs(toward) <= LEAST_GAIN * missed * length) continue;
        // What it takes off the squared miss, over its distance, since a far colour shows as specks.
        const score = (toward * toward) / (length * Math.sqrt(length));
        if (score <= bestScore) continue;
        bestScore = score;
        next = other;
        share = Math.min(1, toward / length);
      }
      if (next < 0) break;
      p += share * (points[next] - p);
      q += share * (points[next + 1] - q);
      r += share * (points[next + 2] - r);
      s += share * (points[next + 3] - s);
      for (let part = start; part < end; part++) shares[part] *= 1 - share;
      this.#parts[end] = next / 4;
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

/** The points that one may mix with: itself and all of a few, or of many the nearest in each direction. */
function partnersOf(points: Float64Array, index: number): Uint8Array {
  const all = Array.from({ length: points.length / 4 }, (_, other) => {
    const step = [0, 1, 2, 3].map((c) => points[4 * other + c] - points[4 * index + c]);
    return { other, step, length: Math.hypot(...step) };
  });
  if (all.length <= MANY_POINTS) return Uint8Array.from(all.keys());
  const kept: typeof all = [];
  for (const far of all.sort((a, b) => a.length - b.length)) {
    const isHidden = kept.some(
      ({ step, length }) => step.reduce((dot, part, c) => dot + part * far.step[c], 0) > SAME_WAY * length * far.length,
    );
    if (!isHidden) kept.push(far);
  }
  return Uint8Array.from(kept, ({ other }) => other);
}
