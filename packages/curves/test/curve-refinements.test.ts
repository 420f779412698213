import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse, Point } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build, deBoor, descriptions, expectNear, parametersOf, raised, xy, type Description } from './fixtures.js';

const circle = Curve.arc(new Ellipse([0, 0], 10), 0, 360);
const wave = new Curve({ order: 4, points: xy(0, 0, 1, 3, 2, -3, 3, 3, 4, -3), knots: [0, 0, 0, 0, 1, 4, 4, 4, 4] });
const anyCurve = descriptions({ maxOrder: 32 });
const share = fc.integer({ min: 1, max: 96 });

/** The curves are about 100 across, so this is 1e-9 of their size. */
function expectShape(curve: Curve | Curve3, init: Description, toOriginal = (u: number): number => u): void {
  for (const u of parametersOf(curve, 11).slice(1, -1))
    expectNear(curve.evaluate(u), deBoor(init, toOriginal(u)), 1e-7);
}

describe('keeps the shape of any curve', () => {
  test('insertKnot, refineUniform and makeDiscontinuity', () => {
    fc.assert(
      fc.property(anyCurve, share, fc.constantFrom('break', 'kink', 'jerk'), (init, pick, kind) => {
        const curve = build(init);
        const u = parametersOf(curve, 97)[pick];
        for (const same of [curve.insertKnot(u), curve.refineUniform(), curve.makeDiscontinuity(u, kind)]) {
          expectShape(same, init);
        }
      }),
    );
  });

  test('raiseOrder', () => {
    fc.assert(
      fc.property(anyCurve, fc.constantFrom(1, 2, 5, 30), (init, steps) => {
        const order = Math.min(32, init.order + steps);
        const higher = build(init).raiseOrder(order);
        expect(higher.order).toBe(order);
        expectShape(higher, init);
      }),
      { numRuns: 60 },
    );
  });

  test('section and reverseDirection', () => {
    fc.assert(
      fc.property(anyCurve, share, (init, pick) => {
        const curve = build(init);
        const { minParameter: min, maxParameter: max } = curve;
        const [from, to] = [pick >> 1, pick].map((i) => parametersOf(curve, 97)[i]);
        const part = curve.section(from, to);
        const reversed = curve.reverseDirection();
        expect([part.minParameter, part.maxParameter, part.isPinned()]).toEqual([from, to, true]);
        expect([reversed.minParameter, reversed.maxParameter]).toEqual([min, max]);
        expectShape(part, init);
        expectShape(reversed, init, (u) => min + max - u);
      }),
    );
  });

  test.each([2, 3])('makeCompatible in %i dimensions', (dimension) => {
    const curves = descriptions({ maxOrder: 16, dimensions: [dimension] });
    fc.assert(
      fc.property(curves, curves, (first, second) => {
        const [a, b] =
          dimension === 2
            ? Curve.makeCompatible(new Curve(first), new Curve(second))
            : Curve3.makeCompatible(new Curve3(first), new Curve3(second));
        const { minParameter: min, maxParameter: max } = build(second);
        expect([b.order, b.knots()]).toEqual([Math.max(first.order, second.order), a.knots()]);
        expectShape(a, first);
        expectShape(b, second, (u) => min + ((u - a.minParameter) / (a.maxParameter - a.minParameter)) * (max - min));
      }),
      { numRuns: 50 },
    );
  });
});

describe('gives tidy results', () => {
  test('knots go where they are asked for', () => {
    expect(wave.insertKnot(2).knots()).toEqual([0, 0, 0, 0, 1, 2, 4, 4, 4, 4]);
    expect(wave.refineUniform().knots()).toEqual([0, 0, 0, 0, 0.5, 1, 2.5, 4, 4, 4, 4]);
    expect(wave.reverseDirection().knots()).toEqual([0, 0, 0, 0, 3, 4, 4, 4, 4]);
    const added = (['jerk', 'kink', 'break'] as const).map(
      (kind) => wave.makeDiscontinuity(1, kind).numberOfPoints - 5,
    );
    expect(added).toEqual([1, 2, 3]);
    const broken = wave.makeDiscontinuity(1, 'break');
    expect(broken.makeDiscontinuity(1, 'kink')).toBe(broken);
  });

  test('raising repeats each knot once more for each step', () => {
    expect(wave.raiseOrder(6).knots()).toEqual([0, 0, 0, 0, 0, 0, 1, 1, 1, 4, 4, 4, 4, 4, 4]);
    expect(wave.raiseOrder(3)).toBe(wave);
    const conic = circle.section(0, 0.25);
    const [cubic, expected] = [conic.raiseOrder(4), raised(conic)];
    expected.points().forEach((point, i) => {
      expectNear(cubic.point(i), point);
      expect(cubic.weight(i)).toBeCloseTo(expected.weight(i), 14);
    });
  });

  test('knots that differ by rounding count as one in makeCompatible', () => {
    const points = xy(0, 0, 1, 1, 2, 0);
    const a = new Curve({ order: 2, points, knots: [0, 0, 0.3, 1, 1] });
    const b = new Curve({ order: 2, points, knots: [0, 0, 0.1 + 0.2, 1, 1] });
    expect(Curve.makeCompatible(a, b)[1].knots()).toEqual(a.knots());
  });

  test('a section may end just before a triple knot', () => {
    const kinked = wave.makeDiscontinuity(1, 'kink');
    const part = kinked.section(0.5, 1 - 5e-9);
    expect(Curve.check({ order: 4, points: part.points(), knots: part.knots() }).consistent).toBe(true);
    for (const u of parametersOf(part, 9)) expectNear(part.evaluate(u), wave.evaluate(u));
  });

  test('a closed curve stays closed, and a part of it is open', () => {
    const whole = [circle.raiseOrder(5), circle.reverseDirection(), circle.refineUniform(), circle.section(0, 1)];
    expect(whole.map((curve) => curve.closed)).toEqual([true, true, true, true]);
    expect(circle.section(0, 0.9).closed).toBe(false);
  });
});

test('the empty curve stays empty', () => {
  const { EMPTY } = Curve;
  for (const same of [EMPTY.raiseOrder(4), EMPTY.reverseDirection(), EMPTY.refineUniform()]) expect(same).toBe(EMPTY);
  expect(errorOf(() => EMPTY.section(0, 1)).code).toBe('empty');
  expect(errorOf(() => Curve.makeCompatible(wave, EMPTY)).code).toBe('empty');
});

test('copes with 100,000 control points', () => {
  const long = new Curve({ order: 4, points: Float64Array.from({ length: 200_000 }, (_, i) => (i % 2 ? 0 : i / 2)) });
  const [a, b] = Curve.makeCompatible(long.reverseDirection(), wave.raiseOrder(5));
  expect([a.numberOfPoints, b.numberOfPoints]).toEqual([199_999, 199_999]);
  expect(a.evaluate(0)).toEqual(new Point(99_999, 0));
});

test('says what is wrong with an argument', () => {
  expect(errorOf(() => wave.insertKnot(4)).message).toBe('u must be above 0 and below 4, but is 4');
  expect(errorOf(() => wave.section(2, 2)).message).toBe('to must be above from, which is 2, but is 2');
  expect(errorOf(() => wave.raiseOrder(33)).code).toBe('out-of-range');
  expect(errorOf(() => wave.makeDiscontinuity(5, 'kink')).code).toBe('out-of-range');
  expect(errorOf(() => wave.makeDiscontinuity(1, 'gap' as never)).message).toContain('kind must be one of');
  expect(errorOf(() => Curve.makeCompatible(wave, Curve3.EMPTY as never)).message).toContain('b must be a Curve');
});

test('a result that overflows is refused', () => {
  expect(errorOf(() => Curve.arc(new Ellipse([1e308, 1e308], 1e308), 0, 360)).code).toBe('out-of-range');
  expect(errorOf(() => Curve.bezier([-1e308, 0], [1e308, 0]).insertKnot(0.5)).code).toBe('out-of-range');
});
