import { Transform, type Point } from '@grafport/geometry-2d';
import { matrixOf } from '@grafport/geometry-2d/internal';
import { halfWidthOf, penReach } from './bounds-port.js';
import { beforeHorizon } from '../space/clip-to-view.js';
import { Extent } from './extent.js';
import { distanceToSegment, flattenNear, type Run } from './flatten-near.js';
import { boundsOf, fillRuleOf, isEmptyGeometry, type Geometry } from '../model/geometry.js';
import type { PenStyle } from '../model/style/pen.js';
import type { ClipArea, Style } from '../model/port.js';
import { strokePieces } from './stroke-pieces.js';

/** Curves are followed to within this share of the distance that is asked about. */
const ACCURACY = 1e-4;

/** What rounding may have moved a point by, in bounds like these. It lets a point that is on a hairline hit it. */
export function slackOf({ left, top, right, bottom }: Extent): number {
  const magnitude = Math.max(-left, -top, right, bottom);
  return 1e-9 * Math.min(right - left + bottom - top, 1e6) + 1e-14 * magnitude;
}

/** Whether a shape's fill or stroke comes within `tolerance` of a point of the world. Dashes count as solid. */
export function touchesShape(
  geometry: Geometry,
  { fill, pen }: Pick<Style, 'fill' | 'pen'>,
  transform: Transform,
  point: Point,
  tolerance: number,
): boolean {
  // From here on the point is the origin.
  const toPoint = Transform.translation(-point.x, -point.y).multiply(transform);
  const { area, outline } = beforeHorizon(geometry, transform);
  if (fill && touchesArea(area, toPoint, tolerance)) return true;
  return pen !== null && touchesStroke(outline, pen, toPoint, tolerance);
}

export function touchesClip(clip: ClipArea, point: Point, tolerance: number): boolean {
  return clip.some(
    ({ geometry, transform, within }) =>
      touchesShape(geometry, { fill: 'foreground', pen: null }, transform, point, tolerance) &&
      within.every((outer) => touchesClip(outer, point, tolerance)),
  );
}

function touchesArea(geometry: Geometry, toPoint: Transform, tolerance: number): boolean {
  const runs = flattenNear(geometry, toPoint, { window: around(0, 0, tolerance), tolerance: fineness(tolerance) });
  const winding = runs.reduce((sum, { xy }) => sum + windingOf(xy), 0);
  if (fillRuleOf(geometry) === 'nonzero' ? winding !== 0 : winding % 2 !== 0) return true;
  return runs.some(({ xy }) => distanceTo(xy, true) <= tolerance);
}

function touchesStroke(geometry: Geometry, pen: PenStyle, toPoint: Transform, tolerance: number): boolean {
  if (pen.width === 0 || isEmptyGeometry(geometry)) return false;
  const near = { window: around(0, 0, tolerance), tolerance: fineness(tolerance) };
  if (flattenNear(geometry, toPoint, near).some(({ xy }) => distanceTo(xy, false) <= tolerance)) return true;
  const halfWidth = halfWidthOf(pen);
  if (halfWidth === 0) return false;

  // The stroke is built where the pen is round.
  const [toPen, fromPen] = pen.scales ? [Transform.IDENTITY, toPoint] : [toPoint, Transform.IDENTITY];
  const m = matrixOf(fromPen);
  const [x, y] = originUnder(m);
  if (!Number.isFinite(x + y)) return false;
  const window = new Extent().add(around(x, y, 0));
  for (const [dx, dy] of [
    [1, 1],
    [1, -1],
    [-1, 1],
    [-1, -1],
  ])
    window.addPoint(...originUnder(m, dx * tolerance, dy * tolerance));
  const { width, height } = boundsOf(geometry);
  const reach = halfWidth + Math.min(window.right - x, window.bottom - y, width + height);
  const focus = {
    window: new Extent().add(window, penReach(pen)),
    tolerance: ACCURACY * Math.max(reach, halfWidth),
    halfWidth,
  };
  return flattenNear(geometry, toPen, focus).some((run) => touchesPieces(run, pen, m, x, y, tolerance));
}

/** `m` takes the run to where the point is the origin, and takes `x`, `y` to that point. */
function touchesPieces(
  run: Run,
  pen: PenStyle,
  m: ArrayLike<number>,
  x: number,
  y: number,
  tolerance: number,
): boolean {
  const halfWidth = halfWidthOf(pen);
  let touches = false;
  const isNear = (xy: readonly number[]) => {
    const image = imageOf(xy, m);
    return image !== undefined && distanceTo(image, true) <= tolerance;
  };
  strokePieces(run, pen, halfWidth, {
    polygon(xy) {
      touches ||= windingOf(xy, x, y) !== 0 || isNear(xy);
    },
    disc(centerX, centerY) {
      const share = halfWidth / Math.hypot(x - centerX, y - centerY);
      touches ||= share >= 1 || isNear([centerX + (x - centerX) * share, centerY + (y - centerY) * share]);
    },
  });
  return touches;
}

function fineness(tolerance: number): number {
  return Math.max(ACCURACY * tolerance, Number.MIN_VALUE);
}

function around(x: number, y: number, radius: number) {
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

/** The point that `m` takes to `x`, `y`. It is not finite if `m` flattens the plane. */
function originUnder(m: ArrayLike<number>, x = 0, y = 0): [x: number, y: number] {
  const [a, b, c] = [m[0] - x * m[6], m[1] - x * m[7], m[2] - x * m[8]];
  const [d, e, f] = [m[3] - y * m[6], m[4] - y * m[7], m[5] - y * m[8]];
  return [(b * f - c * e) / (a * e - b * d), (c * d - a * f) / (a * e - b * d)];
}

/** Undefined if the horizon passes between the points. */
function imageOf(xy: readonly number[], m: ArrayLike<number>): number[] | undefined {
  const image: number[] = [];
  for (let i = 0; i < xy.length; i += 2) {
    const w = m[6] * xy[i] + m[7] * xy[i + 1] + m[8];
    if (w * (m[6] * xy[0] + m[7] * xy[1] + m[8]) <= 0) return undefined;
    image.push((m[0] * xy[i] + m[1] * xy[i + 1] + m[2]) / w, (m[3] * xy[i] + m[4] * xy[i + 1] + m[5]) / w);
  }
  return image;
}

/** From the origin to a polyline. */
function distanceTo(xy: readonly number[], closed: boolean): number {
  let least = Infinity;
  for (let i = 0, before = closed ? xy.length - 2 : 0; i < xy.length; before = i, i += 2) {
    least = Math.min(least, distanceToSegment(0, 0, xy[before], xy[before + 1], xy[i], xy[i + 1]));
  }
  return least;
}

function windingOf(xy: readonly number[], x = 0, y = 0): number {
  let winding = 0;
  for (let i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2) {
    const rises = xy[i + 1] > y;
    if (rises === xy[before + 1] > y) continue;
    const side = (xy[before] - x) * (xy[i + 1] - y) - (xy[i] - x) * (xy[before + 1] - y);
    if (side > 0 === rises) winding += rises ? 1 : -1;
  }
  return winding;
}
