import { norm } from '@grafport/geometry-2d/internal';
import { Spline } from '../spline/spline.js';

/** A point of the plane with a direction of travel, in radians. */
export interface Pose {
  readonly x: number;
  readonly y: number;
  readonly heading: number;
}

/** A circular arc that turns by `sweep` radians, to the left if positive, or a line if by none. */
export interface Bend {
  readonly start: Pose;
  readonly end: Pose;
  readonly sweep: number;
}

/** Runs of bends with breaks between them, as seen from an origin near enough for them to keep their digits. */
export interface BendPath {
  readonly origin: Float64Array;
  readonly runs: Bend[][];
}

/** The same direction, from −π to π. */
export const wrapAngle = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** The distance between two poses. */
export const gapBetween = (a: Pose, b: Pose): number => norm(b.x - a.x, b.y - a.y, 0);

/** The length of an arc over that of its chord. */
export const arcOverChord = (sweep: number): number => (sweep ? sweep / 2 / Math.sin(sweep / 2) : 1);

/** Conics and lines with equal shares of the range 0 to 1. Each bend is drawn from the end of the one before. */
export function bendsToSpline({ origin, runs }: BendPath, closed: boolean): Spline {
  const order = runs.some((run) => run.some(({ sweep }) => sweep)) ? 3 : 2;
  const coordinates: number[] = [];
  const weights: number[] = [];
  const knots: number[] = [];
  let pieces = 0;
  const add = (x: number, y: number, weight: number): void => {
    coordinates.push(origin[0] + x, origin[1] + y);
    weights.push(weight);
    knots.push(pieces);
  };
  for (const run of runs) {
    let from = run[0].start;
    add(from.x, from.y, 1);
    for (const { end, sweep } of run) {
      if (order === 3) {
        const [x, y, rise] = [(end.x - from.x) / 2, (end.y - from.y) / 2, Math.tan(sweep / 2)];
        add(from.x + x + rise * y, from.y + y - rise * x, Math.cos(sweep / 2));
      }
      add(end.x, end.y, 1);
      from = end;
      pieces++;
    }
  }
  const shares = knots.map((knot) => knot / pieces).concat(Array<number>(order).fill(1));
  return new Spline(2, order, coordinates, weights, shares, closed);
}
