import { Curve, Curve3, Loop } from '@grafport/curves';
import type { AnyTransform, Geometry, Geometry3 } from '@grafport/graphics';
import type { Boundary, HatchFigure, LineFigure, SplineFigure } from '../document.js';
import { bulgedPolyline, runsOf, splineOf } from './outlines.js';
import { lift, planeOf, UP, worldToObject } from './planes.js';

/** The solid hatches that fill the transformed geometry, or undefined if it lies in no plane. */
export function hatchesOf(geometry: Geometry | Geometry3, transform: AnyTransform): HatchFigure[] | undefined {
  const runs = runsOf(geometry, transform).filter((run) => run.numberOfPoints > 2);
  if (runs.length === 0) return [];
  const isFlat = runs.every((run) => run instanceof Curve);
  const plane = isFlat ? { normal: UP, elevation: 0 } : planeOf(runs.flatMap((run) => run.points().map(lift)));
  if (!plane) return undefined;
  const curves = runs.map((run) =>
    run instanceof Curve3 ? run.transformBy(worldToObject(plane.normal)).toCurve() : run,
  );
  const boundaries = curves.map(boundaryOf);
  const isUnion = geometry instanceof Loop && geometry.fillRule === 'nonzero' && allTurnOneWay(curves);
  // A hatch is even-odd, which would leave holes where the parts of a union overlap.
  const sets = isUnion ? boundaries.map((boundary) => [boundary]) : [boundaries];
  return sets.map((set) => ({ type: 'hatch', boundaries: set, ...plane }));
}

function allTurnOneWay(curves: readonly Curve[]): boolean {
  const areas = curves.map((curve) => new Loop([curve]).signedArea());
  return areas.every((area) => area >= 0) || areas.every((area) => area <= 0);
}

function boundaryOf(curve: Curve): Boundary {
  const segments = curve.segments();
  const polyline = bulgedPolyline(curve, segments);
  if (polyline) return polyline;
  const edges = segments.map((segment): LineFigure | SplineFigure => {
    if (segment.kind === 'line') return { type: 'line', start: lift(segment.start), end: lift(segment.end) };
    return splineOf(segment.kind === 'spline' ? segment.curve : curve.section(segment.from, segment.to));
  });
  const { start } = segments[0];
  const { end } = segments[segments.length - 1];
  if (!curve.closed && !end.equals(start)) edges.push({ type: 'line', start: lift(end), end: lift(start) });
  return { type: 'edges', edges };
}
