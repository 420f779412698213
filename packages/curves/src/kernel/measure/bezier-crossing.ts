// Counting a Bézier's crossings of a ray, without solving for them. A part whose control points all lie above, below or
// to the left of the ray's origin cannot cross. For a part wholly to its right, the two ends tell the signed count. Any
// other part is halved.
import { unitScale } from '@grafport/geometry-2d/internal';

/** A point nearer to a Bézier than this share of its size lies on it. That is well below the rounding of a double. */
const NEARNESS = 2 ** -60;
const SMALLEST_NORMAL = 2 ** -1022;

/** A rational Bézier in the plane, and the box of its control points. */
export interface BoxedBezier {
  /** x, y and weight of each control point. */
  readonly controls: readonly number[];
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/**
 * What a Bézier adds to the winding number of a point in its box: its signed crossings of the ray towards +x. As with
 * a straight edge, a point on it counts as lying just to its right, or below it.
 */
export function bezierCrossings({ controls, left, top, right, bottom }: BoxedBezier, x: number, y: number): number {
  let lightest = Infinity;
  let heaviest = 0;
  for (let at = 2; at < controls.length; at += 3) {
    lightest = Math.min(lightest, controls[at]);
    heaviest = Math.max(heaviest, controls[at]);
  }
  const scaleX = unitScale(right - left);
  const scaleY = unitScale(bottom - top);
  const scaleW = unitScale(heaviest);
  // Seen from the point, the curve's positive denominator changes no direction, so its numerator alone will do.
  const numerator: number[] = [];
  for (let at = 0; at < controls.length; at += 3) {
    const weight = controls[at + 2] * scaleW;
    numerator.push((controls[at] * scaleX - x * scaleX) * weight, (controls[at + 1] * scaleY - y * scaleY) * weight);
  }
  return crossingsFromOrigin(numerator, Math.max(NEARNESS * lightest * scaleW, SMALLEST_NORMAL));
}

/** Halves a polynomial Bézier, which it uses up, until the origin is outside the box of each part, or `near` it all. */
function crossingsFromOrigin(points: number[], near: number): number {
  let rightward = 0;
  let below = 0;
  let reach = 0;
  for (let at = 0; at < points.length; at += 2) {
    if (points[at] > 0) rightward += 2;
    if (points[at + 1] > 0) below += 2;
    reach = Math.max(reach, Math.abs(points[at]), Math.abs(points[at + 1]));
  }
  if (rightward === 0 || below === 0 || below === points.length) return 0;
  if (rightward === points.length) return Number(points[points.length - 1] > 0) - Number(points[1] > 0);
  if (reach <= near) return 0;
  return crossingsFromOrigin(splitOffHalf(points), near) + crossingsFromOrigin(points, near);
}

/** Returns the first half and leaves the second. It rounds alike in both directions, so neighbours agree on an edge. */
function splitOffHalf(points: number[]): number[] {
  const first = points.slice();
  for (let at = 2; at < points.length; at += 2) {
    for (let i = 0; i < points.length - at; i++) points[i] = (points[i] + points[i + 2]) / 2;
    first[at] = points[0];
    first[at + 1] = points[1];
  }
  return first;
}
