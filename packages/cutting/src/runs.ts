import { Curve, Curve3 } from '@grafport/curves';
import type { Point } from '@grafport/geometry-2d';
import { curvesOf, Shape, Shape3, splitAtGaps } from '@grafport/graphics';
import type { Item } from './items.js';

/** An unbroken curve of the plane or of space. */
export type Run = Curve | Curve3;

/** The item's outline in the drawing's coordinates. An image has none. */
export function runsOf({ graphic, place }: Item): Run[] {
  if (!(graphic instanceof Shape || graphic instanceof Shape3)) return [];
  const curves = curvesOf((graphic as Shape | Shape3).geometry, place.transform);
  return curves.length === 1 ? splitAtGaps(curves[0]) : curves.flatMap(splitAtGaps);
}

/** It has the same parameters as the run. */
export function fromAbove(run: Run): Curve {
  return run instanceof Curve ? run : run.toCurve();
}

/** A curve that was made from the view of `run` from above, back at its height if it has one. */
export function atHeightOf(run: Run, curve: Curve): Run {
  const z = run instanceof Curve ? 0 : run.point(0).z;
  return z !== 0 && isLevel(run) ? Curve3.fromCurve(curve, z) : curve;
}

export function isLevel(run: Run): boolean {
  return run instanceof Curve || run.points().every(({ z }) => z === run.point(0).z);
}

export function startOf(curve: Curve): Point {
  return curve.evaluate(curve.minParameter);
}

export function endOf(curve: Curve): Point {
  return curve.evaluate(curve.maxParameter);
}

/** Whether two points differ only by rounding. */
export function coincide(a: Point, b: Point): boolean {
  return Math.hypot(a.x - b.x, a.y - b.y) <= 1e-12 * (1 + Math.abs(a.x) + Math.abs(a.y));
}

/** Whether its control points lie on one line, so that it encloses nothing. In SVG even such a line is filled by default. */
export function isStraight(curve: Curve): boolean {
  const start = curve.point(0);
  let along: Point | undefined;
  for (let at = 1; at < curve.numberOfPoints; at++) {
    const step = curve.point(at).subtract(start);
    if (along && Math.abs(along.cross(step)) > 1e-12 * along.length() * step.length()) return false;
    if (step.length() > (along?.length() ?? 0)) along = step;
  }
  return true;
}

/** Whether it comes back to its start. A point does not count. */
export function isRing(curve: Curve): boolean {
  return curve.numberOfPoints > 2 && (curve.closed || coincide(startOf(curve), endOf(curve)));
}

export function lengthOf(runs: readonly Run[]): number {
  return runs.reduce((sum, run) => sum + run.arcLength(), 0);
}

/** The part of a ring from one parameter onwards to another, over its seam if need be. From a parameter to itself is all. */
export function sectionOfRing(ring: Run, from: number, to: number): Run {
  if (from < to) return ring.section(from, to);
  const { minParameter, maxParameter } = ring;
  const speck = 1e-12 * (maxParameter - minParameter);
  if (to <= minParameter + speck) return ring.section(from, maxParameter);
  if (from >= maxParameter - speck) return ring.section(minParameter, to);
  return (ring as Curve).section(from, maxParameter).concatenate((ring as Curve).section(minParameter, to));
}
