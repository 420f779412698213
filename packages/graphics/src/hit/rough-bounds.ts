// Most shapes of a drawing lie well within the bounds of those before them. Their control points show that at a fraction
// of the cost of their tight bounds.
import { PEEK_STATE } from '@grafport/core/internal';
import { Curve, Loop } from '@grafport/curves';
import { Ellipse, Line, Rect, type Transform } from '@grafport/geometry-2d';
import { coordinatesOf, matrixOf } from '@grafport/geometry-2d/internal';
import type { Geometry } from '../model/geometry.js';
import { Extent, type Sides } from './extent.js';

/** Glyphs are loops, and few of them are drawn very often. */
const MOST_REMEMBERED = 4096;

/** Tells whether shapes are sure to lie within some bounds. */
export class RoughBounds {
  private readonly own = new Extent();
  private readonly ofLoops = new Map<Loop, Extent>();

  /** `reach` is that of the pen, in the geometry's units, and `worldReach` in the world's. */
  liesWithin(outer: Sides, geometry: Geometry, transform: Transform, reach: number, worldReach: number): boolean {
    const m = matrixOf(transform);
    if (m[6] !== 0 || m[7] !== 0 || m[8] !== 1) return false;
    const { left, top, right, bottom } = this.boundsOf(geometry);
    const width = (right - left) / 2 + reach;
    const height = (bottom - top) / 2 + reach;
    const x = (m[0] * (left + right) + m[1] * (top + bottom)) / 2 + m[2];
    const y = (m[3] * (left + right) + m[4] * (top + bottom)) / 2 + m[5];
    const across = Math.abs(m[0]) * width + Math.abs(m[1]) * height + worldReach;
    const down = Math.abs(m[3]) * width + Math.abs(m[4]) * height + worldReach;
    // The slack is far more than rounding, so that the tight bounds are the same with this shortcut as without.
    const slack = 1e-12 * (Math.abs(x) + Math.abs(y) + Math.abs(m[2]) + Math.abs(m[5]) + across + down);
    return (
      x - across - slack > outer.left &&
      x + across + slack < outer.right &&
      y - down - slack > outer.top &&
      y + down + slack < outer.bottom
    );
  }

  private boundsOf(geometry: Geometry): Extent {
    if (geometry instanceof Loop) return this.ofLoops.get(geometry) ?? this.remember(geometry);
    const own = this.own.clear();
    if (geometry instanceof Line) {
      own.addPoint(geometry.start.x, geometry.start.y);
      own.addPoint(geometry.end.x, geometry.end.y);
    } else if (geometry instanceof Curve) addPoints(own, controlsOf(geometry));
    else if (geometry instanceof Ellipse) {
      const { x, y } = geometry.center;
      const radius = Math.max(geometry.radiusX, geometry.radiusY);
      own.addPoint(x - radius, y - radius);
      own.addPoint(x + radius, y + radius);
    } else if (geometry instanceof Rect) own.add(geometry);
    else addPoints(own, coordinatesOf(geometry));
    return own;
  }

  private remember(loop: Loop): Extent {
    const extent = new Extent();
    for (const curve of loop.curves) addPoints(extent, controlsOf(curve));
    if (this.ofLoops.size === MOST_REMEMBERED) this.ofLoops.clear();
    this.ofLoops.set(loop, extent);
    return extent;
  }
}

function controlsOf(curve: Curve): readonly number[] {
  return (curve[PEEK_STATE]() as { readonly points: readonly number[] }).points;
}

function addPoints(extent: Extent, coordinates: readonly number[]): void {
  let { left, top, right, bottom } = extent;
  for (let i = 0; i < coordinates.length; i += 2) {
    const x = coordinates[i];
    const y = coordinates[i + 1];
    if (x < left) left = x;
    if (x > right) right = x;
    if (y < top) top = y;
    if (y > bottom) bottom = y;
  }
  extent.left = left;
  extent.top = top;
  extent.right = right;
  extent.bottom = bottom;
}
