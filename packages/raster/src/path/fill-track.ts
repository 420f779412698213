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
