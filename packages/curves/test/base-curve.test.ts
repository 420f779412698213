import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse, Point, Rect } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build, coordinates, deBoor, descriptions, distance, expectNear, parametersOf, xy } from './fixtures.js';

const circle = Curve.arc(new Ellipse([0, 0], 10), 0, 360);
const conic = (weight: number): Curve =>
  new Curve({ order: 3, points: xy(0, 0, 0.5, 1, 1, 0), weights: [1, weight, 1] });
const broken = new Curve({ order: 2, points: xy(0, 0, 1, 0, 5, 5, 5, 7), knots: [0, 0, 1, 1, 2, 2] });

describe('evaluation', () => {
  test("agrees with de Boor's algorithm up to order 32, at knots and between them", () => {
    fc.assert(
      fc.property(descriptions({ maxOrder: 32, offsets: [0] }), (init) => {
        const curve = build(init);
        for (const u of [...parametersOf(curve, 7), ...init.knots.slice(init.order, -init.order)]) {
          expectNear(curve.evaluate(u), deBoor(init, u), 1e-9);
        }
      }),
    );
  });

  test('gives the same bits whatever has been cached', () => {
    fc.assert(
      fc.property(descriptions(), (init) => {
        const used = build(init);
        const us = [...parametersOf(used, 40), ...init.knots.slice(init.order, -init.order)];
        used.evaluateMany(us);
        const fresh = us.flatMap((u) => build(init).evaluate(u).toArray());
        expect([...used.evaluateMany(us)]).toEqual(fresh);
      }),
    );
  });

  test('passes exactly through the ends, and takes the right side of a break', () => {
    const curve = new Curve({ order: 4, points: xy(0.1, 0.7, 1e3, 3, 7, -9, 0.3, 1e-7), weights: [0.3, 2, 5, 0.7] });
    expect([curve.evaluate(0), curve.evaluate(1)]).toEqual([curve.point(0), curve.point(3)]);
    expect(broken.evaluate(1)).toEqual(new Point(5, 5));
    expectNear(conic(10).evaluate(0.5), [0.5, 10 / 11]);
  });

  test('keeps derivatives in a span between nearly equal knots', () => {
    const curve = Curve.bezier([0, 0], [1, 2], [3, 2], [4, 0]).refine([0.5, 0.5 + 1e-13]);
    const { tangent, second } = curve.derivatives(0.5 + 5e-14);
    expectNear(tangent, [4.5, 0], 1e-9);
    expectNear(second, [0, -12], 1e-9);
  });

  test('has a direction where the tangent vanishes', () => {
    expectNear(
      Curve.bezier([102, 33], [102, 33], [101, 129], [132, 173]).direction(0),
      [-0.0104161016, 0.9999457509],
      1e-9,
    );
    expectNear(Curve.bezier([0, 0], [1, 1], [4, 5], [4, 5]).direction(1), [0.6, 0.8]);
    expectNear(Curve.bezier([1, 1], [4, 5], [4, 5], [4, 5]).direction(1), [0.6, 0.8]);
    const pausing = new Curve({ order: 2, points: xy(0, 0, 0, 0, 0, 3, 0, 3) });
    for (const u of [0, 1]) expectNear(pausing.direction(u), [0, 1]);
  });

  test('forgives rounding in a parameter, and nothing more', () => {
    expect(circle.evaluate(1 + 1e-15)).toEqual(new Point(10, 0));
    expect(errorOf(() => circle.evaluate(1.001)).message).toBe('u must be from 0 to 1, but is 1.001');
    expect(errorOf(() => circle.derivatives(NaN)).code).toBe('invalid-argument');
    expect(errorOf(() => circle.evaluateMany([0, 2])).message).toContain('parameters[1]');
    expect(errorOf(() => circle.evaluateMany([0, 1], new Float64Array(3))).message).toContain('at least 4');
  });

  test('a collapsed curve gives numbers', () => {
    const dot = new Curve3({ order: 4, points: Array(6).fill([1e6, 0.1, 3]), weights: [1, 2, 3, 4, 5, 6] });
    expect(dot.arcLength()).toBe(0);
    expect(dot.derivatives(0.3).curvature).toBe(0);
    expectNear(dot.direction(0.3), [1, 0, 0]);
    expectNear(dot.bounds().max, [1e6, 0.1, 3], 0);
    expect(dot.flatten(1e-9)[0].numberOfPoints).toBe(2);
  });
});

describe('arcLength', () => {
  test('matches known lengths', () => {
    const zigzag = new Curve({ order: 4, points: Array.from({ length: 201 }, (_, i) => [i, 10 * (i % 2)]) });
    expect(zigzag.arcLength()).toBeCloseTo(709.7103859246737, 8);
    expect(Curve.bezier([21, 59], [59, 84], [153, 16], [189, 41]).arcLength()).toBeCloseTo(173.98659303600414, 10);
    expect(circle.arcLength()).toBeCloseTo(20 * Math.PI, 12);
    expect(circle.arcLength(0.625, 0.125)).toBeCloseTo(10 * Math.PI, 12);
    expect(Curve.arc(new Ellipse([0, 0], 2, 1), 0, 360).arcLength()).toBeCloseTo(9.688448220547675, 10);
    expect(broken.arcLength()).toBe(3);
  });

  test.each([1e-3, 0.3, 0.5, 0.9999])('counts both sides of a cusp at %f', (cusp) => {
    const curve = Curve.bezier([cusp ** 2, 0], [cusp ** 2 - cusp, 0], [(1 - cusp) ** 2, 0]);
    expect(curve.arcLength()).toBeCloseTo(cusp ** 2 + (1 - cusp) ** 2, 10);
  });

  test('follows extreme weights', () => {
    expect(conic(1e15).arcLength()).toBeCloseTo(Math.sqrt(5), 10);
    expect(conic(1e-15).arcLength()).toBeCloseTo(1, 10);
  });
});

describe('bounds', () => {
  test('are exact on conics', () => {
    expect(circle.bounds()).toEqual(new Rect(-10, -10, 10, 10));
    for (const weight of [1e-9, 0.5, 1, 1e9])
      expect(conic(weight).bounds().bottom / (weight / (1 + weight))).toBeCloseTo(1, 12);
    const tilted = Curve.arc(new Ellipse([0, 0], 5, 2, 30), 17, 377).bounds();
    expectNear(tilted.bottomRight, [Math.sqrt(19.75), Math.sqrt(9.25)]);
  });

  test('hold the curve, and are those of a fine polyline', () => {
    fc.assert(
      fc.property(descriptions({ dimensions: [2], maxOrder: 12 }), (init) => {
        const curve = new Curve(init);
        const box = curve.bounds();
        for (const u of parametersOf(curve, 50))
          expect(box.inset([-1e-7, -1e-7]).contains(curve.evaluate(u))).toBe(true);
        const outline = curve.flatten(0.01).flatMap((run) => run.points());
        expectNear(box.topLeft, [Math.min(...outline.map((p) => p.x)), Math.min(...outline.map((p) => p.y))], 0.015);
        expectNear(
          box.bottomRight,
          [Math.max(...outline.map((p) => p.x)), Math.max(...outline.map((p) => p.y))],
          0.015,
        );
      }),
    );
  });
});

describe('flatten', () => {
  test('stays within its tolerance', () => {
    fc.assert(
      fc.property(descriptions(), fc.constantFrom(5, 0.05), (init, tolerance) => {
        const curve = build(init);
        const runs = curve.flatten(tolerance);
        for (const u of parametersOf(curve, 60)) {
          const point = coordinates(curve.evaluate(u)).slice(0, init.points[0].length);
          const gaps = runs.map((run) => distance(run.evaluate(run.nearestParametric(point)), point));
          expect(Math.min(...gaps)).toBeLessThanOrEqual(tolerance);
        }
      }),
    );
  });

  test('takes at most 1.5 times the fewest segments on a circle, however many spans it has', () => {
    for (const curve of [circle, circle.refine(parametersOf(circle, 37).slice(1, -1))]) {
      for (let tolerance = 9; tolerance > 1e-4; tolerance *= 0.93) {
        const fewest = Math.ceil(Math.PI / Math.acos(1 - tolerance / 10));
        expect(curve.flatten(tolerance)[0].numberOfPoints - 1).toBeLessThanOrEqual(1.5 * fewest);
      }
    }
  });

  test('keeps corners and splits at breaks', () => {
    const corner = new Curve({ order: 3, points: xy(0, 0, 1, 0, 2, 0, 2, 1, 2, 2), knots: 'bezier' });
    expect(corner.flatten(100)[0].points()).toEqual([new Point(0, 0), new Point(2, 0), new Point(2, 2)]);
    expect(broken.flatten(1).map((run) => run.arcLength())).toEqual([1, 2]);
  });

  test('refuses a tolerance that cannot be met', () => {
    expect(errorOf(() => circle.flatten(0)).code).toBe('invalid-argument');
    expect(errorOf(() => circle.flatten(1e-30)).code).toBe('limit');
  });
});

describe('refinement', () => {
  test('keeps the shape', () => {
    const shares = fc.array(fc.integer({ min: 0, max: 16 }), { maxLength: 12 });
    fc.assert(
      fc.property(descriptions({ maxOrder: 32 }), shares, (init, picks) => {
        const curve = build(init);
        const refined = curve.refine(picks.map((pick) => parametersOf(curve, 16)[pick]));
        const pinned = curve.refineToPinned();
        const beziers = curve.refineToBeziers();
        expect(refined.numberOfPoints).toBe(curve.numberOfPoints + picks.length);
        expect([pinned.isPinned(), beziers.isBezier()]).toEqual([true, true]);
        for (const u of parametersOf(curve, 12)) {
          for (const same of [refined, pinned, beziers]) expectNear(same.evaluate(u), curve.evaluate(u), 1e-7);
        }
      }),
    );
  });

  test('copes with 100,000 control points', () => {
    const long = new Curve({ order: 4, points: Float64Array.from({ length: 200_000 }, (_, i) => (i % 2 ? 0 : i / 2)) });
    const beziers = long.refineToBeziers();
    expect(beziers.numberOfPoints).toBe(3 * 99_997 + 1);
    expect(beziers.arcLength()).toBeCloseTo(99_999, 5);
  });

  test('refuses a knot outside the range', () => {
    expect(errorOf(() => circle.refine([2])).code).toBe('out-of-range');
  });
});
