import { GrafportError } from '@grafport/core';
import { checkObject } from '@grafport/core/internal';
import { toCoordinates } from '@grafport/geometry-2d/internal';
import { checkCount, readClosed, readKnots, readOrder, readWeights, type CurveInit } from './curve-init.js';
import { endGap, endsMeet } from './kernel/spline/closure.js';
import { multiplicityFrom } from './kernel/spline/knots.js';
import { Spline } from './kernel/spline/spline.js';

/** What is wrong with the description of a curve. */
export interface CurveCheck {
  /** Whether the constructor accepts it. */
  readonly consistent: boolean;
  /** Why not: the first fault in each field. */
  readonly errors: string[];
  /** What is allowed but may be a mistake. Looked for only if there are no errors. */
  readonly warnings: string[];
}

/** Runs the constructor's checks, and collects what they find. */
export function checkCurve(init: CurveInit<unknown>, dimension: 2 | 3): CurveCheck {
  const errors: string[] = [];
  const spline = readLeniently(init, dimension, errors);
  if (!spline) return { consistent: false, errors, warnings: [] };
  const warnings = [repeatedPoints(spline), surplusKnots(spline), openEnds(spline)].filter(
    (text) => text !== undefined,
  );
  return { consistent: true, errors, warnings };
}

function readLeniently(init: CurveInit<unknown>, dimension: 2 | 3, errors: string[]): Spline | undefined {
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof GrafportError)) throw error;
      errors.push(error.message);
      return undefined;
    }
  };
  if (!attempt(() => checkObject('The description of a curve', init))) return undefined;
  const order = attempt(() => readOrder(init));
  const coordinates = attempt(() => toCoordinates(init.points, dimension));
  const closed = attempt(() => readClosed(init));
  if (!coordinates) return undefined;
  const count = coordinates.length / dimension;
  const weights = attempt(() => readWeights(init.weights, count));
  if (order === undefined) return undefined;
  const knots = attempt(() => readKnots(init.knots, order, checkCount(count, order)));
  if (!knots || weights === undefined || closed === undefined) return undefined;
  return new Spline(dimension, order, coordinates, weights, knots, closed);
}

function repeatedPoints({ coordinates, dimension, count }: Spline): string | undefined {
  for (let i = 1; i < count; i++) {
    let repeats = true;
    for (let at = i * dimension; at < (i + 1) * dimension; at++)
      repeats &&= coordinates[at] === coordinates[at - dimension];
    if (repeats) return `points[${i}] is a duplicate of the point before it`;
  }
  return undefined;
}

function surplusKnots({ knots, order }: Spline): string | undefined {
  const index = knots.findIndex((knot, i) => knot === knots[i + order]);
  if (index < 0) return undefined;
  const repeats = multiplicityFrom(knots, index);
  return `The knot ${knots[index]} occurs ${repeats} times, more than the order ${order}, so points[${index}] has no effect`;
}

function openEnds(spline: Spline): string | undefined {
  if (!spline.closed || endsMeet(spline)) return undefined;
  return `The curve is marked closed, but its ends are ${endGap(spline)} apart, so it is drawn open`;
}
