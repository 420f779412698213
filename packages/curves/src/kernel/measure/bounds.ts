// The tight bounding box of a spline. The box grows to hold the ends of each Bézier, and a Bézier whose control points
// are then inside it can add nothing. Otherwise its extremes are found in closed form for a conic or a cubic without
// weights, and by halving for any other.
import { Bezier } from '../spline/bezier.js';
import type { Spline } from '../spline/spline.js';

/** Each halving brings a control polygon four times closer to its curve, so this is far more than doubles need. */
const MAX_DEPTH = 64;

const piece = /* @__PURE__ */ new Bezier();

/** Writes the least x, y and z of a spline that is not empty, then the greatest, to the six places of `box`. */
export function tightBounds(spline: Spline, box: Float64Array): Float64Array {
  box[0] = box[1] = box[2] = Infinity;
  box[3] = box[4] = box[5] = -Infinity;
  for (let span = spline.firstSpan; span < spline.count; span = spline.spanAfter(span)) {
    includeBezier(piece.load(spline, span), box, MAX_DEPTH);
  }
  return box;
}

function includeBezier(bezier: Bezier, box: Float64Array, depth: number): void {
  const { values, last } = bezier;
  for (let axis = 0; axis < 3; axis++) {
    include(box, axis, values[axis]);
    include(box, axis, values[last + axis]);
  }
  for (let axis = 0; axis < 3; axis++) {
    if (!reachesOutside(bezier, box, axis)) continue;
    if (bezier.order === 3) includeConicExtreme(bezier.normalizeWeights().values, box, axis);
    else if (bezier.order === 4 && bezier.weightSpread() === 1) includeCubicExtremes(values, box, axis);
    else if (depth > 0) {
      includeBezier(bezier.normalizeWeights().splitOff(0.5), box, depth - 1);
      includeBezier(bezier, box, depth - 1);
      return;
    }
  }
}

function include(box: Float64Array, axis: number, value: number): void {
  if (value < box[axis]) box[axis] = value;
  if (value > box[3 + axis]) box[3 + axis] = value;
}

/** Whether an inner control point lies outside the box by more than the last bits. */
function reachesOutside({ values, last }: Bezier, box: Float64Array, axis: number): boolean {
  const slack = 2 * Number.EPSILON * (Math.abs(box[axis]) + Math.abs(box[3 + axis]));
  for (let at = 4 + axis; at < last; at += 4) {
    if (values[at] < box[axis] - slack || values[at] > box[3 + axis] + slack) return true;
  }
  return false;
}

/**
 * The middle point lies beyond both ends, by `a` and `b`. The curve touches the level `m` short of that point where
 * the quadratic for crossing it has a double root: (a − m)(b − m) = w²m².
 */
function includeConicExtreme(values: Float64Array, box: Float64Array, axis: number): void {
  const apex = values[4 + axis];
  const a = apex - values[axis];
  const b = apex - values[8 + axis];
  const root = Math.sign(a) * Math.sqrt((a - b) * (a - b) + 4 * values[7] * values[7] * a * b);
  // Measured from an end, since a light middle point may lie far from the curve.
  const rise = Math.abs(a) < Math.abs(b) ? a : b;
  const gap = a + b - 2 * rise;
  const excess = gap === 0 ? root : (4 * values[7] * values[7] * a * b) / (root + gap);
  const end = rise === a ? values[axis] : values[8 + axis];
  include(box, axis, Number.isFinite(root) ? end + (rise * excess) / (a + b + root) : apex);
}

function includeCubicExtremes(values: Float64Array, box: Float64Array, axis: number): void {
  const first = values[4 + axis] - values[axis];
  const second = values[8 + axis] - values[4 + axis];
  const third = values[12 + axis] - values[8 + axis];
  // A third of the derivative is at² + 2bt + first.
  const a = first - 2 * second + third;
  const b = second - first;
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * first));
  for (let root = 0; root < 2; root++) {
    const t = root === 0 ? q / a : first / q;
    if (t > 0 && t < 1) include(box, axis, values[axis] + t * (3 * first + t * (3 * b + t * a)));
  }
}
