import { findSpan, searchKnots } from './knots.js';
import type { Spline } from './spline.js';

/** Several buckets to a span leave most of them without a knot, so that the search has no branch to mispredict. */
const BUCKETS_PER_SPAN = 8;

/** Finds spans as {@link findSpan} does: by bisection at first, and through buckets once they would pay. */
export class SpanFinder {
  readonly #spline: Spline;
  readonly #start: number;
  readonly #end: number;
  readonly #bucketCount: number;
  readonly #scale: number;
  #searchesLeft: number;
  /** For each bucket, the last span that starts in an earlier one. */
  #buckets: Int32Array | undefined;

  constructor(spline: Spline) {
    const spans = spline.count - spline.degree;
    this.#spline = spline;
    this.#start = spline.minParameter;
    this.#end = spline.maxParameter;
    this.#bucketCount = spans * BUCKETS_PER_SPAN;
    this.#scale = this.#bucketCount / (this.#end - this.#start);
    this.#searchesLeft = 16 + spans;
  }

  /** The span that holds `u`, which must lie in the spline's range. */
  find(u: number): number {
    const buckets = this.#buckets;
    if (buckets === undefined || u >= this.#end) return this.#search(u);
    const bucket = this.#bucketOf(u);
    return searchKnots(this.#spline.knots, u, buckets[bucket], buckets[bucket + 1]);
  }

  #bucketOf(u: number): number {
    return ((u - this.#start) * this.#scale) | 0;
  }

  #search(u: number): number {
    if (this.#buckets === undefined && --this.#searchesLeft === 0) this.#buckets = this.#fillBuckets();
    return findSpan(this.#spline, u);
  }

  #fillBuckets(): Int32Array {
    const { knots, degree, count } = this.#spline;
    // Rounding can put a parameter just below the end into one more bucket.
    const buckets = new Int32Array(this.#bucketCount + 2);
    for (let bucket = 0, span = degree; bucket < buckets.length; bucket++) {
      while (span + 1 < count && this.#bucketOf(knots[span + 1]) < bucket) span++;
      buckets[bucket] = span;
    }
    return buckets;
  }
}
