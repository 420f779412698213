import { CELLS, MARK_STRIDE, MARKS, ONE, SHIFT } from './layout';

/** Adds a piece of edge that lies in one cell. `sides` is the sum of its ends' distances from the cell's left side. */
function addPiece(cell: usize, height: i32, sides: i32): void {
  const spill = (height * sides) >> (SHIFT + 1);
  store<i32>(cell, load<i32>(cell) + height - spill);
  store<i32>(cell, load<i32>(cell, 4) + spill, 4);
}

function mark(marks: usize, column: i32): void {
  const word = marks + ((column >> 8) << 3);
  store<u64>(word, load<u64>(word) | ((1 as u64) << ((column >> 2) as u64)));
}

/** Adds a piece of edge that crosses several cells of a row, and returns the last one's column. */
function addShallowPiece(cells: usize, marks: usize, left: i32, right: i32, height: i32): i32 {
  const rise = (height as f64) / ((right - left) as f64);
  const last = (right - 1) >> SHIFT;
  let entry = left & (ONE - 1);
  let done = 0;
  for (let column = left >> SHIFT; column < last; column++) {
    const reached = (rise * ((((column + 1) << SHIFT) - left) as f64)) as i32;
    inline.always(addPiece(cells + (column << 2), reached - done, entry + ONE));
    inline.always(mark(marks, column));
    done = reached;
    entry = 0;
  }
  inline.always(addPiece(cells + (last << 2), height - done, right - (last << SHIFT)));
  return last;
}

/** Adds `sign` times the area right of an edge to the cells. The edge runs down: `top` is less than `bottom`. */
export function addEdge(topX: i32, top: i32, bottomX: i32, bottom: i32, sign: i32, stride: i32): void {
  const slope = ((bottomX - topX) as f64) / ((bottom - top) as f64);
  let cells: usize = CELLS + (top >> SHIFT) * (stride << 2);
  let marks: usize = MARKS + (top >> SHIFT) * MARK_STRIDE;
  let x = topX;
  for (let y = top; y < bottom; cells += stride << 2, marks += MARK_STRIDE) {
    const nextY = min((y | (ONE - 1)) + 1, bottom);
    const nextX = topX + ((slope * ((nextY - top) as f64)) as i32);
    const left = min(x, nextX);
    const right = max(x, nextX);
    const height = (nextY - y) * sign;
    let column = left >> SHIFT;
    const origin = column << SHIFT;
    if (right - origin <= ONE) inline.always(addPiece(cells + (column << 2), height, left - origin + right - origin));
    else column = inline.always(addShallowPiece(cells, marks, left, right, height));
    inline.always(mark(marks, column));
    inline.always(mark(marks, column + 1));
    x = nextX;
    y = nextY;
  }
}
