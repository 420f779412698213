import { Point, Polyline, Rect, Transform } from '@grafport/geometry-2d';
import { adoptPolyline, coordinatesOf } from '@grafport/geometry-2d/internal';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const polylineOf = (...coordinates: number[]) => new Polyline(new Float64Array(coordinates));
const corner = polylineOf(0, 0, 4, 0, 4, 2);
const gridPoint = fc.tuple(fc.nat(6), fc.nat(6));

test('a polyline takes any list of points, and copies it', () => {
  expect(new Polyline(new Set([[0, 0], { x: 4, y: 0 }, new Point(4, 2)]))).toEqual(corner);
  const flat = new Float64Array([1, 2]);
  const polyline = new Polyline(flat);
  flat[0] = 9;
  expect(polyline.points()).toEqual([new Point(1, 2)]);
  expect(Polyline.blank(2)).toEqual(polylineOf(0, 0, 0, 0));
});

test('adopting makes no copy', () => {
  const coordinates = [1, 2, 3, 4];
  expect(coordinatesOf(adoptPolyline(coordinates))).toBe(coordinates);
});

test('a polyline measures itself', () => {
  expect([corner.numberOfPoints, corner.arcLength(), corner.bounds()]).toEqual([3, 6, new Rect(0, 0, 4, 2)]);
  expect([0, 1.75, 2].map((u) => corner.evaluate(u))).toEqual([new Point(), new Point(4, 1.5), corner.point(2)]);
  expect([corner.isRectilinear(), corner.append([5, 5]).isRectilinear()]).toEqual([true, false]);
});

test('edits return new polylines', () => {
  expect(corner.withPoint(1, [7, 8])).toEqual(polylineOf(0, 0, 7, 8, 4, 2));
  expect(corner.addBefore(1, [7, 8])).toEqual(polylineOf(0, 0, 7, 8, 4, 0, 4, 2));
  expect(corner.append([7, 8])).toEqual(polylineOf(0, 0, 4, 0, 4, 2, 7, 8));
  expect(corner.removePoint(1)).toEqual(polylineOf(0, 0, 4, 2));
  expect(corner.withPoints([[7, 8]])).toEqual(polylineOf(7, 8));
  expect(corner.reverseDirection()).toEqual(polylineOf(4, 2, 4, 0, 0, 0));
  expect(corner.transformBy(Transform.scaling([2, 3]))).toEqual(polylineOf(0, 0, 8, 0, 8, 6));
  expect(corner).toEqual(polylineOf(0, 0, 4, 0, 4, 2));
});

test('a drag moves only the ends of one edge', () => {
  expect(corner.dragPosition(0.5, [2, 1])).toEqual(polylineOf(0, 1, 4, 1, 4, 2));
  expect(corner.dragPosition(2, [0.1, 0.3])).toEqual(polylineOf(0, 0, 4, 0, 0.1, 0.3));
  expect(corner.dragPosition(1.2, [9, 7]).evaluate(1.2).distanceTo([9, 7])).toBeLessThan(1e-14);
});

test('no sample is nearer than the nearest point, at any scale', () => {
  const scales = fc.constantFrom(1, 1e-200, 1e200);
  fc.assert(
    fc.property(fc.array(gridPoint, { minLength: 1, maxLength: 6 }), gridPoint, scales, (points, target, scale) => {
      const polyline = new Polyline(points);
      const u = polyline.transformBy(Transform.scaling(scale)).nearestParametric(Point.from(target).multiply(scale));
      const samples = Array.from({ length: 50 * (points.length - 1) + 1 }, (_, i) => polyline.evaluate(i / 50));
      const least = Math.min(...samples.map((sample) => sample.distanceTo(target)));
      expect(polyline.evaluate(u).distanceTo(target)).toBeLessThan(least + 1e-12);
    }),
  );
});

test('an edge intersects a rect just if one of its points lies in it', () => {
  // An edge on this grid meets whole coordinates at multiples of 1/60, so steps of 1/120 see each stretch of it.
  const magnified = new Rect(240, 240, 480, 600);
  fc.assert(
    fc.property(gridPoint, gridPoint, ([ax, ay], [bx, by]) => {
      const samples = Array.from({ length: 121 }, (_, i) => [120 * ax + i * (bx - ax), 120 * ay + i * (by - ay)]);
      const expected = samples.some((sample) => magnified.contains(sample));
      expect(polylineOf(ax, ay, bx, by).intersects(new Rect(2, 2, 4, 5))).toBe(expected);
    }),
    { numRuns: 2000 },
  );
});

test('intersects copes with lone points, and with empty and endless rects', () => {
  expect([polylineOf(1, 1), new Polyline()].map((p) => p.intersects(Rect.INFINITE))).toEqual([true, false]);
  expect(corner.intersects(new Rect(1, -1, 1, 1))).toBe(false);
  const quadrant = new Rect(0, 0, Infinity, Infinity);
  expect([1, 3].map((x) => polylineOf(-2, 2, x, -2).intersects(quadrant))).toEqual([false, true]);
});

test('an empty polyline has no points to give', () => {
  const empty = new Polyline();
  expect([empty.arcLength(), empty.bounds()]).toEqual([0, Rect.ZERO]);
  const actions = [() => empty.evaluate(0), () => empty.nearestParametric([0, 0]), () => empty.point(0)];
  expect(actions.map((action) => errorOf(action).code)).toEqual(['empty', 'empty', 'out-of-range']);
});

test('a polyline says what is wrong with bad input', () => {
  expect(errorOf(() => corner.evaluate(2.5)).message).toBe('u must be from 0 to 2, but is 2.5');
  expect(errorOf(() => corner.addBefore(3, [0, 0])).message).toBe('index must be from 0 to 2, but is 3');
  expect(errorOf(() => polylineOf(1, 2, 3)).message).toBe('points must hold 2 numbers for each point, but holds 3');
  expect(errorOf(() => polylineOf(1, NaN)).message).toBe('points[1] must be a finite number, but is NaN');
  expect(errorOf(() => new Polyline([[0, 0], [1]])).message).toMatch(/^points\[1\] must be a point/);
  expect(errorOf(() => new Polyline(5 as never)).code).toBe('invalid-argument');
  expect(errorOf(() => Polyline.blank(1e12)).code).toBe('out-of-range');
  const horizonAtFour = new Transform([1, 0, 0, 0, 1, 0, -0.25, 0, 1]);
  expect(errorOf(() => corner.transformBy(horizonAtFour)).message).toMatch(/\[4, 0\] to infinity/);
});
