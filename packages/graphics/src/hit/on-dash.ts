import { Transform, type Point } from '@grafport/geometry-2d';
import { inverseOf } from '../model/effects/projective.js';
import { boundsOf, type Geometry } from '../model/geometry.js';
import type { PenStyle } from '../model/style/pen.js';
import { halfWidthOf } from './bounds-port.js';
import { Extent } from './extent.js';
import { distanceToSegment, flattenNear } from './flatten-near.js';

/** Curves are followed to within this share of their size. */
const ACCURACY = 1e-3;

/** Whether a point of the world that lies on a stroke is on one of its dashes, or on a dash's cap. */
export function isOnDash(geometry: Geometry, pen: PenStyle, transform: Transform, point: Point): boolean {
  const dash = pen.dash.length % 2 === 0 ? pen.dash : [...pen.dash, ...pen.dash];
  const period = dash.reduce((sum, length) => sum + length, 0);
  if (!(period > 0)) return true;
  // Dashes are measured where the pen is round.
  const toPen = pen.scales ? Transform.IDENTITY : transform;
  const { x, y } = (pen.scales && inverseOf(transform)?.transformPoint(point)) || point;
  const bounds = toPen.transformRect(boundsOf(geometry));
  const focus = { window: new Extent().add(bounds), tolerance: ACCURACY * (bounds.width + bounds.height) };
  let [aside, along] = [Infinity, 0];
  for (const { xy } of flattenNear(geometry, toPen, focus)) {
    for (let i = 2, done = 0; i < xy.length; i += 2) {
      const [dx, dy] = [xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]];
      const length = Math.hypot(dx, dy);
      const distance = distanceToSegment(x, y, xy[i - 2], xy[i - 1], xy[i], xy[i + 1]);
      const ahead = ((x - xy[i - 2]) * dx + (y - xy[i - 1]) * dy) / length;
      if (distance < aside) [aside, along] = [distance, done + Math.max(0, Math.min(length, ahead))];
      done += length;
    }
  }
  const half = halfWidthOf(pen);
  const cap = { butt: 0, square: half, round: Math.sqrt(Math.max(0, half ** 2 - aside ** 2)) }[pen.cap];
  let rest = (((along + pen.dashOffset + cap) % period) + period) % period;
  for (let i = 0; i < dash.length && rest >= 0; rest -= dash[i] + dash[i + 1], i += 2) {
    if (rest < dash[i] + 2 * cap) return true;
  }
  return false;
}
