// Removing the knots that a spline does not need, within a tolerance. Removing one knot has three stages:
//   1. Plan the least movement of the nearby control points after which the knot has no effect.
//   2. Bound how far that moves the curve, which is the knot's cost. Each span keeps a sum of the costs that it has
//      borne, and that sum must stay within the tolerance.
//   3. Undo the knot's insertion, which drops one control point.
// Sweeps along the spline repeat this, taking the cheapest knots first.
import { norm } from '@grafport/geometry-2d/internal';
import { isPinned } from '../spline/knots.js';
import { MAX_ORDER, type Spline } from '../spline/spline.js';
import { coarsen } from './coarsen.js';

/** Legs whose unit vectors differ by more than this meet in a corner. */
const CORNER = 0.1;
/** Each takes time in proportion to the given spline. */
const MOST_REFRESHES = 48;

/** The homogeneous points that a removal changes, between two that stay, as seen from the first. */
const planned = /* @__PURE__ */ new Float64Array(4 * MAX_ORDER + 8);
/** Each point's own share in the blend that inserting the knot would make. */
const shares = /* @__PURE__ */ new Float64Array(MAX_ORDER + 2);
/** The factors with which the points sum to 0 if the knot does nothing. */
const factors = /* @__PURE__ */ new Float64Array(MAX_ORDER + 2);
/** How far each point moves for a unit of that sum. */
const gives = /* @__PURE__ */ new Float64Array(MAX_ORDER + 2);
const excess = /* @__PURE__ */ new Float64Array(4);

/**
 * The spline without the knots whose removal moves no point of it by more than `tolerance` in all.
 * Corners, breaks, ends and the seam change by no more than `negligible`.
 *
 * Each sweep takes only knots that cost less than a threshold, which grows from `rounding`, so that those that do
 * nothing go first. It takes no two neighbours, since eating into a run from one end would magnify its rounding.
 */
export function removeKnots(spline: Spline, tolerance: number, negligible: number, rounding: number): Spline {
  let removal = new KnotRemoval(spline, tolerance, negligible);
  let refreshes = spline.order > 4 ? MOST_REFRESHES : 0;
  for (let threshold = rounding, idle = 0; idle < 32;) {
    const before = removal.count;
    const cheapestLeft = removal.sweep(threshold);
    const removed = before - removal.count;
    if (
      refreshes > 0 &&
      (removal.count < 0.75 * removal.spline.count || (removed === 0 && before < removal.spline.count))
    ) {
      // At high orders each removal magnifies the rounding of those before it, so the points are found afresh.
      const [fresh, error] = coarsen(spline, removal.result().knots);
      refreshes = error <= negligible ? refreshes - 1 : 0;
      if (error <= negligible) {
        removal = new KnotRemoval(fresh, tolerance - error, negligible);
        threshold = rounding;
        continue;
      }
    }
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
  /** The point that the latest plan drops, counted from the one before those that it changes. */
  #dropped = 0;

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
      const changed = Math.max(0, order - repeats);
      const cost = repeats > order ? 0 : changed ? this.#plan(index, changed) : this.#gapAt(first);
      const lastSpan = first + changed + degree;
      let before = 0;
      for (let span = first; span <= lastSpan; span++) before = Math.max(before, errors[span]);
      if (!(before + cost <= this.tolerance)) continue;
      if (cost > this.negligible && this.#isFeature(first, changed)) continue;
      if (cost > threshold) {
        cheapest = Math.min(cheapest, cost);
        continue;
      }
      if (changed && !this.#carryOut(first, changed)) continue;

      for (let span = first; span <= lastSpan; span++) errors[span] += cost;
      errors[index - 1] = Math.max(errors[index - 1], errors[index]);
      const dropped = changed ? first - 1 + this.#dropped : repeats > order ? first - 1 : first;
      points.copyWithin(4 * dropped, 4 * dropped + 4, 4 * written);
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
   * Plans the least change of some points, by least squares, after which the knot at `index` does nothing.
   * Returns how far that may move the curve. Spreading the change keeps rounding from growing at high orders.
   */
  #plan(index: number, changed: number): number {
    const { order, degree, weights } = this.spline;
    const points = this.#points;
    const knots = this.#knots;
    const base = index - order;
    let peak = 1;
    for (let j = 1; j <= changed; j++) {
      gives[j] = knots[base + j + order] - knots[base + j];
      shares[j] = (knots[index] - knots[base + j]) / gives[j];
      if (j > 1 && shares[j - 1] + shares[j] > 1) peak = j;
    }
    this.#dropped = peak;
    // Working outwards from the largest factor cannot overflow.
    shares[changed + 1] = 0;
    factors[peak] = shares[0] = 1;
    for (let j = peak; j > 0; j--) factors[j - 1] = (-factors[j] * (1 - shares[j])) / shares[j - 1];
    for (let j = peak; j <= changed; j++) factors[j + 1] = (-factors[j] * shares[j]) / (1 - shares[j + 1]);

    excess[0] = excess[1] = excess[2] = excess[3] = 0;
    let total = 0;
    for (let j = 0, at = 4 * base; j <= changed + 1; j++, at += 4) {
      const weight = (planned[4 * j + 3] = points[at + 3]);
      for (let axis = 0; axis < 3; axis++) {
        excess[axis] += factors[j] * (planned[4 * j + axis] = (points[at + axis] - points[4 * base + axis]) * weight);
      }
      excess[3] += factors[j] * (weight - planned[3]);
      if (j === 0 || j > changed) continue;
      gives[j] = factors[j] * (weight / planned[3]) ** 2 * ((knots[index + degree] - knots[base + 1]) / gives[j]);
      total += gives[j] * factors[j];
    }

    let cost = 0;
    for (let j = 1, at = 4; j <= changed; j++, at += 4) {
      const step = gives[j] / total;
      const drift = excess[3] / planned[at + 3];
      let move = norm(
        excess[0] - drift * planned[at],
        excess[1] - drift * planned[at + 1],
        excess[2] - drift * planned[at + 2],
      );
      if (weights) move += Math.abs(excess[3]) * this.#reach(base + j);
      for (let lane = 0; lane < 4; lane++) planned[at + lane] -= step * excess[lane];
      cost = Math.max(cost, planned[at + 3] > 0 ? (Math.abs(step) * move) / planned[at + 3] : Infinity);
    }
    return cost;
  }

  /** Undoes the knot's insertion from both sides towards the dropped point, unless a weight would not be positive. */
  #carryOut(first: number, changed: number): boolean {
    const points = this.#points;
    const dropped = this.#dropped;
    for (let at = 4; at < 4 * dropped; at++) {
      planned[at] = planned[at - 4] + (planned[at] - planned[at - 4]) / shares[at >> 2];
    }
    for (let at = 4 * changed + 3; at > 4 * dropped + 3; at--) {
      planned[at] = planned[at + 4] + (planned[at] - planned[at + 4]) / (1 - shares[at >> 2]);
    }
    for (let j = 1; j <= changed; j++) if (!(planned[4 * j + 3] > 0)) return false;
    for (let at = 4, base = 4 * first - 4; at < 4 * changed + 4; at++) {
      points[base + at] = at % 4 === 3 ? planned[at] : points[base + (at % 4)] + planned[at] / planned[at | 3];
    }
    return true;
  }

  /** How far the curve may move if the point after a break gives way to the one before it. */
  #gapAt(index: number): number {
    const ratio = this.#points[4 * index + 3] / this.#points[4 * index - 1];
    return this.#distance(index - 1, index) + Math.abs(1 - ratio) * this.#reach(index);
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

  /** Whether changing these points touches a break, a corner, an end or the seam. */
  #isFeature(first: number, changed: number): boolean {
    if (changed === 0 || first < this.#guarded || first + changed > this.count - this.#guarded) return true;
    if (changed > 1) return false;
    const before = this.#distance(first - 1, first);
    const after = this.#distance(first, first + 1);
    // The law of cosines.
    return !((before + after) ** 2 - this.#distance(first - 1, first + 1) ** 2 <= CORNER ** 2 * before * after);
  }
}
