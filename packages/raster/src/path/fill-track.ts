import type { Outline } from '../outline/outline.js';
import { PointBuffer } from '../outline/point-buffer.js';
import type { Station, Track } from './track.js';

/** Makes each subpath a contour. A stretch that is skipped becomes its chord, which is out of sight as well. */
export class FillTrack implements Track {
  private readonly outline: Outline;
  private readonly contour = new PointBuffer();
  private onPath = false;

  constructor(outline: Outline) {
    this.outline = outline;
  }

  turn(station: Station): void {
    if (!this.onPath) this.contour.add(station.x, station.y);
    this.onPath = true;
  }

  advance(station: Station): void {
    this.contour.add(station.x, station.y);
  }

  skip(): void {
    this.onPath = false;
  }

  end(): void {
    this.outline.takeContour(this.contour);
    this.onPath = false;
  }
}
