import { Point, RationalPoint } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

test('a rational point is not taken for the point of its homogeneous coordinates', () => {
  expect(errorOf(() => Point.from(new RationalPoint(2, 4, 2))).code).toBe('invalid-argument');
  expect(Point.from({ x: 2, y: 4, w: 1 }).toArray()).toEqual([2, 4]);
});
