import { checkPositive } from '@grafport/core/internal';
import { CurveRefinements } from './curve-refinements.js';
import { simplify } from './kernel/simplify.js';
import { toCubics } from './kernel/to-cubics.js';
import type { SpaceTypes } from './space.js';

/** The tools that make a curve fit for a file or a machine, each to a tolerance. */
export abstract class CurveTools<T extends SpaceTypes> extends CurveRefinements<T> {
  /**
   * A curve with fewer control points, or as many, that is within `tolerance` of this one both ways.
   * The range, ends, corners, breaks and `closed` are kept. So is the order, except that a dense polyline becomes a
   * cubic if that saves a quarter of the points or more.
   */
  simplify(tolerance: number): this {
    return this.computed(simplify(this.spline, checkPositive('tolerance', tolerance)));
  }

  /**
   * A chain of cubic Béziers without weights, on the range 0 to 1, that is within `tolerance` of this curve both ways.
   * Lines, and quadratics and cubics without weights, stay exact. Corners, breaks, smooth joints and `closed` are kept.
   */
  toCubics(tolerance: number): this {
    return this.computed(toCubics(this.spline, checkPositive('tolerance', tolerance)));
  }
}
