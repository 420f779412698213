import { Line, Point, Rect } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const rect = new Rect(1, 2, 5, 8);
const reversed = Rect.fromCorners([5, 8], [1, 2]);

test('a rect gives its size, corners and sides', () => {
  expect([rect.left, rect.top, rect.right, rect.bottom]).toEqual([1, 2, 5, 8]);
  expect([rect.width, rect.height, rect.size, rect.center]).toEqual([4, 6, new Point(4, 6), new Point(3, 5)]);
  const corners = [rect.topLeft, rect.topRight, rect.bottomLeft, rect.bottomRight];
  expect(corners.flatMap((corner) => corner.toArray())).toEqual([1, 2, 5, 2, 1, 8, 5, 8]);
  expect([rect.topLine, rect.bottomLine]).toEqual([new Line([1, 2], [5, 2]), new Line([1, 8], [5, 8])]);
  expect([rect.leftLine, rect.rightLine]).toEqual([new Line([1, 2], [1, 8]), new Line([5, 2], [5, 8])]);
});

test('sides stay out of order until they are sorted', () => {
  expect([reversed.width, reversed.isEmpty(), reversed.intersects(rect)]).toEqual([-4, true, false]);
  expect(reversed.orderPoints()).toEqual(rect);
});

test('a rect is half-open', () => {
  const candidates = [rect.topLeft, rect.topRight, rect.bottomLeft, rect, rect.offset([0, 1])];
  expect(candidates.map((other) => rect.contains(other))).toEqual([true, false, false, true, false]);
  expect([3, 4].map((x) => rect.intersects(rect.offset([x, 0])))).toEqual([true, false]);
  expect(rect.intersects(Rect.atPoint([3, 3]))).toBe(false);
});

test('an intersection is never turned inside out', () => {
  expect(rect.intersectWith(new Rect(3, 0, 9, 4))).toEqual(new Rect(3, 2, 5, 4));
  expect(rect.intersectWith(new Rect(7, 9, 10, 11)).size).toEqual(new Point(0, 0));
});

test('a rect extends to points and to flat rects', () => {
  expect(Rect.atPoint([1, 8]).extendTo([5, 2])).toEqual(rect);
  expect(rect.extendTo(new Rect(0, 9, 3, 9))).toEqual(new Rect(0, 2, 5, 9));
});

test('edits return new rects', () => {
  expect([rect.inset(1), rect.inset([-1, 2])]).toEqual([new Rect(2, 3, 4, 7), new Rect(0, 4, 6, 6)]);
  expect([rect.withSize([2, 4]), rect.withCenter([0, 0])]).toEqual([new Rect(2, 3, 4, 7), new Rect(-2, -3, 2, 3)]);
  expect([rect.withTopLeft([0, 3]), rect.withTopRight([0, 3])]).toEqual([new Rect(0, 3, 5, 8), new Rect(1, 3, 0, 8)]);
  expect(rect.withBottomLeft([0, 3])).toEqual(new Rect(0, 2, 5, 3));
  expect(rect.withBottomRight([0, 3])).toEqual(new Rect(1, 2, 0, 3));
  expect(new Rect(-0.4, 0.5, 1.4, 2.6).round()).toEqual(new Rect(0, 1, 1, 3));
  expect([rect.equalSize(rect.offset([7, 7])), rect.equalSize(rect.inset([0, 1]))]).toEqual([true, false]);
});

test('a rect pins, interpolates and maps', () => {
  expect([rect.pin([0, 4]), rect.pin([9, 9])]).toEqual([new Point(1, 4), new Point(5, 8)]);
  expect(reversed.pin([0, 0])).toEqual(new Point(3, 5));
  expect(rect.interpolate(0.25, 2)).toEqual(new Point(2, 14));
  expect(rect.mapRect(new Rect(2, 2, 3, 5), new Rect(0, 0, 100, 10))).toEqual(new Rect(25, 0, 50, 5));
});

test('the constants are frozen', () => {
  expect([Rect.ZERO, Rect.INFINITE]).toEqual([new Rect(0, 0, 0, 0), new Rect(-1e10, -1e10, 1e10, 1e10)]);
  expect([Rect.ZERO, Rect.INFINITE].every(Object.isFrozen)).toBe(true);
});

test('a rect refuses bad input', () => {
  expect(errorOf(() => new Rect(0, 0, NaN, 1)).message).toBe('right must be a number, but is NaN');
  expect(errorOf(() => rect.intersects([1, 2] as never)).message).toBe('rect must be a Rect, but is [1, 2]');
  expect(errorOf(() => Rect.ZERO.mapRect(rect, rect)).code).toBe('empty');
});
