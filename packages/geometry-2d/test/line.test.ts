import { Line, Point, Rect, Transform } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const line = new Line([6, 0], [0, 8]);

test('a line measures itself', () => {
  expect([line.arcLength(), line.evaluate(0.5), line.bounds()]).toEqual([10, new Point(3, 4), new Rect(0, 0, 6, 8)]);
  expect([line.nearestParametric([7, 7]), line.nearestParametric([0, 99])]).toEqual([0.5, 1]);
});

test('a line is reversed and transformed', () => {
  expect(line.reverseDirection()).toEqual(new Line([0, 8], [6, 0]));
  expect(line.transformBy(Transform.translation(1, 2))).toEqual(new Line([7, 2], [1, 10]));
});

test('a line shows the end that is not finite', () => {
  expect(errorOf(() => new Line([0, 0], Point.INFINITE)).message).toMatch(/^end must .*"x": Infinity/);
});
