import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse, Point, Polygon, Polyline, Transform } from '@grafport/geometry-2d';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { build, descriptions, distance, expectNear, parametersOf, xy } from './fixtures.js';

const line = (x0: number, y0: number, x1: number, y1: number): Curve => Curve.bezier([x0, y0], [x1, y1]);
const arc = (x: number, y: number, radius: number, from = 0, to = 360): Curve =>
  Curve.arc(new Ellipse(new Point(x, y), radius), from, to);
const polyline = (...values: number[]): Curve => Curve.fromPolyline(new Polyline(xy(...values)));
const cubic = (...values: number[]): Curve => new Curve({ order: 4, points: xy(...values) });
const circle = arc(0, 0, 1);
const cusp = cubic(0, 0, 1, 1, 0, 1, 1, 0);
const loop = cubic(0, 0, 3, 2, -2, 2, 1, 0);
const square = Curve.fromPolyline(new Polygon(xy(0, 0, 1, 0, 1, 1, 0, 1)));

describe('intersect', () => {
  it.each<[string, Curve, Curve, number[][]]>([
    ['crossing lines', line(0, 0, 2, 2), line(0, 2, 2, 0), [[1, 1]]],
    ['parallel lines', line(0, 0, 2, 2), line(0, 1e-6, 2, 2 + 1e-6), []],
    ['lines end to end', line(0, 0, 1, 0), line(1, 0, 2, 0), [[1, 0]]],
    ['a corner on a line', polyline(0, 1, 1, 0, 2, 1), line(0, 0, 3, 0), [[1, 0]]],
    ['repeated vertices', polyline(0, 1, 1, 0, 1, 0, 1, 0, 2, -1), line(0, 0, 3, 0), [[1, 0]]],
    [
      'a seam and a knot',
      circle,
      line(-2, 0, 2, 0),
      [
        [1, 0],
        [-1, 0],
      ],
    ],
    ['a tangent at the seam', circle, line(1, -1, 1, 2), [[1, 0]]],
    ['a tangent inside a span', circle, line(1.4, 0.2, -1, 2), [[0.6, 0.8]]],
    ['circles that touch outside', circle, arc(1.8, 2.4, 2), [[0.6, 0.8]]],
    ['circles that touch inside', circle, arc(0.006, 0.008, 0.99), [[0.6, 0.8]]],
    ['concentric circles', circle, arc(0, 0, 1 + 1e-7, 10, 370), []],
    [
      'two close crossings',
      circle,
      line(-1, Math.cos(1e-3), 2, Math.cos(1e-3)),
      [
        [1e-3, 1 - 5e-7],
        [-1e-3, 1 - 5e-7],
      ],
    ],
    ['an inflection', cubic(-1, -1, -1 / 3, 1, 1 / 3, -1, 1, 1), line(-2, 0, 3, 0), [[0, 0]]],
    ['a cusp on a line', cusp, line(0, 0.75, 2, 0.75), [[0.5, 0.75]]],
    ['a line along a cusp', cusp, line(0.5, 0, 0.5, 2), [[0.5, 0.75]]],
    ['ends without handles', cubic(0, 0, 0, 0, 1, 1, 2, 0), cubic(0, 0, 0, 0, -1, 1, -2, 0), [[0, 0]]],
    ['a collapsed curve', cubic(0.6, 0.8, 0.6, 0.8, 0.6, 0.8, 0.6, 0.8), circle, [[0.6, 0.8]]],
    ['two points', line(0, 0, 0, 0), line(0, 0, 0, 0), [[0, 0]]],
    ['the empty curve', Curve.EMPTY, circle, []],
  ])('finds each meeting once for %s', (name, first, second, expected) => {
    for (const [scale, angle, shift] of [
      [1, 0, 0],
      [1e-30, 17, 0],
      [1e30, 123, 0],
      [100, 71, 5e6],
    ]) {
      const move = Transform.translation([shift, shift])
        .multiply(Transform.rotation(angle))
        .multiply(Transform.scaling(scale));
      const [a, b] = [first, second].map((curve) => curve.transformBy(move));
      const found = a.intersect(b);
      expect(found.map(({ overlap }) => overlap)).toEqual(expected.map(() => undefined));
      expect(b.intersect(a)).toHaveLength(expected.length);
      const accuracy = scale * (name === 'an inflection' ? 1e-3 : shift > 0 ? 1e-4 : 1e-6);
      found.forEach(({ point, v }, i) => {
        expectNear(point, move.transformPoint([expected[i][0], expected[i][1]]), accuracy);
        expectNear(point, b.evaluate(v), scale * 1e-8);
      });
    }
  });

  it('finds the nine crossings of (t, T₃(t)) with its mirror image', () => {
    const found = cubic(-1, -1, -1 / 3, 5, 1 / 3, -5, 1, 1).intersect(cubic(-1, -1, 5, -1 / 3, -5, 1 / 3, 1, 1));
    const roots = [180, 144, 135, 108, 90, 72, 45, 36, 0].map((angle) => Math.cos((angle * Math.PI) / 180));
    expect(found.map(({ point }) => point.x)).toEqual(roots.map((x) => expect.closeTo(x, 12) as number));
  });

  it.each<[string, Curve, Curve, number[], boolean]>([
    ['lines', line(0, 0, 2, 0), line(5, 0, 1, 0), [0.5, 1, 1, 0.75], true],
    ['a loop and itself', loop, loop, [0, 1, 0, 1], false],
    ['a cusp and its reverse', cusp, cusp.reverseDirection(), [0, 1, 1, 0], true],
    ['a circle and itself', circle, circle, [0, 1, 0, 1], false],
    ['a square and its reverse', square, square.reverseDirection(), [0, 1, 1, 0], true],
    ['circles with different seams', circle, arc(0, 0, 1, 45, 405), [0, 1, 0.875, 0.875], false],
    ['an arc across the seam', circle, arc(0, 0, 1, 315, 45), [0.875, 0.125, 0, 1], false],
    ['a line and a cubic along it', line(0, 0, 4, 0), cubic(1, 0, 1, 0, 1.1, 0, 3, 0), [0.25, 0.75, 0, 1], false],
    ['sections', cusp.section(0, 0.7), cusp.section(0.2, 1).raiseOrder(6).refineUniform(), [0.2, 0.7, 0.2, 0.7], false],
    ['other weights', loop, loop.withPoints(loop.points(), [1, 3, 9, 27]), [0, 1, 0, 1], false],
  ])('gives one overlap for %s', (_, a, b, ends, reversed) => {
    const [u0, u1, v0, v1] = ends.map((end) => expect.closeTo(end, 8) as number);
    expect(a.intersect(b)).toMatchObject([{ u: u0, v: v0, overlap: { u: [u0, u1], v: [v0, v1], reversed } }]);
    expect(b.intersect(a).map(({ overlap }) => overlap?.reversed)).toEqual([reversed]);
  });

  it('tells stretches and crossings apart, and a way out from the way back', () => {
    const ranges = (a: Curve): unknown[] => a.intersect(line(0, 0, 8, 0)).map(({ v, overlap }) => overlap?.v ?? v);
    expect(ranges(polyline(1, 0, 2, 0, 3, 1, 5, -1, 6, 0, 7, 0))).toEqual([[0.125, 0.25], 0.5, [0.75, 0.875]]);
    expect(ranges(polyline(1, 0, 4, 0, 2, 0))).toEqual([
      [0.125, 0.5],
      [0.5, 0.25],
    ]);
    expect(ranges(Curve.bezier([0, 0], [8, 0], [0, 0]))).toEqual([
      [0, expect.closeTo(0.5, 7)],
      [expect.closeTo(0.5, 7), 0],
    ]);
  });

  it('gives each pairing of ways where both curves double back', () => {
    const a = Curve.bezier([0, 0], [0, 2], [0, 0.1]);
    const b = Curve.bezier([0, 2], [0, -1], [0, 3]);
    for (const found of [a.intersect(b), b.intersect(a)]) {
      expect(found.map(({ overlap }) => overlap?.reversed).sort()).toEqual([false, false, true, true]);
    }
  });

  it('follows the tolerance', () => {
    const above = line(-1, 1.001, 2, 1.001);
    expect([0.0009, 0.0011, 0.1].map((tolerance) => circle.intersect(above, tolerance).length)).toEqual([0, 1, 1]);
    for (const copy of [circle.toCubics(1e-4), Curve.fromPolyline(circle.flatten(5e-4)[0])]) {
      expect(circle.intersect(copy, 1e-3)).toMatchObject([{ overlap: { u: [0, 1], v: [0, 1] } }]);
    }
    expect(errorOf(() => circle.intersect(above, 1e-30)).code).toBe('limit');
    expect(errorOf(() => circle.intersect(above, -1)).message).toMatch(/tolerance/);
    expect(errorOf(() => circle.intersect(Curve3.EMPTY as never)).message).toMatch(/other must be a Curve/);
  });

  it('finds as many crossings as dense polylines have', () => {
    const random = seededRandom(8);
    const sample = (curve: Curve): Point[] => parametersOf(curve, 500).map((u) => curve.evaluate(u));
    const side = (p: Point, q: Point, r: Point): boolean => (q.x - p.x) * (r.y - p.y) > (q.y - p.y) * (r.x - p.x);
    for (let run = 0; run < 40; run++) {
      const [a, b] = [3 + (run % 4), 4].map((order) => {
        const weights = Array.from({ length: 7 }, () => 1 + (run % 2) * random());
        return new Curve({ order, points: weights.map(() => new Point(random(), random())), weights });
      });
      const [p, q] = [sample(a), sample(b)];
      let count = 0;
      for (let i = 1; i < p.length; i++) {
        for (let j = 1; j < q.length; j++) {
          if (side(p[i - 1], p[i], q[j - 1]) === side(p[i - 1], p[i], q[j])) continue;
          if (side(q[j - 1], q[j], p[i - 1]) !== side(q[j - 1], q[j], p[i])) count++;
        }
      }
      expect(a.intersect(b)).toHaveLength(count);
    }
  });

  it('finds a planted meeting of any two curves, in space too', () => {
    fc.assert(
      fc.property(descriptions(), descriptions({ dimensions: [3] }), fc.nat(8), fc.nat(8), (one, two, i, j) => {
        const a = build(one) as Curve3;
        const points = two.points.map((point) => point.slice(0, one.points[0].length));
        const unmoved = build({ ...two, points }) as Curve3;
        const target = a.evaluate(parametersOf(a, 8)[i]);
        const { x, y, z } = target.subtract(unmoved.evaluate(parametersOf(unmoved, 8)[j]));
        const b = build({
          ...two,
          points: points.map((p) => p.map((value, axis) => value + [x, y, z][axis])),
        }) as Curve3;
        const found = a.intersect(b);
        expect(Math.min(...found.map(({ point }) => distance(point, target)))).toBeLessThan(1e-4);
        for (const { point, v } of found) expectNear(point, b.evaluate(v), 1e-6);
        expect(b.intersect(a)).toHaveLength(found.length);
      }),
      { numRuns: 100 },
    );
  });

  it('gives one overlap for any curve and another form of it', () => {
    fc.assert(
      fc.property(descriptions(), fc.boolean(), (init, reversed) => {
        const a = build(init) as Curve;
        const b = (reversed ? a.reverseDirection() : a).refineUniform().raiseOrder(a.order + 1);
        const found = a.intersect(b);
        expect(found.map(({ overlap }) => overlap?.reversed)).toEqual([reversed]);
        expect(a.arcLength(...(found[0].overlap?.u ?? [0, 0]))).toBeCloseTo(a.arcLength(), 4);
      }),
      { numRuns: 40 },
    );
  });
});
