// Recognising a Bézier that is a line, a conic or a cubic written at a higher order, as happens when pieces of
// different orders share one spline. The ends and end tangents allow only one candidate of each degree. It is raised
// back to the given order, and accepted if the control points agree within rounding.
import { binomials } from '../numeric/binomials.js';
import { distanceBetween, distanceToChord } from '../numeric/distance.js';
import type { Bezier } from './bezier.js';

/** The homogeneous control points of a conic or cubic, about the first of them. */
const candidate = /* @__PURE__ */ new Float64Array(16);

/** Lowers a Bézier to a line, conic or cubic if, within rounding, it is one. A line may lose its parameters. */
export function reduceToSimplest(bezier: Bezier): Bezier {
  if (bezier.order === 2) return bezier;
  const tolerance = bezier.roundingError();
  if (isStraight(bezier, tolerance)) {
    bezier.values.copyWithin(4, bezier.last, bezier.last + 4);
    bezier.order = 2;
  } else if (bezier.order > 3 && !lowerTo(bezier, 2, tolerance) && bezier.order > 4) {
    lowerTo(bezier, 3, tolerance);
  }
  return bezier;
}

/** Whether a conic whose end weights are 1 is an arc of a circle. */
export function isCircular(conic: Bezier): boolean {
  const { values } = conic;
  const halfChord = distanceBetween(values, 0, 8) / 2;
  const tolerance = conic.roundingError();
  return (
    values[7] <= 1 &&
    Math.abs(distanceBetween(values, 0, 4) * values[7] - halfChord) <= tolerance * values[7] &&
    Math.abs(distanceBetween(values, 4, 8) * values[7] - halfChord) <= tolerance * values[7]
  );
}

/** Whether the control points advance along the chord, so that the curve covers it once. */
function isStraight({ values, last }: Bezier, tolerance: number): boolean {
  for (let at = 4; at < last; at += 4) {
    if (!(distanceToChord(values, at, at - 4, last) <= tolerance)) return false;
  }
  return true;
}

/** Takes the only Bézier of this degree (2 or 3) with the same ends and end tangents, if raising it gives `bezier`. */
function lowerTo(bezier: Bezier, degree: number, tolerance: number): boolean {
  const { values, last } = bezier;
  const stretch = (bezier.order - 1) / degree;
  for (let lane = 0; lane < 4; lane++) {
    const start = homogeneous(values, 0, lane);
    const end = homogeneous(values, last, lane);
    const afterStart = start + stretch * (homogeneous(values, 4, lane) - start);
    const beforeEnd = end + stretch * (homogeneous(values, last - 4, lane) - end);
    // Most Béziers that are asked about leave here.
    if (degree === 2 && Math.abs(afterStart - beforeEnd) > 4 * stretch * tolerance * values[7] && lane < 3)
      return false;
    candidate[lane] = start;
    candidate[4 + lane] = degree === 2 ? (afterStart + beforeEnd) / 2 : afterStart;
    candidate[8 + lane] = beforeEnd;
    candidate[4 * degree + lane] = end;
  }
  // A weight near 0 would put its point near infinity.
  const lightest = 1e-3 * Math.min(values[3], values[last + 3]);
  if (!(candidate[7] > lightest && candidate[4 * degree - 1] > lightest)) return false;
  if (!raisesTo(bezier, degree, stretch * tolerance)) return false;

  values.copyWithin(4 * degree, last, last + 4);
  for (let at = 4; at < 4 * degree; at += 4) {
    for (let axis = 0; axis < 3; axis++) values[at + axis] = values[axis] + candidate[at + axis] / candidate[at + 3];
    values[at + 3] = candidate[at + 3];
  }
  bezier.order = degree + 1;
  return true;
}

function homogeneous(values: Float64Array, at: number, lane: number): number {
  return lane === 3 ? values[at + 3] : (values[at + lane] - values[lane]) * values[at + 3];
}

function raisesTo({ values, order }: Bezier, degree: number, tolerance: number): boolean {
  for (let i = 1; i < order - 1; i++) {
    const weight = values[4 * i + 3];
    for (let lane = 0; lane < 4; lane++) {
      const error = raisedValue(candidate, lane, degree, order - 1, i) - homogeneous(values, 4 * i, lane);
      if (!(Math.abs(error) <= weight * (lane === 3 ? 1e-11 : tolerance))) return false;
    }
  }
  return true;
}

/** One lane of homogeneous control point `index`, once the Bézier in `controls` is raised to degree `raised`. */
export function raisedValue(
  controls: Float64Array,
  lane: number,
  degree: number,
  raised: number,
  index: number,
): number {
  const own = binomials(degree);
  const added = binomials(raised - degree);
  let sum = 0;
  for (let j = Math.max(0, index - raised + degree); j <= Math.min(degree, index); j++) {
    sum += own[j] * added[index - j] * controls[4 * j + lane];
  }
  return sum / binomials(raised)[index];
}
