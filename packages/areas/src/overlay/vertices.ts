/** A cell is this many tolerances wide, so that most points lie well inside one. */
const CELL = 32;

/**
 * The points at which edges meet. A point within the tolerance of one that is there already becomes that one. Vertices
 * never move or merge, so a chain of near points cannot collapse into one.
 */
export class Vertices {
  readonly xs: number[] = [];
  readonly ys: number[] = [];
  /** A hash table of cells: each bucket's latest vertex, and for each vertex the one before it. */
  #buckets: Int32Array;
  #earlier: number[] = [];
  readonly #perCell: number;

  constructor(
    private readonly tolerance: number,
    expected: number,
  ) {
    this.#buckets = new Int32Array(2 ** Math.ceil(Math.log2(2 * expected + 8))).fill(-1);
    this.#perCell = 1 / (CELL * tolerance);
  }

  get count(): number {
    return this.xs.length;
  }

  /** The nearest vertex within the tolerance, or else a new one. */
  at(x: number, y: number): number {
    const { xs, ys, tolerance } = this;
    let nearest = -1;
    let least = tolerance * tolerance;
    const lastColumn = this.#cellOf(x + tolerance);
    const lastRow = this.#cellOf(y + tolerance);
    for (let column = this.#cellOf(x - tolerance); column <= lastColumn; column++) {
      for (let row = this.#cellOf(y - tolerance); row <= lastRow; row++) {
        for (let vertex = this.#buckets[this.#bucketOf(column, row)]; vertex >= 0; vertex = this.#earlier[vertex]) {
          const square = (xs[vertex] - x) ** 2 + (ys[vertex] - y) ** 2;
          if (square > least) continue;
          least = square;
          nearest = vertex;
        }
      }
    }
    if (nearest >= 0) return nearest;

    xs.push(x);
    ys.push(y);
    if (xs.length > this.#buckets.length) {
      this.#buckets = new Int32Array(4 * this.#buckets.length).fill(-1);
      this.#earlier = [];
    }
    for (let vertex = this.#earlier.length; vertex < xs.length; vertex++) {
      const bucket = this.#bucketOf(this.#cellOf(xs[vertex]), this.#cellOf(ys[vertex]));
      this.#earlier.push(this.#buckets[bucket]);
      this.#buckets[bucket] = vertex;
    }
    return xs.length - 1;
  }

  /** The cells are shifted, so that round coordinates do not lie on their borders. */
  #cellOf(value: number): number {
    return Math.floor(value * this.#perCell + 0.37);
  }

  #bucketOf(column: number, row: number): number {
    const mixed = Math.imul(column | 0, 0x9e3779b1) ^ Math.imul(row | 0, 0x85ebca77);
    return Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d) >>> Math.clz32(this.#buckets.length - 1);
  }
}
