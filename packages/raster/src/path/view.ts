// Visibility tests for flattening. The four sides of the target are carried back into the path's own space as
// half-planes. A Bézier lies within the convex hull of its control points, so it is hidden if they are all outside one
// side.
import { greatestStretch, isAffine, norm, type Matrix } from '../outline/matrix.js';
import type { Box } from '../pixels/box.js';
import type { Bezier } from './bezier.js';

/** Pixels around the target that count as visible, for the sake of hairlines. */
const MARGIN = 4;

/** The target as seen from the space in which a path is flattened: what is out of sight, and how large a pixel is. */
export class View {
  readonly toPixels: Matrix;
  /** Pixels to the unit, at most; under perspective that varies, and this is infinite. */
  readonly scale: number;
  /** The radius of a circle that holds all that is visible. May be infinite. */
  readonly radius: number;
  private readonly centerX: number;
  private readonly centerY: number;
  private readonly diagonal: number;
  /** a, b, c for each side, where a·x + b·y + c is the distance inside it. No point behind the horizon is in all four. */
  private readonly sides: number[] = [];

  constructor(toPixels: Matrix, { left, top, right, bottom }: Box) {
    const { 0: a, 1: b, 3: c, 4: d } = toPixels;
    const across = (left + right) / 2 - toPixels[2];
    const down = (top + bottom) / 2 - toPixels[5];
    const affine = isAffine(toPixels);
    const determinant = a * d - b * c;
    this.toPixels = toPixels;
    this.diagonal = norm(right - left + 2 * MARGIN, bottom - top + 2 * MARGIN);
    this.scale = affine ? greatestStretch(a, b, c, d) : Infinity;
    this.centerX = (d * across - b * down) / determinant;
    this.centerY = (a * down - c * across) / determinant;
    this.radius = ((this.diagonal / 2) * this.scale) / Math.abs(determinant) || Infinity;
    this.addSide(0, 1, MARGIN - left);
    this.addSide(0, -1, right + MARGIN);
    this.addSide(3, 1, MARGIN - top);
    this.addSide(3, -1, bottom + MARGIN);
  }

  /** Whether nothing within `reach` of the curve is visible. */
  hides({ controls, order }: Bezier, reach: number): boolean {
    const { sides } = this;
    const end = 3 * order;
    for (let side = 0; side < 12; side += 3) {
      const a = sides[side];
      const b = sides[side + 1];
      const c = sides[side + 2] + reach;
      let i = 0;
      while (i < end && a * controls[i] + b * controls[i + 1] + c * controls[i + 2] < 0) i += 3;
      if (i === end) return true;
    }
    return false;
  }

  /** Whether nothing within `reach` of the point is visible. */
  hidesDisc(x: number, y: number, reach: number): boolean {
    const { sides } = this;
    for (let side = 0; side < 12; side += 3) {
      if (!(sides[side] * x + sides[side + 1] * y + sides[side + 2] + reach >= 0)) return true;
    }
    return false;
  }

  /** Whether nothing is visible in the endless strip across the curve's chord, widened by `reach` on both sides. */
  hidesStrip(curve: Bezier, reach: number): boolean {
    const along = (this.centerX - curve.start.x) * curve.chordX + (this.centerY - curve.start.y) * curve.chordY;
    return Math.abs(along - curve.chord / 2) > curve.chord / 2 + reach + this.radius;
  }

  /** Whether something of this size is much larger than the view, where a unit is `scale` pixels. */
  isDwarfedBy(size: number, scale: number): boolean {
    return this.scale === Infinity ? size * scale > 2 * this.diagonal : size > 4 * this.radius;
  }

  /** Pixels to the unit around a point. */
  scaleAt(x: number, y: number): number {
    if (this.scale !== Infinity) return this.scale;
    const m = this.toPixels;
    const w = m[6] * x + m[7] * y + m[8];
    const u = (m[0] * x + m[1] * y + m[2]) / w;
    const v = (m[3] * x + m[4] * y + m[5]) / w;
    return (
      greatestStretch(m[0] - u * m[6], m[1] - u * m[7], m[3] - v * m[6], m[4] - v * m[7]) / Math.abs(w) || Infinity
    );
  }

  /** Pixels to the unit along a curve, at most. Infinite if the curve's ends are on either side of the horizon. */
  scaleAlong({ controls, order, start, end }: Bezier): number {
    if (this.scale !== Infinity) return this.scale;
    const m = this.toPixels;
    if ((m[6] * start.x + m[7] * start.y + m[8]) * (m[6] * end.x + m[7] * end.y + m[8]) <= 0) return Infinity;
    let scale = 0;
    for (let i = 0; i < 3 * order; i += 3) {
      scale = Math.max(scale, this.scaleAt(controls[i] / controls[i + 2], controls[i + 1] / controls[i + 2]));
    }
    return scale;
  }

  /** Adds the side on which `sign` times the pixel coordinate from `row` of the matrix, plus `offset`, is positive. */
  private addSide(row: number, sign: number, offset: number): void {
    const m = this.toPixels;
    const a = sign * m[row] + offset * m[6];
    const b = sign * m[row + 1] + offset * m[7];
    const c = sign * m[row + 2] + offset * m[8];
    const length = norm(a, b) || Number.MIN_VALUE;
    this.sides.push(a / length, b / length, c / length);
  }
}
