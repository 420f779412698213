// The twin of src/boundary/peaks.ts. The highest peak that is left is at `PEAKS`.
import { CONTOUR_ENDS, PEAKS, POINTS } from './layout';

/** The bytes of the heap that are in use. */
export let peakBytes = 0;

/** The vertex after a contour's last. */
export function endOf(contour: i32): i32 {
  return contour < 0 ? 0 : load<i32>(contour << 2, CONTOUR_ENDS) << 3;
}

function falls(from: i32, to: i32): i32 {
  const drop = load<f64>(to, POINTS + 8) - load<f64>(from, POINTS + 8);
  return ((drop > 0) as i32) | (((drop === 0) as i32) & ((load<f64>(to, POINTS) > load<f64>(from, POINTS)) as i32));
}

/** Moves the peak at `from` to its place in the heap, at or below `to`. */
function sink(from: i32, to: i32): void {
  const peak = v128.load(from, PEAKS);
  const y = load<f64>(from, PEAKS);
  for (let child = 2 * to + 16; child < peakBytes; to = child, child = 2 * to + 16) {
    if (child + 16 < peakBytes) child += ((load<f64>(child, PEAKS + 16) < load<f64>(child, PEAKS)) as i32) << 4;
    if (load<f64>(child, PEAKS) >= y) break;
    v128.store(to, v128.load(child, PEAKS), PEAKS);
  }
  v128.store(to, peak, PEAKS);
}

export function findPeaks(contours: i32): void {
  let used = 0;
  for (let contour = 0; contour < contours; contour++) {
    const first = endOf(contour - 1);
    const last = endOf(contour) - 16;
    let wasFalling = falls(last, first);
    for (let vertex = first; vertex <= last; vertex += 16) {
      const falling = inline.always(falls(vertex, select(first, vertex + 16, vertex === last)));
      // Every point is written and only a peak is kept, which saves a branch that is a toss-up.
      store<f64>(used, load<f64>(vertex, POINTS + 8), PEAKS);
      store<i32>(used, vertex, PEAKS + 8);
      store<i32>(used, contour, PEAKS + 12);
      used += (falling & ~wasFalling) << 4;
      wasFalling = falling;
    }
  }
  peakBytes = used;
  for (let at = ((used >> 5) << 4) - 16; at >= 0; at -= 16) sink(at, at);
}

export function dropPeak(): void {
  peakBytes -= 16;
  sink(peakBytes, 0);
}
