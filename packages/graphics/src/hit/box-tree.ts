const FAN_OUT = 8;
const GRID = 0xffff;

/** Finds the boxes near a point: an R-tree that is packed once, in Z order. */
export class BoxTree {
  /** From the boxes themselves to the root: left, top, right and bottom of each node. */
  readonly #levels: Float64Array[] = [];
  /** For each box of the lowest level, its place in the list that was given. */
  readonly #places: Uint32Array;

  /** @param boxes - Left, top, right and bottom of each. */
  constructor(boxes: readonly number[]) {
    this.#places = zOrder(boxes);
    let level: Float64Array = new Float64Array(boxes.length);
    for (let i = 0; i < level.length; i++) level[i] = boxes[4 * this.#places[i >> 2] + (i & 3)];
    this.#levels.push(level);
    while (level.length > 4) this.#levels.push((level = parentsOf(level)));
  }

  /** The places of the boxes that come within `reach` of a point along both axes, in no order. */
  near(x: number, y: number, reach: number): number[] {
    const found: number[] = [];
    const visit = (height: number, first: number): void => {
      const level = this.#levels[height];
      const end = Math.min(first + FAN_OUT, level.length / 4);
      for (let node = first; node < end; node++) {
        const at = 4 * node;
        if (level[at] > x + reach || level[at + 2] < x - reach) continue;
        if (level[at + 1] > y + reach || level[at + 3] < y - reach) continue;
        if (height === 0) found.push(this.#places[node]);
        else visit(height - 1, node * FAN_OUT);
      }
    };
    visit(this.#levels.length - 1, 0);
    return found;
  }
}

function parentsOf(level: Float64Array): Float64Array {
  const parents = new Float64Array(4 * Math.ceil(level.length / 4 / FAN_OUT));
  for (let i = 0; i < level.length; i++) {
    const node = i >> 2;
    const at = 4 * Math.floor(node / FAN_OUT) + (i & 3);
    if (node % FAN_OUT === 0) parents[at] = level[i];
    else parents[at] = i & 2 ? Math.max(parents[at], level[i]) : Math.min(parents[at], level[i]);
  }
  return parents;
}

function zOrder(boxes: readonly number[]): Uint32Array {
  const [columns, rows] = [cellsAlong(boxes, 0), cellsAlong(boxes, 1)];
  const keys = columns.map((column, i) => spreadBits(column) | (spreadBits(rows[i]) << 1));
  return keys.map((_, i) => i).sort((a, b) => keys[a] - keys[b]);
}

/** By rank rather than by distance, so that one stray shape far away does not put all the others in a single cell. */
function cellsAlong(boxes: readonly number[], axis: number): Uint32Array {
  const count = boxes.length / 4;
  const middles = new Float64Array(count).map((_, i) => boxes[4 * i + axis] + boxes[4 * i + axis + 2]);
  const sorted = middles.slice().sort();
  return new Uint32Array(count).map((_, i) => {
    let rank = 0;
    for (let end = count; rank < end;) {
      const middle = (rank + end) >>> 1;
      if (sorted[middle] < middles[i]) rank = middle + 1;
      else end = middle;
    }
    return (rank / count) * GRID;
  });
}

/** Puts a zero before each of 16 bits. */
function spreadBits(value: number): number {
  let bits = (value | (value << 8)) & 0x00ff00ff;
  bits = (bits | (bits << 4)) & 0x0f0f0f0f;
  bits = (bits | (bits << 2)) & 0x33333333;
  return (bits | (bits << 1)) & 0x55555555;
}
