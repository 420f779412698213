// Moving the end of an arc or a line without changing what it is. The last stretch of the spline is turned and scaled
// about its own start, which keeps a line a line, a circle a circle and an ellipse an ellipse.
import { findStretches } from '../arcs/segments.js';
import { repeatKnot } from '../edit/refine.js';
import { Vector } from '../numeric/vector.js';
import { findSpan } from '../spline/knots.js';
import type { Spline } from '../spline/spline.js';

/** No control point may move more than this many times as far as the end. In a nearly whole circle some would. */
const MOST_LEVERAGE = 2;

/** The part of a pinned spline that turns when one of its ends is moved. */
export interface Lever {
  /** The spline, with a control point at the pivot. */
  readonly spline: Spline;
  /** The indices of the control points at the pivot and at the end. */
  readonly pivot: number;
  readonly tip: number;
  /** The distance between those two. */
  readonly length: number;
}

/** One control point of a spline. */
export function controlAt({ coordinates, dimension }: Spline, index: number): Vector {
  const at = index * dimension;
  return new Vector(coordinates[at], coordinates[at + 1], dimension === 3 ? coordinates[at + 2] : 0);
}

/** The whole line or arc at one end if that will do, and otherwise the span there. */
export function leverAt(spline: Spline, end: 'start' | 'end'): Lever | undefined {
  const { knots, order, count } = spline;
  const stretches = findStretches(spline);
  const pivots = end === 'start' ? [stretches[0].to, knots[order]] : [stretches.at(-1)?.from ?? 0, knots[count - 1]];
  for (const u of pivots) {
    const split = repeatKnot(spline, u, spline.degree);
    // At a break there are two control points, and the pivot is the one on the lever's side.
    const pivot = end === 'start' ? split.knots.indexOf(u) - 1 : findSpan(split, u) - split.degree;
    const tip = end === 'start' ? 0 : split.count - 1;
    const reach = (index: number): number => controlAt(split, index).subtract(controlAt(split, pivot)).length();
    const length = reach(tip);
    if (length > 0 && indicesBetween(pivot, tip).every((index) => reach(index) <= MOST_LEVERAGE * length)) {
      return { spline: split, pivot, tip, length };
    }
  }
  return undefined;
}

/** The spline with the lever's end at `target`, which must be nearer to that end than to the pivot. */
export function moveEnd({ spline, pivot, tip, length }: Lever, target: Vector): Spline {
  const { dimension } = spline;
  const center = controlAt(spline, pivot);
  const from = controlAt(spline, tip).subtract(center).normalize();
  const to = target.subtract(center).normalize();
  const middle = from.add(to).normalize();
  const scale = target.subtract(center).length() / length;
  const coordinates = spline.coordinates.slice();
  for (const index of indicesBetween(pivot, tip)) {
    // Two reflections make the least rotation from one direction to another.
    const turned = reflect(reflect(controlAt(spline, index).subtract(center), from), middle);
    const { x, y, z } = index === tip ? target : center.add(turned.multiply(scale));
    coordinates.splice(index * dimension, dimension, ...[x, y, z].slice(0, dimension));
  }
  return spline.with({ coordinates });
}

const reflect = (vector: Vector, normal: Vector): Vector => vector.subtract(normal.multiply(2 * vector.dot(normal)));

/** From the index after `pivot` up to `tip`, in either direction. */
function indicesBetween(pivot: number, tip: number): number[] {
  return Array.from({ length: Math.abs(tip - pivot) }, (_, i) => pivot + Math.sign(tip - pivot) * (i + 1));
}
