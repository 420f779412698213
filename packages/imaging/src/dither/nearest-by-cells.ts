// Finds the nearest of up to 256 points in three dimensions, exactly; of equals, the first. Space is cut into cells, and
// each cell lists the few points that can be nearest to some place in it. A list is made once its cell has been met often.
import { squaredDistance, type NearestPoint } from './nearest-point.js';

/** Along each axis, from −2 to 2. They are equal steps of the square root, since dark colours lie close in light. */
const CELLS = 128;
const REACH = 2;
const SCALE = CELLS / 2 / Math.sqrt(REACH);
/** Making a list costs about as much as this many searches without one. */
const VISITS = 12;
/** Spares a division by 0, and moves no other place. */
const TINY = 1e-300;
/** Covers the rounding of a place to its cell. */
const SLACK = 1e-9;

const cellOf = (place: number): number => (CELLS / 2 + (place * SCALE) / Math.sqrt(Math.abs(place) + TINY)) | 0;
const edgeOf = (cell: number): number => Math.sign(cell - CELLS / 2) * ((cell - CELLS / 2) / SCALE) ** 2;

export class NearestByCells {
  readonly #points: Float64Array;
  readonly #nearest: NearestPoint;
  /** Where each cell's list starts. Until it has one, this counts its visits down from 0. */
  readonly #starts = new Int32Array(CELLS ** 3);
  /** A list is one less than its length, and then its points. */
  #lists = new Uint8Array(1 << 12);
  #used = 1;

  /** `points` are those of `nearest`. Each has a fourth coordinate, which is 1. */
  constructor(points: Float64Array, nearest: NearestPoint) {
    this.#points = points;
    this.#nearest = nearest;
  }

  /** The place comes in an array, because three numbers would each be boxed for the call. */
  find(place: Float64Array): number {
    const p = place[0];
    const q = place[1];
    const r = place[2];
    if (!(p * p + q * q + r * r < REACH)) return this.#nearest.find(p, q, r, 1);
    const cell = (cellOf(p) * CELLS + cellOf(q)) * CELLS + cellOf(r);
    let start = this.#starts[cell];
    if (start <= 0) {
      if (--this.#starts[cell] >= -VISITS) return this.#nearest.find(p, q, r, 1);
      start = this.#list(cell);
    }
    const lists = this.#lists;
    const points = this.#points;
    if (lists[start] === 0) return lists[start + 1];
    let best = 0;
    let least = Infinity;
    for (let at = start + 1, last = at + lists[start]; at <= last; at++) {
      const index = lists[at];
      const dp = points[4 * index] - p;
      const dq = points[4 * index + 1] - q;
      const dr = points[4 * index + 2] - r;
      const distance = dp * dp + dq * dq + dr * dr;
      if (distance < least) {
        best = index;
        least = distance;
      }
    }
    return best;
  }

  /** Lists all points but those that the one nearest to the cell's middle beats in the whole cell. */
  #list(cell: number): number {
    const points = this.#points;
    const count = points.length / 4;
    if (this.#used + 1 + count > this.#lists.length) {
      const old = this.#lists;
      (this.#lists = new Uint8Array(2 * old.length)).set(old);
    }
    const places = [Math.floor(cell / CELLS ** 2), Math.floor(cell / CELLS) % CELLS, cell % CELLS];
    const [p, q, r] = places.map((place) => (edgeOf(place + 1) + edgeOf(place)) / 2);
    const [wide, high, deep] = places.map((place) => edgeOf(place + 1) - edgeOf(place));
    const best = this.#nearest.find(p, q, r, 1);
    const least = squaredDistance(points, best, p, q, r, 1);
    const start = this.#used++;
    for (let index = 0; index < count; index++) {
      const mostGain =
        wide * Math.abs(points[4 * index] - points[4 * best]) +
        high * Math.abs(points[4 * index + 1] - points[4 * best + 1]) +
        deep * Math.abs(points[4 * index + 2] - points[4 * best + 2]);
      if (squaredDistance(points, index, p, q, r, 1) - least <= mostGain + SLACK) this.#lists[this.#used++] = index;
    }
    this.#lists[start] = this.#used - start - 2;
    return (this.#starts[cell] = start);
  }
}
