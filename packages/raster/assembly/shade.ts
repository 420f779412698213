// Blends a shader's colours through the coverage of one row.
import { CELLS, COLORS, FULL, GROUPS, LAYER, MARKS, ONE, SHIFT, WEIGHTS } from './layout';

/**
 * Turns the cells of the groups `first` to `last` of a row into weights, and clears them. Lists at `GROUPS` the start
 * and the end of each span of pixels that has weight, and returns how many numbers that is.
 */
export function weighGroups(origin: i32, first: i32, last: i32, alpha: i32): i32 {
  const zero = i32x4.splat(0);
  let carry = zero;
  let listed = 0;
  let wasCovered = 0;
  memory.fill(MARKS + origin + first, 0, last - first + 1);
  for (let group = first; group <= last; group++) {
    const steps = v128.load((origin + group) << 4, CELLS);
    v128.store((origin + group) << 4, zero, CELLS);
    const pairs = i32x4.add(steps, v128.shuffle<i32>(zero, steps, 3, 4, 5, 6));
    const sums = i32x4.add(i32x4.add(pairs, v128.shuffle<i32>(zero, pairs, 2, 3, 4, 5)), carry);
    carry = v128.shuffle<i32>(sums, sums, 3, 3, 3, 3);

    const clamped = i32x4.min_s(i32x4.max_s(sums, zero), i32x4.splat(ONE));
    const weights = i32x4.shr_s(i32x4.add(i32x4.dot_i16x8_s(clamped, i32x4.splat(alpha)), i32x4.splat(ONE / 2)), SHIFT);
    v128.store(group << 4, v128.or(weights, i32x4.shl(weights, 16)), WEIGHTS);

    const covered = i32x4.bitmask(i32x4.gt_s(weights, zero));
    for (let changes = (covered ^ ((covered << 1) | wasCovered)) & 15; changes !== 0; changes &= changes - 1) {
      store<i32>(listed++ << 2, (group << 2) + ctz(changes), GROUPS);
    }
    wasCovered = covered >> 3;
  }
  return listed;
}

/** Lays the pixels at `COLORS` over a span of a row of the layer. The pixel after a span has no weight. */
export function blendColors(origin: i32, start: i32, end: i32): void {
  for (let x = start; x < end; x += 2) {
    const weights = v128.load64_zero(x << 2, WEIGHTS);
    const color = v128.load((x - start) << 3, COLORS);
    const above = i16x8.q15mulr_sat_s(color, v128.shuffle<i32>(weights, weights, 0, 0, 1, 1));
    const alpha = v128.shuffle<i16>(above, above, 3, 3, 3, 3, 7, 7, 7, 7);
    const below = v128.load((origin + x) << 3, LAYER);
    // Adding a 256th takes an alpha from FULL to OPAQUE.
    const hidden = i16x8.q15mulr_sat_s(below, i16x8.add(alpha, i16x8.shr_u(alpha, 8)));
    v128.store(
      (origin + x) << 3,
      i16x8.min_u(i16x8.add(i16x8.sub(below, hidden), above), i16x8.splat(FULL as i16)),
      LAYER,
    );
  }
}
