import { CollectibleValue, GrafportError } from '@grafport/core';
import {
  checkBoolean,
  checkChoice,
  checkFinite,
  checkInteger,
  checkObject,
  checkPositive,
  invalidArgument,
} from '@grafport/core/internal';
import { isList, toCoordinates, toVector } from '@grafport/geometry-2d/internal';
import { fit } from './kernel/fit/fit.js';
import { interpolate } from './kernel/fit/interpolate.js';
import { generateKnots, type KnotScheme } from './kernel/spline/knots.js';
import { MAX_ORDER, Spline } from './kernel/spline/spline.js';

/** What a curve is made from. `Points` is a list of points in the plane or in space. */
export interface CurveInit<Points> {
  /** From 2 (straight lines) to 32; a cubic has order 4. Give this or `degree`. */
  readonly order?: number;
  /** One less than the order. */
  readonly degree?: number;
  /** Euclidean control points, at least as many as the order. */
  readonly points: Points;
  /** One for each point, above 0. By default all are 1. */
  readonly weights?: ArrayLike<number>;
  /** As many as the points and the order together, never decreasing; or a scheme, by default `'pinned'`. */
  readonly knots?: ArrayLike<number> | KnotScheme;
  /** Says that the ends meet, so that a stroke joins them. It never changes the shape. */
  readonly closed?: boolean;
}

/** How an interpolating curve ends. `Vector` is a point in the plane or in space. */
export interface InterpolateOptions<Vector> {
  /** Returns to the first point, smoothly unless two different tangents are given. */
  readonly closed?: boolean;
  /** The derivative at the start. The parameter measures chord length, so a unit vector is the natural choice. */
  readonly startTangent?: Vector;
  /** The derivative at the end. */
  readonly endTangent?: Vector;
}

const KNOT_SCHEMES = ['pinned', 'floating', 'bezier'] as const;

/** Validates and copies what a caller gave. */
export function readInit(init: CurveInit<unknown>, dimension: 2 | 3): Spline {
  checkObject('The description of a curve', init);
  return splineOn(toCoordinates(init.points, dimension), dimension, init);
}

/** Like `readInit`, for control points that are already a validated copy. */
export function splineOn(coordinates: number[], dimension: 2 | 3, init: Omit<CurveInit<unknown>, 'points'>): Spline {
  const order = readOrder(init);
  const count = checkCount(coordinates.length / dimension, order);
  const weights = readWeights(init.weights, count);
  return new Spline(dimension, order, coordinates, weights, readKnots(init.knots, order, count), readClosed(init));
}

/** The spline whose control points are all at the origin. */
export function blankSpline(
  dimension: 2 | 3,
  order: number,
  count: number,
  knots: CurveInit<unknown>['knots'],
): Spline {
  const points = new Float64Array(checkInteger('count', count, 0, 2 ** 24) * dimension);
  return readInit({ order, points, knots }, dimension);
}

/** The Bézier with these control points. */
export function bezierSpline(dimension: 2 | 3, points: readonly unknown[]): Spline {
  return readInit(
    { order: checkInteger('The number of points of a Bézier', points.length, 2, MAX_ORDER), points },
    dimension,
  );
}

/** Validates the arguments of `interpolate`, and interpolates. */
export function interpolatingSpline(dimension: 2 | 3, points: unknown, options: InterpolateOptions<unknown>): Spline {
  checkObject('options', options);
  const coordinates = toCoordinates(points, dimension);
  checkInteger('The number of points to interpolate', coordinates.length / dimension, 2);
  const readTangent = (name: 'startTangent' | 'endTangent'): number[] | undefined =>
    options[name] === undefined ? undefined : toVector(options[name], dimension, name);
  const spline = interpolate(dimension, coordinates, {
    closed: readClosed(options),
    startTangent: readTangent('startTangent'),
    endTangent: readTangent('endTangent'),
  });
  if (spline.coordinates.every(Number.isFinite)) return spline;
  throw new GrafportError('out-of-range', 'The points or tangents are too large to interpolate; keep them below 1e150');
}

/** Validates the arguments of `fit`, and fits. */
export function fittedSpline(dimension: 2 | 3, points: unknown, tolerance: number): Spline {
  const coordinates = toCoordinates(points, dimension);
  checkInteger('The number of points to fit', coordinates.length / dimension, 2);
  return checkRepresentable(fit(dimension, coordinates, checkPositive('tolerance', tolerance)));
}

/** The order, from `order` or `degree`. */
export function readOrder({ order, degree }: Pick<CurveInit<unknown>, 'order' | 'degree'>): number {
  if (degree === undefined) return checkInteger('order', order, 2, MAX_ORDER);
  const implied = checkInteger('degree', degree, 1, MAX_ORDER - 1) + 1;
  if (order !== undefined && order !== implied)
    throw invalidArgument('order', `${implied} for degree ${degree}`, order);
  return implied;
}

/** The `closed` flag, false by default. */
export function readClosed({ closed = false }: { readonly closed?: boolean }): boolean {
  return checkBoolean('closed', closed);
}

/** Returns `count` if that many control points are enough for the order. */
export function checkCount(count: number, order: number): number {
  if (count < order) throw invalidArgument('The number of points', `at least ${order} for order ${order}`, count);
  return count;
}

/** A validated copy of the weights, or null if none were given. */
export function readWeights(given: unknown, count: number): number[] | null {
  if (given === undefined) return null;
  const weights = readNumbers('weights', given);
  if (weights.length !== count)
    throw invalidArgument('The number of weights', `${count}, one for each point`, weights.length);
  const bad = weights.findIndex((weight) => weight <= 0);
  if (bad >= 0) checkPositive(`weights[${bad}]`, weights[bad]);
  return weights;
}

/** A validated copy of the knots, or those of a scheme. */
export function readKnots(given: unknown, order: number, count: number): readonly number[] {
  if (given === undefined || typeof given === 'string') return schemeKnots(given ?? 'pinned', order, count);
  const knots = readNumbers('knots', given);
  if (knots.length !== count + order) {
    throw invalidArgument(
      'The number of knots',
      `${count + order} for ${count} points of order ${order}`,
      knots.length,
    );
  }
  for (let i = 1; i < knots.length; i++) {
    if (knots[i] < knots[i - 1]) {
      throw invalidArgument(`Knots must not decrease: knots[${i}]`, `at least ${knots[i - 1]}`, knots[i]);
    }
  }
  if (knots[order - 1] === knots[count]) {
    const needed = `greater than knots[${order - 1}], so that the curve has a range of parameters`;
    throw invalidArgument(`knots[${count}]`, needed, knots[count]);
  }
  checkFinite('The distance from the first knot to the last', knots[knots.length - 1] - knots[0]);
  return knots.length > MOST_SHARED_KNOTS ? knots : sharedWithLast(knots);
}

/** A drawing's short splines mostly have the same knots, so the last list of each length is kept to be shared. */
const MOST_SHARED_KNOTS = 64;
const lastKnots: (readonly number[] | undefined)[] = [];

function sharedWithLast(knots: readonly number[]): readonly number[] {
  const last = lastKnots[knots.length];
  let same = 0;
  while (last && same < knots.length && Object.is(last[same], knots[same])) same++;
  return last && same === knots.length ? last : (lastKnots[knots.length] = knots);
}

function schemeKnots(name: string, order: number, count: number): readonly number[] {
  const scheme = checkChoice('The knot scheme', name, KNOT_SCHEMES);
  if (scheme === 'bezier' && (count - 1) % (order - 1) !== 0) {
    const needed = `one more than a multiple of ${order - 1} for Bézier knots of order ${order}`;
    throw invalidArgument('The number of points', needed, count);
  }
  return generateKnots(scheme, order, count);
}

/** Returns `given` if it is an array or a typed array. Its items still need their own checks. */
export function checkNumberList(name: string, given: unknown): ArrayLike<number> {
  if (isList(given)) return given as ArrayLike<number>;
  throw invalidArgument(name, 'an array of numbers', given);
}

/** A copy of a list of finite numbers. */
export function readNumbers(name: string, given: unknown): number[] {
  const list = checkNumberList(name, given);
  const numbers = new Array<number>(list.length);
  for (let i = 0; i < list.length; i++) {
    numbers[i] = Number.isFinite(list[i]) ? list[i] : checkFinite(`${name}[${i}]`, list[i]);
  }
  return numbers;
}

const typeIds: Record<string, string> = {};
const typeIdOf = (className: string): string => (typeIds[className] ??= `grafport.${className}`);

/** Checks a value by its `typeId`. Unlike `instanceof`, that leaves its class out of a bundle that never makes one. */
export function checkType<T>(name: string, value: T, ...classNames: string[]): T {
  const typeId = value instanceof CollectibleValue ? value.typeId : '';
  for (const type of classNames) if (typeId === typeIdOf(type)) return value;
  throw invalidArgument(
    name,
    classNames.map((type) => (/^[AEIOU]/.test(type) ? 'an ' : 'a ') + type).join(' or '),
    value,
  );
}

/** Returns a computed spline, unless its numbers have overflowed or its range has rounded away. */
export function checkRepresentable(spline: Spline): Spline {
  const { order, coordinates, weights, knots } = spline;
  const isSound =
    spline.minParameter < spline.maxParameter &&
    Number.isFinite(knots[knots.length - 1] - knots[0]) &&
    coordinates.every(Number.isFinite) &&
    !weights?.some((weight) => !(weight > 0 && weight < Infinity));
  if (isSound || order === 0) return spline;
  throw new GrafportError(
    'out-of-range',
    'The resulting curve has coordinates, weights or knots too large for a number; they must stay well below 1e308',
  );
}
