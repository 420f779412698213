import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse, Polygon } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { build, descriptions, distance, expectNear, parametersOf, xy } from './fixtures.js';

/** The farthest that dense samples of either curve lie from the other. */
function gapBetween(a: Curve | Curve3, b: Curve | Curve3, samples = 150): number {
  const oneWay = (from: Curve, to: Curve) =>
    parametersOf(from, samples).map((u) => {
      const point = from.evaluate(u);
      return distance(point, to.evaluate(to.nearestParametric(point)));
    });
  return Math.max(...oneWay(a as Curve, b as Curve), ...oneWay(b as Curve, a as Curve));
}

const piecesOf = (cubics: Curve): number => (cubics.numberOfPoints - 1) / 3;

describe('toCubics', () => {
  it('stays within the tolerance both ways, also with repeated control points and far from the origin', () => {
    const tolerances = fc.constantFrom(1, 1e-2, 1e-4);
    fc.assert(
      fc.property(descriptions(), tolerances, fc.boolean(), (description, tolerance, repeats) => {
        const points = description.points.map((point, i, all) => (repeats && i % 3 === 1 ? all[i - 1] : point));
        const curve = build({ ...description, points });
        const cubics = curve.toCubics(tolerance);
        expect([cubics.order, cubics.isBezier(), new Set(cubics.weights())]).toEqual([4, true, new Set([1])]);
        expect(cubics.constructor).toBe(curve.constructor);
        expect(gapBetween(curve, cubics)).toBeLessThanOrEqual(tolerance);
        expect(cubics.toCubics(tolerance).points()).toEqual(cubics.points());
      }),
      { numRuns: 60 },
    );
  });

  it.each([
    ['cusp', xy(0, 0, 100, 100, 0, 100, 100, 0), [1, 2, 4, 8]],
    ['loop', xy(0, 0, 150, 100, -50, 100, 100, 0), [1, 3, 2, 1]],
    ['hyperbola', xy(0, 0, 50, 100, 100, 0), [1, 30, 1]],
    ['gentle hyperbola', xy(0, 0, 90, 100, 100, 0), [1, 1.19, 1]],
    ['flat ellipse', xy(0, 0, 500, 100, 100, 0), [1, 0.01, 1]],
    ['conic that turns back', xy(0, 0, 100, 0, 10, 0), [1, 0.5, 1]],
  ])('follows a %s', (_, points, weights) => {
    const curve = new Curve({ order: weights.length, points, weights });
    for (const tolerance of [0.1, 1e-5]) {
      const cubics = curve.toCubics(tolerance);
      expect(gapBetween(curve, cubics, 600)).toBeLessThanOrEqual(tolerance);
      expect(piecesOf(cubics)).toBeLessThan(200);
    }
  });

  it('finds the corner that an enormous weight makes', () => {
    const curve = new Curve({ order: 4, points: xy(0, 0, 30, 40, 60, -100, 30, 0), weights: [1, 1e24, 1e-9, 1] });
    expect(curve.toCubics(1e-5).arcLength()).toBeCloseTo(90, 3);
  });

  it('needs few pieces for a circle', () => {
    const circle = Curve.arc(new Ellipse([0, 0], 100), 0, 360);
    // A cubic for a quarter is off by 2.7e-4 of the radius, and the error falls with the sixth power of the angle.
    expect([0.05, 1e-3, 1e-6].map((tolerance) => piecesOf(circle.toCubics(tolerance)))).toEqual([4, 8, 24]);
    const cubics = circle.toCubics(1e-3);
    expect(cubics.closed).toBe(true);
    for (const u of parametersOf(cubics, 500)) expect(Math.abs(cubics.evaluate(u).length() - 100)).toBeLessThan(1e-3);
  });

  it('is exact for lines, quadratics and cubics', () => {
    const cubic = Curve.bezier([0.1, 0], [1, 2.3], [3, 2], [4, 0.7]);
    expect(cubic.toCubics(9).equals(cubic)).toBe(true);
    const parabola = Curve.bezier([0, 0], [3, 6], [6, 0]).toCubics(9);
    [0, 2, 4, 6].forEach((x, i) => expectNear(parabola.point(i), [x, i % 3 ? 4 : 0]));
    const triangle = Curve.fromPolyline(new Polygon(xy(0, 0, 3, 0, 3, 4))).toCubics(9);
    expect([triangle.closed, piecesOf(triangle)]).toEqual([true, 3]);
    expect(triangle.arcLength()).toBeCloseTo(12, 12);
  });

  it('keeps a break', () => {
    const broken = Curve.bezier([0, 0], [3, 0]).concatenate(Curve.arc(new Ellipse([9, 9], 1), 0, 90));
    const runs = broken.toCubics(1e-3).flatten(1);
    expect(runs).toHaveLength(2);
    expectNear(runs[1].point(0), [10, 9]);
  });

  it('takes the empty curve, and any tolerance above 0', () => {
    expect(Curve3.EMPTY.toCubics(1).isEmpty()).toBe(true);
    expect(piecesOf(Curve.arc(new Ellipse([5e6, 5e6], 1), 0, 90).toCubics(1e-300))).toBeLessThan(20);
    expect(errorOf(() => Curve.EMPTY.toCubics(0)).message).toMatch(/tolerance/);
  });
});
