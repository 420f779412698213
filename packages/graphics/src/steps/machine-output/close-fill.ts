import { CurveBuilder, Loop, type Curve } from '@grafport/curves';
import { Ellipse, Line, Polygon, Rect } from '@grafport/geometry-2d';
import { fillRuleOf, flatCurvesOf, type Geometry } from '../../model/geometry.js';
import { splitAtGaps } from '../../model/runs.js';

/** As a share of a run's size: what is smaller is rounding. */
const ROUNDING = 1e-9;

/** Whether filling the geometry may draw an edge that it does not have. */
export function mayBeOpen(geometry: Geometry): boolean {
  if (geometry instanceof Loop) return geometry.curves.some((curve) => !curve.closed);
  if ([Line, Polygon, Rect, Ellipse].some((type) => geometry instanceof type)) return false;
  return !('closed' in geometry && geometry.closed);
}

/** The geometry with the edges that its fill adds, or the same one if there are none. */
export function closeFill(geometry: Geometry): Geometry {
  if (!mayBeOpen(geometry)) return geometry;
  const runs = flatCurvesOf(geometry).flatMap((curve) => (curve.isEmpty() ? [] : splitAtGaps(curve)));
  const closed = runs.map((run) => (needsEdge(run) ? withEdge(run) : run));
  return closed.every((run, at) => run === runs[at]) ? geometry : new Loop(closed, fillRuleOf(geometry));
}

/** A straight run has no fill, and closing it would cut it twice. */
function needsEdge(run: Curve): boolean {
  if (run.closed) return false;
  const start = run.evaluate(run.minParameter);
  const chord = run.evaluate(run.maxParameter).subtract(start);
  const { width, height } = run.bounds();
  const size = Math.max(width, height);
  if (chord.length() <= ROUNDING * size) return false;
  const offChord = ({ x, y }: typeof start) => Math.abs((x - start.x) * chord.y - (y - start.y) * chord.x);
  return run.points().some((point) => offChord(point) > ROUNDING * size * chord.length());
}

function withEdge(run: Curve): Curve {
  const builder = new CurveBuilder();
  run.trace(builder);
  return builder.closePath().curves()[0];
}
