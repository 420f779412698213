import { CELLS, EXTENTS, LAYER, MARK_STRIDE, MARKS, ONE, SHIFT } from './layout';

/** Moves two pixels of the layer towards `color` by `weight`, which is "source over" for premultiplied pixels. */
function blendPair(pair: usize, color: v128, weight: v128): void {
  const old = v128.load(pair);
  v128.store(pair, i16x8.add(old, i16x8.q15mulr_sat_s(i16x8.sub(color, old), weight)));
}

/** Blends whole groups of four pixels that share one coverage. */
function blendSpan(from: usize, to: usize, color: v128, alpha: i32, coverage: i32): void {
  const weight = i16x8.splat(((min(max(coverage, 0), ONE) * alpha + ONE / 2) >> SHIFT) as i16);
  for (let group = from; group < to; group += 32) {
    inline.always(blendPair(group, color, weight));
    inline.always(blendPair(group + 16, color, weight));
  }
}

/** Blends four pixels, each with its own coverage. */
function blendGroup(group: usize, color: v128, alpha: v128, coverage: v128): void {
  const clamped = i32x4.min_s(i32x4.max_s(coverage, i32x4.splat(0)), i32x4.splat(ONE));
  const weights = i32x4.shr_s(i32x4.add(i32x4.dot_i16x8_s(clamped, alpha), i32x4.splat(ONE / 2)), SHIFT);
  const doubled = v128.or(weights, i32x4.shl(weights, 16));
  inline.always(blendPair(group, color, v128.shuffle<i32>(doubled, doubled, 0, 4, 1, 5)));
  inline.always(blendPair(group + 16, color, v128.shuffle<i32>(doubled, doubled, 2, 6, 3, 7)));
}

/** The running sums of four cells, which are then cleared. */
function takeSums(cells: usize): v128 {
  const zero = i32x4.splat(0);
  const steps = v128.load(cells);
  v128.store(cells, zero);
  const pairs = i32x4.add(steps, v128.shuffle<i32>(zero, steps, 3, 4, 5, 6));
  return i32x4.add(pairs, v128.shuffle<i32>(zero, pairs, 2, 3, 4, 5));
}

/** Paints a row through the coverage in its cells, and clears them. Only columns `left` to `right` hold any. */
export function paintRow(row: i32, left: i32, right: i32, stride: i32, color: v128, alpha: i32): void {
  const cells: usize = CELLS + row * (stride << 2);
  const layer: usize = LAYER + row * (stride << 3);
  const alphas = i32x4.splat(alpha);
  let coverage = 0;
  let painted = 0;
  for (let word = left >> 8; word <= right >> 8; word++) {
    const marks: usize = MARKS + row * MARK_STRIDE + (word << 3);
    let bits = load<u64>(marks);
    store<u64>(marks, 0);
    for (; bits !== 0; bits &= bits - 1) {
      const column = (word << 8) + ((ctz(bits) as i32) << 2);
      if (column > painted && coverage !== 0) {
        inline.always(blendSpan(layer + (painted << 3), layer + (column << 3), color, alpha, coverage));
      }
      const sums = i32x4.add(inline.always(takeSums(cells + (column << 2))), i32x4.splat(coverage));
      inline.always(blendGroup(layer + (column << 3), color, alphas, sums));
      coverage = i32x4.extract_lane(sums, 3);
      painted = column + 4;
    }
  }
  if (painted === 0) return;
  const extent: usize = EXTENTS + (row << 3);
  const end = load<i32>(extent, 4);
  store<i32>(extent, end === 0 ? left & ~3 : min(load<i32>(extent), left & ~3));
  store<i32>(extent, max(end, painted), 4);
}
