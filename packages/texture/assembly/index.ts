// Halves rows of argb8 colours. A linear row is as in imaging: red, green and blue light times alpha, then alpha, in f32.
// The sums are taken as imaging's box filter takes them, which is the twin, so the two give the same bits.

/** The linear light of each byte (f32). */
const LIGHT = memory.data(256 * 4, 16);
/** For each byte, the least light that rounds to the next one (f32). */
const THRESHOLDS = memory.data(256 * 4, 16);
/** For each multiple of 1/4096, the least byte that any light which rounds to it can have. It has at most one other. */
const BYTES = memory.data(4096 + 16, 16);
/** Adding this to a small f32 leaves the nearest whole number in its low bits, far quicker than a conversion does. */
const ROUNDER: f32 = 8388608;

export const lightAddress = LIGHT;
export const thresholdsAddress = THRESHOLDS;
export const bytesAddress = BYTES;

function midway(a: v128, b: v128): v128 {
  return f32x4.add(a, f32x4.mul(f32x4.sub(b, a), f32x4.splat(0.5)));
}

function lightAt(texel: usize): v128 {
  let light = v128.load32_lane((<usize>load<u8>(texel, 1)) << 2, f32x4.splat(1), 0, LIGHT);
  light = v128.load32_lane((<usize>load<u8>(texel, 2)) << 2, light, 1, LIGHT);
  light = v128.load32_lane((<usize>load<u8>(texel, 3)) << 2, light, 2, LIGHT);
  return f32x4.mul(light, f32x4.splat(<f32>load<u8>(texel) * <f32>(1.0 / 255)));
}

/** Makes `count` linear texels from two rows of argb8. */
export function halveBytes(above: usize, below: usize, to: usize, count: i32): void {
  for (const end = to + (count << 4); to < end; to += 16, above += 8, below += 8) {
    const upper = inline.always(midway(lightAt(above), lightAt(above + 4)));
    const lower = inline.always(midway(lightAt(below), lightAt(below + 4)));
    v128.store(to, inline.always(midway(upper, lower)));
  }
}

/** Makes `count` linear texels from two linear rows. */
export function halveLinear(above: usize, below: usize, to: usize, count: i32): void {
  for (const end = to + (count << 4); to < end; to += 16, above += 32, below += 32) {
    const upper = inline.always(midway(v128.load(above), v128.load(above, 16)));
    const lower = inline.always(midway(v128.load(below), v128.load(below, 16)));
    v128.store(to, inline.always(midway(upper, lower)));
  }
}

function nearestByte(light: f32, bin: u32): u32 {
  const least = <u32>load<u8>(bin, BYTES);
  return least + u32(light >= load<f32>(least << 2, THRESHOLDS));
}

/** A linear row, whose values lie from 0 to 1, to argb8. A texel whose alpha rounds to 0 is all zeros. */
export function encode(from: usize, to: usize, count: i32): void {
  for (const end = from + (count << 4); from < end; from += 16, to += 4) {
    const alpha = reinterpret<u32>(floor(load<f32>(from, 12) * 255 + 0.5) + ROUNDER) & 255;
    if (alpha === 0) {
      store<u32>(to, 0);
      continue;
    }
    const light = f32x4.pmin(f32x4.splat(1), f32x4.div(v128.load(from), v128.load32_splat(from, 12)));
    const bins = f32x4.add(f32x4.mul(light, f32x4.splat(4096)), f32x4.splat(ROUNDER));
    const red = inline.always(nearestByte(f32x4.extract_lane(light, 0), i16x8.extract_lane_u(bins, 0)));
    const green = inline.always(nearestByte(f32x4.extract_lane(light, 1), i16x8.extract_lane_u(bins, 2)));
    const blue = inline.always(nearestByte(f32x4.extract_lane(light, 2), i16x8.extract_lane_u(bins, 4)));
    store<u32>(to, alpha | (red << 8) | (green << 16) | (blue << 24));
  }
}

/** Turns rgba8 texels into argb8, in place. It works in fours, so it may touch three more than `count`. */
export function alphaFirst(at: usize, count: i32): void {
  for (const end = at + (count << 2); at < end; at += 16) {
    const rgba = v128.load(at);
    v128.store(at, i8x16.shuffle(rgba, rgba, 3, 0, 1, 2, 7, 4, 5, 6, 11, 8, 9, 10, 15, 12, 13, 14));
  }
}
