import type { Point } from '@grafport/geometry-2d';
import { EntityFault } from '../../fault.js';
import { directionTo, stepped } from '../plane.js';
import type { Figure, Points } from './figure.js';
import { roundTrack, turnBetween } from './track.js';

/** One side of an angle: its direction from the vertex, and the ends of the line that the drawing has along it. */
interface Leg {
  readonly which: 1 | 2;
  readonly direction: Point;
  readonly ends: readonly Point[];
}

/** The angle between the lines 13–14 and 15–10. Of the four that they make, it is the one that holds point 16. */
export function twoLineFigure(points: Points): Figure {
  const lines = [13, 14, 15, 10].map(points);
  const [first, second] = [directionTo(lines[0], lines[1]), directionTo(lines[2], lines[3])];
  const sine = first.cross(second);
  if (Math.abs(sine) < 1e-12) throw new EntityFault('its two lines are parallel');
  const vertex = stepped(lines[0], first, lines[2].subtract(lines[0]).cross(second) / sine);
  const toArc = points(16).subtract(vertex);
  const legs: Leg[] = [
    { which: 1, direction: toArc.cross(second) / sine < 0 ? first.negate() : first, ends: lines.slice(0, 2) },
    { which: 2, direction: first.cross(toArc) / sine < 0 ? second.negate() : second, ends: lines.slice(2) },
  ];
  if (legs[0].direction.cross(legs[1].direction) < 0) legs.reverse();
  return angleFigure(vertex, legs, toArc.length());
}

/** The angle at point 15 between points 13 and 14, on the side of point 10. */
export function threePointFigure(points: Points): Figure {
  const vertex = points(15);
  const toArc = points(10).subtract(vertex);
  const legs = ([1, 2] as const).map((which) => {
    const end = points(12 + which);
    return { which, direction: directionTo(vertex, end), ends: [end] };
  });
  const [start, end] = legs.map(({ direction }) => direction.angle());
  // Point 10 may lie on either leg, where rounding must not choose the other side.
  if (turnBetween(start - 1e-6, toArc.angle()) > turnBetween(start, end) + 2e-6) legs.reverse();
  return angleFigure(vertex, legs, toArc.length());
}

/** The length of the arc about point 15 between points 13 and 14. */
export function arcLengthFigure(points: Points, sign: string): Figure {
  const angle = threePointFigure(points);
  return { ...angle, isAngle: false, sign, value: (points(13).distanceTo(points(15)) * angle.value * Math.PI) / 180 };
}

/** The angle that runs anticlockwise from the first leg to the second. */
function angleFigure(vertex: Point, legs: readonly Leg[], radius: number): Figure {
  if (radius === 0) throw new EntityFault('its arc has no radius');
  const start = legs[0].direction.angle();
  const sweep = turnBetween(start, legs[1].direction.angle());
  return {
    value: sweep,
    isAngle: true,
    draw(drafter) {
      for (const { which, direction, ends } of legs) {
        const distances = ends.map((end) => end.subtract(vertex).dot(direction));
        const nearest = Math.min(Math.max(radius, Math.min(...distances)), Math.max(...distances));
        drafter.extensionLine(which, stepped(vertex, direction, nearest), stepped(vertex, direction, radius));
      }
      drafter.dimensionLine(roundTrack(vertex, radius, start, sweep), vertex);
    },
  };
}
