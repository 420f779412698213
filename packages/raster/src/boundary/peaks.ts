import type { Outline } from '../outline/outline.js';

/** A point from which its contour falls both ways, so that two chains start there. */
export interface Peak {
  readonly y: number;
  /** Indices, in the outline's coordinates, of the point and of its contour's first and last points. */
  readonly vertex: number;
  readonly first: number;
  readonly last: number;
}

/** The outline's peaks, from the top down. Of two points at one height, the left one counts as the higher. */
export function findPeaks({ points, contourEnds }: Outline): Peak[] {
  const { coordinates } = points;
  const peaks: Peak[] = [];
  let first = 0;
  for (const end of contourEnds) {
    const last = end - 2;
    let wasFalling = falls(coordinates, last, first);
    for (let vertex = first; vertex <= last; vertex += 2) {
      const falling = falls(coordinates, vertex, vertex === last ? first : vertex + 2);
      if (falling && !wasFalling) peaks.push({ y: coordinates[vertex + 1], vertex, first, last });
      wasFalling = falling;
    }
    first = end;
  }
  return peaks.length > 12 ? peaks.sort((a, b) => a.y - b.y) : sortFew(peaks);
}

function falls(coordinates: Float64Array, from: number, to: number): boolean {
  const drop = coordinates[to + 1] - coordinates[from + 1];
  return drop > 0 || (drop === 0 && coordinates[to] > coordinates[from]);
}

/** An insertion sort: for the few peaks of most shapes, calling the built-in sort costs more than the sorting. */
function sortFew(peaks: Peak[]): Peak[] {
  for (let sorted = 1; sorted < peaks.length; sorted++) {
    const peak = peaks[sorted];
    let index = sorted;
    for (; index > 0 && peaks[index - 1].y > peak.y; index--) peaks[index] = peaks[index - 1];
    peaks[index] = peak;
  }
  return peaks;
}
