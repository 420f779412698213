import { GrafportError, isCollectible } from '@grafport/core';
import { describe, invalidArgument } from '@grafport/core/internal';

const POINT_FORMS = { 2: '[x, y] or {x, y}', 3: '[x, y, z] or {x, y, z}' };

/** Returns `value` if it is a number, infinite or not, other than NaN. */
export function checkNumber(name: string, value: unknown): number {
  if (typeof value !== 'number' || Number.isNaN(value)) throw invalidArgument(name, 'a number', value);
  return value;
}

/** Returns `value` if it is an instance of `type`, which a message calls `needed`. */
export function checkInstance<T>(name: string, value: unknown, type: new (...args: never[]) => T, needed: string): T {
  if (!(value instanceof type)) throw invalidArgument(name, needed, value);
  return value;
}

/** A copy of an array, plain or typed, of exactly `count` finite numbers. */
export function toFiniteNumbers(name: string, values: unknown, count: number): number[] {
  if (!isList(values) || values.length !== count) throw invalidArgument(name, `${count} numbers`, values);
  return copyFinite(name, values);
}

/** The coordinates of a point argument, which must be finite. */
export function toVector(point: unknown, dimension: 2 | 3, name: string): number[] {
  const vector = new Array<number>(dimension);
  if (!readPoint(point, dimension, vector, 0)) throw notAPoint(name, dimension, point);
  return vector;
}

/** A flat copy of a list of points, whose coordinates must be finite. */
export function toCoordinates(points: unknown, dimension: 2 | 3, name = 'points'): number[] {
  if (points instanceof Float64Array || points instanceof Float32Array) {
    if (points.length % dimension === 0) return copyFinite(name, points);
    const message = `${name} must hold ${dimension} numbers for each point, but holds ${points.length}`;
    throw new GrafportError('invalid-argument', message);
  }
  if (typeof points !== 'object' || points === null || !(Symbol.iterator in points)) {
    throw invalidArgument(name, 'a list of points or a flat Float64Array or Float32Array', points);
  }
  const list: readonly unknown[] = Array.isArray(points) ? points : [...(points as Iterable<unknown>)];
  const coordinates = new Array<number>(list.length * dimension);
  for (let i = 0; i < list.length; i++) {
    if (!readPoint(list[i], dimension, coordinates, i * dimension))
      throw notAPoint(`${name}[${i}]`, dimension, list[i]);
  }
  return coordinates;
}

/** A copy of an array, plain or typed, of the finite coordinates of some points. */
export function copyCoordinates(coordinates: unknown, dimension: 2 | 3): number[] {
  if (!isList(coordinates) || coordinates.length % dimension !== 0) {
    throw invalidArgument('coordinates', `a list of ${dimension} numbers for each point`, coordinates);
  }
  return copyFinite('coordinates', coordinates);
}

/** Whether `value` is an array, plain or typed. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The error for an argument that is no point. */
function notAPoint(name: string, dimension: 2 | 3, value: unknown): GrafportError {
  // A Point would be shown by its type alone, which does not say what is wrong with it.
  const shown = isCollectible(value) && 'x' in value ? { ...value } : value;
  return invalidArgument(name, `a point, ${POINT_FORMS[dimension]}, with finite coordinates`, shown);
}

/** The error for a point that has no finite image. */
export function noFiniteImage(point: readonly number[]): GrafportError {
  const message = `The transform sends the point ${describe(point)} to infinity; its image must be finite`;
  return new GrafportError('out-of-range', message);
}

function copyFinite(name: string, values: ArrayLike<unknown>): number[] {
  const copy = new Array<number>(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) throw invalidArgument(`${name}[${i}]`, 'a finite number', value);
    copy[i] = value as number;
  }
  return copy;
}

/** Stores a point's coordinates in `out` from `at` on. False if it is no finite point. */
function readPoint(point: unknown, dimension: number, out: number[], at: number): boolean {
  if (typeof point !== 'object' || point === null) return false;
  const listed = isList(point);
  if (listed && point.length !== dimension) return false;
  const fields = point as Record<'x' | 'y' | 'z' | 'w' | number, number>;
  // The x and y of a rational point are not where it lies.
  if (!listed && (fields.w ?? 1) !== 1) return false;
  const x = listed ? fields[0] : fields.x;
  const y = listed ? fields[1] : fields.y;
  const z = dimension === 2 ? 0 : listed ? fields[2] : fields.z;
  if (!Number.isFinite(x) || !Number.isFinite(y) || !Number.isFinite(z)) return false;
  out[at] = x;
  out[at + 1] = y;
  if (dimension === 3) out[at + 2] = z;
  return true;
}
