/** A block is 4 × 4 of the blocks or cells below it. */
const BLOCK_BITS = 2;

/**
 * Holds the error of cells that have no unvisited neighbour. It goes to the smallest block around the cell that still
 * has unvisited cells, and these take equal shares when their turn comes. So none is lost, and it stays near.
 */
export class ErrorPools {
  readonly #channels: number;
  /** For each size of block, where its blocks start and how many make a row. */
  readonly #starts: number[] = [];
  readonly #columns: number[] = [];
  readonly #unvisited: Uint32Array;
  /** For each block and channel, the share that each of its unvisited cells is owed. */
  readonly #owed: Float64Array;

  constructor(width: number, height: number, channels: number) {
    this.#channels = channels;
    const sizes: number[] = [];
    for (let side = 1, blocks = 2; blocks > 1;) {
      side *= 1 << BLOCK_BITS;
      this.#starts.push(sizes.length);
      this.#columns.push(Math.ceil(width / side));
      blocks = 0;
      for (let y = 0; y < height; y += side) {
        for (let x = 0; x < width; x += side, blocks++)
          sizes.push(Math.min(side, width - x) * Math.min(side, height - y));
      }
    }
    this.#unvisited = Uint32Array.from(sizes);
    this.#owed = new Float64Array(sizes.length * channels);
  }

  /** Counts the cell as visited, and adds its shares to the error at `errors[at]`. */
  visit(x: number, y: number, errors: Float32Array, at: number): void {
    const channels = this.#channels;
    for (let level = 0; level < this.#starts.length; level++) {
      const block = this.#starts[level] + (y >>>= BLOCK_BITS) * this.#columns[level] + (x >>>= BLOCK_BITS);
      this.#unvisited[block]--;
      for (let c = 0; c < channels; c++) errors[at + c] += this.#owed[block * channels + c];
    }
  }

  /** Takes the error at `errors[at]` from a visited cell. */
  deposit(x: number, y: number, errors: Float32Array, at: number): void {
    const channels = this.#channels;
    for (let level = 0; level < this.#starts.length; level++) {
      const block = this.#starts[level] + (y >>>= BLOCK_BITS) * this.#columns[level] + (x >>>= BLOCK_BITS);
      const takers = this.#unvisited[block];
      if (takers === 0) continue;
      for (let c = 0; c < channels; c++) this.#owed[block * channels + c] += errors[at + c] / takers;
      return;
    }
  }
}
