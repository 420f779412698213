import { checkPositive, invalidArgument } from '@grafport/core/internal';
import { Curve, Curve3 } from '@grafport/curves';
import { isPlainlyLinesAndArcs } from './plain-arcs.js';

/** A curve of the plane or of space. */
export type AnyCurve = Curve | Curve3;

/** Chords within this share of a curve's size keep its length to about as much. */
const CHORD_ERROR = 1e-4;

function checkCurve(name: string, curve: unknown): void {
  if (!(curve instanceof Curve || curve instanceof Curve3)) throw invalidArgument(name, 'a Curve or a Curve3', curve);
}

/**
 * The unbroken runs of a curve; none if it is empty. A break whose sides meet is no gap: Illustrator writes one between
 * all the pieces of a path.
 */
export function splitAtGaps<C extends Curve | Curve3>(curve: C): C[] {
  checkCurve('curve', curve);
  if (curve.isEmpty()) return [];
  if (curve.nextDiscontinuity(0) === curve.numberOfKnots - 1) return [curve];
  const { degree, minParameter, maxParameter } = curve;
  const knots = curve.knots();
  const breaks = knots.filter((knot, at) => {
    const isBreak = knot > minParameter && knot < maxParameter && knot === knots[at + degree];
    return isBreak && !curve.point(at - 1).equals(curve.point(at));
  });
  if (breaks.length === 0) return [curve];
  const cuts = [minParameter, ...new Set(breaks), maxParameter];
  return cuts.slice(1).map((to, at) => curve.section(cuts[at], to) as C);
}

/** Lines and circular arcs within `tolerance` of a curve without gaps. One in space that is not level becomes straight edges. */
export function toLinesAndArcs(run: Curve | Curve3, tolerance: number): Curve | Curve3 {
  checkCurve('run', run);
  checkPositive('tolerance', tolerance);
  if (isLinesAndArcs(run)) return run;
  if (run instanceof Curve) return run.toArcs(tolerance);
  const { z } = run.point(0);
  const isLevel = run.points().every((point) => point.z === z);
  return isLevel ? Curve3.fromCurve(run.toCurve().toArcs(tolerance), z) : toEdges(run, tolerance);
}

/** Whether all its segments are straight or circular. */
export function isLinesAndArcs(curve: AnyCurve): boolean {
  if (curve.degree < 2 || (curve instanceof Curve && isPlainlyLinesAndArcs(curve))) return true;
  return curve
    .segments()
    .every((part) => part.kind === 'line' || (part.kind === 'arc' && part.radiusX === part.radiusY));
}

/** Straight edges within `tolerance` of a curve without gaps, and near enough to keep its length. */
export function toEdges(run: Curve | Curve3, tolerance: number): Curve | Curve3 {
  checkCurve('run', run);
  checkPositive('tolerance', tolerance);
  if (run.isEmpty()) return run;
  const curve = run instanceof Curve ? Curve3.fromCurve(run) : run;
  const { min, max } = curve.bounds();
  const fine = Math.max(CHORD_ERROR * min.distanceTo(max), 1e-3 * tolerance);
  const points = curve.flatten(Math.min(tolerance, fine)).flatMap((polyline) => polyline.points());
  const edges = new Curve3({ degree: 1, points: points.length > 1 ? points : [min, max], closed: run.closed });
  return run instanceof Curve ? edges.toCurve() : edges;
}
