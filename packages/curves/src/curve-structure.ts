import { CollectibleValue, GrafportError, type State } from '@grafport/core';
import { checkInteger, invalidArgument, PEEK_STATE } from '@grafport/core/internal';
import {
  findRepeatedKnot,
  isBezier,
  isPinned,
  multiplicityOf,
  multiplicityOfJump,
  type Discontinuity,
} from './kernel/spline/knots.js';
import type { Spline } from './kernel/spline/spline.js';
import { segmentsOf, type Segment } from './segment.js';
import type { Space, SpaceTypes } from './space.js';

/**
 * What a curve is made of: its order, control points, weights and knots.
 * The empty curve has none of them, and asking for one throws `empty`.
 */
export abstract class CurveStructure<T extends SpaceTypes> extends CollectibleValue {
  readonly #spline: Spline;

  /** @internal */
  protected constructor(spline: Spline) {
    super();
    this.#spline = spline;
  }

  /** @internal The data of an argument, which must be a curve of this dimension. */
  protected static splineOf(name: string, curve: unknown, dimension: 2 | 3): Spline {
    if (curve instanceof CurveStructure && curve.#spline.dimension === dimension) return curve.#spline;
    throw invalidArgument(name, dimension === 2 ? 'a Curve' : 'a Curve3', curve);
  }

  /** @internal */
  protected abstract get space(): Space<T>;

  /** @internal The curve's data, empty or not. */
  protected get spline(): Spline {
    return this.#spline;
  }

  /** @internal The curve's data, for work that the empty curve cannot do. */
  protected get nonEmpty(): Spline {
    if (this.isEmpty()) throw new GrafportError('empty', 'The curve is empty, but this needs one with control points');
    return this.#spline;
  }

  /** @internal A curve of the same class with other data. */
  protected derive(spline: Spline): this {
    return spline === this.#spline ? this : (this.space.curve(spline) as this);
  }

  /** The number of control points that shape each span: 2 for straight lines, 4 for a cubic. */
  get order(): number {
    return this.nonEmpty.order;
  }

  /** One less than the order. */
  get degree(): number {
    return this.nonEmpty.degree;
  }

  /** The number of control points. */
  get numberOfPoints(): number {
    return this.nonEmpty.count;
  }

  /** The number of control points plus the order. */
  get numberOfKnots(): number {
    return this.nonEmpty.knots.length;
  }

  /** The parameter at which the curve starts. */
  get minParameter(): number {
    return this.nonEmpty.minParameter;
  }

  /** The parameter at which the curve ends. */
  get maxParameter(): number {
    return this.nonEmpty.maxParameter;
  }

  /** Whether the curve was marked as one whose ends meet. */
  get closed(): boolean {
    return this.#spline.closed;
  }

  /** Whether the curve has no control points. */
  isEmpty(): boolean {
    return this.#spline.order === 0;
  }

  /** Whether the knots at each end are repeated `order` times, so that the curve ends at control points. */
  isPinned(): boolean {
    return isPinned(this.#spline);
  }

  /** Whether the knots make the curve a chain of Béziers. */
  isBezier(): boolean {
    return isBezier(this.#spline);
  }

  /** A control point, Euclidean. */
  point(index: number): T['point'] {
    const { coordinates, dimension, count } = this.nonEmpty;
    const at = checkInteger('index', index, 0, count - 1) * dimension;
    return this.space.point(coordinates[at], coordinates[at + 1], dimension === 3 ? coordinates[at + 2] : 0);
  }

  /** The weight of a control point. */
  weight(index: number): number {
    return this.#spline.weight(checkInteger('index', index, 0, this.numberOfPoints - 1));
  }

  /** A control point in homogeneous form: its coordinates times its weight, and the weight. */
  rationalPoint(index: number): T['rationalPoint'] {
    const w = this.weight(index);
    const { coordinates, dimension } = this.#spline;
    const at = index * dimension;
    const z = dimension === 3 ? coordinates[at + 2] : 0;
    return this.space.rationalPoint(coordinates[at] * w, coordinates[at + 1] * w, z * w, w);
  }

  /** All the control points, Euclidean. */
  points(): T['point'][] {
    return Array.from({ length: this.numberOfPoints }, (_, index) => this.point(index));
  }

  /** The weights of all the control points. */
  weights(): number[] {
    return this.#spline.weights?.slice() ?? new Array<number>(this.numberOfPoints).fill(1);
  }

  /** One of the knots. */
  knot(index: number): number {
    return this.#spline.knots[checkInteger('index', index, 0, this.numberOfKnots - 1)];
  }

  /** All the knots. */
  knots(): number[] {
    return this.#spline.knots.slice();
  }

  /** The polyline through the control points. */
  controlPolyline(): T['polyline'] {
    return this.space.polyline(this.#spline.coordinates.slice());
  }

  /**
   * The index of the first knot after `startIndex` at which a discontinuity of this kind, or a worse one, begins.
   * The curve's ends do not count; if there is none, it is the index of the last knot. Pass the result back to go on.
   * `kind` may also be the order of the derivative that jumps, from 0 for a break up to the order of the curve.
   */
  nextDiscontinuity(startIndex: number, kind: Discontinuity | number = 'break'): number {
    const lastIndex = this.numberOfKnots - 1;
    checkInteger('startIndex', startIndex, 0, lastIndex);
    const multiplicity =
      typeof kind === 'number' ? multiplicityOfJump(kind, this.order) : multiplicityOf(kind, this.order);
    const index = findRepeatedKnot(this.#spline, startIndex, multiplicity);
    return index < 0 ? lastIndex : index;
  }

  /**
   * The curve as lines, circular or elliptical arcs, and splines, in order.
   *
   * Lines and arcs are recognised at any order, but only where they are exact: to about 1e-11 of their size, or the
   * last digits of their coordinates. Neighbouring spans of one ellipse become one arc. A polyline keeps its vertices.
   */
  segments(): Segment<T['point'], this>[] {
    const { space } = this;
    // Adding 0 turns −0 into 0.
    return segmentsOf(
      this.#spline,
      ({ x, y, z }) => space.point(x + 0, y + 0, z + 0),
      (part) => this.derive(part),
    );
  }

  /** Its order, control points, weights and knots, and whether it is closed. */
  toState(): State {
    const { order, coordinates, weights, knots, closed } = this.#spline;
    return { order, points: [...coordinates], weights: weights && [...weights], knots: [...knots], closed };
  }

  /** @internal */
  [PEEK_STATE](): State {
    const { order, coordinates, weights, knots, closed } = this.#spline;
    return { order, points: coordinates, weights, knots, closed };
  }
}
