import { generateKnots } from './knots.js';
import { raisedValue } from './simplest-form.js';
import { MAX_ORDER, Spline } from './spline.js';

const homogeneous = /* @__PURE__ */ new Float64Array(4 * MAX_ORDER);

/** Béziers of any orders, each starting where the one before ends. The weights at their ends are 1. */
export interface BezierChain {
  readonly dimension: 2 | 3;
  /** The start, then the other control points of each Bézier. */
  readonly coordinates: number[];
  readonly weights: number[];
  readonly orders: number[];
}

/** One spline, of the highest order in a chain that is not empty, with an equal span for each Bézier. */
export function chainToSpline(chain: BezierChain, closed: boolean): Spline {
  const order = chain.orders.reduce((a, b) => Math.max(a, b));
  // Copies also shed the spare room that growing arrays keep.
  const { coordinates, weights } = chain.orders.every((own) => own === order)
    ? { coordinates: chain.coordinates.slice(), weights: chain.weights.slice() }
    : raiseChain(chain, order);
  const knots = generateKnots('bezier', order, weights.length);
  return new Spline(chain.dimension, order, coordinates, weights, knots, closed);
}

function raiseChain(chain: BezierChain, order: number): Pick<BezierChain, 'coordinates' | 'weights'> {
  const { dimension } = chain;
  const weights = new Array<number>(chain.orders.length * (order - 1) + 1);
  const coordinates = new Array<number>(weights.length * dimension);
  let count = 0;
  let size = 0;
  weights[count++] = 1;
  for (; size < dimension; size++) coordinates[size] = chain.coordinates[size];
  let first = 0;
  for (const own of chain.orders) {
    const last = first + own - 1;
    if (own < order) {
      loadHomogeneous(chain, first, last);
      for (let i = 1; i < order - 1; i++) {
        const weight = raisedValue(homogeneous, 3, own - 1, order - 1, i);
        weights[count++] = weight;
        for (let axis = 0; axis < dimension; axis++) {
          const offset = raisedValue(homogeneous, axis, own - 1, order - 1, i) / weight;
          coordinates[size++] = chain.coordinates[first * dimension + axis] + offset;
        }
      }
    }
    for (let i = own < order ? last : first + 1; i <= last; i++) {
      weights[count++] = chain.weights[i];
      for (let axis = 0; axis < dimension; axis++) coordinates[size++] = chain.coordinates[i * dimension + axis];
    }
    first = last;
  }
  return { coordinates, weights };
}

/** Loads control points `first` to `last`, about the first of them. */
function loadHomogeneous({ dimension, coordinates, weights }: BezierChain, first: number, last: number): void {
  for (let i = first, at = 0; i <= last; i++, at += 4) {
    homogeneous[at + 3] = weights[i];
    for (let axis = 0; axis < dimension; axis++) {
      homogeneous[at + axis] = (coordinates[i * dimension + axis] - coordinates[first * dimension + axis]) * weights[i];
    }
  }
}
