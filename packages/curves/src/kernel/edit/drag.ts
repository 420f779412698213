// Dragging a curve by one of its points, the grip, while all outside a range of parameters stays still:
//   1. Loosen: insert knots until the control points that act only inside the range have most of the influence at the
//      grip.
//   2. Move those points, each in proportion to its influence. That is the least movement which reaches the target.
import { GrafportError } from '@grafport/core';
import { basisSplines } from '../spline/basis.js';
import { Evaluator } from '../spline/evaluate.js';
import { findSpan } from '../spline/knots.js';
import type { Spline } from '../spline/spline.js';
import { refine } from './refine.js';

/** Where a curve is held, and the range in which it may move. A bound equals `u` only at an end of the curve. */
export interface Grip {
  readonly u: number;
  readonly from: number;
  readonly to: number;
}

/** What a control point adds to the position and to the tangent at the grip, and on which side it must stay put. */
interface Influence {
  readonly index: number;
  readonly position: number;
  readonly tangent: number;
  readonly heldBefore: boolean;
  readonly heldAfter: boolean;
}

/** What a drag sets. */
export type DragGoal = 'position' | 'tangent';

/** The share of the influence that the points held on one side may have. With more, the others would overshoot. */
const MOST_HELD = 0.2;

const derivatives = /* @__PURE__ */ new Float64Array(9);

/**
 * Gives the curve a position at the grip, or a tangent with the position kept, by the least movement (as a sum of
 * squares) of the control points that act only inside the range. Weights stay, so the problem is linear.
 */
export function drag(spline: Spline, grip: Grip, goal: DragGoal, target: readonly number[]): Spline {
  const loose = loosen(spline, grip, goal);
  const free = influences(loose, grip).filter(({ heldBefore, heldAfter }) => !heldBefore && !heldAfter);
  const dot = (a: DragGoal, b: DragGoal): number => free.reduce((sum, point) => sum + point[a] * point[b], 0);
  // For a tangent, take out the part of the movement that would shift the position.
  const drift = goal === 'tangent' ? dot('position', 'tangent') / dot('position', 'position') : 0;
  const shares = free.map((point) => point[goal] - drift * point.position);
  const effect = free.reduce((sum, point, i) => sum + point[goal] * shares[i], 0);

  new Evaluator(loose).derivatives(grip.u, derivatives);
  const { dimension } = loose;
  const coordinates = loose.coordinates.slice();
  target.forEach((value, axis) => {
    const change = value - derivatives[goal === 'tangent' ? 3 + axis : axis];
    free.forEach(({ index }, i) => (coordinates[index * dimension + axis] += change * (shares[i] / effect)));
  });
  return loose.with({ coordinates });
}

/** Adds knots until the grip is mostly in the hands of free points. Knots and weights alone decide, so once is enough. */
function loosen(spline: Spline, grip: Grip, goal: DragGoal): Spline {
  const { u, from, to } = grip;
  let loose = spline;
  const isNew = (knot: number): boolean => !loose.knots.includes(knot);
  for (let round = 0; round <= 2 * spline.order + 2; round++) {
    const points = influences(loose, grip);
    const isHeld = (side: 'heldBefore' | 'heldAfter'): boolean =>
      (['position', goal] as const).some((measure) => {
        const total = (some: Influence[]): number => some.reduce((sum, point) => sum + Math.abs(point[measure]), 0);
        return total(points.filter((point) => point[side])) > MOST_HELD * total(points);
      });
    const bounds = [isHeld('heldBefore') && from, isHeld('heldAfter') && to].filter((bound) => bound !== false);
    if (bounds.length === 0) return loose;
    // First the bounds, then the grip, on which a bump can centre, and only then the gaps between them.
    let added = bounds.filter(isNew);
    if (added.length === 0 && goal === 'position' && isNew(u)) added = [u];
    if (added.length === 0) added = bounds.map((bound) => middleOfWidestGap(loose, u, bound));
    loose = refine(loose, added);
  }
  throw new GrafportError(
    'out-of-range',
    `The range ${from} to ${to} must leave room for knots beside u, which is ${u}`,
  );
}

function influences(spline: Spline, { u, from, to }: Grip): Influence[] {
  const { knots, order, degree } = spline;
  const span = findSpan(spline, u);
  // On a closed curve the direction at a bound stays too, so that a smooth seam gets no corner.
  const beside = spline.closed && order > 2 ? 1 : 0;
  return basisSplines(spline, span).map((basis, i) => {
    const index = span - degree + i;
    new Evaluator(basis).derivatives(u, derivatives);
    return {
      index,
      position: derivatives[0],
      tangent: derivatives[3],
      // The second test of each holds the point at the bound itself, where the curve is pinned to it.
      heldBefore: from < u && (knots[index] < from || knots[index + degree - beside] === from),
      heldAfter: to > u && (knots[index + order] > to || knots[index + 1 + beside] === to),
    };
  });
}

/** Halves the widest gap between the knots from `u` to `bound`; of gaps that are nearly as wide, the nearest to `u`. */
function middleOfWidestGap({ knots }: Spline, u: number, bound: number): number {
  const between = knots.filter((knot) => knot > Math.min(u, bound) && knot < Math.max(u, bound));
  const stops = [u, ...(bound < u ? between.reverse() : between), bound];
  const gaps = stops.slice(1).map((stop, i) => Math.abs(stop - stops[i]));
  const widest = gaps.findIndex((gap) => gap >= 0.99 * Math.max(...gaps));
  return stops[widest] + (stops[widest + 1] - stops[widest]) / 2;
}
