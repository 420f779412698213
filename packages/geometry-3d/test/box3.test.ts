import { Box3, Point3 } from '@grafport/geometry-3d';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const box = new Box3([0, 1, 2], [2, 5, 8]);

test('a box gives its size, and is not reordered until asked', () => {
  expect([box.width, box.height, box.depth, box.center]).toEqual([2, 4, 6, new Point3(1, 3, 5)]);
  const reversed = Box3.fromCorners(box.max, box.min);
  expect([reversed.size, reversed.isEmpty(), reversed.orderPoints()]).toEqual([new Point3(-2, -4, -6), true, box]);
});

test('a box is half-open', () => {
  expect([box.min, [1, 3, 8], box, box.inset(-1)].map((other) => box.contains(other))).toEqual([
    true,
    false,
    true,
    false,
  ]);
  expect([5, 6].map((z) => box.intersects(box.offset([0, 0, z])))).toEqual([true, false]);
  expect(box.intersectWith(box.offset([1, 1, 9])).size).toEqual(new Point3(1, 3, 0));
});

test('edits return new boxes', () => {
  expect(Box3.atPoint([2, 1, 8]).extendTo([0, 5, 2])).toEqual(box);
  expect(box.extendTo(Box3.ZERO)).toEqual(box.withMin([0, 0, 0]));
  expect(box.withSize([2, 2, 2])).toEqual(new Box3([0, 2, 4], [2, 4, 6]));
  expect(box.withCenter([0, 0, 0])).toEqual(new Box3([-1, -2, -3], [1, 2, 3]));
  expect(box.inset(0.4).round()).toEqual(box);
  expect([box.equalSize(box.offset([1, 1, 1])), box.equalSize(box.withMax([2, 5, 9]))]).toEqual([true, false]);
});

test('a box pins, interpolates and maps', () => {
  expect([box.pin([-1, 2, 9]), box.interpolate(0, 0.5, 1)]).toEqual([new Point3(0, 2, 8), new Point3(0, 3, 8)]);
  const unit = new Box3([0, 0, 0], [1, 1, 1]);
  expect(box.mapBox(box.withMin(box.center), unit)).toEqual(unit.withMin([0.5, 0.5, 0.5]));
  expect(errorOf(() => Box3.ZERO.mapBox(box, box)).code).toBe('empty');
});

test('the constants are frozen throughout', () => {
  expect([Box3.ZERO, Box3.INFINITE].flatMap((b) => [b, b.min, b.max]).every(Object.isFrozen)).toBe(true);
});
