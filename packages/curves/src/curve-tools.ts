import { checkPositive } from '@grafport/core/internal';
import { CurveRefinements } from './curve-refinements.js';
import { toCubics } from './kernel/draw/to-cubics.js';
import { simplify } from './kernel/fit/simplify.js';
import { intersect } from './kernel/intersect/intersect.js';
import type { Overlap } from './kernel/intersect/meetings.js';
import type { SpaceTypes } from './space.js';

/** A place where two curves meet, or the start of a stretch that they share. `P` is their type of point. */
export interface Intersection<P> {
  /** The parameter on the curve that was asked. */
  readonly u: number;
  /** The parameter on the other curve. */
  readonly v: number;
  /** Where they meet. */
  readonly point: P;
  /** Whether one curve passes through the other, from side to side. False for a touch, at an end, and with `overlap`. */
  readonly crossing: boolean;
  /** Set where the curves run together from here. */
  readonly overlap?: Overlap;
}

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

  /**
   * The places where this curve crosses or touches `other`, sorted by `u`. Each is given once, however long the curves
   * stay within `tolerance` there; by default that is about 1e-9 of the smaller curve's size. If a curve ends
   * there, the place is that end. A stretch that they share is one result, with `overlap`.
   *
   * @throws `limit` if the tolerance is finer than the coordinates' digits, or the curves meet millions of times.
   */
  intersect(other: this, tolerance?: number): Intersection<T['point']>[] {
    const second = CurveTools.splineOf('other', other, this.spline.dimension);
    if (tolerance !== undefined) checkPositive('tolerance', tolerance);
    return intersect(this.spline, second, tolerance).map(({ u, v, crossing, overlap }) => {
      const point = this.evaluate(u);
      return overlap ? { u, v, point, crossing, overlap } : { u, v, point, crossing };
    });
  }
}
