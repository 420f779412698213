// Flattening a circular arc in equal steps. A chord over an angle a strays r · a² / 8 from its arc, which gives the
// number of steps. The inner points lie slightly outside the circle, so that the polygon has the sector's area and a
// small dot keeps its weight.
import type { PointBuffer } from '../outline/point-buffer.js';
import { TOLERANCE } from '../path/track.js';
import type { View } from '../path/view.js';

/** An arc of more steps than this is halved, in case a half is out of sight. */
const MAX_STEPS = 32;

/** Flattens the arcs of round caps and joins. */
export class ArcWriter {
  private readonly view: View;
  private readonly radius: number;

  constructor(view: View, radius: number) {
    this.view = view;
    this.radius = radius;
  }

  /** Adds the points between the ends of the arc about `x, y` that starts in direction `ux, uy` and turns by `sweep`. */
  add(points: PointBuffer, x: number, y: number, ux: number, uy: number, sweep: number): void {
    const { view, radius } = this;
    const tolerance = Math.max(TOLERANCE / view.scaleAt(x, y), 1e-6 * Math.min(radius, view.radius), 1e-16 * radius);
    const steps = Math.ceil(Math.abs(sweep) / Math.min(Math.sqrt((8 * tolerance) / radius), Math.PI / 4));
    if (!(steps > 1)) return;
    const angle = steps > MAX_STEPS ? sweep / 2 : sweep / steps;
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    if (steps > MAX_STEPS) {
      const middleX = ux * cos - uy * sin;
      const middleY = ux * sin + uy * cos;
      if (view.hidesDisc(x + radius * middleX, y + radius * middleY, radius * Math.abs(angle))) return;
      this.add(points, x, y, ux, uy, angle);
      points.add(x + radius * middleX, y + radius * middleY);
      this.add(points, x, y, middleX, middleY, angle);
      return;
    }
    const reach = radius * equalAreaRadius(steps, angle / sin);
    for (let step = 1; step < steps; step++) {
      const turnedX = ux * cos - uy * sin;
      uy = ux * sin + uy * cos;
      ux = turnedX;
      points.add(x + reach * ux, y + reach * uy);
    }
  }
}

/**
 * The radius r for the inner points that gives a fan of triangles the area of its unit sector, which is `ratio` times
 * that of the inscribed fan: the root of 2r + (steps - 2)r² = steps · ratio.
 */
function equalAreaRadius(steps: number, ratio: number): number {
  return (steps * ratio) / (1 + Math.sqrt(1 + (steps - 2) * steps * ratio));
}
