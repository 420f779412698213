import { CELLS, MARKS, ONE, SHIFT } from './layout';

/** Adds a piece of edge that lies in one cell. `sides` is the sum of its ends' distances from the cell's left side. */
function addPiece(cell: i32, height: i32, sides: i32): void {
  const spill = (height * sides) >> (SHIFT + 1);
  store<i32>(cell << 2, load<i32>(cell << 2, CELLS) + height - spill, CELLS);
  store<i32>(cell << 2, load<i32>(cell << 2, CELLS + 4) + spill, CELLS + 4);
  store<i8>(cell >> 2, -1, MARKS);
  store<i8>((cell + 1) >> 2, -1, MARKS);
}

/** Adds a piece of edge that lies in the row whose first cell is `row`. */
function addRowPiece(row: i32, left: i32, right: i32, height: i32, rise: f64): void {
  const last = max(right - 1, left) >> SHIFT;
  let entry = left & (ONE - 1);
  let done = 0;
  for (let column = left >> SHIFT; column < last; column++) {
    const reached = (rise * ((((column + 1) << SHIFT) - left) as f64)) as i32;
    inline.always(addPiece(row + column, reached - done, entry + ONE));
    done = reached;
    entry = 0;
  }
  inline.always(addPiece(row + last, height - done, entry + right - (last << SHIFT)));
}

/** The same for a piece no wider than a pixel. It always writes three cells, which saves a branch that is a toss-up. */
function addSteepPiece(row: i32, left: i32, right: i32, height: i32, rise: f64): void {
  const cell = row + (left >> SHIFT);
  const origin = left & ~(ONE - 1);
  const cut = min(right, origin + ONE);
  const first = select((rise * ((cut - left) as f64)) as i32, height, right > cut);
  const firstSpill = (first * (left - origin + cut - origin)) >> (SHIFT + 1);
  const secondSpill = ((height - first) * (right - cut)) >> (SHIFT + 1);
  store<i32>(cell << 2, load<i32>(cell << 2, CELLS) + first - firstSpill, CELLS);
  store<i32>(cell << 2, load<i32>(cell << 2, CELLS + 4) + firstSpill + height - first - secondSpill, CELLS + 4);
  store<i32>(cell << 2, load<i32>(cell << 2, CELLS + 8) + secondSpill, CELLS + 8);
  store<i8>(cell >> 2, -1, MARKS);
  store<i8>((cell + 1 + ((right > cut) as i32)) >> 2, -1, MARKS);
}

/** Adds `sign` times the area right of an edge to the cells. The edge runs down: `top` is less than `bottom`. */
export function addEdge(topX: i32, top: i32, bottomX: i32, bottom: i32, sign: i32, stride: i32): void {
  const width = abs(bottomX - topX);
  const slope = ((bottomX - topX) as f64) / ((bottom - top) as f64);
  const rise = (((bottom - top) * sign) as f64) / (max(width, 1) as f64);
  const isSteep = width < bottom - top;
  let x = topX;
  for (let y = top, row = (top >> SHIFT) * stride; y < bottom; row += stride) {
    const nextY = min((y | (ONE - 1)) + 1, bottom);
    const nextX = topX + ((slope * ((nextY - top) as f64)) as i32);
    const height = (nextY - y) * sign;
    if (isSteep) inline.always(addSteepPiece(row, min(x, nextX), max(x, nextX), height, rise));
    else inline.always(addRowPiece(row, min(x, nextX), max(x, nextX), height, rise));
    x = nextX;
    y = nextY;
  }
}

/** As `addEdge`, for an edge that stays in one column. */
export function addUpright(x: i32, top: i32, bottom: i32, sign: i32, stride: i32): void {
  for (let y = top, cell = (top >> SHIFT) * stride + (x >> SHIFT); y < bottom; cell += stride) {
    const nextY = min((y | (ONE - 1)) + 1, bottom);
    inline.always(addPiece(cell, (nextY - y) * sign, 2 * (x & (ONE - 1))));
    y = nextY;
  }
}

/** Adds the six steps of a command to the cells from `cell` on. */
export function addSteps(cell: i32, command: usize): void {
  const last = i32x4.extend_low_i16x8_s(v128.load32_zero(command, 12));
  v128.store(cell << 2, i32x4.add(v128.load(cell << 2, CELLS), v128.load16x4_s(command, 4)), CELLS);
  v128.store64_lane(cell << 2, i32x4.add(v128.load64_zero(cell << 2, CELLS + 16), last), 0, CELLS + 16);
  store<i16>(cell >> 2, -1, MARKS);
  store<i8>((cell + 5) >> 2, -1, MARKS);
}
