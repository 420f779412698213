import { Curve } from '@grafport/curves';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build, deBoor, descriptions, expectNear, parametersOf } from './fixtures.js';

describe('a curve whose caches are full', () => {
  test("agrees with de Boor's algorithm at parameters in any order", () => {
    fc.assert(
      fc.property(descriptions({ offsets: [0] }), (init) => {
        const curve = build(init);
        const random = seededRandom(1);
        const grid = parametersOf(curve, 999);
        const us = grid.map(() => grid[Math.floor(random() * grid.length)]);
        const dimension = init.points[0].length;
        const found = curve.evaluateMany(us);
        for (let i = 980; i < us.length; i++) {
          expectNear([...found.subarray(i * dimension, (i + 1) * dimension)], deBoor(init, us[i]), 1e-9);
        }
      }),
    );
  });

  test('still checks its parameters', () => {
    const curve = Curve.bezier([0, 0], [1, 2], [3, 0]);
    curve.evaluate(0.5);
    for (const bad of ['0.5', NaN, null, 1n] as unknown as number[]) {
      expect(errorOf(() => curve.evaluate(bad)).code).toBe('invalid-argument');
      expect(errorOf(() => curve.evaluateMany([0.5, bad])).message).toContain('parameters[1]');
    }
    expect(errorOf(() => curve.derivatives(-0.1)).code).toBe('out-of-range');
    expect([...curve.evaluateMany([-1e-15, 1 + 1e-15])]).toEqual([0, 0, 3, 0]);
  });
});

test('a curve gives the same point at a knot whether or not it has been evaluated before', () => {
  fc.assert(
    fc.property(descriptions(), (description) => {
      const used = build(description);
      used.derivatives(used.minParameter);
      for (const knot of used.knots().filter((u) => u >= used.minParameter && u <= used.maxParameter)) {
        expect(build(description).evaluate(knot)).toEqual(used.evaluate(knot));
      }
    }),
  );
});
