import type { Point, Rect } from '@grafport/geometry-2d';
import { fromAbove, startOf, type Run } from '../runs.js';
import type { Path } from '../tool-paths.js';
import { startingAt } from './seam.js';

type Sections = Path['sections'];

/** An open path's sections, run the other way. */
export function reversed(sections: Sections): Sections {
  return sections.map((section) => withRun(section, section.run.reverseDirection())).reverse();
}

/**
 * A closed path's sections, starting where the way from `from` on to `next` is shortest. That is a joint, where the mark
 * of the start shows least, unless another point is nearer by `worthwhile`. With tabs, it is the start of a cut.
 */
export function restarted(
  sections: Sections,
  bounds: Rect,
  from: Point,
  next: Point | undefined,
  worthwhile: number,
): Sections {
  const costOf = (point: Point) => from.distanceTo(point) + (next?.distanceTo(point) ?? 0);
  if (sections.length > 1) {
    const first = indexOfLeast(sections.map(({ curve, isTab }) => (isTab ? Infinity : costOf(startOf(curve)))));
    return [...sections.slice(first), ...sections.slice(0, first)];
  }
  const [{ curve, run }] = sections;
  const { minParameter, maxParameter } = curve;
  let start = minParameter;
  let least = Infinity;
  let previous = NaN;
  for (const knot of curve.knots()) {
    if (knot === previous || knot < minParameter || knot >= maxParameter) continue;
    previous = knot;
    const cost = costOf(curve.evaluate(knot));
    if (cost < least) start = knot;
    least = Math.min(least, cost);
  }
  // No point of the ring is nearer than its bounds.
  const leastPossible = gapBetween(from, bounds) + (next ? gapBetween(next, bounds) : 0);
  if (bounds.width + bounds.height > worthwhile && leastPossible < least - worthwhile) {
    const nearest = curve.nearestParametric(from);
    if (costOf(curve.evaluate(nearest)) < least - worthwhile) start = nearest;
  }
  return start === minParameter ? sections : [withRun(sections[0], startingAt(run, start))];
}

function gapBetween({ x, y }: Point, { left, top, right, bottom }: Rect): number {
  return Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
}

function withRun(section: Sections[number], run: Run): Sections[number] {
  return { curve: fromAbove(run), isTab: section.isTab, run, item: section.item };
}

function indexOfLeast(costs: readonly number[]): number {
  return costs.reduce((best, cost, at) => (cost < costs[best] ? at : best), 0);
}
