// Rows of bytes to and from premultiplied linear light, four f32 a pixel. src/resize/plain-kernel.ts is the twin.

/** The linear light of each byte (f32). */
const LIGHT = memory.data(256 * 4, 16);
/** For each byte, the least light that rounds to the next one (f32). */
const THRESHOLDS = memory.data(256 * 4, 16);
/** The byte for the least light in each of BINS equal steps. No step holds two thresholds. */
const BYTES = memory.data(4096 + 16, 16);
const BINS: f32 = 4096;

export const lightAddress = LIGHT;
export const thresholdsAddress = THRESHOLDS;
export const bytesAddress = BYTES;

/** `red` to `alpha` are offsets within a pixel of `stride` bytes; `alpha` is negative where there is none. */
export function decodeBytes(
  from: usize,
  to: usize,
  count: i32,
  stride: i32,
  red: i32,
  green: i32,
  blue: i32,
  alpha: i32,
): void {
  const opaque = f32x4.splat(1);
  for (const end = to + (count << 4); to < end; to += 16, from += stride) {
    let pixel = v128.load32_lane((<usize>load<u8>(from + red)) << 2, opaque, 0, LIGHT);
    pixel = v128.load32_lane((<usize>load<u8>(from + green)) << 2, pixel, 1, LIGHT);
    pixel = v128.load32_lane((<usize>load<u8>(from + blue)) << 2, pixel, 2, LIGHT);
    if (alpha >= 0) pixel = f32x4.mul(pixel, f32x4.splat(<f32>load<u8>(from + alpha) * <f32>(1.0 / 255)));
    v128.store(to, pixel);
  }
}

/** Looks up pixels of 1, 2, 4 or 8 bits in a table of decoded pixels. */
export function decodeIndices(from: usize, to: usize, count: i32, bits: i32, table: usize): void {
  const mask = (1 << bits) - 1;
  for (let bit = 0, end = count * bits; bit < end; bit += bits, to += 16) {
    const index = ((<i32>load<u8>(from + (bit >> 3))) >> (8 - bits - (bit & 7))) & mask;
    v128.store(to, v128.load(table + (index << 4)));
  }
}

function byteOf(light: f32, bin: i32): i32 {
  const byte = <i32>load<u8>(bin, BYTES);
  return byte + i32(light >= load<f32>(byte << 2, THRESHOLDS));
}

/** The reverse of `decodeBytes`, rounding to the nearest byte. A pixel whose alpha rounds to 0 is all zeros. */
export function encodeBytes(
  from: usize,
  to: usize,
  count: i32,
  stride: i32,
  red: i32,
  green: i32,
  blue: i32,
  alpha: i32,
): void {
  const zero = f32x4.splat(0);
  const one = f32x4.splat(1);
  for (const end = from + (count << 4); from < end; from += 16, to += stride) {
    const pixel = v128.load(from);
    const cover = v128.load32_splat(from, 12);
    const scaledCover = f32x4.add(f32x4.mul(f32x4.pmin(one, cover), f32x4.splat(255)), f32x4.splat(0.5));
    const visible = f32x4.ge(scaledCover, one);
    const light = v128.and(f32x4.pmin(one, f32x4.pmax(zero, f32x4.div(pixel, cover))), visible);
    const bins = i32x4.trunc_sat_f32x4_s(f32x4.mul(light, f32x4.splat(BINS)));
    store<u8>(to + red, inline.always(byteOf(f32x4.extract_lane(light, 0), i32x4.extract_lane(bins, 0))));
    store<u8>(to + green, inline.always(byteOf(f32x4.extract_lane(light, 1), i32x4.extract_lane(bins, 1))));
    store<u8>(to + blue, inline.always(byteOf(f32x4.extract_lane(light, 2), i32x4.extract_lane(bins, 2))));
    if (alpha >= 0)
      store<u8>(to + alpha, i32x4.extract_lane(i32x4.trunc_sat_f32x4_s(v128.and(scaledCover, visible)), 0));
  }
}
