import { isCollectible } from '@grafport/core';
import { checkBoolean, checkFinite, checkInteger, checkPositive, checkString } from '@grafport/core/internal';
import { toCoordinates, toVector } from '@grafport/geometry-2d/internal';
import { checkCount, checkNumberList, checkRepresentable, readKnots, readOrder, readWeights } from './curve-init.js';
import { CurveTools } from './curve-tools.js';
import { readGrip, type DragRange } from './drag-range.js';
import { drag } from './kernel/edit/drag.js';
import { concatenate } from './kernel/edit/join.js';
import { lowerOrder } from './kernel/edit/lower-order.js';
import { raiseOrder } from './kernel/edit/raise-order.js';
import { generateKnots, type KnotScheme } from './kernel/spline/knots.js';
import type { Spline, SplineParts } from './kernel/spline/spline.js';
import { stayClosed } from './kernel/spline/stay-closed.js';
import type { SpaceTypes } from './space.js';

/**
 * What curves in the plane and in space share. The edits here give a new shape, as a new curve, which is `closed`
 * only if this one is and the edit has not parted its ends.
 */
export abstract class BaseCurve<T extends SpaceTypes> extends CurveTools<T> {
  #reshaped(spline: Spline): this {
    return this.derive(stayClosed(this.spline, checkRepresentable(spline)));
  }

  #with(parts: SplineParts): this {
    return this.#reshaped(this.nonEmpty.with(parts));
  }

  /**
   * The curve with one control point replaced. Without `weight`, a Euclidean point keeps the weight that was there,
   * and a rational point brings its own.
   */
  withPoint(index: number, point: T['pointLike'] | T['rationalPoint'], weight?: number): this {
    const { dimension, count } = this.nonEmpty;
    const coordinates = this.spline.coordinates.slice();
    const at = checkInteger('index', index, 0, count - 1) * dimension;
    const ownWeight = isRationalPoint(point) ? checkPositive('The w of point', point.w) : undefined;
    const w = ownWeight ?? 1;
    const values = isRationalPoint(point) ? point.toArray().slice(0, -1) : point;
    toVector(values, dimension, 'point').forEach((value, axis) => {
      // Dividing does not always undo the rounding of a product.
      if (ownWeight === undefined || coordinates[at + axis] * w !== value) coordinates[at + axis] = value / w;
    });
    const given = weight === undefined ? ownWeight : checkPositive('weight', weight);
    if (given === undefined) return this.#with({ coordinates });
    return this.#with({ coordinates, weights: this.weights().fill(given, index, index + 1) });
  }

  /**
   * The curve with two or more other control points. If they are as many as before, the knots stay, and by default
   * the weights. Otherwise the knots become `'pinned'`, and the order falls to the number of points if it is higher.
   */
  withPoints(points: Iterable<T['pointLike']> | Float64Array | Float32Array, weights?: ArrayLike<number>): this {
    const own = this.nonEmpty;
    const coordinates = toCoordinates(points, own.dimension);
    const count = checkInteger('The number of points', coordinates.length / own.dimension, 2);
    const given = readWeights(weights, count);
    if (count === own.count) return this.#with({ coordinates, weights: given ?? own.weights });
    const order = Math.min(own.order, count);
    return this.#with({ order, coordinates, weights: given, knots: generateKnots('pinned', order, count) });
  }

  /** The same control points at another order, with `'pinned'` knots. To keep the shape, use {@link raiseOrder}. */
  withOrder(order: number): this {
    if (readOrder({ order }) === this.order) return this;
    return this.#with({ order, knots: generateKnots('pinned', order, checkCount(this.numberOfPoints, order)) });
  }

  /** The same control points with as many other knots, which are checked as by the constructor. */
  withKnots(knots: ArrayLike<number>): this {
    return this.#with({ knots: readKnots(checkNumberList('knots', knots), this.order, this.numberOfPoints) });
  }

  /** The same control points with the knots of a scheme, on the range 0 to 1. */
  withKnotScheme(scheme: KnotScheme = 'pinned'): this {
    return this.#with({ knots: readKnots(checkString('scheme', scheme), this.order, this.numberOfPoints) });
  }

  /** The curve with one knot moved to `u`. If it passes others, the knots are sorted again. */
  moveKnot(index: number, u: number): this {
    const knots = this.knots();
    knots[checkInteger('index', index, 0, this.numberOfKnots - 1)] = checkFinite('u', u);
    return this.withKnots(knots.sort((a, b) => a - b));
  }

  /**
   * This curve and then `other`, pinned, at the higher of their orders. The parameters of `other` are shifted to
   * follow on. Ends that meet, within rounding, become one control point unless `glue` is false; others leave a break.
   */
  concatenate(other: this, glue = true): this {
    const head = this.spline;
    const tail = BaseCurve.splineOf('other', other, head.dimension);
    checkBoolean('glue', glue);
    if (head.order === 0 || tail.order === 0) return head.order === 0 ? other : this;
    return this.#reshaped(concatenate(raiseOrder(head, tail.order), raiseOrder(tail, head.order), glue));
  }

  /**
   * A curve of a lower order, down to 2, that is within `tolerance` of this one at every parameter. It keeps the ends,
   * corners and breaks, and above order 2 a smooth seam. A curve that was raised from that order gets its control
   * points back.
   *
   * @throws `limit` if the tolerance is so small that it would take an unreasonable number of points.
   */
  approximateLowerOrder(order: number, tolerance = 0.2): this {
    checkInteger('order', order, 2, this.order);
    return this.computed(lowerOrder(this.spline, order, checkPositive('tolerance', tolerance)));
  }

  /**
   * The curve bent so that it passes through `to` at `u`, by the least movement of its control points.
   * Nothing outside `range` moves. Knots are added if that needs them, but not by a second drag of the same kind.
   */
  dragPosition(u: number, to: T['pointLike'], range: DragRange = {}): this {
    const spline = this.nonEmpty;
    return this.#reshaped(drag(spline, readGrip(spline, u, range), 'position', toVector(to, spline.dimension, 'to')));
  }

  /** The curve bent, as by {@link dragPosition}, so that its first derivative at `u` is `tangent`. The point stays. */
  dragTangent(u: number, tangent: T['pointLike'], range: DragRange = {}): this {
    const spline = this.nonEmpty;
    const target = toVector(tangent, spline.dimension, 'tangent');
    return this.#reshaped(drag(spline, readGrip(spline, u, range), 'tangent', target));
  }
}

function isRationalPoint(value: unknown): value is { readonly w: number; toArray(): number[] } {
  return isCollectible(value) && ['grafport.RationalPoint', 'grafport.RationalPoint3'].includes(value.typeId);
}
