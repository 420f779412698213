import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse, Point } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build, deBoor, descriptions, distance, expectNear, parametersOf, xy } from './fixtures.js';

const circle = Curve.arc(new Ellipse([0, 0], 10), 0, 360);
const arch = Curve.bezier([0, 0], [10, 20], [30, 20], [40, 0]);
const weighted = new Curve({ order: 3, points: arch.points(), weights: [1, 2, 3, 4], knots: [1, 1, 1, 2, 5, 5, 5] });

describe('replacing parts', () => {
  test('withPoint keeps the weight unless it is given one', () => {
    expect(weighted.withPoint(1, [7, 8]).rationalPoint(1).toArray()).toEqual([14, 16, 2]);
    expect(arch.withPoint(1, [7, 8], 5).weights()).toEqual([1, 5, 1, 1]);
    expect(Curve3.fromCurve(arch).withPoint(3, [1, 2, 3]).evaluate(1).toArray()).toEqual([1, 2, 3]);
    expect(arch.point(1)).toEqual(new Point(10, 20));
  });

  test('withPoints keeps knots and weights only for the same count', () => {
    const same = weighted.withPoints(xy(0, 0, 1, 1, 2, 0, 3, 1));
    expect([same.knots(), same.weights()]).toEqual([weighted.knots(), [1, 2, 3, 4]]);
    expect(weighted.withPoints(arch.points(), [1, 1, 1, 1]).weights()).toEqual([1, 1, 1, 1]);
    expect(weighted.withPoints(xy(0, 0, 1, 1)).equals(Curve.bezier([0, 0], [1, 1]))).toBe(true);
  });

  test('withOrder, withKnots, withKnotScheme and moveKnot keep the points', () => {
    expect(arch.withOrder(3).knots()).toEqual([0, 0, 0, 0.5, 1, 1, 1]);
    expect(arch.withOrder(2).points()).toEqual(arch.points());
    expect(arch.withKnots([0, 1, 2, 3, 4, 5, 6, 7]).minParameter).toBe(3);
    expect(weighted.withKnotScheme().knots()).toEqual([0, 0, 0, 0.5, 1, 1, 1]);
    expect(weighted.withKnotScheme('floating').knots()).toEqual([-1, -0.5, 0, 0.5, 1, 1.5, 2]);
    expect(weighted.moveKnot(0, 3).knots()).toEqual([1, 1, 2, 3, 5, 5, 5]);
  });

  test('closed stays only while the ends meet', () => {
    const kept = [circle.withPoint(3, [0, 0]), circle.withOrder(4), circle.dragPosition(0.1, [20, 20])];
    const lost = [circle.withPoint(0, [10, 1e-6]), circle.withKnotScheme('floating'), circle.dragPosition(0, [9, 0])];
    expect(kept.map((curve) => curve.closed)).toEqual([true, true, true]);
    expect([...lost, circle.concatenate(arch)].map((curve) => curve.closed)).toEqual([false, false, false, false]);
  });

  test.each<[() => unknown, string]>([
    [() => arch.withPoint(4, [0, 0]), 'index must be from 0 to 3, but is 4'],
    [() => arch.withPoint(0, [0, 0], 0), 'weight must be greater than 0'],
    [() => arch.withPoints([[0, 0]]), 'must be 2 or more, but is 1'],
    [() => arch.withOrder(5), 'at least 5 for order 5, but is 4'],
    [() => arch.withKnots([0, 1]), 'must be 8'],
    [() => weighted.withKnotScheme('bezier'), 'one more than a multiple of 2'],
    [() => arch.moveKnot(0, NaN), 'u must be a finite number'],
    [() => arch.concatenate(Curve3.EMPTY as never), 'other must be a Curve'],
    [() => arch.approximateLowerOrder(5), 'order must be from 2 to 4, but is 5'],
    [() => arch.approximateLowerOrder(2, 1e-30), 'needs too many points'],
    [() => arch.dragPosition(0.5, [0, 0], { from: 0.5 }), 'range.from must be below u'],
    [() => arch.dragTangent(0.5, [0, 0], { to: 0.4 }), 'range.to must be above u'],
    [() => Curve.EMPTY.dragPosition(0, [0, 0]), 'empty'],
  ])('refuses bad input %#', (edit, message) => {
    expect(errorOf(edit).message).toContain(message);
  });
});

describe('concatenate', () => {
  test('glues ends that meet, and leaves a break between others', () => {
    const line = Curve.bezier([40, 0], [50, 0]);
    expect(arch.concatenate(line).knots()).toEqual([0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2]);
    expect(arch.concatenate(line, false).numberOfPoints).toBe(8);
    expect(line.concatenate(arch).nextDiscontinuity(0)).toBe(4);
    expect([Curve.EMPTY.concatenate(arch), arch.concatenate(Curve.EMPTY)]).toEqual([arch, arch]);
  });

  test('keeps both shapes, whatever their orders and weights', () => {
    const curves = descriptions({ dimensions: [3], offsets: [0] });
    fc.assert(
      fc.property(curves, curves, fc.boolean(), (first, second, meet) => {
        const head = new Curve3(first);
        const pinned = new Curve3(second).section(second.knots[second.order - 1], second.knots[second.points.length]);
        const tail = meet ? pinned.withPoint(0, head.evaluate(head.maxParameter)) : pinned;
        const both = head.concatenate(tail);
        expect(both.knots().filter((knot) => knot === head.maxParameter)).toHaveLength(both.order - Number(meet));
        for (const u of parametersOf(head, 7).slice(0, -1)) expectNear(both.evaluate(u), deBoor(first, u), 1e-7);
        for (const u of parametersOf(tail, 7)) {
          expectNear(both.evaluate(head.maxParameter + (u - tail.minParameter)), tail.evaluate(u), 1e-7);
        }
      }),
    );
  });
});

describe('approximateLowerOrder', () => {
  test('stays within its tolerance at every parameter, and keeps the ends', () => {
    const cases = [descriptions({ maxOrder: 32 }), fc.nat(30), fc.constantFrom(2, 0.02)] as const;
    fc.assert(
      fc.property(...cases, (init, pick, tolerance) => {
        const curve = build(init);
        const order = 2 + (pick % (init.order - 1));
        const lower = curve.approximateLowerOrder(order, tolerance);
        const us = parametersOf(curve, 300);
        expect(lower.order).toBe(order);
        expect(Math.min(...lower.weights())).toBeGreaterThan(0);
        expect(Math.max(...us.map((u) => distance(lower.evaluate(u), curve.evaluate(u))))).toBeLessThan(tolerance);
        for (const u of [us[0], us[300]]) expectNear(lower.evaluate(u), curve.evaluate(u), 1e-7);
      }),
      { numRuns: 50 },
    );
  });

  test('gives a raised curve its control points back', () => {
    fc.assert(
      fc.property(descriptions({ offsets: [0] }), fc.constantFrom(1, 3, 12), (init, steps) => {
        fc.pre(!init.knots.some((knot, i) => knot === init.knots[i + init.order]));
        const curve = build(init).refineToPinned();
        const back = curve.raiseOrder(init.order + steps).approximateLowerOrder(init.order);
        expect(back.knots()).toEqual(curve.knots());
        curve.points().forEach((point, i) => expectNear(back.point(i), point, 1e-7));
      }),
    );
  });

  test('recovers the shape of a raised curve at any order', () => {
    fc.assert(
      fc.property(descriptions({ maxOrder: 31 }), (init) => {
        const curve = build(init);
        const back = curve.raiseOrder(init.order + 1).approximateLowerOrder(init.order, 1e-6);
        expect(back.numberOfPoints).toBeLessThanOrEqual(curve.numberOfPoints);
        for (const u of parametersOf(curve, 11)) expectNear(back.evaluate(u), curve.evaluate(u), 1e-7);
      }),
      { numRuns: 50 },
    );
  });

  test('keeps corners and breaks, and adds none', () => {
    const curve = arch.concatenate(Curve.bezier([40, 0], [50, 30], [70, -30], [80, 0])).concatenate(arch);
    const lower = curve.approximateLowerOrder(3, 0.01);
    expect(lower.knots().filter((knot, i, all) => knot === all[i + 1])).toEqual([0, 0, 1, 2, 2, 3, 3]);
    expect([lower.evaluate(1), lower.evaluate(2)]).toEqual([new Point(40, 0), new Point(0, 0)]);
  });

  test.each([0.2, 1e-2, 1e-4])('takes few points for a circle at a tolerance of %f', (tolerance) => {
    const polygon = circle.approximateLowerOrder(2, tolerance);
    expect(polygon.closed).toBe(true);
    expect(polygon.numberOfPoints - 1).toBeLessThanOrEqual((1.5 * Math.PI) / Math.acos(1 - tolerance / 10));
  });

  test('copes with 100,000 control points', () => {
    const points = Float64Array.from({ length: 200_000 }, (_, i) => (i % 2 ? Math.sin(i / 20) : i / 2));
    const long = new Curve({ order: 4, points });
    const lower = long.approximateLowerOrder(3);
    expect(lower.numberOfPoints).toBeLessThan(100_100);
    expectNear(lower.evaluate(0.4), long.evaluate(0.4), 0.2);
  });
});

describe('dragging', () => {
  const cases = [descriptions({ maxOrder: 32, dimensions: [3] }), fc.nat(41)] as const;

  function expectStillOutside(before: Curve3, after: Curve3, pick: number): void {
    const outside = parametersOf(before, 41).filter((_, i) => (i < 8.2 && pick > 8.2) || (i > 32.8 && pick < 32.8));
    for (const u of outside) expectNear(after.evaluate(u), before.evaluate(u), 1e-7);
  }

  test('a position reaches its target without overshooting, moves nothing outside, and adds knots once', () => {
    fc.assert(
      fc.property(...cases, (init, pick) => {
        const curve = new Curve3(init);
        const us = parametersOf(curve, 41);
        const target = curve.evaluate(us[pick]).add([20, -10, 20]);
        const dragged = curve.dragPosition(us[pick], target);
        expectNear(dragged.evaluate(us[pick]), target, 1e-7);
        expectStillOutside(curve, dragged, pick);
        expect(Math.max(...us.map((u) => distance(dragged.evaluate(u), curve.evaluate(u))))).toBeLessThan(2 * 30);
        expect(dragged.dragPosition(us[pick], [0, 0, 0]).knots()).toEqual(dragged.knots());
      }),
      { numRuns: 60 },
    );
  });

  test('a tangent is met, keeps the point, moves nothing outside, and adds knots once', () => {
    fc.assert(
      fc.property(...cases, (init, pick) => {
        const curve = new Curve3(init);
        const u = parametersOf(curve, 41)[pick];
        const dragged = curve.dragTangent(u, [30, -40, 5]);
        const { point, tangent } = dragged.derivatives(u);
        expectNear(point, curve.evaluate(u), 1e-7);
        // Far from the origin, a short span's tangent has few digits.
        expectNear(tangent, [30, -40, 5], init.points[0][0] > 1e6 ? 1e-3 : 1e-7);
        expectStillOutside(curve, dragged, pick);
        expect(dragged.dragTangent(u, [1, 0, 0]).knots()).toEqual(dragged.knots());
      }),
      { numRuns: 60 },
    );
  });

  test('is smooth, and keeps to a given range', () => {
    const dragged = arch.dragPosition(0.31, [0, 50], { from: 0.3, to: 0.6 });
    expect(dragged.nextDiscontinuity(0, 'jerk')).toBe(dragged.numberOfKnots - 1);
    for (const u of [0, 0.3, 0.6, 1]) expectNear(dragged.evaluate(u), arch.evaluate(u));
  });

  test('moves control points as little as it can, and adds no knot that it does not need', () => {
    // Both inner basis functions are 3/8 in the middle.
    const dragged = arch.dragPosition(0.5, [20, 18], { from: 0, to: 1 });
    expect(dragged.numberOfPoints).toBe(4);
    expectNear(dragged.point(1), [10, 24]);
    expectNear(dragged.point(2), [30, 24]);
  });

  test('makes one centred bump', () => {
    const tent = Curve.bezier([0, 0], [10, 0]).dragPosition(0.5, [5, 4]);
    expect(tent.points().flatMap((point) => point.toArray())).toEqual([0, 0, 2, 0, 5, 4, 8, 0, 10, 0]);
    expect(arch.dragPosition(0.5, [0, 0]).knots().slice(4, -4)).toEqual([0.2, 0.35, 0.5, 0.65, 0.8]);
  });

  test('takes hold of an end', () => {
    expectNear(arch.dragPosition(1, [50, 5], { to: 1 }).evaluate(1), [50, 5]);
    expectNear(arch.dragTangent(0, [0, 9], { from: 0 }).derivatives(0).tangent, [0, 9]);
  });
});

test('a collapsed curve can be edited', () => {
  const dot = new Curve({ order: 4, points: Array(6).fill([1e6, 3]), weights: [1, 20, 3, 40, 5, 6] });
  for (const same of [dot.raiseOrder(7), dot.approximateLowerOrder(3, 1e-12), dot.concatenate(dot)]) {
    expectNear(same.evaluate(0.3), [1e6, 3], 0);
  }
  expectNear(dot.dragPosition(0.5, [0, 0]).evaluate(0.5), [0, 0], 1e-8);
  expectNear(dot.dragTangent(0.5, [1, 2]).derivatives(0.5).tangent, [1, 2], 1e-7);
});
