import { CELLS, GROUPS, LAYER, MARKS, ONE, SHIFT } from './layout';

// Cells and pixels are handled in groups of four. A group's number counts along the rows of the band.

/** Moves two pixels of the layer towards `color` by `weight`, which is "source over" for premultiplied pixels. */
function blendPair(pair: usize, color: v128, weight: v128): void {
  const old = v128.load(pair, LAYER);
  v128.store(pair, i16x8.add(old, i16x8.q15mulr_sat_s(i16x8.sub(color, old), weight)), LAYER);
}

/** Blends the groups from `from` up to `to`, which share one coverage. */
function blendSpan(from: i32, to: i32, color: v128, alpha: i32, coverage: i32): void {
  const weight = i16x8.splat(((min(max(coverage, 0), ONE) * alpha + ONE / 2) >> SHIFT) as i16);
  for (let offset = from << 5; offset < to << 5; offset += 32) {
    inline.always(blendPair(offset, color, weight));
    inline.always(blendPair(offset + 16, color, weight));
  }
}

/** Lists the lowest of the marks in `bits`, which belong to the groups from `first`, and returns the rest. */
function listMark(entry: usize, first: i32, bits: i32): i32 {
  store<i32>(entry, first + ctz(bits), GROUPS);
  return bits & (bits - 1);
}

/**
 * Lists the marked groups among `first` to `last` at byte `end` of the list, clears the marks, and returns the new end.
 * It writes four entries whether or not there are that many, which costs less than a branch that cannot be foreseen.
 */
export function listMarkedGroups(first: i32, last: i32, end: usize): usize {
  const isSparse = last - first > 48;
  for (let group = first; group <= last; group += 16) {
    let bits = i8x16.bitmask(v128.load(group, MARKS));
    if (isSparse && bits === 0) continue;
    v128.store(group, i32x4.splat(0), MARKS);
    let entry = end;
    end += popcnt(bits) << 2;
    do {
      bits = inline.always(listMark(entry, group, bits));
      bits = inline.always(listMark(entry + 4, group, bits));
      bits = inline.always(listMark(entry + 8, group, bits));
      bits = inline.always(listMark(entry + 12, group, bits));
      entry += 16;
    } while (bits !== 0);
  }
  return end;
}

/** Paints the listed groups and the spans between them, and clears the cells. Every row ends with no coverage. */
export function paintGroups(end: usize, pixel: i64, alpha: i32): void {
  const color = i64x2.splat(pixel);
  const zero = i32x4.splat(0);
  const one = i32x4.splat(ONE);
  const half = i32x4.splat(ONE / 2);
  const alphas = i32x4.splat(alpha);
  let carry = zero;
  let next = 0;
  for (let entry: usize = 0; entry < end; entry += 4) {
    const group = load<i32>(entry, GROUPS);
    const coverage = select(i32x4.extract_lane(carry, 0), 0, group > next);
    if (coverage !== 0) inline.always(blendSpan(next, group, color, alpha, coverage));
    next = group + 1;

    const steps = v128.load(group << 4, CELLS);
    v128.store(group << 4, zero, CELLS);
    const pairs = i32x4.add(steps, v128.shuffle<i32>(zero, steps, 3, 4, 5, 6));
    const sums = i32x4.add(i32x4.add(pairs, v128.shuffle<i32>(zero, pairs, 2, 3, 4, 5)), carry);
    carry = v128.shuffle<i32>(sums, sums, 3, 3, 3, 3);

    const clamped = i32x4.min_s(i32x4.max_s(sums, zero), one);
    const weights = i32x4.shr_s(i32x4.add(i32x4.dot_i16x8_s(clamped, alphas), half), SHIFT);
    const doubled = v128.or(weights, i32x4.shl(weights, 16));
    inline.always(blendPair(group << 5, color, v128.shuffle<i32>(doubled, doubled, 0, 0, 1, 1)));
    inline.always(blendPair((group << 5) + 16, color, v128.shuffle<i32>(doubled, doubled, 2, 2, 3, 3)));
  }
}
