// Blurs along one axis, eight samples abreast. They are gathered into a line of vectors, blurred there, and scattered.
// src/kernels/plain-blur.ts is the twin.
import { rounded, weightsAddress } from './layout';

let fromLength = 0;
let toLength = 0;
/** Where the result starts, counted from the start of the source. */
let shift = 0;
/** The width of a box, or 0 for weights. */
let size = 0;
let radius = 0;
let line: usize = 0;
let spare: usize = 0;

export function setBoxes(width: i32): void {
  size = width;
}

export function setWeights(count: i32): void {
  size = 0;
  radius = count >> 1;
}

/** Makes places `first` to `end` the means of the source from `before` places back to `after` places on. */
function box(from: usize, start: i32, stop: i32, to: usize, first: i32, end: i32, before: i32, after: i32): void {
  const share = f32x4.splat(<f32>(1.0 / <f64>(before + after + 1)));
  const length = <u32>max(stop - start, 0);
  let low = i32x4.splat(0);
  let high = low;
  for (let at = max(first - before, start), last = min(first + after, stop); at < last; at++) {
    const address = from + ((at - start) << 4);
    low = i32x4.add(low, v128.load16x4_u(address));
    high = i32x4.add(high, v128.load16x4_u(address, 8));
  }
  let entering = first + after - start;
  let leaving = first - before - start;
  for (let count = end - first; count > 0; count--, entering++, leaving++, to += 16) {
    if (<u32>entering < length) {
      low = i32x4.add(low, v128.load16x4_u(from + (entering << 4)));
      high = i32x4.add(high, v128.load16x4_u(from + (entering << 4), 8));
    }
    const lowMean = rounded(f32x4.mul(f32x4.convert_i32x4_s(low), share));
    v128.store(to, i16x8.narrow_i32x4_s(lowMean, rounded(f32x4.mul(f32x4.convert_i32x4_s(high), share))));
    if (<u32>leaving < length) {
      low = i32x4.sub(low, v128.load16x4_u(from + (leaving << 4)));
      high = i32x4.sub(high, v128.load16x4_u(from + (leaving << 4), 8));
    }
  }
}

function weigh(): void {
  for (let place = 0; place < toLength; place++) {
    const start = place + shift - radius;
    let low = i32x4.splat(1 << 13);
    let high = low;
    for (let at = max(start, 0), end = min(start + 2 * radius + 1, fromLength); at < end; at++) {
      const weight = v128.load16_splat(weightsAddress + ((at - start) << 1));
      const samples = v128.load(line + (at << 4));
      low = i32x4.add(low, i32x4.extmul_low_i16x8_s(samples, weight));
      high = i32x4.add(high, i32x4.extmul_high_i16x8_s(samples, weight));
    }
    v128.store(spare + (place << 4), i16x8.narrow_i32x4_s(i32x4.shr_s(low, 14), i32x4.shr_s(high, 14)));
  }
}

/** From `line` to `spare`. Each pass covers only what is not blank and is needed by the next. */
function blurLine(): void {
  if (size == 0) return weigh();
  const half = size >> 1;
  const rest = size - 1 - half;
  const end = shift + toLength;
  const first1 = max(-rest, shift - rest - half);
  const end1 = min(fromLength + half, end + 2 * half);
  const first2 = max(-rest - half, shift - half);
  const end2 = min(fromLength + half + rest, end + half);
  box(line, 0, fromLength, spare, first1, end1, half, rest);
  box(spare, first1, end1, line, first2, end2, rest, half);
  box(line, first2, end2, spare, shift, end, half, half);
}

function begin(from: i32, to: i32, offset: i32, lines: usize, lineBytes: i32): void {
  fromLength = from;
  toLength = to;
  shift = offset;
  line = lines;
  spare = lines + lineBytes;
}

/** Blurs down `count` columns of samples. Up to 16 bytes after `to` are overwritten. */
export function blurColumns(
  from: usize,
  to: usize,
  count: i32,
  fromRows: i32,
  toRows: i32,
  offset: i32,
  lines: usize,
  lineBytes: i32,
): void {
  begin(fromRows, toRows, offset, lines, lineBytes);
  const pitch = count << 1;
  // The last columns go first, because they spill into the start of the next row.
  for (let column = (count - 1) & ~7; column >= 0; column -= 8) {
    for (let y = 0, at = from + (column << 1); y < fromRows; y++, at += pitch)
      v128.store(lines + (y << 4), v128.load(at));
    blurLine();
    const blurred = spare;
    for (let y = 0, at = to + (column << 1); y < toRows; y++, at += pitch)
      v128.store(at, v128.load(blurred + (y << 4)));
  }
}

/** Blurs along `count` rows of 1 or 4 channels. Both pictures need room for a multiple of 8 rows. */
export function blurRows(
  from: usize,
  to: usize,
  count: i32,
  fromWidth: i32,
  toWidth: i32,
  offset: i32,
  lines: usize,
  lineBytes: i32,
  channels: i32,
): void {
  begin(fromWidth, toWidth, offset, lines, lineBytes);
  const fromPitch = fromWidth * channels * 2;
  const toPitch = toWidth * channels * 2;
  const abreast = 8 / channels;
  for (let y = 0; y < count; y += abreast, from += abreast * fromPitch, to += abreast * toPitch) {
    if (channels == 1) transpose(from, fromPitch, 16, lines, 16, 128, fromWidth);
    else {
      for (let x = 0; x < fromWidth; x++) {
        store<u64>(lines + (x << 4), load<u64>(from + (x << 3)));
        store<u64>(lines + (x << 4), load<u64>(from + fromPitch + (x << 3)), 8);
      }
    }
    blurLine();
    const blurred = spare;
    if (channels == 1) {
      const whole = toWidth & ~7;
      transpose(blurred, 16, 128, to, toPitch, 16, whole);
      for (let x = whole; x < toWidth; x++) {
        for (let row = 0; row < 8; row++)
          store<u16>(to + row * toPitch + (x << 1), load<u16>(blurred + (x << 4) + (row << 1)));
      }
    } else {
      for (let x = 0; x < toWidth; x++) {
        store<u64>(to + (x << 3), load<u64>(blurred + (x << 4)));
        store<u64>(to + toPitch + (x << 3), load<u64>(blurred + (x << 4), 8));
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
    storeColumns(lowPairs(r0, r1), lowPairs(r2, r3), lowPairs(r4, r5), lowPairs(r6, r7), to, toPitch);
    storeColumns(highPairs(r0, r1), highPairs(r2, r3), highPairs(r4, r5), highPairs(r6, r7), to + 4 * toPitch, toPitch);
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
