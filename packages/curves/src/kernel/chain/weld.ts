// Welding a chain of pieces into one spline. Each gap is closed in the first of these ways that applies:
//   1. The end of a polyline or a free curve is moved, as one control point.
//   2. A line bridges the gap, if it is long enough to be meant and leads on from one piece to the next.
//   3. The line or arc at one end is turned and scaled a little (see move-end.ts).
// Only pieces too short for the third way get a bridge in any case.
import { raiseOrder } from '../edit/raise-order.js';
import { repeatKnot } from '../edit/refine.js';
import { withRange } from '../edit/reparameterize.js';
import { Vector } from '../numeric/vector.js';
import { Bezier } from '../spline/bezier.js';
import { directionAt } from '../spline/direction.js';
import { generateKnots, hasSharedKnots } from '../spline/knots.js';
import { polylineSpline } from '../spline/primitives.js';
import { reduceToSimplest } from '../spline/simplest-form.js';
import { Spline } from '../spline/spline.js';
import { controlAt, leverAt, moveEnd } from './move-end.js';

/** A bridge below this share of the arcs beside it is a speck that rounding left: files store as few as five digits. */
const SPECK = 1e-4;
/** The cosine of the widest angle between a bridge and the pieces that it leads from and to. */
const ONWARD = 0.1;
/** A line or an arc takes up a gap only if it is this many times as long. */
const LEAST_LEVER = 2;

const piece = /* @__PURE__ */ new Bezier();

/** Pinned splines, each of which ends near the start of the next, as one without gaps. Each gets a unit of parameter. */
export function weld(pieces: readonly Spline[], closed: boolean): Spline {
  const parts = pieces.slice();
  const { dimension } = parts[0];
  const bridges: (Spline | undefined)[] = [];
  for (let i = 0; i < parts.length - (closed ? 0 : 1); i++) {
    const next = (i + 1) % parts.length;
    const head = parts[i];
    const tail = parts[next];
    const end = head.coordinates.length - dimension;
    let gap = 0;
    for (let axis = 0; axis < dimension; axis++) {
      gap = Math.max(gap, Math.abs(head.coordinates[end + axis] - tail.coordinates[axis]));
    }
    if (gap === 0) continue;
    const headEase = easeOfMoving(head, head.count - 1, gap);
    const tailEase = easeOfMoving(tail, tail.degree, gap);
    if (headEase + tailEase === 0) {
      const turned = turnToMeet(head, tail);
      if (turned) parts[turned.isHead ? i : next] = turned.spline;
      else bridges[i] = bridgeBetween(head, tail);
    } else if (tailEase > headEase) parts[next] = withPointOf(tail, 0, head, end);
    else parts[i] = withPointOf(head, end, tail, 0);
  }
  return concatenateAll(
    bridges.length > 0 ? parts.flatMap((part, i) => [part].concat(bridges[i] ?? [])) : parts,
    closed,
  );
}

function bridgeBetween({ coordinates, dimension }: Spline, tail: Spline): Spline {
  return polylineSpline(dimension, coordinates.slice(-dimension).concat(tail.coordinates.slice(0, dimension)), false);
}

/** The spline with the control point at offset `at` moved to that of `other` at offset `from`. */
function withPointOf(spline: Spline, at: number, other: Spline, from: number): Spline {
  const coordinates = spline.coordinates.slice();
  for (let axis = 0; axis < spline.dimension; axis++) coordinates[at + axis] = other.coordinates[from + axis];
  return spline.with({ coordinates });
}

/** One of two splines with its end turned to meet the other's. Undefined if a bridge is better, or the only way. */
function turnToMeet(head: Spline, tail: Spline): { isHead: boolean; spline: Spline } | undefined {
  const [end, start] = [controlAt(head, head.count - 1), controlAt(tail, 0)];
  const [headLever, tailLever] = [leverAt(head, 'end'), leverAt(tail, 'start')];
  const isHead = (headLever?.length ?? 0) >= (tailLever?.length ?? 0);
  const lever = isHead ? headLever : tailLever;
  const gap = start.subtract(end);
  if (!lever || lever.length < LEAST_LEVER * gap.length()) return undefined;
  const leadsOn = [directionAt(head, head.maxParameter), directionAt(tail, tail.minParameter)].every(
    (direction) => gap.dot(new Vector(...direction)) > ONWARD * gap.length(),
  );
  if (leadsOn && gap.length() > SPECK * lever.length) return undefined;
  return { isHead, spline: moveEnd(lever, isHead ? start : end) };
}

/** How well an end span takes a move of its end by `gap`: 0 if it might cease to be a line or an arc. */
function easeOfMoving(spline: Spline, span: number, gap: number): number {
  if (spline.order === 2) return 3;
  piece.load(spline, span);
  if (gap <= piece.roundingError() / 4) return 1;
  return piece.weightSpread() === 1 && reduceToSimplest(piece).order > 2 ? 2 : 0;
}

function concatenateAll(parts: readonly Spline[], closed: boolean): Spline {
  const { dimension } = parts[0];
  const order = parts.reduce((most, part) => Math.max(most, part.order), 0);
  const coordinates = parts[0].coordinates.slice(0, dimension);
  const weights = [1];
  const knots = [0];
  parts.forEach((given, index) => {
    const raised = raise(withEqualEndWeights(given), order);
    const shift = hasSharedKnots(raised) ? index : 0;
    const part = shift > 0 ? raised : withRange(raised, index, index + 1);
    for (let at = dimension; at < part.coordinates.length; at++) coordinates.push(part.coordinates[at]);
    for (let i = 1; i < part.count; i++) {
      weights.push(part.weight(i) / part.weight(0));
      knots.push(shift + part.knots[i]);
    }
  });
  for (let i = 0; i < order; i++) knots.push(parts.length);
  return new Spline(dimension, order, coordinates, weights, knots, closed);
}

/** Most pieces are single lines, which need none of the general method's work. */
function raise(spline: Spline, order: number): Spline {
  const { coordinates: ends, dimension, count } = spline;
  if (count > 2 || order === 2) return raiseOrder(spline, order);
  const coordinates = ends.slice(0, dimension);
  for (let i = 1; i < order - 1; i++) {
    for (let axis = 0; axis < dimension; axis++) {
      coordinates.push(ends[axis] + (i / (order - 1)) * (ends[dimension + axis] - ends[axis]));
    }
  }
  for (let axis = 0; axis < dimension; axis++) coordinates.push(ends[dimension + axis]);
  return new Spline(dimension, order, coordinates, null, generateKnots('bezier', order, order), false);
}

/**
 * Scaling each piece's weights to suit the one before would overflow in a long chain. A Bézier keeps its shape when
 * its weights are multiplied by a geometric series, so the first span takes up the difference.
 */
function withEqualEndWeights(spline: Spline): Spline {
  const { order, degree, count, knots } = spline;
  const ratio = spline.weight(count - 1) / spline.weight(0);
  if (ratio === 1) return spline;
  const split = repeatKnot(spline, knots[order], degree);
  return split.with({ weights: split.weights?.map((weight, i) => weight * ratio ** Math.max(0, 1 - i / degree)) });
}
