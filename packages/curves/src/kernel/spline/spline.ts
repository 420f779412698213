/** The highest order that a curve may have. Scratch buffers are sized by it. */
export const MAX_ORDER = 32;

/** The data in which one spline may differ from another of its dimension. */
export type SplineParts = Partial<Pick<Spline, 'order' | 'coordinates' | 'weights' | 'knots' | 'closed'>>;

/**
 * The data of a valid NURBS curve, which the kernel's functions take and return.
 *
 * The arrays never change, so splines share them freely. They are plain arrays because small typed arrays are
 * several times as heavy and as slow to make.
 *
 * Span `s` runs from `knots[s]` to `knots[s + 1]`, for `degree ≤ s < count`, and is shaped by control points
 * `s − degree` to `s`. Spans may be empty, at the ends too.
 */
export class Spline {
  /** Null exactly if every weight is 1. */
  readonly weights: readonly number[] | null;

  constructor(
    readonly dimension: 2 | 3,
    readonly order: number,
    /** Euclidean control points, `dimension` numbers each. */
    readonly coordinates: readonly number[],
    weights: readonly number[] | null,
    readonly knots: readonly number[],
    readonly closed: boolean,
  ) {
    this.weights = weights?.some((weight) => weight !== 1) ? weights : null;
  }

  /** The spline without points, whose order is 0. */
  static empty(dimension: 2 | 3): Spline {
    return new Spline(dimension, 0, [], null, [], false);
  }

  get degree(): number {
    return this.order - 1;
  }

  /** The number of control points. */
  get count(): number {
    return this.knots.length - this.order;
  }

  get minParameter(): number {
    return this.knots[this.order - 1];
  }

  get maxParameter(): number {
    return this.knots[this.knots.length - this.order];
  }

  /** This spline with some of its data replaced. */
  with({
    order = this.order,
    coordinates = this.coordinates,
    weights = this.weights,
    knots = this.knots,
    closed = this.closed,
  }: SplineParts): Spline {
    return new Spline(this.dimension, order, coordinates, weights, knots, closed);
  }

  weight(index: number): number {
    return this.weights === null ? 1 : this.weights[index];
  }

  /** The first span after `span` that is not empty, or `count` if there is none. */
  spanAfter(span: number): number {
    const { knots, count } = this;
    let next = span + 1;
    while (next < count && knots[next] === knots[next + 1]) next++;
    return next;
  }

  /** The first span that is not empty, or `count` if there is none. */
  get firstSpan(): number {
    return this.order === 0 ? 0 : this.spanAfter(this.order - 2);
  }
}
