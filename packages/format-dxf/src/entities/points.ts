import { Point3 } from '@grafport/geometry-3d';
import { EntityFault } from '../fault.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** The point whose x is in group `code`, with y and z ten and twenty groups on. Only z is optional without a fallback. */
export function readPoint(record: RecordCursor, code: number, fallback?: Point3): Point3 {
  return new Point3(
    record.number(code, fallback?.x),
    record.number(code + 10, fallback?.y),
    record.number(code + 20, fallback?.z ?? 0),
  );
}

/** All points whose x is in group `code`, as x, y, z in turn. The count that the record states is not trusted. */
export function readPoints(record: RecordCursor, code: number): number[] {
  const xs = record.numbers(code);
  const ys = record.numbers(code + 10);
  if (xs.length !== ys.length) throw new EntityFault(`it has unequal numbers of groups ${code} and ${code + 10}`);
  const coordinates: number[] = [];
  for (let index = 0; index < record.size; index++) {
    const found = record.codeAt(index);
    if (found === code) coordinates.push(xs[coordinates.length / 3], ys[coordinates.length / 3], 0);
    else if (found === code + 20 && coordinates.length > 0)
      coordinates[coordinates.length - 1] = record.numberAt(index);
  }
  return coordinates;
}

/** The x and y of points in space, if all of them have z = 0. */
export function flatten(coordinates: readonly number[]): number[] | undefined {
  for (let at = 2; at < coordinates.length; at += 3) if (coordinates[at] !== 0) return undefined;
  return withoutZ(coordinates);
}

/** The x and y of points in space. */
export function withoutZ(coordinates: readonly number[]): number[] {
  const flat = new Array<number>((2 * coordinates.length) / 3);
  for (let from = 0, to = 0; to < flat.length; from += 3, to += 2) {
    flat[to] = coordinates[from];
    flat[to + 1] = coordinates[from + 1];
  }
  return flat;
}

/** A small typed array costs more to make than the curve that copies it. */
const MOST_LENT = 512;
let lent: Float64Array | undefined;

/** Flat coordinates in the form that a curve takes. Hand them over at once: the next call overwrites them. */
export function asPointList(coordinates: readonly number[]): Float64Array {
  if (coordinates.length > MOST_LENT) return new Float64Array(coordinates);
  lent ??= new Float64Array(MOST_LENT);
  for (let at = 0; at < coordinates.length; at++) lent[at] = coordinates[at];
  return lent.subarray(0, coordinates.length);
}
