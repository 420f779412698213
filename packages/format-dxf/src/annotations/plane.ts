import { Point } from '@grafport/geometry-2d';
import { Point3 } from '@grafport/geometry-3d';
import type { AnyTransform } from '@grafport/graphics';
import { readObjectAxes, toWorld, WORLD, type ObjectAxes } from '../entities/object-axes.js';
import { readPoint } from '../entities/points.js';
import { textPlane } from '../entities/text-plane.js';
import type { RecordCursor } from '../tags/record-cursor.js';

/** A point or direction of the world, as it lies in an object's plane. */
export function inPlane(axes: ObjectAxes, point: Point3): Point {
  return new Point(point.dot(axes.x), point.dot(axes.y));
}

/** The way to the world from the object's plane that passes through a point. */
export function planeThrough(axes: ObjectAxes, point: Point3): AnyTransform {
  return textPlane(axes.x, axes.y, toWorld(axes, 0, 0, point.dot(axes.z)));
}

/** The way to the world from the plane of an entity that has its origin in group 10, and its x axis in group 11. */
export function readOwnPlane(record: RecordCursor): AnyTransform {
  const axes = readObjectAxes(record);
  const direction = readPoint(record, 11, axes.facing === 0 ? axes.x : WORLD.x);
  const x = direction.length() > 0 ? direction.normalize() : axes.x;
  return textPlane(x, axes.z.cross(x), readPoint(record, 10));
}

/** The point whose x is the tag at `at`, with y and z right after it. */
export function pointAt(record: RecordCursor, at: number): Point3 {
  const coordinate = (axis: number) =>
    at + axis < record.size && record.codeAt(at + axis) === record.codeAt(at) + 10 * axis
      ? record.numberAt(at + axis)
      : 0;
  return new Point3(coordinate(0), coordinate(1), coordinate(2));
}

/** A direction turned a quarter anticlockwise. */
export function leftOf({ x, y }: Point): Point {
  return new Point(-y, x);
}

/** The unit vector from one point to another, or `fallback` if they coincide. */
export function directionTo(from: Point, to: Point, fallback = new Point(1, 0)): Point {
  return from.equals(to) ? fallback : to.subtract(from).normalize();
}

/** The point at a distance along a unit vector. */
export function stepped(from: Point, direction: Point, distance: number): Point {
  return from.add(direction.multiply(distance));
}
