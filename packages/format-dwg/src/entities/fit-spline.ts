// From R2013 on, a spline that is stored as fit points also says how its knots are spaced, and its tangents are
// derivatives whose length counts. DXF says neither, so the curve is worked out here: the cubic with two continuous
// derivatives, from its derivative at each fit point, as a chain of Bézier segments.
import type { XYZ } from '@node-projects/acad-ts';

/** Each sweep at least halves the error, since the diagonal of the equations is twice the rest of its row. */
const SWEEPS = 56;

interface Fit {
  readonly points: readonly XYZ[];
  /** A knot span is its chord's length to this power. */
  readonly power: number;
  readonly isClosed: boolean;
  readonly startTangent: XYZ | undefined;
  readonly endTangent: XYZ | undefined;
}

/** The knots and control points of the cubic. Undefined if there are not two different points. */
export function fitSpline(fit: Fit) {
  const distance = (a: XYZ, b: XYZ) => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
  const given = fit.isClosed ? [...fit.points, fit.points[0]] : fit.points;
  const points = given.filter((point, index) => index === 0 || distance(point, given[index - 1]) > 0);
  if (points.length < 2) return undefined;
  const spans = points.slice(1).map((point, index) => distance(point, points[index]) ** fit.power);

  const [xs, ys, zs] = (['x', 'y', 'z'] as const).map((axis) => {
    const values = points.map((point) => point[axis]);
    const slopes = derivatives(values, spans, fit.isClosed, fit.startTangent?.[axis], fit.endTangent?.[axis]);
    const segments = spans.flatMap((span, i) => [
      values[i] + (slopes[i] * span) / 3,
      values[i + 1] - (slopes[i + 1] * span) / 3,
      values[i + 1],
    ]);
    return [values[0], ...segments];
  });
  let knot = 0;
  const knots = [0, 0, 0, 0, ...spans.flatMap((span) => [(knot += span), knot, knot]), knot];
  return { knots, controlPoints: xs.map((x, index) => ({ x, y: ys[index], z: zs[index] })) };
}

/** Solves for one coordinate by Gauss–Seidel. An open end without a derivative has no curvature. */
function derivatives(values: number[], spans: number[], isClosed: boolean, start?: number, end?: number): number[] {
  const last = spans.length;
  const chords = spans.map((span, index) => (values[index + 1] - values[index]) / span);
  const slopes = values.map(() => 0);
  const between = (before: number, after: number) =>
    (spans[after] * (3 * chords[before] - slopes[before]) + spans[before] * (3 * chords[after] - slopes[after + 1])) /
    (2 * (spans[before] + spans[after]));
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    slopes[0] = start ?? (isClosed ? between(last - 1, 0) : (3 * chords[0] - slopes[1]) / 2);
    for (let index = 1; index < last; index++) slopes[index] = between(index - 1, index);
    slopes[last] = end ?? (isClosed ? slopes[0] : (3 * chords[last - 1] - slopes[last - 1]) / 2);
  }
  return slopes;
}
