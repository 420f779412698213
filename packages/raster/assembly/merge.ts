import { FULL, PIXELS } from './layout';

/** A layer pixel with less alpha than this, half of an 8-bit step, leaves the bitmap's pixel alone. */
const FAINTEST = 64;
/** One with this much hides the bitmap's pixel: rounding keeps an opaque paint just short of FULL. */
const SOLID = FULL - 4;

function byteOf(pixels: v128, shift: i32): v128 {
  return f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(pixels, shift), i32x4.splat(255)));
}

/** Rounds to a byte: adding 2²³ leaves the nearest whole number in a float's low bits. */
function toByte(value: v128): v128 {
  return v128.and(f32x4.add(f32x4.pmin(value, f32x4.splat(255)), f32x4.splat(8388608)), i32x4.splat(255));
}

function mergeChannel(layer: v128, pixels: v128, shift: i32, kept: v128, scale: v128): v128 {
  const above = f32x4.mul(f32x4.convert_i32x4_s(layer), f32x4.splat(255));
  const sum = f32x4.add(above, f32x4.mul(inline.always(byteOf(pixels, shift)), kept));
  return i32x4.shl(inline.always(toByte(f32x4.mul(sum, scale))), shift);
}

/** Four premultiplied pixels of the layer, over four straight ones of the bitmap. */
function mergeGroup(first: v128, second: v128, pixels: v128): v128 {
  const redGreen = v128.shuffle<i32>(first, second, 0, 2, 4, 6);
  const blueAlpha = v128.shuffle<i32>(first, second, 1, 3, 5, 7);
  const low = i32x4.splat(0xffff);
  const alpha = i32x4.shr_u(blueAlpha, 16);
  const clear = f32x4.convert_i32x4_s(i32x4.sub(i32x4.splat(FULL), alpha));
  const kept = f32x4.mul(f32x4.mul(inline.always(byteOf(pixels, 24)), clear), f32x4.splat(1.0 / 255));
  const total = f32x4.add(f32x4.convert_i32x4_s(alpha), kept);
  const scale = f32x4.div(f32x4.splat(1), total);
  let merged = i32x4.shl(inline.always(toByte(f32x4.mul(total, f32x4.splat(1.0 / 128)))), 24);
  merged = v128.or(merged, inline.always(mergeChannel(v128.and(redGreen, low), pixels, 0, kept, scale)));
  merged = v128.or(merged, inline.always(mergeChannel(i32x4.shr_u(redGreen, 16), pixels, 8, kept, scale)));
  merged = v128.or(merged, inline.always(mergeChannel(v128.and(blueAlpha, low), pixels, 16, kept, scale)));
  return v128.bitselect(pixels, merged, i32x4.lt_s(alpha, i32x4.splat(FAINTEST)));
}

/** Lays `count` pixels of the layer over those at `PIXELS`, and clears them. */
export function mergePixels(layer: usize, count: i32): void {
  const end: usize = PIXELS + (count << 2);
  for (let pixels: usize = PIXELS; pixels < end; pixels += 16, layer += 32) {
    const first = v128.load(layer);
    const second = v128.load(layer, 16);
    if (!v128.any_true(v128.or(first, second))) continue;
    const half = i16x8.splat(64);
    let merged = i8x16.narrow_i16x8_u(i16x8.shr_u(i16x8.add(first, half), 7), i16x8.shr_u(i16x8.add(second, half), 7));
    const isSolid = i32x4.ge_s(v128.shuffle<i32>(first, second, 1, 3, 5, 7), i32x4.splat(SOLID << 16));
    if (!i32x4.all_true(isSolid)) {
      merged = v128.bitselect(merged, inline.always(mergeGroup(first, second, v128.load(pixels))), isSolid);
    }
    v128.store(pixels, merged);
    v128.store(layer, i32x4.splat(0));
    v128.store(layer, i32x4.splat(0), 16);
  }
}
