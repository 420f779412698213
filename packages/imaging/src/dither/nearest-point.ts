/**
 * Finds the nearest of up to 256 points in four dimensions, exactly; of equals, the first.
 *
 * This is Orchard's method: a point that beats the best so far lies within twice its distance from it. The search
 * starts from the last answer, so that along a row of pixels it tries only a few.
 */
export class NearestPoint {
  /** Where the next search starts. */
  guess = 0;
  readonly #points: Float64Array;
  readonly #count: number;
  /** For each point, all points from near to far, and a quarter of their squared distances. Sorted when first needed. */
  readonly #neighbours: Uint8Array;
  readonly #reach: Float32Array;
  readonly #isSorted: Uint8Array;

  constructor(points: Float64Array) {
    this.#points = points;
    this.#count = points.length / 4;
    this.#neighbours = new Uint8Array(this.#count ** 2);
    this.#reach = new Float32Array(this.#count ** 2);
    this.#isSorted = new Uint8Array(this.#count);
  }

  find(p: number, q: number, r: number, s: number): number {
    const points = this.#points;
    const neighbours = this.#neighbours;
    const reach = this.#reach;
    const count = this.#count;
    let best = this.guess;
    let least = squaredDistance(points, best, p, q, r, s);
    if (!this.#isSorted[best]) this.#sort(best);
    for (let at = best * count, end = at + count; at < end && reach[at] <= least; at++) {
      const other = neighbours[at];
      const distance = squaredDistance(points, other, p, q, r, s);
      if (distance < least || (distance === least && other < best)) {
        best = other;
        least = distance;
        if (!this.#isSorted[best]) this.#sort(best);
        at = best * count - 1;
        end = at + 1 + count;
      }
    }
    return (this.guess = best);
  }

  #sort(index: number): void {
    const count = this.#count;
    const [p, q, r, s] = this.#points.subarray(4 * index, 4 * index + 4);
    // The distance, rounded down, goes above the index in one number, since typed arrays sort quickly.
    const keys = new Float64Array(count);
    for (let i = 0; i < count; i++)
      keys[i] = Math.floor(squaredDistance(this.#points, i, p, q, r, s) * 2 ** 36) * 256 + i;
    keys.sort();
    for (let i = 0; i < count; i++) {
      const distance = Math.floor(keys[i] / 256);
      this.#neighbours[index * count + i] = keys[i] - distance * 256;
      this.#reach[index * count + i] = distance * 2 ** -38 * (1 - 1e-6);
    }
    this.#isSorted[index] = 1;
  }
}

export function squaredDistance(
  points: Float64Array,
  index: number,
  p: number,
  q: number,
  r: number,
  s: number,
): number {
  const dp = points[4 * index] - p;
  const dq = points[4 * index + 1] - q;
  const dr = points[4 * index + 2] - r;
  const ds = points[4 * index + 3] - s;
  return dp * dp + dq * dq + dr * dr + ds * ds;
}
