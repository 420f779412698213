import type { Outline } from '../outline/outline.js';
import { PointBuffer } from '../outline/point-buffer.js';

/**
 * The points from which an outline's contours fall both ways, so that two chains start there. Of two points at one
 * height, the left one counts as the higher. They are kept in a heap, so a sweep that gives up has sorted only a few.
 */
export class Peaks {
  /** The peak that `next` took. */
  y = 0.5;
  /** Indices, in the outline's coordinates, of that point and of its contour's first and last points. */
  vertex = 0;
  first = 0;
  last = 0;
  /** Pairs of y and vertex. */
  private readonly heap = new PointBuffer();
  private contourEnds: readonly number[] = [];

  /** Starts on an outline. */
  find({ points: { coordinates }, contourEnds }: Outline): void {
    const { heap } = this;
    this.contourEnds = contourEnds;
    heap.length = 0;
    let first = 0;
    for (const end of contourEnds) {
      const last = end - 2;
      let wasFalling = falls(coordinates, last, first);
      for (let vertex = first; vertex <= last; vertex += 2) {
        const falling = falls(coordinates, vertex, vertex === last ? first : vertex + 2);
        if (falling && !wasFalling) heap.add(coordinates[vertex + 1], vertex);
        wasFalling = falling;
      }
      first = end;
    }
    for (let at = 2 * (heap.length >> 2) - 2; at >= 0; at -= 2) this.sink(at, at);
  }

  /** Takes the highest peak that is left, or returns false if there is none. */
  next(): boolean {
    const { heap } = this;
    if (heap.length === 0) return false;
    this.y = heap.coordinates[0];
    this.vertex = heap.coordinates[1] | 0;
    heap.drop(1);
    this.sink(heap.length, 0);
    this.findContour();
    return true;
  }

  /** Moves the pair at `from` to its place in the heap, at or below `to`. */
  private sink(from: number, to: number): void {
    const { coordinates: pairs, length } = this.heap;
    const y = pairs[from];
    const vertex = pairs[from + 1];
    for (let child = 2 * to + 2; child < length; to = child, child = 2 * to + 2) {
      if (child + 2 < length && pairs[child + 2] < pairs[child]) child += 2;
      if (pairs[child] >= y) break;
      pairs[to] = pairs[child];
      pairs[to + 1] = pairs[child + 1];
    }
    pairs[to] = y;
    pairs[to + 1] = vertex;
  }

  private findContour(): void {
    const { contourEnds, vertex } = this;
    let low = 0;
    for (let high = contourEnds.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (contourEnds[middle] > vertex) high = middle;
      else low = middle + 1;
    }
    this.first = low > 0 ? contourEnds[low - 1] : 0;
    this.last = contourEnds[low] - 2;
  }
}

function falls(coordinates: Float64Array, from: number, to: number): boolean {
  const drop = coordinates[to + 1] - coordinates[from + 1];
  return drop > 0 || (drop === 0 && coordinates[to] > coordinates[from]);
}
