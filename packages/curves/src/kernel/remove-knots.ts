import { norm } from '@grafport/geometry-2d/internal';
import { isPinned } from './knots.js';
import { MAX_ORDER, type Spline } from './spline.js';

/** Legs whose unit vectors differ by more than this meet in a corner. */
const CORNER = 0.1;

/** The homogeneous points that a removal leaves, worked out from the left and from the right. */
const left = /* @__PURE__ */ new Float64Array(4 * MAX_ORDER + 4);
const right = /* @__PURE__ */ new Float64Array(4 * MAX_ORDER + 4);
const shares = /* @__PURE__ */ new Float64Array(MAX_ORDER);

/**
 * The spline without the knots whose removal moves no point of it by more than `tolerance` in all.
 * Corners, breaks, ends and the seam change by no more than `negligible`.
 *
 * Each sweep takes only knots that cost less than a threshold, which grows from `rounding`, so that those that do
 * nothing go first. It takes no two neighbours, since eating into a run from one end would magnify its rounding.
 */
export function removeKnots(spline: Spline, tolerance: number, negligible: number, rounding: number): Spline {
  const removal = new KnotRemoval(spline, tolerance, negligible);
  for (let threshold = rounding, idle = 0; idle < 32;) {
    const before = removal.count;
    const cheapestLeft = removal.sweep(threshold);
    const removed = before - removal.count;
    if (removed === 0 && cheapestLeft === Infinity) break;
    if (removed === 0) threshold = Math.max(4 * threshold, cheapestLeft);
    else if (removed < before / 64 && threshold < tolerance) threshold *= 4;
    else if (removed < before / 1024) idle++;
  }
  return removal.count === spline.count ? spline : removal.result();
}

/** A spline that shrinks in place. A sweep leaves a gap between what it has passed and what it has not. */
class KnotRemoval {
  count: number;
  /** x, y, z and weight of each control point. */
  readonly #points: Float64Array;
  readonly #knots: Float64Array;
  /** How far each span may have moved so far. */
  readonly #errors: Float64Array;
  /** How many points at each end shape what must stay: a seam's direction, or an end that is not a control point. */
  readonly #guarded: number;
  /** The point whose equation the latest plan does not satisfy. */
  #missed = 0;

  constructor(
    readonly spline: Spline,
    readonly tolerance: number,
    readonly negligible: number,
  ) {
    const { count, dimension, coordinates, knots } = spline;
    this.count = count;
    this.#points = new Float64Array(4 * knots.length);
    for (let i = 0; i < count; i++) {
      for (let axis = 0; axis < dimension; axis++) this.#points[4 * i + axis] = coordinates[i * dimension + axis];
      this.#points[4 * i + 3] = spline.weight(i);
    }
    this.#knots = Float64Array.from(knots);
    this.#errors = new Float64Array(knots.length);
    this.#guarded = isPinned(spline) ? (spline.closed ? 2 : 0) : spline.degree;
  }

  /** Removes knots that cost at most `threshold`. Returns the least cost of the others that could go. */
  sweep(threshold: number): number {
    const { order, degree, minParameter, maxParameter } = this.spline;
    const knots = this.#knots;
    const errors = this.#errors;
    const points = this.#points;
    const total = this.count + order;
    let cheapest = Infinity;
    let read = 0;
    let written = 0;
    for (let index = order; index < this.count; index++) {
      for (; written <= index + 2 * order && read < total; read++, written++) {
        knots[written] = knots[read];
        errors[written] = errors[read];
        for (let lane = 0; lane < 4; lane++) points[4 * written + lane] = points[4 * read + lane];
      }
      const knot = knots[index];
      if (knot === knots[index + 1] || knot === minParameter || knot === maxParameter) continue;
      let repeats = 1;
      while (repeats <= order && knots[index - repeats] === knot) repeats++;
      const first = index - degree;
      const cost = repeats > order ? 0 : this.#plan(index, repeats);
      const missed = repeats > order ? first - 1 : this.#missed;
      let before = 0;
      for (let span = missed; span <= missed + degree; span++) before = Math.max(before, errors[span]);
      if (!(before + cost <= this.tolerance)) continue;
      if (cost > this.negligible && this.#isFeature(first, repeats)) continue;
      if (cost > threshold) {
        cheapest = Math.min(cheapest, cost);
        continue;
      }

      for (let span = missed; span <= missed + degree; span++) errors[span] += cost;
      errors[index - 1] = Math.max(errors[index - 1], errors[index]);
      for (let i = first; i <= index - repeats; i++) {
        if (i === missed) continue;
        const from = i < missed ? left : right;
        const at = 4 * (i - first) + (i < missed ? 4 : 0);
        for (let axis = 0; axis < 3; axis++)
          points[4 * i + axis] = points[4 * first - 4 + axis] + from[at + axis] / from[at + 3];
        points[4 * i + 3] = this.spline.weights ? from[at + 3] : 1;
      }
      points.copyWithin(4 * missed, 4 * missed + 4, 4 * written);
      knots.copyWithin(index, index + 1, written);
      errors.copyWithin(index, index + 1, written);
      written--;
      this.count--;
    }
    return cheapest;
  }

  result(): Spline {
    const { dimension, order } = this.spline;
    const points = Array.from(this.#points.subarray(0, 4 * this.count));
    return this.spline.with({
      coordinates: points.filter((_, at) => at % 4 < dimension),
      weights: points.filter((_, at) => at % 4 === 3),
      knots: Array.from(this.#knots.subarray(0, this.count + order)),
    });
  }

  /**
   * Undoes the insertion of the last of `repeats` equal knots, and returns how far that may move the curve.
   * There is one equation too many, so they are solved from both sides, and the one that is missed least is left out.
   */
  #plan(index: number, repeats: number): number {
    const { order, degree, weights } = this.spline;
    const points = this.#points;
    const knots = this.#knots;
    const first = index - degree;
    const origin = 4 * first - 4;
    const equations = order - repeats;
    for (let j = 0; j < equations; j++) {
      shares[j] = (knots[index] - knots[first + j]) / (knots[first + j + order] - knots[first + j]);
    }
    for (let lane = 0; lane < 4; lane++) {
      for (let j = 0; j <= equations + 1; j++) {
        const at = origin + 4 * j;
        const value = (lane < 3 ? points[at + lane] - points[origin + lane] : 1) * points[at + 3];
        const to = 4 * j + lane;
        if (j > 0) right[to - 4] = value;
        left[to] = j > 0 ? left[to - 4] + (value - left[to - 4]) / shares[j - 1] : value;
      }
      for (let j = equations - 1, at = 4 * j + lane; j > 0; j--, at -= 4) {
        right[at] = right[at + 4] + (right[at] - right[at + 4]) / (1 - shares[j]);
      }
    }

    let least = Infinity;
    // At a break there is no equation: the point after it gives way to the one before.
    for (let j = 0; j < (equations || 1); j++) {
      const own = equations ? shares[j] : 0;
      const at = origin + 4 * j + 4;
      if (j > 0 && !(left[4 * j + 3] > 0)) break;
      if (!(right[4 * j + 7] > 0) && equations) least = Infinity;
      const weight = blend(4 * j + 3, own);
      let cost = norm(
        blend(4 * j, own) / weight - (points[at] - points[origin]),
        blend(4 * j + 1, own) / weight - (points[at + 1] - points[origin + 1]),
        blend(4 * j + 2, own) / weight - (points[at + 2] - points[origin + 2]),
      );
      if (weights) cost += Math.abs(1 - points[at + 3] / weight) * this.#reach(first + j);
      if (cost < least && (right[4 * j + 7] > 0 || !equations)) {
        least = cost;
        this.#missed = first + j;
      }
    }
    return least;
  }

  /** How far the part of the curve that a point shapes may lie from it. */
  #reach(index: number): number {
    const { degree } = this.spline;
    let reach = 0;
    for (let i = Math.max(0, index - degree); i <= index + degree && i < this.count; i++) {
      reach = Math.max(reach, this.#distance(i, index));
    }
    return reach;
  }

  #distance(a: number, b: number): number {
    const points = this.#points;
    return norm(
      points[4 * a] - points[4 * b],
      points[4 * a + 1] - points[4 * b + 1],
      points[4 * a + 2] - points[4 * b + 2],
    );
  }

  /** Whether the latest plan touches a break, a corner, an end or the seam. */
  #isFeature(first: number, repeats: number): boolean {
    const { degree } = this.spline;
    if (repeats > degree || this.#missed < this.#guarded || this.#missed >= this.count - this.#guarded) return true;
    if (repeats < degree) return false;
    const before = this.#distance(first - 1, first);
    const after = this.#distance(first, first + 1);
    // The law of cosines.
    return !((before + after) ** 2 - this.#distance(first - 1, first + 1) ** 2 <= CORNER ** 2 * before * after);
  }
}

/** A lane of the point that inserting the knot again would make. */
function blend(at: number, share: number): number {
  return share ? left[at] + share * (right[at + 4] - left[at]) : left[at];
}
