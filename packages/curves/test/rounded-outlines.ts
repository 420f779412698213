// Seeded outlines as files hold them, with six decimals, and what their offsets should measure.
import { Curve, CurveBuilder, joinCurves, Loop } from '@grafport/curves';
import { Ellipse, Point, Polygon } from '@grafport/geometry-2d';
import { seededRandom } from '@grafport/testing';

/** An anticlockwise convex outline, and the length of its parallel at a distance inwards. */
export interface Sample {
  readonly outline: Curve;
  readonly lengthAt: (distance: number) => number;
}

const round = (value: number): number => Number(value.toFixed(6));
const degrees = (radians: number): number => (radians * 180) / Math.PI;

/** Half the angle of the first of two overlapping circles that lies within the second. */
const halfAngle = (own: number, other: number, apart: number): number =>
  Math.acos((apart ** 2 + own ** 2 - other ** 2) / (2 * apart * own));

/** The two arcs around the overlap of two discs. */
export function lensArcs(seed: number): { arcs: Curve[]; lengthAt: Sample['lengthAt'] } {
  const random = seededRandom(seed);
  const radii = [10 + 20 * random(), 10 + 20 * random()];
  const apart = radii[0] + radii[1] - (0.4 + 1.2 * random()) * Math.min(...radii);
  const heading = 360 * random();
  const first = new Point(200 * random(), 200 * random());
  const centers = [first, first.add(Point.fromPolar(heading, apart))];
  const halfAt = (i: number, distance: number): number =>
    halfAngle(radii[i] - distance, radii[1 - i] - distance, apart);
  const arcs = centers.map(({ x, y }, i) => {
    const [from, to] = [-1, 1].map((side) => round(heading + 180 * i + side * degrees(halfAt(i, 0))));
    return Curve.arc(new Ellipse([round(x), round(y)], round(radii[i])), from, to);
  });
  const lengthAt = (distance: number): number => {
    const trimmed = Math.max(0, distance);
    const length = 2 * (radii[0] - trimmed) * halfAt(0, trimmed) + 2 * (radii[1] - trimmed) * halfAt(1, trimmed);
    return length + 2 * Math.PI * (trimmed - distance);
  };
  return { arcs, lengthAt };
}

function bridgedLens(seed: number): Sample {
  const { arcs, lengthAt } = lensArcs(seed);
  const builder = new CurveBuilder();
  arcs.forEach((arc, i) => {
    const [start, end] = [arc.evaluate(arc.minParameter), arc.evaluate(arc.maxParameter)];
    const [segment] = arc.segments();
    if (i === 0) builder.moveTo(start.x, start.y);
    else builder.lineTo(start.x, start.y);
    builder.bulgeTo(end.x, end.y, segment.kind === 'arc' ? Math.tan((segment.sweep * Math.PI) / 720) : 0);
  });
  return { outline: builder.closePath().curves()[0], lengthAt };
}

/** A regular polygon in which `doubled` corners are given twice, up to two units of the last decimal apart. */
function polygon(seed: number, isDoubled: (corner: number, sides: number) => boolean): Sample {
  const random = seededRandom(seed);
  const [sides, radius, turn] = [3 + Math.floor(8 * random()), 10 + 40 * random(), 360 * random()];
  const miss = (): number => 1e-6 * (Math.floor(5 * random()) - 2);
  const corners = Array.from({ length: sides }, (_, i) => {
    const { x, y } = Point.fromPolar(turn + (360 * i) / sides, radius);
    const corner = [round(x), round(y)];
    return isDoubled(i, sides) ? [corner, [round(x + miss()), round(y + miss())]] : [corner];
  }).flat();
  corners.push(...corners.splice(0, seed % 2));
  const length = 2 * sides * radius * Math.sin(Math.PI / sides);
  const lengthAt = (distance: number): number =>
    length - 2 * distance * (distance > 0 ? sides * Math.tan(Math.PI / sides) : Math.PI);
  return { outline: Curve.fromPolyline(new Polygon(corners)), lengthAt };
}

export const FAMILIES: Record<string, (seed: number) => Sample> = {
  'two joined arcs': (seed) => {
    const { arcs, lengthAt } = lensArcs(seed);
    return { outline: joinCurves(arcs, 0.01)[0], lengthAt };
  },
  'two bridged arcs': bridgedLens,
  'a doubled corner': (seed) => polygon(seed, (corner) => corner === 0),
  'every corner doubled': (seed) => polygon(seed, () => true),
};

/** Whether an offset has the right length, and keeps its distance on the right side of the outline. */
export function offsetsWell({ outline, lengthAt }: Sample, distance: number, tolerance: number): boolean {
  const path = outline.offset(distance, tolerance);
  const loop = new Loop([outline]);
  const points = path.flatten(Math.abs(distance) / 20).flatMap((polyline) => polyline.points());
  return (
    path.closed &&
    Math.abs(path.arcLength() - lengthAt(distance)) < 1e-3 &&
    points.every((point) => {
      const gap = point.distanceTo(outline.evaluate(outline.nearestParametric(point)));
      return Math.abs(gap - Math.abs(distance)) <= tolerance && loop.contains(point) === distance > 0;
    })
  );
}
