import { Curve, Curve3 } from '@grafport/curves';
import { Shape, Shape3, type Bundle } from '@grafport/graphics';
import { asPointList, flatten } from './points.js';

/** Separate straight strokes as one curve with breaks, which takes far less memory than a shape for each. */
export function strokesInPlane(ends: readonly number[]): Curve {
  return new Curve({ degree: 1, points: asPointList(ends), knots: brokenKnots(ends.length / 2) });
}

/** The shape of separate strokes, given x, y and z of both ends of each. */
export function strokesInSpace(ends: readonly number[], bundle: Bundle): Shape | Shape3 {
  const flat = flatten(ends);
  if (flat) return new Shape(strokesInPlane(flat), bundle);
  const knots = brokenKnots(ends.length / 3);
  return new Shape3(new Curve3({ degree: 1, points: asPointList(ends), knots }), bundle);
}

/** The knots of a curve of degree 1 that breaks after every second point. */
export function brokenKnots(pointCount: number): number[] {
  const knots = new Array<number>(pointCount + 2);
  for (let index = 0; index < knots.length; index++) knots[index] = index >> 1;
  return knots;
}
