import { checkFinite, checkPositive, invalidArgument } from '@grafport/core/internal';
import { toVector } from '@grafport/geometry-2d/internal';
import { checkNumberList } from './curve-init.js';
import { CurveStructure } from './curve-structure.js';
import { flatten } from './kernel/draw/flatten.js';
import { tightBounds } from './kernel/measure/bounds.js';
import { lengthBetween, parameterAtLength } from './kernel/measure/length-table.js';
import { NearestSearch } from './kernel/measure/nearest.js';
import { directionAt } from './kernel/spline/direction.js';
import { Evaluator } from './kernel/spline/evaluate.js';
import { checkParameter, controlPointAt } from './kernel/spline/knots.js';
import type { SpaceTypes } from './space.js';

/** How a curve behaves at one parameter. `P` is the curve's type of point. */
export interface Derivatives<P> {
  /** The point on the curve. */
  readonly point: P;
  /** The first derivative with respect to the parameter. */
  readonly tangent: P;
  /** The second derivative. */
  readonly second: P;
  /** One over the radius of the circle that fits best: never negative, and 0 where the tangent vanishes. */
  readonly curvature: number;
}

/** Carries the kernel's results to the values that are made from them. */
const result = /* @__PURE__ */ new Float64Array(10);

/**
 * What can be asked of a curve's shape: points, derivatives, length, nearest points and bounds.
 *
 * At a knot, values come from the span to its right, except at the curve's end. A parameter that lies outside the
 * curve's range by more than rounding throws `out-of-range`.
 */
export abstract class CurveMeasures<T extends SpaceTypes> extends CurveStructure<T> {
  #cachedEvaluator: Evaluator | undefined;

  get #evaluator(): Evaluator {
    return (this.#cachedEvaluator ??= new Evaluator(this.nonEmpty));
  }

  #checked(u: number, name = 'u'): number {
    return checkParameter(this.nonEmpty, name, u);
  }

  /** The point at parameter `u`. */
  evaluate(u: number): T['point'] {
    // Of most curves only the ends and joints are asked for, which is not worth an evaluator.
    const index = this.#cachedEvaluator ? -1 : controlPointAt(this.nonEmpty, u);
    if (index < 0) this.#evaluator.point(u, result);
    else {
      const { coordinates, dimension } = this.spline;
      // Adding 0 turns −0 into 0, as evaluating does.
      for (let axis = 0; axis < dimension; axis++) result[axis] = coordinates[index * dimension + axis] + 0;
    }
    return this.space.point(result[0], result[1], result[2]);
  }

  /** The point at parameter `u`, in homogeneous form. */
  evaluateW(u: number): T['rationalPoint'] {
    this.#evaluator.point(u, result);
    const w = result[3];
    return this.space.rationalPoint(result[0] * w, result[1] * w, result[2] * w, w);
  }

  /** The coordinates of the point at each parameter, one point after another. They go into `out` if it is given. */
  evaluateMany(parameters: ArrayLike<number>, out?: Float64Array): Float64Array;
  /** The same in single precision, as a vertex buffer holds them. */
  evaluateMany(parameters: ArrayLike<number>, out: Float32Array): Float32Array;
  evaluateMany(parameters: ArrayLike<number>, out?: Float64Array | Float32Array): Float64Array | Float32Array {
    const needed = checkNumberList('parameters', parameters).length * this.nonEmpty.dimension;
    if (out !== undefined && !((out instanceof Float64Array || out instanceof Float32Array) && out.length >= needed)) {
      throw invalidArgument('out', `a Float32Array or a Float64Array of at least ${needed} numbers`, out);
    }
    const points = out ?? new Float64Array(needed);
    this.#evaluator.points(parameters, points);
    return points;
  }

  /** The point at parameter `u`, with its first and second derivatives and its curvature. */
  derivatives(u: number): Derivatives<T['point']> {
    const { space } = this;
    this.#evaluator.derivativesAndCurvature(u, result);
    return {
      point: space.point(result[0], result[1], result[2]),
      tangent: space.point(result[3], result[4], result[5]),
      second: space.point(result[6], result[7], result[8]),
      curvature: result[9],
    };
  }

  /**
   * The unit vector along which the curve runs at `u`. Where the tangent vanishes it is the way in which the curve
   * goes on, or at its end the way in which it arrived. A curve that is a single point gives +x.
   */
  direction(u: number): T['point'] {
    return this.space.point(...directionAt(this.nonEmpty, this.#checked(u)));
  }

  /**
   * The length between two parameters, in either order; by default that of the whole curve.
   * It is accurate to about 1e-11 of itself. The gap at a break adds nothing.
   */
  arcLength(from?: number, to?: number): number {
    if (this.isEmpty() && from === undefined && to === undefined) return 0;
    const start = from === undefined ? this.minParameter : this.#checked(from, 'from');
    const end = to === undefined ? this.maxParameter : this.#checked(to, 'to');
    return lengthBetween(this.spline, Math.min(start, end), Math.max(start, end));
  }

  /**
   * The parameter at which the length from the start is `length`, to within `tolerance` or 1e-9 of the curve's length,
   * whichever is less, as far as the digits of a parameter allow. The gap at a break adds nothing.
   *
   * @throws `out-of-range` if `length` lies beyond an end by more than the tolerance.
   */
  parameterAtLength(length: number, tolerance = 1e-5): number {
    checkFinite('length', length);
    return parameterAtLength(this.nonEmpty, this.#evaluator, length, checkPositive('tolerance', tolerance));
  }

  /**
   * The parameter of the point of the whole curve that is nearest to `point`; of any one, if several are equally near.
   * Where that is the end before a break, it is a parameter just below the knot.
   */
  nearestParametric(point: T['pointLike']): number {
    const spline = this.nonEmpty;
    return NearestSearch.of(spline, this.#evaluator).find(toVector(point, spline.dimension, 'point'));
  }

  /** The smallest box that holds the curve itself, not its control points. All zero for the empty curve. */
  bounds(): T['box'] {
    return this.space.box(this.isEmpty() ? result.fill(0) : tightBounds(this.spline, result));
  }

  /**
   * A polyline for each run between breaks, nowhere further than `tolerance` from it. Ends and corners are kept.
   *
   * @throws `limit` if the tolerance is so small that it would take millions of segments.
   */
  flatten(tolerance: number): T['polyline'][] {
    return flatten(this.spline, checkPositive('tolerance', tolerance)).map((run) => this.space.polyline(run));
  }
}
