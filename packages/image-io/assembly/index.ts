// The two passes of src/shrink/filter-rows.ts. The pass down works on two rows at once, in whole numbers.

/** For each two bytes, the linear light of both (i16). Neighbours are alike, so little of it is in use at a time. */
const LIGHT_PAIRS: usize = 65536;

/** Samples are taken to linear light this many at a time, so that they stay in the cache. */
const SPAN: usize = 512;
const PAIRS = memory.data(512 * 4, 16);
const SPAN_LIGHT = memory.data(512 * 16, 16);

/** Turns `count` samples of two rows into offsets in `LIGHT_PAIRS`. */
function pairUp(upper: usize, lower: usize, count: usize): void {
  for (let x: usize = 0, to = PAIRS; x < count; x += 8, to += 32) {
    const pairs = v128.or(v128.load8x8_u(upper + x), i16x8.shl(v128.load8x8_u(lower + x), 8));
    v128.store(to, i32x4.shl(i32x4.extend_low_i16x8_u(pairs), 2));
    v128.store(to, i32x4.shl(i32x4.extend_high_i16x8_u(pairs), 2), 16);
  }
}

function lookUp(count: usize, to: usize): void {
  for (let from = PAIRS, end = PAIRS + (count << 2); from < end; from += 16, to += 64) {
    store<u32>(to, load<u32>(load<usize>(from), LIGHT_PAIRS));
    store<u32>(to, load<u32>(load<usize>(from, 4), LIGHT_PAIRS), 4);
    store<u32>(to, load<u32>(load<usize>(from, 8), LIGHT_PAIRS), 8);
    store<u32>(to, load<u32>(load<usize>(from, 12), LIGHT_PAIRS), 12);
  }
}

function addSpan(count: usize, sum: usize, weights: usize): void {
  const first = v128.load32_splat(weights);
  const second = v128.load32_splat(weights, 4);
  const third = v128.load32_splat(weights, 8);
  const fourth = v128.load32_splat(weights, 12);
  for (let from = SPAN_LIGHT, end = SPAN_LIGHT + (count << 4); from < end; from += 64, sum += 16) {
    const upper = i32x4.add(i32x4.dot_i16x8_s(v128.load(from), first), i32x4.dot_i16x8_s(v128.load(from, 16), second));
    const lower = i32x4.add(
      i32x4.dot_i16x8_s(v128.load(from, 32), third),
      i32x4.dot_i16x8_s(v128.load(from, 48), fourth),
    );
    v128.store(sum, i32x4.add(v128.load(sum), i32x4.add(upper, lower)));
  }
}

/**
 * Adds eight rows of `stride` bytes, which 16 divides, to some rows of sums (i32). Each target is 32 bytes: the address
 * of its sums, and from byte 16 on its weight for each of the eight rows (i16).
 */
export function addRows(rows: usize, stride: usize, targets: usize, targetCount: usize): void {
  for (let left: usize = 0; left < stride; left += SPAN) {
    const count = min(SPAN, stride - left);
    for (let pair: usize = 0, upper = rows + left; pair < 4; pair++, upper += stride << 1) {
      pairUp(upper, upper + stride, count);
      lookUp(count, SPAN_LIGHT + (pair << 4));
    }
    for (let target = targets; target < targets + (targetCount << 5); target += 32) {
      addSpan(count, load<usize>(target) + (left << 2), target + 16);
    }
  }
}

/** Moves `count` sums to a row of f32, and leaves zeros. */
export function takeSums(sums: usize, to: usize, count: usize): void {
  for (const end = sums + (count << 2); sums < end; sums += 16, to += 16) {
    v128.store(to, f32x4.convert_i32x4_s(v128.load(sums)));
    v128.store(sums, i32x4.splat(0));
  }
}

/**
 * Filters a row of f32, with `channels` to a pixel, into `count` opaque pixels of four f32. For each of those, `taps`
 * holds its first source pixel, an even count, and that many weights.
 */
export function filterSums(sums: usize, channels: usize, taps: usize, to: usize, count: usize): void {
  const step = channels << 2;
  for (const end = to + (count << 4); to < end; to += 16) {
    let from = sums + load<usize>(taps) * step;
    const last = taps + 8 + (load<u32>(taps, 4) << 2);
    let even = f32x4.splat(0);
    let odd = even;
    for (taps += 8; taps < last; taps += 8, from += step << 1) {
      even = f32x4.add(even, f32x4.mul(v128.load(from), v128.load32_splat(taps)));
      odd = f32x4.add(odd, f32x4.mul(v128.load(from + step), v128.load32_splat(taps, 4)));
    }
    const pixel = f32x4.add(even, odd);
    v128.store(to, channels === 1 ? v128.shuffle<f32>(pixel, pixel, 0, 0, 0, 0) : pixel);
    store<f32>(to, 1, 12);
  }
}
