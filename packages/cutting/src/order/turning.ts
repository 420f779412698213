import { Curve, Curve3 } from '@grafport/curves';
import type { Point } from '@grafport/geometry-2d';
import { fromAbove, sectionOfRing, startOf, type Run } from '../runs.js';
import type { Path } from '../tool-paths.js';

type Sections = Path['sections'];

/** An open path's sections, run the other way. */
export function reversed(sections: Sections): Sections {
  return sections.map((section) => withRun(section, section.run.reverseDirection())).reverse();
}

/**
 * A closed path's sections, starting where the way from `from` on to `next` is shortest. That is a joint, where the mark
 * of the start shows least, unless another point is nearer by `worthwhile`. With tabs, it is the start of a cut.
 */
export function restarted(sections: Sections, from: Point, next: Point | undefined, worthwhile: number): Sections {
  const costOf = (point: Point) => from.distanceTo(point) + (next?.distanceTo(point) ?? 0);
  if (sections.length > 1) {
    const first = indexOfLeast(sections.map(({ curve, isTab }) => (isTab ? Infinity : costOf(startOf(curve)))));
    return [...sections.slice(first), ...sections.slice(0, first)];
  }
  const [{ curve, run }] = sections;
  const joints = [...new Set(curve.knots())].filter((knot) => knot >= curve.minParameter && knot < curve.maxParameter);
  const costs = joints.map((joint) => costOf(curve.evaluate(joint)));
  const best = indexOfLeast(costs);
  let start = joints[best];
  const { width, height } = curve.bounds();
  if (width + height > worthwhile) {
    const nearest = curve.nearestParametric(from);
    if (costOf(curve.evaluate(nearest)) < costs[best] - worthwhile) start = nearest;
  }
  return start === curve.minParameter ? sections : [withRun(sections[0], closed(sectionOfRing(run, start, start)))];
}

function closed(run: Run): Run {
  const init = { degree: run.degree, knots: run.knots(), weights: run.weights(), closed: true };
  return run instanceof Curve
    ? new Curve({ ...init, points: run.points() })
    : new Curve3({ ...init, points: run.points() });
}

function withRun(section: Sections[number], run: Run): Sections[number] {
  return { ...section, run, curve: fromAbove(run) };
}

function indexOfLeast(costs: readonly number[]): number {
  return costs.reduce((best, cost, at) => (cost < costs[best] ? at : best), 0);
}
