import { PointBuffer } from '../outline/point-buffer.js';
import type { Station } from '../path/track.js';

/**
 * The points along one side of a stroke, which lies `offset` along the normal (-ty, tx).
 *
 * Where the pen is wider than the bend, the normals cross, and the part of the pen beyond the crossings sweeps
 * backwards. The side goes round such a fold the right way, so that it adds to the stroke and does not cut into it.
 */
export class Side {
  readonly points = new PointBuffer();
  offset = 0.5;
  /** The open fold's crossings, and the path of the pen's tip beyond them. */
  private readonly crossings = new PointBuffer();
  private readonly rim = new PointBuffer();

  /** Goes on to the point beside `station`. */
  extend(station: Station): void {
    this.closeFold();
    this.addBeside(station, this.points);
  }

  /** Goes on from `from` to `to`, whose normals cross at `radius` along the first. */
  fold(from: Station, to: Station, radius: number): void {
    if (this.rim.length === 0) this.addBeside(from, this.rim);
    this.addBeside(to, this.rim);
    this.crossings.add(from.x - from.ty * radius, from.y + from.tx * radius);
  }

  /** Brings `points` up to date. */
  closeFold(): void {
    const { points, crossings, rim } = this;
    if (rim.length === 0) return;
    points.addAll(crossings);
    points.addReversed(rim);
    points.addAll(crossings);
    points.add(rim.coordinates[rim.length - 2], rim.coordinates[rim.length - 1]);
    crossings.length = rim.length = 0;
  }

  private addBeside(station: Station, points: PointBuffer): void {
    const offset = this.offset * station.swell;
    points.add(station.x - station.ty * offset, station.y + station.tx * offset);
  }
}
