import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse } from '@grafport/geometry-2d';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build, descriptions, distance, expectNear, parametersOf, raised, xy } from './fixtures.js';

const gap = (curve: Curve | Curve3, to: number[]): number => distance(curve.evaluate(curve.nearestParametric(to)), to);

describe('nearestParametric', () => {
  test('is never beaten by a dense sample, up to order 32', () => {
    fc.assert(
      fc.property(descriptions({ maxOrder: 32 }), fc.integer(), (init, seed) => {
        const curve = build(init);
        const random = seededRandom(seed);
        const samples = parametersOf(curve, 300).map((u) => curve.evaluate(u));
        for (const spread of [1, 30, 1000]) {
          const to = init.points[1].map((value) => value + spread * (random() - 0.5));
          expect(gap(curve, to)).toBeLessThanOrEqual(Math.min(...samples.map((p) => distance(p, to))) + 1e-8);
        }
      }),
    );
  });

  test('finds the points of the curve itself', () => {
    fc.assert(
      fc.property(descriptions({ maxOrder: 32 }), (init) => {
        const curve = build(init);
        for (const u of parametersOf(curve, 7)) expect(gap(curve, curve.evaluate(u).toArray())).toBeLessThan(1e-8);
      }),
    );
  });

  test('prefers an end to a local minimum', () => {
    const wave = new Curve({ order: 4, points: xy(0, 0, 1, 3, 2, -3, 3, 3, 4, -3, 5, 0) });
    expect(gap(wave, [-1, -4])).toBeCloseTo(Math.sqrt(17), 12);
  });

  test.each([-2, 0, 1])('stays just below a break at %d', (knot) => {
    const knots = [knot - 1, knot - 1, knot, knot, knot + 1, knot + 1];
    const broken = new Curve({ order: 2, points: xy(0, 0, 1, 0, 5, 5, 5, 7), knots });
    const u = broken.nearestParametric([2, 1]);
    expect(u).toBeLessThan(knot);
    expectNear(broken.evaluate(u), [1, 0], 1e-14);
    expect(broken.nearestParametric([4, 4])).toBe(knot);
    expect(broken.nearestParametric([5, 9])).toBe(knot + 1);
  });

  test('copes where a whole arc is equally near, or nearly so', () => {
    let arc = Curve.arc(new Ellipse([0, 0], 10), 0, 90);
    for (; arc.order < 32; arc = raised(arc)) expect(gap(arc, [0, 0])).toBeCloseTo(10, 11);
    expect(gap(arc, [3e-9, 4e-9])).toBeCloseTo(10 - 5e-9, 11);
    expect(gap(Curve.arc(new Ellipse([5e6, 5e6], 10), 7, 367), [5e6, 5e6])).toBeCloseTo(10, 7);
    const ring = new Curve3({
      order: 3,
      points: [
        [3, 0, 0],
        [3, 3, 0],
        [0, 3, 0],
      ],
      weights: [1, Math.SQRT1_2, 1],
    });
    expect(gap(ring, [0, 0, 4])).toBeCloseTo(5, 12);
  });

  test.each([1e-200, 1e-6, 1, 1e200])('gives the foot of the perpendicular at a scale of %d', (scale) => {
    const parabola = Curve.bezier([-scale, scale], [0, -scale], [scale, scale]);
    // The normal at x = 0.3 runs along (0.6, −1).
    expect(parabola.nearestParametric([0.9 * scale, -0.91 * scale])).toBeCloseTo(0.65, 12);
  });

  test.each([1e-200, 1e200])('copes with parameters that end at %d', (end) => {
    const parabola = new Curve({ order: 3, points: xy(-1, 1, 0, -1, 1, 1), knots: [0, 0, 0, end, end, end] });
    expect(parabola.nearestParametric([0.9, -0.91]) / end).toBeCloseTo(0.65, 12);
  });

  test.each([4, 9, 16, 24, 32])('crosses the place where a curve of order %d rests', (order) => {
    const points = Array.from({ length: order }, (_, i) => [i === order - 1 ? 1 : 0, 0]);
    for (const curve of [new Curve({ order, points }), new Curve({ order, points: points.toReversed() })]) {
      for (let x = 0.9; x > 1e-12; x /= 3) {
        expect(gap(curve, [x, 0])).toBeLessThan(1e-11);
        expect(gap(curve, [x, x]) - x).toBeLessThan(1e-11);
      }
    }
  });

  test('follows extreme weights', () => {
    const conic = (weight: number): Curve =>
      new Curve({ order: 3, points: xy(0, 0, 1, 1, 2, 0), weights: [1, weight, 1] });
    for (const weight of [1e15, 1e200]) expect(gap(conic(weight), [0, 1])).toBeCloseTo(Math.SQRT1_2, 12);
    for (const weight of [1e-15, 1e-200]) expect(gap(conic(weight), [0.3, 1])).toBeCloseTo(1, 12);
  });

  test('answers for a collapsed curve', () => {
    const dot = new Curve({ order: 32, points: Array(40).fill([1e6, 2]) });
    expect([gap(dot, [1e6, 2]), gap(dot, [1e6 + 3, 6])]).toEqual([0, 5]);
  });

  test('refuses what is no point, and the empty curve', () => {
    expect(errorOf(() => Curve.bezier([0, 0], [1, 1]).nearestParametric([NaN, 0])).code).toBe('invalid-argument');
    expect(errorOf(() => Curve.EMPTY.nearestParametric([0, 0])).code).toBe('empty');
  });
});
