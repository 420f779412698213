const BASE: u64 = 65521;
/** The lanes' sums stay below 2³² over this many bytes. */
const RUN: usize = 16384;

function total(lanes: v128): u64 {
  const pairs = i64x2.add(i64x2.extend_low_i32x4_u(lanes), i64x2.extend_high_i32x4_u(lanes));
  return i64x2.extract_lane(pairs, 0) + i64x2.extract_lane(pairs, 1);
}

/** Continues zlib's checksum over the bytes from `at` to `end`. */
export function adler32(start: u32, at: usize, end: usize): u32 {
  let low = <u64>(start & 0xffff);
  let high = <u64>(start >>> 16);
  while (at + 16 <= end) {
    const length = min(RUN, (end - at) & ~15);
    let sums = i32x4.splat(0);
    let earlier = sums;
    let weighted = sums;
    for (const stop = at + length; at < stop; at += 16) {
      const bytes = v128.load(at);
      const first = i32x4.dot_i16x8_s(i16x8.extend_low_i8x16_u(bytes), i16x8(16, 15, 14, 13, 12, 11, 10, 9));
      const second = i32x4.dot_i16x8_s(i16x8.extend_high_i8x16_u(bytes), i16x8(8, 7, 6, 5, 4, 3, 2, 1));
      weighted = i32x4.add(weighted, i32x4.add(first, second));
      earlier = i32x4.add(earlier, sums);
      sums = i32x4.add(sums, i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(bytes)));
    }
    high = (high + low * length + 16 * total(earlier) + total(weighted)) % BASE;
    low = (low + total(sums)) % BASE;
  }
  for (; at < end; at++) {
    low += load<u8>(at);
    high += low;
  }
  return <u32>(((high % BASE) << 16) | (low % BASE));
}
