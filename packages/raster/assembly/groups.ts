// Sets boxes of the layer aside while a group is painted there, and composites the two. A box starts and ends at even columns.
import { FULL, LAYER } from './layout';

/** Moves a box of the layer to `saved`, and clears it. `first` is its offset in the layer; all sizes are in bytes. */
export function saveBox(first: usize, width: usize, rows: i32, pitch: usize, saved: usize): void {
  for (; rows > 0; rows--, first += pitch) {
    for (let at = first; at < first + width; at += 16, saved += 16) {
      v128.store(saved, v128.load(at, LAYER));
      v128.store(at, i32x4.splat(0), LAYER);
    }
  }
}

/** The alphas of two pixels in all their lanes. Adding a 256th takes an alpha from FULL to OPAQUE. */
function weightsOf(pair: v128): v128 {
  const alpha = v128.shuffle<i16>(pair, pair, 3, 3, 3, 3, 7, 7, 7, 7);
  return i16x8.add(alpha, i16x8.shr_u(alpha, 8));
}

/** Lays a box of the layer, times `alpha`, over what was saved from there. */
export function composeBox(first: usize, width: usize, rows: i32, pitch: usize, saved: usize, alpha: i32): void {
  const alphas = i16x8.splat(alpha as i16);
  for (; rows > 0; rows--, first += pitch) {
    for (let at = first; at < first + width; at += 16, saved += 16) {
      const above = i16x8.q15mulr_sat_s(v128.load(at, LAYER), alphas);
      const below = v128.load(saved);
      const kept = i16x8.sub(below, i16x8.q15mulr_sat_s(below, inline.always(weightsOf(above))));
      v128.store(at, i16x8.min_u(i16x8.add(kept, above), i16x8.splat(FULL as i16)), LAYER);
    }
  }
}

/** Brings back as much of what was saved as the layer covers. */
export function maskBox(first: usize, width: usize, rows: i32, pitch: usize, saved: usize): void {
  for (; rows > 0; rows--, first += pitch) {
    for (let at = first; at < first + width; at += 16, saved += 16) {
      v128.store(at, i16x8.q15mulr_sat_s(v128.load(saved), inline.always(weightsOf(v128.load(at, LAYER)))), LAYER);
    }
  }
}

/** Multiplies a box, which may have any columns, by `alpha`. */
export function fadeBox(first: usize, width: usize, rows: i32, pitch: usize, alpha: i32): void {
  const alphas = i16x8.splat(alpha as i16);
  for (; rows > 0; rows--, first += pitch) {
    for (let at = first; at < first + width; at += 8) {
      v128.store64_lane(at, i16x8.q15mulr_sat_s(v128.load64_zero(at, LAYER), alphas), 0, LAYER);
    }
  }
}
