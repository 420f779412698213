import { norm, type Matrix } from '../outline/matrix.js';
import { Station } from '../path/track.js';
import type { PenTrack } from './stroker.js';

/** Carries dashes to pixels, for a hairline: its dashes are measured in the drawing, and its width on the device. */
export class Projector implements PenTrack {
  private readonly pen: PenTrack;
  private readonly matrix: Matrix;
  private readonly image = new Station();

  constructor(pen: PenTrack, toPixels: Matrix) {
    this.pen = pen;
    this.matrix = toPixels;
  }

  turn(station: Station, smooth: boolean): void {
    this.pen.turn(this.project(station), smooth);
  }

  advance(station: Station): void {
    const { x, y } = this.image;
    const image = this.project(station);
    this.pen.advance(image.after(norm(image.x - x, image.y - y)));
  }

  skip(length: number): void {
    this.pen.skip(length);
  }

  lower(station: Station): void {
    this.pen.lower(this.project(station));
  }

  lift(): void {
    this.pen.lift();
  }

  end(closed: boolean): void {
    this.pen.end(closed);
  }

  private project({ x, y, tx, ty }: Station): Station {
    const m = this.matrix;
    const w = m[6] * x + m[7] * y + m[8];
    // Only the ends of skipped stretches can be behind the horizon. An outline drops points that are not numbers.
    if (!(w > 0)) return this.image.set(NaN, NaN, 1, 0);
    const u = (m[0] * x + m[1] * y + m[2]) / w;
    const v = (m[3] * x + m[4] * y + m[5]) / w;
    const du = (m[0] - u * m[6]) * tx + (m[1] - u * m[7]) * ty;
    const dv = (m[3] - v * m[6]) * tx + (m[4] - v * m[7]) * ty;
    const speed = norm(du, dv);
    return speed > 0 ? this.image.set(u, v, du / speed, dv / speed) : this.image.set(u, v, 1, 0);
  }
}
