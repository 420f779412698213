import { Polygon, Polyline } from '@grafport/geometry-2d';
import { Box3, Point3, Polyline3, Transform3 } from '@grafport/geometry-3d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const polylineOf = (...coordinates: number[]) => new Polyline3(new Float64Array(coordinates));
const wire = polylineOf(0, 0, 0, 3, 4, 0, 3, 4, 2);

test('a polyline in space measures itself', () => {
  expect([wire.numberOfPoints, wire.arcLength(), wire.bounds()]).toEqual([3, 7, new Box3([0, 0, 0], [3, 4, 2])]);
  expect([wire.evaluate(1.5), wire.nearestParametric([9, 9, 1])]).toEqual([new Point3(3, 4, 1), 1.5]);
  expect([wire.isRectilinear(), wire.removePoint(0).isRectilinear()]).toEqual([false, true]);
});

test('edits return new polylines in space', () => {
  const edited = Polyline3.blank(1).append([1, 2, 3]).addBefore(1, [4, 5, 6]).withPoint(0, [7, 8, 9]);
  expect(edited.reverseDirection()).toStrictEqual(polylineOf(1, 2, 3, 4, 5, 6, 7, 8, 9));
  expect(wire.dragPosition(1.5, [3, 4, 2])).toEqual(polylineOf(0, 0, 0, 3, 4, 1, 3, 4, 3));
  expect(wire.transformBy(Transform3.rotation(90, 'x')).point(2)).toEqual(new Point3(3, -2, 4));
  expect(errorOf(() => wire.withPoints([[1, 2]])).message).toMatch(/^points\[0\] must be a point/);
});

test('a polygon keeps its closing edge when it is lifted', () => {
  const flat = new Float64Array([1, 2, 3, 4]);
  expect(Polyline3.fromPolyline(new Polyline(flat))).toEqual(polylineOf(1, 2, 0, 3, 4, 0));
  expect(Polyline3.fromPolyline(new Polygon(flat), 5)).toEqual(polylineOf(1, 2, 5, 3, 4, 5, 1, 2, 5));
});

test('an edge intersects a box just if one of its points lies in it', () => {
  const gridPoint = fc.tuple(fc.nat(6), fc.nat(6), fc.nat(6));
  // An edge on this grid meets whole coordinates at multiples of 1/60, so steps of 1/120 see each stretch of it.
  const magnified = new Box3([240, 120, 240], [480, 480, 600]);
  fc.assert(
    fc.property(gridPoint, gridPoint, (a, b) => {
      const samples = Array.from({ length: 121 }, (_, i) =>
        a.map((value, axis) => 120 * value + i * (b[axis] - value)),
      );
      const expected = samples.some((sample) => magnified.contains(sample));
      expect(new Polyline3([a, b]).intersects(new Box3([2, 1, 2], [4, 4, 5]))).toBe(expected);
    }),
    { numRuns: 2000 },
  );
});
