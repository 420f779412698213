import { Ellipse, Point, Rect, Transform } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('angles are parametric, and turn with the ellipse', () => {
  const upright = new Ellipse([1, 1], 5, 2, 90);
  expect([upright.evaluate(0), upright.evaluate(90)]).toEqual([new Point(1, 6), new Point(-1, 1)]);
  expect(upright.evaluate(60).distanceTo([1 - Math.sqrt(3), 3.5])).toBeLessThan(1e-14);
});

test('bounds are tight', () => {
  expect(new Ellipse([1, 1], 3, 3, 17).bounds()).toEqual(new Rect(-2, -2, 4, 4));
  expect(new Ellipse([0, 0], 7, 1, 45).bounds().right).toBeCloseTo(5, 14);
  expect(new Ellipse([0, 0], 5, 2, 90).bounds()).toEqual(new Rect(-2, -5, 2, 5));
});

test('the axes keep their names where they stay perpendicular', () => {
  const ellipse = new Ellipse([1, 0], 2, 3, 30);
  expect(ellipse.transformBy(Transform.rotation(90))).toEqual(new Ellipse([0, 1], 2, 3, 120));
  expect(ellipse.transformBy(Transform.scaling(2))).toEqual(new Ellipse([2, 0], 4, 6, 30));
  expect(new Ellipse([0, 0], 1).transformBy(Transform.scaling([2, 5]))).toEqual(new Ellipse([0, 0], 2, 5));
  expect(new Ellipse([0, 0], 1).transformBy(Transform.scaling([-2, 5]))).toEqual(new Ellipse([0, 0], 2, 5, 180));
});

test('an affine image has the right reach in every direction, even if it is flat or tiny', () => {
  const small = fc.integer({ min: -4, max: 4 });
  const radius = fc.nat(9);
  const scales = fc.constantFrom(1, 1e-200, 1e200);
  fc.assert(
    fc.property(fc.tuple(small, small, small, small), radius, radius, fc.nat(359), scales, (m, rx, ry, turn, scale) => {
      const ellipse = new Ellipse([0, 0], rx * scale, ry * scale, turn);
      const transform = Transform.fromAffine([...m, 0, 0]);
      const image = ellipse.transformBy(transform);
      const [u, v] = [0, 90].map((angle) => transform.transformPoint(ellipse.evaluate(angle)));
      for (const direction of [0, 50, 110].map((angle) => Point.fromPolar(angle))) {
        const reach = Math.hypot(image.evaluate(0).dot(direction), image.evaluate(90).dot(direction));
        expect(reach / scale).toBeCloseTo(Math.hypot(u.dot(direction), v.dot(direction)) / scale, 11);
      }
    }),
    { numRuns: 500 },
  );
});

test('a negative radius and a perspective are refused', () => {
  expect(errorOf(() => new Ellipse([0, 0], -1)).message).toBe('radiusX must be 0 or more, but is -1');
  const perspective = new Transform([1, 0, 0, 0, 1, 0, 0.1, 0, 1]);
  expect(errorOf(() => new Ellipse([0, 0], 1).transformBy(perspective)).code).toBe('unsupported');
});
