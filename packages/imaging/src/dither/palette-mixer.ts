import type { NearestPoint } from './nearest-point.js';

const MOST_PARTS = 16;
const MANY_POINTS = 32;
/** The cosine of 45°. */
const SAME_WAY = 0.7;
/** The least share of the squared miss that a further part must remove. */
const LEAST_GAIN = 0.02;
const NO_STEP = 1e-16;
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
  /** The pixel that is being mixed, what the mixture still lacks of it, and the way from the mixture to a part. */
  readonly #pixel = new Float64Array(4);
  readonly #miss = new Float64Array(4);
  readonly #step = new Float64Array(4);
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
    const pixel = this.#pixel;
    const miss = this.#miss;
    const first = this.#nearest.find(values[at], values[at + 1], values[at + 2], values[at + 3]);
    for (let c = 0; c < 4; c++) miss[c] = (pixel[c] = values[at + c]) - points[4 * first + c];
    this.#parts[start] = first;
    this.#ends[start] = 1;
    let end = start + 1;
    for (; end < start + MOST_PARTS; end++) {
      // The nearest point's partners may not reach round the pixel; then those of later parts do.
      let next = -1;
      for (let part = start; part < end && next < 0; part++) next = this.#bestPartner(this.#parts[part]);
      if (next < 0) break;
      this.#parts[end] = next;
      this.#ends[end] = 0;
      // Letting the earlier parts give way too saves many steps that would zigzag.
      for (let part = end; part >= start; part--) this.#adjust(part, start, end + 1);
    }
    return end;
  }

  /** The partner of a point that does most for the miss, or −1 if the mixture is good enough or cannot be bettered. */
  #bestPartner(index: number): number {
    const points = this.#points;
    const pixel = this.#pixel;
    const p = this.#miss[0];
    const q = this.#miss[1];
    const r = this.#miss[2];
    const s = this.#miss[3];
    const missed = p * p + q * q + r * r + s * s;
    if (missed <= (TOLERANCE * (pixel[0] + 0.03)) ** 2) return -1;
    const partners = (this.#partners[index] ??= partnersOf(points, index));
    let best = -1;
    let bestScore = 0;
    for (let i = 0; i < partners.length; i++) {
      const other = 4 * partners[i];
      const stepP = points[other] - pixel[0] + p;
      const stepQ = points[other + 1] - pixel[1] + q;
      const stepR = points[other + 2] - pixel[2] + r;
      const stepS = points[other + 3] - pixel[3] + s;
      const toward = stepP * p + stepQ * q + stepR * r + stepS * s;
      const length = stepP * stepP + stepQ * stepQ + stepR * stepR + stepS * stepS;
      if (length < NO_STEP || toward * Math.abs(toward) <= LEAST_GAIN * missed * length) continue;
      // What it takes off the squared miss, over its distance, since a far colour shows as specks.
      const score = (toward * Math.min(toward, length)) / (length * Math.sqrt(length));
      if (score <= bestScore) continue;
      bestScore = score;
      best = partners[i];
    }
    return best;
  }

  /** Gives one part the share that leaves the least miss; the others keep their proportions. */
  #adjust(part: number, start: number, end: number): void {
    const shares = this.#ends;
    const miss = this.#miss;
    const step = this.#step;
    let toward = 0;
    let length = 0;
    for (let c = 0; c < 4; c++) {
      step[c] = this.#points[4 * this.#parts[part] + c] - this.#pixel[c] + miss[c];
      toward += step[c] * miss[c];
      length += step[c] * step[c];
    }
    if (length < NO_STEP || shares[part] > 0.999) return;
    const change = Math.max(-shares[part] / (1 - shares[part]), Math.min(1, toward / length));
    for (let c = 0; c < 4; c++) miss[c] -= change * step[c];
    for (let other = start; other < end; other++) shares[other] *= 1 - change;
    shares[part] += change;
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
