import { Box3, Line3, Point3, Transform3 } from '@grafport/geometry-3d';
import { expect, test } from 'vitest';

const line = new Line3([2, 0, 0], [0, 3, 6]);

test('a line in space measures itself', () => {
  expect([line.arcLength(), line.evaluate(0.5)]).toEqual([7, new Point3(1, 1.5, 3)]);
  expect([line.bounds(), line.nearestParametric([4, 1.5, 4])]).toEqual([new Box3([0, 0, 0], [2, 3, 6]), 0.5]);
});

test('a line in space is reversed and transformed', () => {
  expect(line.reverseDirection().transformBy(Transform3.scaling(2))).toEqual(new Line3([0, 6, 12], [4, 0, 0]));
});
