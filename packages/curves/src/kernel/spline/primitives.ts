import type { Ellipse } from '@grafport/geometry-2d';
import { cosSin } from '@grafport/geometry-2d/internal';
import { generateKnots } from './knots.js';
import { Spline } from './spline.js';

/** Sweeps this close, in degrees, to a whole number of quarter turns differ from it only by rounding. */
const ANGLE_ROUNDING = 1e-10;

/** The spline of order 2 through the points, with equal spans. A single point gives a collapsed one. */
export function polylineSpline(dimension: 2 | 3, points: readonly number[], closed: boolean): Spline {
  if (points.length === 0) return Spline.empty(dimension);
  const coordinates = closed || points.length === dimension ? points.concat(points.slice(0, dimension)) : points;
  return new Spline(
    dimension,
    2,
    coordinates,
    null,
    generateKnots('pinned', 2, coordinates.length / dimension),
    closed,
  );
}

/** The number of equal conics, each at most a quarter turn, that make an arc of `sweep` degrees. */
export function conicsInArc(sweep: number): number {
  return Math.max(1, Math.ceil((Math.abs(sweep) - ANGLE_ROUNDING) / 90));
}

/** The arc between two parametric angles, in degrees. */
export function arcSpline({ center, radiusX, radiusY, rotation }: Ellipse, fromAngle: number, toAngle: number): Spline {
  const sweep = sweepBetween(fromAngle, toAngle);
  const conics = conicsInArc(sweep);
  const step = sweep / conics;
  const [weight, halfSine] = step === 90 ? [Math.SQRT1_2, Math.SQRT1_2] : cosSin(step / 2);
  const leg = halfSine / weight;
  const [turnCos, turnSin] = cosSin(rotation);

  const count = 2 * conics + 1;
  const coordinates = new Array<number>(2 * count);
  const weights = new Array<number>(count);
  let direction = [1, 0];
  for (let i = 0; i < count; i++) {
    const angle = (fromAngle % 360) + (i === count - 1 ? sweep % 360 : (i >> 1) * step);
    if (i % 2 === 0) direction = cosSin(angle);
    const cos = direction[0];
    const sin = direction[1];
    // Every other point lies along the tangent from the one before it.
    const along = i % 2 === 0 ? 0 : leg;
    const x = radiusX * (cos - along * sin);
    const y = radiusY * (sin + along * cos);
    coordinates[2 * i] = center.x + (x * turnCos - y * turnSin);
    coordinates[2 * i + 1] = center.y + (x * turnSin + y * turnCos);
    weights[i] = i % 2 === 0 ? 1 : weight;
  }
  return new Spline(2, 3, coordinates, weights, generateKnots('bezier', 3, count), sweep === 360);
}

function sweepBetween(fromAngle: number, toAngle: number): number {
  const difference = toAngle - fromAngle;
  const sweep = difference < 0 ? 360 + (difference % 360) : difference;
  return sweep >= 360 - ANGLE_ROUNDING || Math.abs(difference + 360) <= ANGLE_ROUNDING ? 360 : sweep;
}
