import type { Matrix } from '../outline/matrix.js';
import type { Outline } from '../outline/outline.js';
import { PointBuffer } from '../outline/point-buffer.js';
import type { Station, Track } from './track.js';

/** Makes each subpath a contour. A stretch that is skipped becomes its chord, which is out of sight as well. */
export class FillTrack implements Track {
  /** The contour so far. */
  readonly points = new PointBuffer();
  /** Whether its last point is the path's current one. */
  isOnPath = false;
  private readonly outline: Outline;

  constructor(outline: Outline) {
    this.outline = outline;
  }

  /** Adds a whole contour through an affine matrix. Returns false, having added nothing, if it strays past `reach`. */
  addPolygon(corners: readonly number[], m: Matrix, reach: number): boolean {
    const { length } = corners;
    const to = this.points.reserve(length);
    const { 0: a, 1: b, 2: e, 3: c, 4: d, 5: f } = m;
    for (let i = 0; i < length; i += 2) {
      const x = (to[i] = a * corners[i] + b * corners[i + 1] + e);
      const y = (to[i + 1] = c * corners[i] + d * corners[i + 1] + f);
      if (!(Math.abs(x) + Math.abs(y) < reach)) return false;
    }
    this.points.length = length;
    this.outline.takeContour(this.points);
    return true;
  }

  turn(station: Station): void {
    if (!this.isOnPath) this.points.add(station.x, station.y);
    this.isOnPath = true;
  }

  advance(station: Station): void {
    this.points.add(station.x, station.y);
  }

  skip(): void {
    this.isOnPath = false;
  }

  end(): void {
    this.outline.takeContour(this.points);
    this.isOnPath = false;
  }
}
