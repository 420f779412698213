import { Curve } from '@grafport/curves';
import { Ellipse, Line, Point } from '@grafport/geometry-2d';
import { leftOf, stepped } from '../plane.js';

/** The course of a dimension line. Places on it are distances from its first arrow, and may lie beyond either end. */
export interface Track {
  /** From the first arrow to the second. */
  readonly length: number;
  at(place: number): Point;
  directionAt(place: number): Point;
  /** The place that is nearest to a point. */
  placeOf(point: Point): number;
  piece(from: number, to: number): Line | Curve;
}

const DEGREES = 180 / Math.PI;

/** A track along a unit vector. */
export function straightTrack(start: Point, direction: Point, length: number): Track {
  const at = (place: number) => stepped(start, direction, place);
  return {
    length,
    at,
    directionAt: () => direction,
    placeOf: (point) => point.subtract(start).dot(direction),
    piece: (from, to) => new Line(at(from), at(to)),
  };
}

/** A track that runs anticlockwise about a centre. Angles are in degrees. */
export function roundTrack(center: Point, radius: number, start: number, sweep: number): Track {
  const angleAt = (place: number) => start + (place / radius) * DEGREES;
  const spare = (360 - sweep) / 2;
  return {
    length: (radius * sweep) / DEGREES,
    at: (place) => center.add(Point.fromPolar(angleAt(place), radius)),
    directionAt: (place) => leftOf(Point.fromPolar(angleAt(place))),
    placeOf: (point) => ((turnBetween(start - spare, point.subtract(center).angle()) - spare) * radius) / DEGREES,
    piece: (from, to) =>
      Curve.arc(new Ellipse(center, radius), angleAt(from), Math.min(angleAt(to), angleAt(from) + 360)),
  };
}

/** The anticlockwise turn from one angle to another, from 0 up to 360. */
export function turnBetween(from: number, to: number): number {
  return (((to - from) % 360) + 360) % 360;
}
