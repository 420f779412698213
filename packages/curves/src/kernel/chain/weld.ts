import { raiseOrder } from '../edit/raise-order.js';
import { repeatKnot } from '../edit/refine.js';
import { withRange } from '../edit/reparameterize.js';
import { Bezier } from '../spline/bezier.js';
import { polylineSpline } from '../spline/primitives.js';
import { reduceToSimplest } from '../spline/simplest-form.js';
import { Spline } from '../spline/spline.js';

const piece = /* @__PURE__ */ new Bezier();

/**
 * Pinned splines, each of which ends near the start of the next, as one without gaps. Each gets a unit of parameter.
 * A gap is closed by moving the end of a line, or else of a free curve; between arcs it is bridged by a line.
 */
export function weld(pieces: readonly Spline[], closed: boolean): Spline {
  const parts = pieces.slice();
  const { dimension } = parts[0];
  const bridges: Spline[][] = parts.map(() => []);
  for (let i = 0; i < parts.length - (closed ? 0 : 1); i++) {
    const next = (i + 1) % parts.length;
    const [head, tail] = [parts[i], parts[next]];
    const end = head.coordinates.slice(-dimension);
    const start = tail.coordinates.slice(0, dimension);
    const gap = Math.max(...end.map((value, axis) => Math.abs(value - start[axis])));
    if (gap === 0) continue;
    const headEase = easeOfMoving(head, head.count - 1, gap);
    const tailEase = easeOfMoving(tail, tail.degree, gap);
    if (headEase + tailEase === 0) bridges[i].push(polylineSpline(dimension, end.concat(start), false));
    else if (tailEase > headEase)
      parts[next] = tail.with({ coordinates: end.concat(tail.coordinates.slice(dimension)) });
    else parts[i] = head.with({ coordinates: head.coordinates.slice(0, -dimension).concat(start) });
  }
  return concatenateAll(
    parts.flatMap((part, i) => [part, ...bridges[i]]),
    closed,
  );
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
    const part = withRange(raise(withEqualEndWeights(given), order), index, index + 1);
    for (let at = dimension; at < part.coordinates.length; at++) coordinates.push(part.coordinates[at]);
    for (let i = 1; i < part.count; i++) {
      weights.push(part.weight(i) / part.weight(0));
      knots.push(part.knots[i]);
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
  const knots = new Array<number>(2 * order).fill(0).fill(1, order);
  return new Spline(dimension, order, coordinates.concat(ends.slice(dimension)), null, knots, false);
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
