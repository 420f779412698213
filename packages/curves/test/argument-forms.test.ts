import { Curve, Curve3 } from '@grafport/curves';
import { Point, Polyline, RationalPoint } from '@grafport/geometry-2d';
import { Polyline3, RationalPoint3 } from '@grafport/geometry-3d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, descriptions, xy } from './fixtures.js';

test('withPoint takes back what rationalPoint gave, to the last digit', () => {
  fc.assert(
    fc.property(descriptions(), (init) => {
      const curve = build(init) as Curve;
      for (let i = 0; i < curve.numberOfPoints; i++) {
        expect(curve.withPoint(i, curve.rationalPoint(i)).equals(curve)).toBe(true);
      }
    }),
    { numRuns: 50 },
  );
});

test('a rational point brings its weight, unless another is given', () => {
  const arch = Curve.bezier([0, 0], [1, 1], [2, 0]);
  const edited = arch.withPoint(1, new RationalPoint(2, 6, 2));
  expect([edited.point(1), edited.weights()]).toEqual([new Point(1, 3), [1, 2, 1]]);
  expect(
    arch
      .withPoint(1, new RationalPoint(2, 6, 2), 5)
      .rationalPoint(1)
      .toArray(),
  ).toEqual([5, 15, 5]);
  expect(errorOf(() => arch.withPoint(1, new RationalPoint(2, 6, 0))).message).toMatch(/w of point/);
  expect(errorOf(() => arch.withPoint(1, new RationalPoint3(1, 2, 3, 1) as never)).message).toMatch(/point must be/);
});

test('points may come as a Float32Array', () => {
  const flat = Float32Array.of(0, 0.5, 1, 2, 3, 4);
  expect(new Polyline(flat).equals(new Polyline(xy(...flat)))).toBe(true);
  expect(new Polyline3(flat).equals(new Polyline3(xy(...flat)))).toBe(true);
  expect(new Curve({ order: 3, points: flat }).point(1)).toEqual(new Point(1, 2));
  expect(Curve.blank(3, 3).withPoints(flat).point(2)).toEqual(new Point(3, 4));
  expect(Curve3.interpolate(flat).evaluate(0).toArray()).toEqual([0, 0.5, 1]);
  expect(errorOf(() => new Polyline(flat.subarray(1))).message).toMatch(/2 numbers for each point/);
});

test('evaluateMany fills a Float32Array', () => {
  const line = Curve3.bezier([0, 0, 0], [1, 2, 4]);
  const out = new Float32Array(6);
  expect(line.evaluateMany([0.1, 1], out)).toBe(out);
  expect(out).toEqual(Float32Array.of(0.1, 0.2, 0.4, 1, 2, 4));
  expect(errorOf(() => line.evaluateMany([0, 0.5, 1], out)).message).toMatch(/at least 9/);
  expect(errorOf(() => line.evaluateMany([0], new Int32Array(3) as never)).message).toMatch(/Float32Array/);
});

test('nextDiscontinuity takes the order of a derivative', () => {
  // Knots 1, 2, 3 and 4 are there once, twice, three and four times, and begin at indices 4, 5, 7 and 10.
  const curve = Curve.blank(4, 14, [0, 0, 0, 0, 1, 2, 2, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5]);
  expect([0, 1, 2, 3, 4].map((derivative) => curve.nextDiscontinuity(0, derivative))).toEqual([10, 7, 5, 4, 4]);
  for (const bad of [-1, 1.5, 5]) expect(errorOf(() => curve.nextDiscontinuity(0, bad)).message).toMatch(/derivative/);
});
