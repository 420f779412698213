// Filters along one axis, eight samples abreast. They are gathered into a line of vectors, filtered there, and scattered.
import { threeBoxes, weigh } from './blur';
import { extremes } from './extremes';
import { wideBoxes } from './wide-blur';

/** In the order of `LINE_FILTERS` in src/kernels/simd-kernel.ts. */
const enum Type {
  Boxes,
  WideBoxes,
  Weights,
  Dilate,
  Erode,
}

let type = Type.Boxes;
/** The width of a box, or else the radius. */
let size: f64 = 0;
let fromLength = 0;
let toLength = 0;
/** Where the result starts, counted from the start of the source. */
let shift: f64 = 0;
let line: usize = 0;
let spare: usize = 0;
let scratch: usize = 0;

export function setFilter(newType: Type, newSize: f64): void {
  type = newType;
  size = newSize;
}

/** From `line` to `spare`. */
function filterLine(): void {
  if (type === Type.Boxes) threeBoxes(line, spare, fromLength, toLength, <i32>shift, <i32>size);
  else if (type === Type.WideBoxes) wideBoxes(line, spare, scratch, fromLength, toLength, shift, size);
  else if (type === Type.Weights) weigh(line, spare, fromLength, toLength, <i32>shift, <i32>size);
  else extremes(line, spare, scratch, fromLength, toLength, <i64>shift, <i64>size, type === Type.Erode);
}

function begin(from: i32, to: i32, offset: f64, lines: usize, lineBytes: i32): void {
  fromLength = from;
  toLength = to;
  shift = offset;
  line = lines;
  spare = lines + lineBytes;
  scratch = spare + lineBytes;
}

/** Filters down `count` columns of samples. Up to 16 bytes after `to` are overwritten. */
export function filterColumns(
  from: usize,
  to: usize,
  count: i32,
  fromRows: i32,
  toRows: i32,
  offset: f64,
  lines: usize,
  lineBytes: i32,
): void {
  begin(fromRows, toRows, offset, lines, lineBytes);
  const pitch = count << 1;
  // The last columns go first, because they spill into the start of the next row.
  for (let column = (count - 1) & ~7; column >= 0; column -= 8) {
    for (let y = 0, at = from + (column << 1); y < fromRows; y++, at += pitch)
      v128.store(lines + (y << 4), v128.load(at));
    filterLine();
    const made = spare;
    for (let y = 0, at = to + (column << 1); y < toRows; y++, at += pitch) v128.store(at, v128.load(made + (y << 4)));
  }
}

/** Filters along `count` rows of 1 or 4 channels. Both pictures need room for a multiple of 8 rows. */
export function filterRows(
  from: usize,
  to: usize,
  count: i32,
  fromWidth: i32,
  toWidth: i32,
  offset: f64,
  lines: usize,
  lineBytes: i32,
  channels: i32,
): void {
  begin(fromWidth, toWidth, offset, lines, lineBytes);
  const fromPitch = fromWidth * channels * 2;
  const toPitch = toWidth * channels * 2;
  const abreast = 8 / channels;
  for (let y = 0; y < count; y += abreast, from += abreast * fromPitch, to += abreast * toPitch) {
    if (channels === 1) transpose(from, fromPitch, 16, lines, 16, 128, fromWidth);
    else {
      for (let x = 0; x < fromWidth; x++) {
        store<u64>(lines + (x << 4), load<u64>(from + (x << 3)));
        store<u64>(lines + (x << 4), load<u64>(from + fromPitch + (x << 3)), 8);
      }
    }
    filterLine();
    const made = spare;
    if (channels === 1) {
      const whole = toWidth & ~7;
      transpose(made, 16, 128, to, toPitch, 16, whole);
      for (let x = whole; x < toWidth; x++) {
        for (let row = 0; row < 8; row++)
          store<u16>(to + row * toPitch + (x << 1), load<u16>(made + (x << 4) + (row << 1)));
      }
    } else {
      for (let x = 0; x < toWidth; x++) {
        store<u64>(to + (x << 3), load<u64>(made + (x << 4)));
        store<u64>(to + toPitch + (x << 3), load<u64>(made + (x << 4), 8));
      }
    }
  }
}

/** Transposes blocks of 8 × 8 samples until `length` places are done. A pitch leads to the next row, a step to the next block. */
function transpose(
  from: usize,
  fromPitch: i32,
  fromStep: i32,
  to: usize,
  toPitch: i32,
  toStep: i32,
  length: i32,
): void {
  for (; length > 0; length -= 8, from += fromStep, to += toStep) {
    const r0 = v128.load(from),
      r1 = v128.load(from + fromPitch);
    const r2 = v128.load(from + 2 * fromPitch),
      r3 = v128.load(from + 3 * fromPitch);
    const r4 = v128.load(from + 4 * fromPitch),
      r5 = v128.load(from + 5 * fromPitch);
    const r6 = v128.load(from + 6 * fromPitch),
      r7 = v128.load(from + 7 * fromPitch);
    inline.always(storeColumns(lowPairs(r0, r1), lowPairs(r2, r3), lowPairs(r4, r5), lowPairs(r6, r7), to, toPitch));
    inline.always(
      storeColumns(
        highPairs(r0, r1),
        highPairs(r2, r3),
        highPairs(r4, r5),
        highPairs(r6, r7),
        to + 4 * toPitch,
        toPitch,
      ),
    );
  }
}

function lowPairs(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 0, 8, 1, 9, 2, 10, 3, 11);
}

function highPairs(a: v128, b: v128): v128 {
  return v128.shuffle<i16>(a, b, 4, 12, 5, 13, 6, 14, 7, 15);
}

function storeColumns(a: v128, b: v128, c: v128, d: v128, to: usize, pitch: i32): void {
  const upperLeft = v128.shuffle<i32>(a, b, 0, 4, 1, 5),
    upperRight = v128.shuffle<i32>(a, b, 2, 6, 3, 7);
  const lowerLeft = v128.shuffle<i32>(c, d, 0, 4, 1, 5),
    lowerRight = v128.shuffle<i32>(c, d, 2, 6, 3, 7);
  v128.store(to, v128.shuffle<i64>(upperLeft, lowerLeft, 0, 2));
  v128.store(to + pitch, v128.shuffle<i64>(upperLeft, lowerLeft, 1, 3));
  v128.store(to + 2 * pitch, v128.shuffle<i64>(upperRight, lowerRight, 0, 2));
  v128.store(to + 3 * pitch, v128.shuffle<i64>(upperRight, lowerRight, 1, 3));
}
