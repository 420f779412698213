/** Divides by 255, rounding exactly. */
function divideBy255(product: v128): v128 {
  const raised = i16x8.add(product, i16x8.splat(128));
  return i16x8.shr_u(i16x8.add(raised, i16x8.shr_u(raised, 8)), 8);
}

/**
 * Lays `count` rgba8 pixels over white, and leaves them in the same place as rgb8. It works in fours, so it may touch
 * three pixels more.
 */
export function packRgb(pixels: usize, count: i32): void {
  const end = pixels + 4 * <usize>count;
  for (let from = pixels, to = pixels; from < end; from += 16, to += 12) {
    const rgba = v128.load(from);
    const alpha = i8x16.shuffle(rgba, rgba, 3, 3, 3, 3, 7, 7, 7, 7, 11, 11, 11, 11, 15, 15, 15, 15);
    const ink = v128.not(rgba);
    const low = divideBy255(i16x8.extmul_low_i8x16_u(ink, alpha));
    const high = divideBy255(i16x8.extmul_high_i8x16_u(ink, alpha));
    const flat = v128.not(i8x16.narrow_i16x8_u(low, high));
    v128.store(to, i8x16.shuffle(flat, flat, 0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 3, 7, 11, 15));
  }
}
