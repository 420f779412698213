// Lines and circles that bend differently share no stretch, however long they stay within the tolerance of each other.
// Such a pair is told by its spans' exact forms. A polyline that follows a circle is neither a line nor a circle.
import { lengthBetween } from '../measure/length-table.js';
import { distanceBetween } from '../numeric/distance.js';
import { Bezier } from '../spline/bezier.js';
import { findSpan } from '../spline/knots.js';
import { isCircular, reduceToSimplest } from '../spline/simplest-form.js';
import type { Ruler } from './ruler.js';

/** Parameters from one to another, which on a loop may be across the seam. */
type Stretch = readonly [from: number, to: number];

/** Radii that differ by less than this share may be those of one short arc, written twice with few digits. */
const RADIUS_SPREAD = 0.1;
/** Spans whose directions or radii differ by less than this share are of one line or circle. */
const SAME_SHAPE = 1e-6;

const piece = /* @__PURE__ */ new Bezier();

/** Whether two stretches are a line and a circle, or circles of clearly different radii. */
export function bendDifferently(alongA: Ruler, u: Stretch, alongB: Ruler, v: Stretch): boolean {
  const first = radiusAlong(alongA, u);
  const second = first && radiusAlong(alongB, v);
  if (!first || !second) return false;
  return Math.max(first, second) > (1 + RADIUS_SPREAD) * Math.min(first, second) + 2 * alongA.tolerance;
}

/** The radius of a stretch that is one circle, Infinity for one line, and otherwise undefined. */
function radiusAlong({ spline, slack }: Ruler, [from, to]: Stretch): number | undefined {
  const { knots, count, minParameter, maxParameter } = spline;
  const ranges: Stretch[] = [[from, from < to ? to : maxParameter]];
  if (from >= to) ranges.push([minParameter, to]);
  let radius: number | undefined;
  let heading: number[] | undefined;
  for (const [low, high] of ranges) {
    for (let span = findSpan(spline, low); span < count && knots[span] < high; span = spline.spanAfter(span)) {
      // A stretch may spill a little into the next span.
      if (lengthBetween(spline, Math.max(low, knots[span]), Math.min(high, knots[span + 1])) <= slack) continue;
      const own = radiusOf(reduceToSimplest(piece.load(spline, span)).normalizeWeights());
      if (own === undefined) return undefined;
      radius ??= own;
      if (own !== radius && !(Math.abs(own / radius - 1) <= SAME_SHAPE)) return undefined;
      if (own < Infinity) continue;
      const { values } = piece;
      const direction = [0, 1, 2].map((axis) => (values[4 + axis] - values[axis]) / distanceBetween(values, 0, 4));
      heading ??= direction;
      if (heading.some((value, axis) => Math.abs(value - direction[axis]) > SAME_SHAPE)) return undefined;
    }
  }
  return radius;
}

function radiusOf(bezier: Bezier): number | undefined {
  if (bezier.order === 2) return Infinity;
  if (bezier.order > 3 || !isCircular(bezier)) return undefined;
  // The middle weight is the cosine of half the sweep, and the middle point's height over a leg is the sine.
  const { values } = bezier;
  const sine = bezier.deviation() / distanceBetween(values, 0, 4);
  return distanceBetween(values, 0, 8) / 2 / sine;
}
