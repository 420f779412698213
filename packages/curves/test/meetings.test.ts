import { Curve, Curve3, selfIntersections } from '@grafport/curves';
import { Ellipse, Point, Polygon, Polyline, Transform } from '@grafport/geometry-2d';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Bezier } from '../src/kernel/spline/bezier.js';
import { expectNear, parametersOf, xy } from './fixtures.js';

const line = (x0: number, y0: number, x1: number, y1: number): Curve => Curve.bezier([x0, y0], [x1, y1]);
const arc = (x: number, y: number, radius: number, from = 0, to = 360): Curve =>
  Curve.arc(new Ellipse([x, y], radius), from, to);
const polyline = (...values: number[]): Curve => Curve.fromPolyline(new Polyline(xy(...values)));
const polygon = (...values: number[]): Curve => Curve.fromPolyline(new Polygon(xy(...values)));
const cubic = (...values: number[]): Curve => new Curve({ order: 4, points: xy(...values) });
const circle = arc(0, 0, 10);
const cusp = cubic(0, 0, 1, 1, 0, 1, 1, 0);
const axis = line(-20, 0, 30, 0);
const MOVES = [
  Transform.translation([0, 0]),
  Transform.rotation(17).multiply(Transform.scaling(1e-30)),
  Transform.translation([5e6, 5e6]).multiply(Transform.rotation(71)).multiply(Transform.scaling(100)),
];

describe('a tangent end', () => {
  it('is met at the end, although it is rounded', () => {
    const tangent = line(18.6603, -12.3205, 8.6602, 5);
    expect(tangent.intersect(circle, 0.001)).toMatchObject([{ u: 1, crossing: false }]);
    expect(circle.intersect(tangent.reverseDirection(), 0.001)).toMatchObject([{ v: 0, crossing: false }]);
  });

  it('gives no overlap, wherever the knots of the circle are', () => {
    for (const angle of [1, 0.5, 2, -1, 0, 30, 90.7, 181]) {
      const end = Point.fromPolar(angle, 10);
      const straight = Curve.bezier(end.add(Point.fromPolar(angle - 90, 20)), end);
      const center = Point.fromPolar(angle, -10);
      const bent = arc(center.x, center.y, 20, angle - 40, angle);
      for (const tangent of [straight, straight.refine([0.99, 0.995]).raiseOrder(4), bent]) {
        const found = tangent.intersect(circle, 0.01);
        expect(found.map(({ u, overlap }) => [u, overlap])).toEqual([[1, undefined]]);
      }
    }
  });

  it('meets another end at both', () => {
    const found = line(-5, 10.00003, 0.0002, 10.00003).intersect(arc(0, 0, 10, 0, 90), 0.001);
    expect(found).toMatchObject([{ u: 1, v: 1 }]);
  });

  it('is no overlap even if the whole line is within the tolerance', () => {
    expect(
      line(-0.2, 10, 0.2, 10)
        .intersect(circle, 0.01)
        .map(({ overlap }) => overlap),
    ).toEqual([undefined]);
  });
});

describe('crossing', () => {
  it.each<[string, Curve, Curve, boolean[]]>([
    ['lines', line(0, -1, 1, 1), axis, [true]],
    ['an end on a line', line(0, 0, 1, 1), axis, [false]],
    ['a corner that touches', polyline(0, 1, 1, 0, 2, 1), axis, [false]],
    ['a corner that goes through', polyline(0, 1, 1, 0, 0, -1), axis, [true]],
    ['corners that nest', polyline(-1, 2, 0, 0, 1, 2), polyline(-2, 1, 0, 0, 2, 1), [false]],
    ['corners that interlock', polyline(-1, 2, 0, 0, 2, 1), polyline(-2, 1, 0, 0, 1, 2), [true]],
    ['a seam and a knot', circle, axis, [true, true]],
    ['a tangent', arc(0, 10, 10, 10, 370), axis, [false]],
    ['a tangent at the seam', circle, line(10, -5, 10, 9), [false]],
    ['circles that touch inside', circle, arc(0.06, 0.08, 9.9), [false]],
    ['an inflection', cubic(-1, -1, -1 / 3, 1, 1 / 3, -1, 1, 1), axis, [true]],
    ['a cusp on a line', cusp, line(0, 0.75, 2, 0.75), [false]],
    ['a line along a cusp', cusp, line(0.5, 0, 0.5, 2), [true]],
    ['a break on a line', line(0, 1, 0, 0).concatenate(line(5, -1, 5, -2)), axis, [false]],
    ['a shared stretch', polyline(0, 1, 1, 0, 2, 0, 3, -1), axis, [false]],
  ])('is right for %s', (_, first, second, expected) => {
    for (const move of MOVES) {
      const [a, b] = [first, second].map((curve) => curve.transformBy(move));
      expect(a.intersect(b).map(({ crossing }) => crossing)).toEqual(expected);
    }
    const found = Curve3.fromCurve(first, 3).intersect(Curve3.fromCurve(second, 3));
    expect(found.map(({ crossing }) => crossing)).toEqual(expected);
  });

  it('takes two crossings within the tolerance for a touch', () => {
    const crossings = (tolerance: number): boolean[] =>
      circle.intersect(line(-5, 9.999, 7, 9.999), tolerance).map(({ crossing }) => crossing);
    expect([crossings(0.0009), crossings(0.002)]).toEqual([[true, true], [false]]);
  });

  it('is true an even number of times for closed outlines on a grid', () => {
    const corners = fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { minLength: 3, maxLength: 5 });
    fc.assert(
      fc.property(corners, fc.nat(5), fc.nat(5), fc.integer({ min: 1, max: 5 }), (points, x, y, radius) => {
        const found = polygon(...points.flat()).intersect(arc(x, y, radius));
        expect(found.filter(({ crossing }) => crossing).length % 2).toBe(0);
      }),
      { numRuns: 300 },
    );
  });
});

describe('intersect', () => {
  it('gives the same answer both ways round, for rounded copies too', () => {
    const random = seededRandom(14);
    for (let run = 0; run < 60; run++) {
      const a = new Curve({ order: 2 + (run % 3), points: Array.from({ length: 6 }, () => [random(), random()]) });
      const copy = a.withPoints(a.points().map(({ x, y }) => [x, y].map((value) => Number(value.toFixed(6)))));
      const b = run % 2 ? copy.reverseDirection() : copy;
      const tolerance = [undefined, 1e-7, 3e-7, 5e-7, 1e-4][run % 5];
      const sorted = (ends: readonly number[]): number[] => [...ends].sort((p, q) => p - q);
      const forth = a.intersect(b, tolerance).map(({ u, v, crossing, overlap }) => {
        return String([sorted(overlap?.u ?? [u]), sorted(overlap?.v ?? [v]), crossing, overlap?.reversed]);
      });
      const back = b.intersect(a, tolerance).map(({ u, v, crossing, overlap }) => {
        return String([sorted(overlap?.v ?? [v]), sorted(overlap?.u ?? [u]), crossing, overlap?.reversed]);
      });
      expect(back.sort()).toEqual(forth.sort());
    }
  });

  it('looks at a few spans of a long curve for each probe', () => {
    const wave = Curve.interpolate(Array.from({ length: 16_000 }, (_, i) => [i, 10 * Math.sin(i / 10)]));
    wave.intersect(line(3, -20, 3, 20));
    const loads = [vi.spyOn(Bezier.prototype, 'load'), vi.spyOn(Bezier.prototype, 'loadShape')];
    for (const x of [100.3, 7000, 15_000.7]) {
      const found = line(x, -20, x, 20).intersect(wave);
      expect(found.map(({ crossing }) => crossing)).toEqual([true]);
      expectNear(found[0].point, [x, 10 * Math.sin(x / 10)], 1e-4);
    }
    const count = loads.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
    vi.restoreAllMocks();
    expect(count).toBeGreaterThan(0);
    expect(count).toBeLessThan(300);
  });
});

describe('selfIntersections', () => {
  it('finds the crossing of a loop within one span', () => {
    // 14t³ − 21t² + 9t − 1 has the roots 1/2 and (1 ± √(3/7)) / 2.
    const [u, v] = [-1, 1].map((sign) => expect.closeTo((1 + sign * Math.sqrt(3 / 7)) / 2, 12) as number);
    const curl = cubic(0, 0, 30, 20, -10, 20, 20, 0);
    expect(selfIntersections(curl)).toMatchObject([{ u, v, crossing: true }]);
    expectNear(selfIntersections(curl)[0].point, [10, 60 / 7]);
    expectNear(selfIntersections(Curve3.fromCurve(curl, 2))[0].point, [10, 60 / 7, 2]);
  });

  it.each<[string, Curve, string[]]>([
    ['the empty curve', Curve.EMPTY, []],
    ['a point', Curve.blank(4, 6), []],
    ['a circle', circle, []],
    ['a cusp', cusp, []],
    ['a cusp beside knots', cusp.refine([0.4, 0.6]), []],
    ['a square with a repeated corner', polygon(0, 0, 1, 0, 1, 0, 1, 1, 0, 1), []],
    ['a needle', polygon(0, 0, 100, 0, 100, 0.001), []],
    ['a bow tie', polygon(0, 0, 1, 1, 1, 0, 0, 1), ['crossing']],
    ['a bow tie from its middle', polygon(0, 0, 1, 1, 1, -1, -1, 1, -1, -1), ['crossing']],
    ['two loops that touch at the seam', polygon(0, 0, 1, -1, 1, 1, 0, 0, -1, 1, -1, -1), ['touch']],
    ['an end on the curve', polyline(0, 0, 2, 0, 2, 1, 1, 0), ['touch']],
    ['a way back', polyline(0, 0, 4, 0, 2, 0), ['back']],
    ['a way back within a span', Curve.bezier([0, 0], [8, 0], [2, 0]), ['back']],
    ['a side drawn twice', polyline(0, 0, 2, 0, 2, 1, -1, 1, -1, 0, 1, 0), ['again']],
    ['two laps', circle.concatenate(circle), ['again']],
  ])('is right for %s', (_, curve, expected) => {
    for (const move of MOVES) {
      const found = selfIntersections(curve.transformBy(move));
      const kinds = found.map(({ crossing, overlap }) => {
        if (overlap) return overlap.reversed ? 'back' : 'again';
        return crossing ? 'crossing' : 'touch';
      });
      expect(kinds).toEqual(expected);
      for (const { u, v } of found) expect(u).toBeLessThan(v);
    }
  });

  it('finds as many crossings as a dense polyline has, and so for that polyline', () => {
    const random = seededRandom(3);
    const side = (p: Point, q: Point, r: Point): boolean => (q.x - p.x) * (r.y - p.y) > (q.y - p.y) * (r.x - p.x);
    for (let run = 0; run < 20; run++) {
      const weights = Array.from({ length: 9 }, () => 1 + (run % 2) * random());
      const curve = new Curve({ order: 3 + (run % 3), points: weights.map(() => [random(), random()]), weights });
      const p = parametersOf(curve, 1000).map((u) => curve.evaluate(u));
      let count = 0;
      for (let i = 1; i < p.length; i++) {
        for (let j = i + 2; j < p.length; j++) {
          if (side(p[i - 1], p[i], p[j - 1]) === side(p[i - 1], p[i], p[j])) continue;
          if (side(p[j - 1], p[j], p[i - 1]) !== side(p[j - 1], p[j], p[i])) count++;
        }
      }
      expect(selfIntersections(curve)).toHaveLength(count);
      expect(selfIntersections(new Curve({ order: 2, points: p }))).toHaveLength(count);
    }
  });

  it('follows the tolerance, and names a bad argument', () => {
    const hook = polyline(0, 0, 2, 0, 2, 1, 1, 0.001);
    expect([0.0009, 0.0011].map((tolerance) => selfIntersections(hook, tolerance).length)).toEqual([0, 1]);
    expect(errorOf(() => selfIntersections(hook, 0)).message).toMatch(/tolerance/);
    expect(errorOf(() => selfIntersections([] as never)).message).toMatch(/curve must be a Curve or a Curve3/);
  });
});
