// A quick proof that a curve's segments are lines and circular arcs, for the form that joining and offsetting leave: a
// chain of conics. Each must be straight or circular with digits to spare. Neighbouring arcs must have one centre, or
// centres so far apart that `segments` cannot take the two for one ellipse.
import { PEEK_STATE } from '@grafport/core/internal';
import type { Curve } from '@grafport/curves';

/** A quarter of the rounding that `segments` allows, as shares of a span's size and of its coordinates. */
const OF_SIZE = 2.5e-12;
const OF_COORDINATES = 4 * Number.EPSILON;
/** In such roundings: what is clearly more than nothing. */
const CLEARLY = 4000;
/** The weights of arcs from 120° down to 1.6°. */
const [LIGHTEST, HEAVIEST] = [0.5, 0.9999];

interface Data {
  readonly order: number;
  readonly points: readonly number[];
  readonly weights: readonly number[] | null;
  readonly knots: readonly number[];
}

/** False proves nothing. */
export function isPlainlyLinesAndArcs(curve: Curve): boolean {
  const { order, points, weights, knots } = curve[PEEK_STATE]() as unknown as Data;
  const count = points.length / 2;
  if (order !== 3 || count % 2 === 0) return false;
  // Of the arc that is under way: its centre, and the most by which rounding may have moved that.
  let centreX = NaN, centreY = NaN, doubt = NaN; // prettier-ignore
  for (let first = 0; first < count - 1; first += 2) {
    const isBezier = knots[first + 1] === knots[first + 2] && knots[first + 3] === knots[first + 4];
    if (!isBezier || knots[first + 2] === knots[first + 3]) return false;
    if (weights && (weights[first] !== 1 || weights[first + 2] !== 1)) return false;
    const x = points[2 * first], y = points[2 * first + 1]; // prettier-ignore
    const halfX = (points[2 * first + 4] - x) / 2, halfY = (points[2 * first + 5] - y) / 2; // prettier-ignore
    const riseX = points[2 * first + 2] - x - halfX, riseY = points[2 * first + 3] - y - halfY; // prettier-ignore
    const size = 2 * (Math.abs(halfX) + Math.abs(halfY));
    const rounding = OF_SIZE * size + OF_COORDINATES * (Math.abs(x) + Math.abs(y));
    const weight = weights ? weights[first + 1] : 1;
    if (!(size > CLEARLY * rounding) || (weight !== 1 && (weight < LIGHTEST || weight > HEAVIEST))) return false;

    // The tangent of half the sweep, which is 0 for a line.
    const tangent = ((halfX * riseY < halfY * riseX ? -1 : 1) * Math.sqrt(1 - weight * weight)) / weight;
    if (!(Math.abs(riseX + tangent * halfY) + Math.abs(riseY - tangent * halfX) <= 2 * rounding)) return false;
    if (weight === 1) {
      centreX = NaN;
      continue;
    }
    const ownX = x + halfX + halfY / tangent, ownY = y + halfY - halfX / tangent; // prettier-ignore
    const ownDoubt = rounding / (1 - weight * weight);
    const apart = Math.abs(ownX - centreX) + Math.abs(ownY - centreY);
    if (apart <= rounding) continue;
    if (apart < CLEARLY * (doubt + ownDoubt)) return false;
    centreX = ownX;
    centreY = ownY;
    doubt = ownDoubt;
  }
  return true;
}
