import { Curve, Loop } from '@grafport/curves';
import { Ellipse } from '@grafport/geometry-2d';
import { expect, test } from 'vitest';
import { distance, expectNear, parametersOf, xy } from './fixtures.js';

const circle = Curve.arc(new Ellipse([0, 0], 10), 0, 360);
const blob = Loop.periodic({ order: 5, points: xy(0, 0, 10, 0, 12, 9, 3, 14, -4, 6) }).curves[0];

function expectSmoothSeam(curve: Curve): void {
  expect(curve.closed).toBe(true);
  expectNear(curve.direction(0), curve.direction(1), 1e-9);
}

test.each([2, 0.2, 1e-4])('lowering within %d leaves no corner at a smooth seam', (tolerance) => {
  for (const order of [3, 4]) {
    const lowered = blob.approximateLowerOrder(order, tolerance);
    expectSmoothSeam(lowered);
    const errors = parametersOf(blob, 200).map((u) => distance(lowered.evaluate(u), blob.evaluate(u)));
    expect(Math.max(...errors)).toBeLessThanOrEqual(tolerance);
  }
});

test('lowering keeps a corner at the seam', () => {
  const drop = new Curve({ order: 4, points: xy(0, 0, 9, 0, 0, 9, 0, 0), closed: true }).approximateLowerOrder(3, 1e-4);
  expectNear(drop.direction(0), [1, 0], 1e-2);
  expectNear(drop.direction(1), [0, -1], 1e-2);
});

test.each([0.001, 0.1, 0.2, 0.85, 0.999])('a drag at %d leaves no corner at a smooth seam', (u) => {
  for (const curve of [circle, blob, blob.refineToPinned()]) {
    const moved = curve.dragPosition(u, [9, 9]);
    const turned = curve.dragTangent(u, [9, 9]);
    [moved, turned].forEach(expectSmoothSeam);
    expectNear(moved.evaluate(u), [9, 9], 1e-9);
    expectNear(turned.derivatives(u).tangent, [9, 9], 1e-9);
    expect(moved.dragPosition(u, [1, 2]).knots()).toEqual(moved.knots());
  }
});
