// Recognising the arc of a circle or an ellipse that a row of conics makes. Each conic gives its sweep, its middle and
// its end. These points, each with the angle at which the arc reaches it, are the stations. A circle is solved from two
// stations that lie far apart, and is accepted if it passes through all the others. Failing that, an ellipse is tried
// in the same way. Nothing is approximated: only rounding is allowed for.
import { norm } from '@grafport/geometry-2d/internal';
import { distanceBetween } from '../numeric/distance.js';
import { Vector } from '../numeric/vector.js';
import type { Bezier } from '../spline/bezier.js';
import { isCircular } from '../spline/simplest-form.js';

/** A conic that is part of an ellipse. With its sweep, in radians, its three points determine that ellipse. */
export interface ArcPiece {
  readonly start: Vector;
  readonly middle: Vector;
  readonly end: Vector;
  readonly sweep: number;
  readonly tolerance: number;
}

/** The arc start + radial · (cos φ − 1) + tangent · sin φ, for φ from 0 to `sweep` radians. */
export interface Arc {
  readonly start: Vector;
  readonly radial: Vector;
  readonly tangent: Vector;
  readonly sweep: number;
  readonly circular: boolean;
}

type Axes = Pick<Arc, 'radial' | 'tangent'>;

/** A point of an arc, as an offset from its start, and the angle at which the arc reaches it. */
interface Station {
  readonly offset: Vector;
  readonly angle: number;
}

const FULL_TURN = 2 * Math.PI;
/** The weight is the cosine of half the sweep; this close to 1, it no longer tells the sweep accurately. */
const FLAT = 1e-8;

/** The control point of `bezier` at offset `at`. */
export function controlPoint({ values }: Bezier, at: number): Vector {
  return new Vector(values[at], values[at + 1], values[at + 2]);
}

/** Describes a conic as part of an ellipse, unless it is a parabola, a hyperbola, or an ellipse seen edge on. */
export function toArcPiece(conic: Bezier): ArcPiece | undefined {
  const { values } = conic.normalizeWeights();
  const weight = values[7];
  const isFlat = weight > 1 - FLAT;
  if (isFlat && !isCircular(conic)) return undefined;

  const start = controlPoint(conic, 0);
  const end = controlPoint(conic, 8);
  const halfChord = end.subtract(start).divide(2);
  const rise = controlPoint(conic, 4).subtract(start).subtract(halfChord);
  const tolerance = conic.roundingError();
  if (rise.cross(halfChord).length() <= (tolerance / 2) * (halfChord.length() + rise.length())) return undefined;
  const halfSweep = isFlat ? Math.atan2(2 * rise.length(), distanceBetween(values, 0, 8)) : Math.acos(weight);
  const middle = start.add(halfChord.add(rise.multiply(weight / (1 + weight))));
  return { start, middle, end, sweep: 2 * halfSweep, tolerance };
}

/**
 * The one arc that consecutive pieces make, within their rounding, if they do; a circular one if possible.
 * It is fitted to points far apart, so that it is as accurate as the whole allows, however short the pieces are.
 */
export function fitArc(pieces: readonly ArcPiece[]): Arc | undefined {
  const { start } = pieces[0];
  const stations: Station[] = [];
  let sweep = 0;
  let tolerance = 0;
  for (const piece of pieces) {
    stations.push({ offset: piece.middle.subtract(start), angle: sweep + piece.sweep / 2 });
    sweep += piece.sweep;
    stations.push({ offset: piece.end.subtract(start), angle: sweep });
    tolerance = Math.max(tolerance, 2 * piece.tolerance);
  }
  if (sweep > FULL_TURN + 1e-9) return undefined;

  // The end of a nearly full turn is too close to its start to say much.
  const far = nearestStation(stations, Math.min(sweep, 0.75 * FULL_TURN));
  const near = nearestStation(stations, far.angle / 2);
  const circle = fitCircle(near, far);
  if (circle && passes(circle, stations, tolerance))
    return { start, radial: circle.radial, tangent: circle.tangent, sweep, circular: true };
  const ellipse = fitEllipse(near, far);
  if (!ellipse || !passes(ellipse, stations, tolerance)) return undefined;
  return { start, radial: ellipse.radial, tangent: ellipse.tangent, sweep, circular: false };
}

function passes({ radial, tangent }: Axes, stations: readonly Station[], tolerance: number): boolean {
  for (const { offset, angle } of stations) {
    const back = -versine(angle);
    const ahead = Math.sin(angle);
    const miss = norm(
      radial.x * back + tangent.x * ahead - offset.x,
      radial.y * back + tangent.y * ahead - offset.y,
      radial.z * back + tangent.z * ahead - offset.z,
    );
    if (miss > tolerance) return false;
  }
  return true;
}

function nearestStation(stations: readonly Station[], angle: number): Station {
  let best = stations[0];
  for (const next of stations) if (Math.abs(next.angle - angle) < Math.abs(best.angle - angle)) best = next;
  return best;
}

/** 1 − cos, without the cancellation. */
function versine(angle: number): number {
  const sine = Math.sin(angle / 2);
  return 2 * (sine * sine);
}

/** Takes the radius from the far station, and only the plane and the side from the near one. */
function fitCircle(near: Station, far: Station): Axes | undefined {
  const chord = far.offset;
  const side = chord.cross(near.offset).cross(chord);
  if (side.length() === 0) return undefined;
  const across = side.normalize().multiply(chord.length() / 2);
  const along = chord.divide(2);
  const cotangent = 1 / Math.tan(far.angle / 2);
  return { radial: across.multiply(cotangent).subtract(along), tangent: along.multiply(cotangent).add(across) };
}

function fitEllipse(near: Station, far: Station): Axes | undefined {
  const determinant = versine(far.angle) * Math.sin(near.angle) - versine(near.angle) * Math.sin(far.angle);
  if (determinant === 0) return undefined;
  const solve = (factor: (angle: number) => number): Vector =>
    near.offset
      .multiply(factor(far.angle))
      .subtract(far.offset.multiply(factor(near.angle)))
      .divide(determinant);
  return { radial: solve(Math.sin), tangent: solve(versine) };
}
