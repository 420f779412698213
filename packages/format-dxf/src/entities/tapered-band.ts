import { CurveBuilder, Loop } from '@grafport/curves';
import { Point } from '@grafport/geometry-2d';
import type { Outline } from './outline.js';

/**
 * A mitre longer than this many widths, at a corner of under 10°, becomes a bevel. No drawing program uses the number,
 * so the writer knows a polyline's width by it.
 */
export const MITER_LIMIT = 11.474;

/** In radians. The side of a tapering arc is a spiral, which is made of circular arcs that sweep at most this. */
const SPIRAL_STEP = Math.PI / 16;

/** One side of one segment: its points, and the bulge between each two. */
interface Side {
  readonly points: Point[];
  readonly bulge: number;
  /** The vertex at which the segment ends, and the half width with which it starts and ends. */
  readonly vertex: Point;
  readonly reach: readonly [number, number];
}

/** The area that a polyline of changing width covers. `widths` holds a start and an end for each vertex. */
export function taperedBand(outline: Outline, widths: readonly number[]): Loop {
  const [left, right] = [1, -1].map((sign) => mitred(sidesOf(outline, widths, sign), outline.closed));
  if (left.length === 0) return new Loop([]);
  const back = right.reverse().map((side) => ({ ...side, points: side.points.reverse(), bulge: -side.bulge }));
  const builder = new CurveBuilder();
  for (const ring of outline.closed ? [left, back] : [left.concat(back)]) {
    let last = ring[0].points[0];
    builder.moveTo(last.x, last.y);
    for (const { points, bulge } of ring) {
      points.forEach((point, index) => {
        if (!point.equals(last)) builder.bulgeTo(point.x, point.y, index === 0 ? 0 : bulge);
        last = point;
      });
    }
    builder.closePath();
  }
  return new Loop(builder.curves(), 'nonzero');
}

function sidesOf({ coordinates, bulges, closed }: Outline, widths: readonly number[], sign: number): Side[] {
  const sides: Side[] = [];
  const vertexAt = (index: number) => new Point(coordinates[2 * index], coordinates[2 * index + 1]);
  for (let index = 0; index < (closed ? bulges.length : bulges.length - 1); index++) {
    const [from, vertex] = [vertexAt(index), vertexAt((index + 1) % bulges.length)];
    if (from.equals(vertex)) continue;
    const reach = [widths[2 * index] / 2, widths[2 * index + 1] / 2] as const;
    const chord = vertex.subtract(from);
    const sweep = 4 * Math.atan(bulges[index]);
    const heading = Math.atan2(chord.y, chord.x) - sweep / 2;
    const steps = reach[0] === reach[1] ? 1 : Math.max(Math.ceil(Math.abs(sweep) / SPIRAL_STEP), 1);
    const points = Array.from({ length: steps + 1 }, (_, step) => {
      const share = step / steps;
      const turn = share * sweep;
      const distance = chord.length() * (sweep === 0 ? share : Math.sin(turn / 2) / Math.sin(sweep / 2));
      const center = step === steps ? vertex : from.add(polar(heading + turn / 2, distance));
      return center.add(polar(heading + turn + Math.PI / 2, sign * (reach[0] + share * (reach[1] - reach[0]))));
    });
    sides.push({ points, bulge: Math.tan(sweep / steps / 4), vertex, reach });
  }
  return sides;
}

/** Extends straight neighbours that agree on their width until they meet. */
function mitred(sides: Side[], closed: boolean): Side[] {
  for (let index = 0; index < (closed ? sides.length : sides.length - 1); index++) {
    const [side, next] = [sides[index], sides[(index + 1) % sides.length]];
    if (side.bulge !== 0 || next.bulge !== 0 || side.reach[1] !== next.reach[0]) continue;
    const [along, onward] = [side, next].map(({ points }) => points[1].subtract(points[0]));
    const share = next.points[0].subtract(side.points[0]).cross(onward) / along.cross(onward);
    if (!(share > 0 && share < Infinity)) continue;
    const corner = side.points[0].add(along.multiply(share));
    const isBeforeEnd = next.points[1].subtract(corner).dot(onward) > 0;
    if (isBeforeEnd && corner.distanceTo(side.vertex) <= MITER_LIMIT * side.reach[1]) {
      side.points[1] = next.points[0] = corner;
    }
  }
  return sides;
}

function polar(radians: number, length: number): Point {
  return new Point(length * Math.cos(radians), length * Math.sin(radians));
}
