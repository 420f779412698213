import type { Box } from '../pixels/box.js';
import { clipContour } from './clip-contour.js';
import { concatenate, IDENTITY, isAffine, type Matrix } from './matrix.js';
import { PointBuffer } from './point-buffer.js';

/**
 * Adding this, 1.5 · 2²⁸, and taking it away again rounds to 2⁻²⁴ of a pixel. An edge is then either level or falls by far
 * more than the sweep's head start; one that fell by a rounding error would have its crossings taken out of order.
 */
const ROUNDER = 402653184;

/** A shape as closed polygons in pixels, clipped to the target. No point repeats the one before it. */
export class Outline {
  readonly points = new PointBuffer();
  /** Where each contour ends in the coordinates. */
  contourEnds: number[] = [];
  /** Whether the outline is known not to overlap itself. */
  isSimple = false;
  /** The sum of the heights of the edges, leaving out those that close a contour. */
  travel = 0.5;
  /** How many coordinates it was given, before clipping. */
  given = 0;
  /** The far sides of the box that it is clipped to. */
  width = 0;
  height = 0;
  private left = 0;
  private top = 0;
  private readonly clipped = new PointBuffer();
  private toPixels = IDENTITY;

  /** Starts an empty outline, whose contours `toPixels` takes to the target, of which only `scissor` is painted. */
  reset(toPixels: Matrix, scissor: Box): void {
    this.points.length = 0;
    this.contourEnds = [];
    this.travel = this.given = 0;
    this.toPixels = toPixels;
    this.left = scissor.left | 0;
    this.top = scissor.top | 0;
    this.width = scissor.right | 0;
    this.height = scissor.bottom | 0;
  }

  /** Adds a closed polygon, and empties `contour`. A simple one does not overlap itself. */
  takeContour(contour: PointBuffer, isSimple = false): void {
    this.given += contour.length;
    this.isSimple = isSimple && this.points.length === 0;
    if (contour.length >= 6 && !(isAffine(this.toPixels) && this.addUnclipped(contour, this.toPixels))) {
      const { left, top } = this;
      const toScissor = left + top > 0 ? concatenate(this.toPixels, [1, 0, -left, 0, 1, -top, 0, 0, 1]) : this.toPixels;
      clipContour(contour, toScissor, this.width - left, this.height - top, this.clipped);
      this.addUnclipped(this.clipped, [1, 0, left, 0, 1, top, 0, 0, 1]);
    }
    contour.length = 0;
  }

  /** Returns false, having added nothing, if the contour needs clipping. */
  private addUnclipped({ coordinates: from, length }: PointBuffer, m: Matrix): boolean {
    const { points, left, top, width, height } = this;
    const to = points.reserve(length);
    const first = points.length;
    const { 0: a, 1: b, 2: e, 3: c, 4: d, 5: f } = m;
    let end = first;
    let travel = 0;
    for (let i = 0; i < length; i += 2) {
      const x = a * from[i] + b * from[i + 1] + e;
      const y = c * from[i] + d * from[i + 1] + f + ROUNDER - ROUNDER;
      if (!(x >= left && x <= width && y >= top && y <= height)) return false;
      if (end > first) {
        if (x === to[end - 2] && y === to[end - 1]) continue;
        travel += Math.abs(y - to[end - 1]);
      }
      to[end++] = x;
      to[end++] = y;
    }
    if (end > first && to[first] === to[end - 2] && to[first + 1] === to[end - 1]) end -= 2;
    if (end - first >= 6) {
      points.length = end;
      this.contourEnds.push(end);
      this.travel += travel;
    }
    return true;
  }
}
