// Blurs of one line of vectors, from `line` to `spare`. src/kernels/plain-blur.ts is the twin.
import { weightsAddress } from './layout';

/** The nearest whole numbers to floats from 0 to 2²³. */
function rounded(floats: v128): v128 {
  const shift = f32x4.splat(8388608);
  return i32x4.sub(f32x4.add(floats, shift), shift);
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

/** Each pass covers only what is not blank and is needed by the next. */
export function threeBoxes(line: usize, spare: usize, fromLength: i32, toLength: i32, shift: i32, size: i32): void {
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

export function weigh(line: usize, spare: usize, fromLength: i32, toLength: i32, shift: i32, radius: i32): void {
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
