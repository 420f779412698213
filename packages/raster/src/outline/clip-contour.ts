import type { Matrix } from './matrix.js';
import type { PointBuffer } from './point-buffer.js';

/** Stands in for coordinates that overflow, and leaves room to subtract them. */
const HUGE = 1e300;

/**
 * Replaces `contour` by the part of its image under `m` that lies in a `width` by `height` rectangle; every point in
 * there keeps its winding number (Sutherland and Hodgman). The cuts are made before the perspective division, and so
 * remove what is behind the horizon too.
 */
export function clipContour(contour: PointBuffer, m: Matrix, width: number, height: number): void {
  let points = toHomogeneous(contour, m);
  points = cut(points, 0, 0, 1);
  points = cut(points, 0, width, -1);
  points = cut(points, 1, 0, 1);
  points = cut(points, 1, height, -1);
  contour.length = 0;
  for (let i = 0; i < points.length; i += 3) {
    const x = points[i] / points[i + 2];
    const y = points[i + 1] / points[i + 2];
    if (Number.isFinite(x + y)) contour.add(clamp(x, 0, width), clamp(y, 0, height));
  }
}

function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

function toHomogeneous({ coordinates, length }: PointBuffer, m: Matrix): number[] {
  const points: number[] = [];
  for (let i = 0; i < length; i += 2) {
    const x = clamp(m[0] * coordinates[i] + m[1] * coordinates[i + 1] + m[2], -HUGE, HUGE);
    const y = clamp(m[3] * coordinates[i] + m[4] * coordinates[i + 1] + m[5], -HUGE, HUGE);
    const w = clamp(m[6] * coordinates[i] + m[7] * coordinates[i + 1] + m[8], -HUGE, HUGE);
    if (!Number.isNaN(x + y + w)) points.push(x, y, w);
  }
  return points;
}

/** Keeps the side of the line `coordinate[axis] = limit` that `side` points to. */
function cut(points: number[], axis: number, limit: number, side: number): number[] {
  const depthOf = (point: number) => (points[point + axis] - limit * points[point + 2]) * side;
  let firstOutside = 0;
  while (firstOutside < points.length && depthOf(firstOutside) >= 0) firstOutside += 3;
  if (firstOutside === points.length) return points;

  const kept: number[] = [];
  for (let from = points.length - 3, to = 0; to < points.length; from = to, to += 3) {
    const fromDepth = depthOf(from);
    const toDepth = depthOf(to);
    if (fromDepth < 0 !== toDepth < 0) {
      // Starting from the nearer end keeps the digits that the other one may be too far away to have.
      const near = Math.abs(fromDepth) < Math.abs(toDepth) ? from : to;
      const far = from + to - near;
      const t = Math.abs(depthOf(near) / (toDepth - fromDepth));
      for (let i = 0; i < 3; i++) kept.push(points[near + i] + (points[far + i] - points[near + i]) * t);
      kept[kept.length - 3 + axis] = limit * kept[kept.length - 1];
    }
    if (toDepth >= 0) kept.push(points[to], points[to + 1], points[to + 2]);
  }
  return kept;
}
