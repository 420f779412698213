import { GrafportError } from '@grafport/core';
import { checkObject } from '@grafport/core/internal';
import type { Grip } from './kernel/edit/drag.js';
import { checkParameter, searchKnots } from './kernel/spline/knots.js';
import type { Spline } from './kernel/spline/spline.js';

/** The parameters between which a drag may move a curve. */
export interface DragRange {
  /** Below the dragged parameter, or the curve's start. By default 20% along the range, or the start if that is not below. */
  readonly from?: number;
  /** Above the dragged parameter, or the curve's end. By default 80% along the range, or the end if that is not above. */
  readonly to?: number;
}

/** Validates where a drag takes hold, and fills in the default bounds. */
export function readGrip(spline: Spline, parameter: number, range: DragRange): Grip {
  const { knots, minParameter: min, maxParameter: max } = spline;
  const u = checkParameter(spline, 'u', parameter);
  const rounding = 1e-14 * (max - min);
  checkObject('range', range);

  const readBound = (name: 'from' | 'to', share: number, end: number, side: -1 | 1): number => {
    const given = range[name];
    if (given === undefined) {
      const bound = min + share * (max - min);
      // A bound that misses a knot or `u` only by rounding is meant to be there.
      const knot = knots[searchKnots(knots, bound + rounding, 0, knots.length - 1)];
      if (side * (bound - u) <= rounding) return end;
      return knot >= bound - rounding ? knot : bound;
    }
    const bound = checkParameter(spline, `range.${name}`, given);
    if (side * (bound - u) > 0 || bound === end) return bound;
    const needed = `${side < 0 ? 'below' : 'above'} u, which is ${u}, or the curve's end ${end}`;
    throw new GrafportError('out-of-range', `range.${name} must be ${needed}, but is ${bound}`);
  };
  return { u, from: readBound('from', 0.2, min, -1), to: readBound('to', 0.8, max, 1) };
}
