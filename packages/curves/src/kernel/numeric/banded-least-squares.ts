/**
 * A least-squares problem in which each equation holds `width` neighbouring unknowns.
 * Givens rotations fold the equations into a triangle as they come, so the condition number is not squared.
 */
export class BandedLeastSquares {
  readonly #width: number;
  readonly #stride: number;
  /** For each unknown, a row of the triangle from its diagonal on, then the right-hand sides. */
  readonly #rows: Float64Array;

  /** Solves for `sides` right-hand sides at once. */
  constructor(unknowns: number, width: number, sides: number) {
    this.#width = width;
    this.#stride = width + sides;
    this.#rows = new Float64Array(unknowns * this.#stride);
  }

  /**
   * Adds an equation, and uses it up: the factors of the unknowns from `first` on, then the right-hand sides.
   * `first` must never decrease.
   */
  add(first: number, equation: Float64Array): void {
    const rows = this.#rows;
    const width = this.#width;
    for (let i = 0; i < width; i++) {
      if (equation[i] === 0) continue;
      const row = (first + i) * this.#stride;
      const length = Math.sqrt(rows[row] ** 2 + equation[i] ** 2);
      if (length === 0) continue;
      const cos = rows[row] / length;
      const sin = equation[i] / length;
      for (let j = i; j < this.#stride; j++) {
        const at = row + (j < width ? j - i : j);
        const kept = rows[at];
        rows[at] = cos * kept + sin * equation[j];
        equation[j] = cos * equation[j] - sin * kept;
      }
    }
  }

  /** The unknowns that best satisfy one of the right-hand sides. */
  solve(side: number): number[] {
    const rows = this.#rows;
    const unknowns = new Array<number>(rows.length / this.#stride).fill(0);
    for (let i = unknowns.length - 1; i >= 0; i--) {
      const row = i * this.#stride;
      let sum = rows[row + this.#width + side];
      for (let j = 1; j < this.#width && i + j < unknowns.length; j++) sum -= rows[row + j] * unknowns[i + j];
      unknowns[i] = sum / rows[row];
    }
    return unknowns;
  }
}
