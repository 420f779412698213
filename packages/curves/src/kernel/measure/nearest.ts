// Projecting a point onto a spline, in three stages:
//   1. Descend a tree of the spans' boxes, nearer box first, and skip any box farther away than the best point so far.
//   2. In a span, write the squared distance as a Bézier function (distance-profile.ts). Its control values either rule
//      the part out, or prove that it has a single minimum. If they do neither, halve the part.
//   3. Find that minimum by Newton's method.
import { norm } from '@grafport/geometry-2d/internal';
import { findRoot } from '../numeric/find-root.js';
import { Bezier } from '../spline/bezier.js';
import type { Evaluator } from '../spline/evaluate.js';
import type { Spline } from '../spline/spline.js';
import { MAX_WEIGHT_SPREAD } from './arc-length.js';
import { distanceProfile, isValley } from './distance-profile.js';
import { distanceToBox, spanTreeOf, type SpanTree } from './span-tree.js';

/** Distances that differ by a smaller share than this are equal but for rounding. */
const ROUNDING = 1e-14;

const searches = /* @__PURE__ */ new WeakMap<Spline, NearestSearch>();
const target = /* @__PURE__ */ new Float64Array(3);
const piece = /* @__PURE__ */ new Bezier();
const derivatives = /* @__PURE__ */ new Float64Array(9);

/**
 * Finds a spline's nearest points by branch and bound: boxes rule out spans, and the rest are halved until each part
 * is either proved no nearer than the best so far, or has a single minimum for Newton's method.
 */
export class NearestSearch {
  readonly #spline: Spline;
  readonly #evaluator: Evaluator;
  readonly #tree: SpanTree;
  #best = NaN;
  #bestDistance = Infinity;
  /** The last parameter that gives a point of the span being searched. */
  #limit = NaN;

  private constructor(spline: Spline, evaluator: Evaluator) {
    this.#spline = spline;
    this.#evaluator = evaluator;
    this.#tree = spanTreeOf(spline);
  }

  /** The search of `spline`, which is kept for as long as the spline is. */
  static of(spline: Spline, evaluator: Evaluator): NearestSearch {
    let search = searches.get(spline);
    if (!search) searches.set(spline, (search = new NearestSearch(spline, evaluator)));
    return search;
  }

  /** The parameter of the point nearest to the one with these two or three coordinates. */
  find(point: readonly number[]): number {
    for (let axis = 0; axis < 3; axis++) target[axis] = axis < point.length ? point[axis] : 0;
    this.#best = this.#spline.minParameter;
    this.#bestDistance = Infinity;
    this.#searchTree(this.#tree, 0);
    return this.#best;
  }

  #offer(u: number, distance: number): void {
    if (distance >= this.#bestDistance) return;
    this.#best = Math.min(u, this.#limit);
    this.#bestDistance = distance;
  }

  #searchTree({ span, halves }: SpanTree, distance: number): void {
    if (distance >= this.#bestDistance) return;
    if (halves) {
      const left = distanceToBox(halves[0], target);
      const right = distanceToBox(halves[1], target);
      if (left <= right) this.#searchTree(halves[0], left);
      this.#searchTree(halves[1], right);
      if (left > right) this.#searchTree(halves[0], left);
    } else {
      const from = this.#spline.knots[span];
      const to = this.#spline.knots[span + 1];
      this.#limit = lastParameterOf(this.#spline, span);
      this.#searchPart(piece.loadShape(this.#spline, span, from, to, target), from, to);
    }
  }

  /** `part` has the target at its origin. */
  #searchPart(part: Bezier, from: number, to: number): void {
    const { values } = part;
    let reach = 0;
    for (let at = 0; at <= part.last; at += 4) {
      const distance = norm(values[at], values[at + 1], values[at + 2]);
      if (at === 0 || at === part.last) this.#offer(at === 0 ? from : to, distance);
      reach = Math.max(reach, distance);
    }
    const middle = from + (to - from) / 2;
    if (!(this.#bestDistance > 0 && reach < Infinity && middle > from && middle < to)) return;

    const profile = distanceProfile(part, reach);
    const last = 2 * part.order - 2;
    // Weights that overflow leave NaN here, which proves nothing.
    let least = Infinity;
    for (let k = 0; k <= last; k++) least = Math.min(least, profile[k]);
    if (reach * Math.sqrt(least) >= this.#bestDistance * (1 - ROUNDING)) return;
    const lowest = profile.indexOf(least);
    if (part.weightSpread() <= MAX_WEIGHT_SPREAD && isValley(profile, lowest, last)) {
      this.#descend(from, to, from + (to - from) * (lowest / last), reach);
    } else {
      this.#searchPart(part.splitOff(0.5), from, middle);
      this.#searchPart(part, middle, to);
    }
  }

  /** Finds where the tangent is square to the line from the target. Lengths are divided by `reach` before squaring. */
  #descend(from: number, to: number, guess: number, reach: number): void {
    const resolution = ROUNDING + (Number.EPSILON * norm(target[0], target[1], target[2])) / reach;
    const foot = findRoot(from, to, guess, (u) => {
      this.#evaluator.derivatives(Math.min(u, this.#limit), derivatives);
      for (let axis = 0; axis < 3; axis++) derivatives[axis] -= target[axis];
      const slope = dot(0, 3, reach);
      const speed = norm(derivatives[3], derivatives[4], derivatives[5]) / reach;
      if (Math.abs(slope) <= resolution * speed) return 0;
      // If the divisor overflows, an endless step asks for halving.
      return slope / Math.abs(speed * speed + dot(0, 6, reach)) || slope * Infinity;
    });
    this.#offer(foot, norm(derivatives[0], derivatives[1], derivatives[2]));
  }
}

function dot(a: number, b: number, unit: number): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) sum += (derivatives[a + axis] / unit) * (derivatives[b + axis] / unit);
  return sum;
}

/** The span's end, or just below it if a break follows, since the knot itself belongs to the other side. */
export function lastParameterOf({ knots, order, maxParameter }: Spline, span: number): number {
  const end = knots[span + 1];
  if (end === maxParameter || knots[span + order] !== end) return end;
  return Math.max(knots[span], end - Math.max(Math.abs(end) * Number.EPSILON, Number.MIN_VALUE));
}
