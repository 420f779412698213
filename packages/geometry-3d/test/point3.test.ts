import { Point3, RationalPoint3, Transform3 } from '@grafport/geometry-3d';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const p = new Point3(2, 3, 6);

test('a point in space does vector arithmetic', () => {
  expect([p.add([1, 2, 3]), p.subtract({ x: 1, y: 2, z: 3 })]).toEqual([new Point3(3, 5, 9), new Point3(1, 1, 3)]);
  expect([p.multiply(2), p.divide([2, 1, 3])]).toEqual([new Point3(4, 6, 12), new Point3(1, 3, 2)]);
  expect([p.negate(), p.cross([1, 2, 5])]).toEqual([new Point3(-2, -3, -6), new Point3(3, -4, 1)]);
  expect([p.at(2), p.dot([1, 2, 3]), p.length(), p.distanceTo([3, 5, 8])]).toEqual([6, 26, 7, 3]);
  expect([p.withLength(14), Point3.ORIGIN.normalize()]).toEqual([new Point3(4, 6, 12), new Point3()]);
  expect(p.interpolate([0, 0, 0], 0.5).round()).toEqual(new Point3(1, 2, 3));
  expect([Point3.ORIGIN, Point3.INFINITE].every(Object.isFrozen)).toBe(true);
});

test('a point in space needs three numbers', () => {
  expect(errorOf(() => Point3.from([1, 2])).message).toMatch(/\[x, y, z\].*but is \[1, 2\]/);
  expect(errorOf(() => new Point3(0, 0, NaN)).message).toBe('z must be a number, but is NaN');
  expect(errorOf(() => p.divide(0)).code).toBe('invalid-argument');
});

test('a rational point keeps its weight through a transform', () => {
  const moved = RationalPoint3.fromPoint(p, 2).transformBy(Transform3.translation(0, 0, 1));
  expect([moved.toArray(), moved.project()]).toEqual([[4, 6, 14, 2], new Point3(2, 3, 7)]);
  expect(errorOf(() => new RationalPoint3(1, 1, 1, 0).project()).code).toBe('invalid-argument');
});

test.each([Number.MIN_VALUE, Number.MAX_VALUE])('a vector whose length no double holds is normalized: %d', (size) => {
  expect(new Point3(size, size, size).normalize().z).toBeCloseTo(Math.sqrt(1 / 3), 15);
});
