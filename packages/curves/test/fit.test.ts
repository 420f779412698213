import { Curve, Curve3 } from '@grafport/curves';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { build, coordinates, descriptions, distance, expectNear, parametersOf } from './fixtures.js';

type AnyCurve = Curve | Curve3;
type Pair = [number, number];

const sampled = (count: number, at: (t: number) => Pair): Pair[] =>
  Array.from({ length: count }, (_, i) => at(i / (count - 1)));
const circle = (t: number): Pair => [50 * Math.cos(2 * Math.PI * t), 50 * Math.sin(2 * Math.PI * t)];
const polyline = (points: number[][]): AnyCurve =>
  points[0].length === 2
    ? new Curve({ order: 2, points: points as Pair[] })
    : new Curve3({ order: 2, points: Float64Array.from(points.flat()) });
const kinksOf = (curve: AnyCurve): number[] =>
  [...curve.knots()].filter((knot, i, knots) => knot > 0 && knot < 1 && knot === knots[i + 2]);

const distanceTo = (curve: Curve, point: ReturnType<Curve['evaluate']>): number =>
  distance(curve.evaluate(curve.nearestParametric(point)), point);

/** The largest distance from samples of either curve to the other. */
function gap(a: AnyCurve, b: AnyCurve, steps = 400): number {
  const oneWay = (from: AnyCurve, to: AnyCurve): number =>
    Math.max(...parametersOf(from, steps).map((u) => distanceTo(to as Curve, (from as Curve).evaluate(u))));
  return Math.max(oneWay(a, b), oneWay(b, a));
}

describe('fit', () => {
  it.each<[string, (t: number) => Pair]>([
    ['circle', circle],
    ['wave', (t) => [100 * t, 20 * Math.sin(6 * Math.PI * t)]],
    ['spiral', (t) => circle(3 * t).map((value) => value * (0.1 + t)) as Pair],
    ['Lissajous figure', (t) => [circle(3 * t)[0], circle(2 * t)[1]]],
  ])('needs under 40 points and no kink for a %s', (_, shape) => {
    const points = sampled(1000, shape);
    for (const curve of [
      Curve.fit(points, 0.1),
      polyline(points).simplify(0.1),
      Curve.interpolate(points).simplify(0.1),
    ]) {
      expect(curve.numberOfPoints).toBeLessThan(40);
      expect(kinksOf(curve)).toEqual([]);
      expect(gap(curve, polyline(points))).toBeLessThanOrEqual(0.1);
    }
  });

  it('closes a loop smoothly, and takes noise for no corner', () => {
    const random = seededRandom(1);
    const points = sampled(3000, (t) => circle(t).map((value) => value + 0.1 * (random() - 0.5)) as Pair);
    const curve = Curve.fit([...points.slice(0, -1), points[0]], 0.1);
    expect(curve.closed).toBe(true);
    expect(kinksOf(curve)).toEqual([]);
    expect(curve.numberOfPoints).toBeLessThan(30);
    expectNear(curve.direction(0), curve.direction(1), 1e-9);
  });

  it('keeps corners, sharp or shallow, between straight or curved sides', () => {
    const roof = Curve.fit(
      sampled(201, (t) => [100 * t, 10 * Math.abs(t - 0.5)]),
      0.05,
    );
    expect(roof.numberOfPoints).toBe(7);
    expectNear(roof.point(3), [50, 0]);
    const hops = Curve.fit(
      sampled(901, (t) => [90 * t, 20 * Math.abs(Math.sin(3 * Math.PI * t))]),
      0.05,
    );
    expect(kinksOf(hops).map((u) => coordinates(hops.evaluate(u))[0])).toEqual([30, 60]);
  });

  it('stays within the tolerance of sparse, repeated, noisy and far-away points', () => {
    fc.assert(
      fc.property(
        descriptions({ maxOrder: 5 }),
        fc.constantFrom(2, 3, 12, 200),
        fc.constantFrom(1e-4, 0.05, 3),
        fc.constantFrom(0, 0.5, 3),
        (init, count, tolerance, noise) => {
          const random = seededRandom(count);
          const source = build(init);
          const dimension = init.points[0].length;
          const points = parametersOf(source, count - 1).flatMap((u) => {
            const point = coordinates(source.evaluate(u))
              .slice(0, dimension)
              .map((value) => value + noise * tolerance * random());
            return random() < 0.2 ? [point, point] : [point];
          });
          const curve = (dimension === 2 ? Curve : Curve3).fit(Float64Array.from(points.flat()), tolerance);
          expect(gap(curve, polyline(points), 300)).toBeLessThanOrEqual(tolerance);
          expectNear(curve.point(0), points[0], 0);
        },
      ),
      { numRuns: 80 },
    );
  });

  it('takes one place and any scale, and names bad input', () => {
    expect(
      Curve.fit(
        sampled(5, () => [1, 2]),
        1,
      ).arcLength(),
    ).toBe(0);
    for (const scale of [1e-200, 1e200]) {
      const points = sampled(500, (t) => circle(t).map((value) => value * scale) as Pair);
      expect(Curve.fit(points, 0.1 * scale).numberOfPoints).toBeLessThan(15);
    }
    expect(errorOf(() => Curve.fit([[0, 0]], 1)).message).toContain('2 or more');
    expect(errorOf(() => Curve.fit(sampled(5, circle), 0)).message).toContain('tolerance');
  });
});

describe('simplify', () => {
  it('removes every knot that was added', () => {
    fc.assert(
      fc.property(
        descriptions({ maxOrder: 12, offsets: [0] }),
        fc.integer(),
        fc.constantFrom(1, 5, 40),
        (init, seed, count) => {
          const random = seededRandom(seed);
          const curve = build(init);
          const { minParameter: min, maxParameter: max } = curve;
          const added = Array.from({ length: count }, () => min + (max - min) * random());
          const simple = curve.refine([...added, added[0], min, max]).simplify(1e-7);
          expect(simple.numberOfPoints).toBeLessThanOrEqual(curve.numberOfPoints);
          expect(gap(simple, curve, 20)).toBeLessThanOrEqual(1e-7);
        },
      ),
      { numRuns: 200 },
    );
  });

  it('removes hundreds of knots from a high order', () => {
    const random = seededRandom(2);
    const bezier = Curve.bezier(...sampled(10, () => [100 * random(), 100 * random()]));
    const simple = bezier.refine(Array.from({ length: 300 }, random)).simplify(1e-7);
    expect(simple.numberOfPoints).toBe(10);
    for (let i = 0; i < 10; i++) expectNear(simple.point(i), bezier.point(i), 1e-7);
  });

  it('stays within a coarse tolerance, and keeps the ends', () => {
    fc.assert(
      fc.property(descriptions(), fc.constantFrom(0.01, 2, 30), (init, tolerance) => {
        const curve = build(init);
        const simple = curve.refineUniform().simplify(tolerance);
        expect(simple.numberOfPoints).toBeLessThanOrEqual(curve.numberOfPoints);
        expect(gap(simple, curve, 100)).toBeLessThanOrEqual(tolerance);
        for (const u of parametersOf(curve, 1))
          expect(distance(simple.evaluate(u), curve.evaluate(u))).toBeLessThan(1e-5);
      }),
    );
  });

  it('thins a dense cubic, and a polyline down to its corners', () => {
    const dense = Curve.interpolate(sampled(1000, circle), { closed: true });
    const simple = dense.simplify(0.1);
    expect([simple.numberOfPoints < 40, simple.closed]).toEqual([true, true]);
    expect(gap(simple, dense)).toBeLessThanOrEqual(0.1);
    const bend = polyline(sampled(101, (t) => [Math.min(t, 0.5) ** 2, Math.max(t, 0.5)])).simplify(1e-3);
    expect([bend.order, bend.numberOfPoints]).toEqual([2, 3]);
    expect(Curve.EMPTY.simplify(1).isEmpty()).toBe(true);
  });
});
