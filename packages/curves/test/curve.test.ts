import { Curve, Curve3, type CurveInit } from '@grafport/curves';
import {
  Ellipse,
  Line,
  Point,
  Polygon,
  Polyline,
  RationalPoint,
  Rect,
  Transform,
  type PointList,
} from '@grafport/geometry-2d';
import { Line3, Polyline3, Transform3 } from '@grafport/geometry-3d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { descriptions, expectNear, parametersOf, raised, traced, xy } from './fixtures.js';

const points = xy(0, 0, 1, 2, 3, 2, 4, 0, 6, 1);

describe('construction', () => {
  test('generates knots for the range 0 to 1', () => {
    expect(new Curve({ degree: 3, points }).knots()).toEqual([0, 0, 0, 0, 0.5, 1, 1, 1, 1]);
    expect(new Curve({ order: 4, points, knots: 'floating' }).knots()).toEqual([
      -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5,
    ]);
    expect(new Curve({ order: 3, points, knots: 'bezier' }).knots()).toEqual([0, 0, 0, 0.5, 0.5, 1, 1, 1]);
    expect(Curve.blank(3, 3, 'floating').knots()).toEqual([-2, -1, 0, 1, 2, 3]);
  });

  test('shows its structure, and shares no array', () => {
    const weights = [1, 2, 1, 1, 1];
    const curve = new Curve({ order: 4, points, weights });
    weights[1] = curve.weights()[1] = curve.knots()[4] = 9;
    expect([curve.order, curve.degree, curve.numberOfPoints, curve.numberOfKnots, curve.knot(4)]).toEqual([
      4, 3, 5, 9, 0.5,
    ]);
    expect(curve.rationalPoint(1)).toEqual(new RationalPoint(2, 4, 2));
    expect(curve.controlPolyline().points()).toEqual(curve.points());
    expect([curve.isPinned(), curve.isBezier(), curve.closed]).toEqual([true, false, false]);
    expect(errorOf(() => curve.point(5)).code).toBe('out-of-range');
  });

  test.each<[Partial<CurveInit<PointList>>, string]>([
    [{ order: 33 }, 'from 2 to 32, but is 33'],
    [{ degree: 3 }, 'order must be 4 for degree 3, but is 3'],
    [{ order: 6 }, 'at least 6 for order 6, but is 5'],
    [{ points: xy(0, 0, NaN, 1, 2, 2) }, 'NaN'],
    [{ weights: [1, 1] }, '5, one for each point, but is 2'],
    [{ weights: [1, 1, 0, 1, 1] }, 'weights[2] must be greater than 0, but is 0'],
    [{ knots: [0, 1] }, '8 for 5 points of order 3, but is 2'],
    [{ knots: [0, 0, 0, 2, 1, 3, 3, 3] }, 'knots[4] must be at least 2, but is 1'],
    [{ knots: [0, 1, 1, 1, 1, 1, 1, 2] }, 'greater than knots[2]'],
    [{ order: 4, knots: 'bezier' }, 'multiple of 3'],
  ])('refuses %o', (change, message) => {
    const init = { order: 3, points, ...change };
    expect(errorOf(() => new Curve(init)).message).toContain(message);
    expect(Curve.check(init)).toEqual({ consistent: false, errors: [expect.stringContaining(message)], warnings: [] });
  });

  test('accepts, with warnings, what real files hold', () => {
    const init = { order: 2, points: xy(99, 99, 0, 0, 0, 0, 3, 4), knots: [0, 0, 0, 1, 2, 2], closed: true };
    const { consistent, warnings } = Curve.check(init);
    expect(consistent).toBe(true);
    expect(warnings.join()).toMatch(/points\[2\] is a duplicate.*points\[0\] has no effect.*5 apart/);
    expect(new Curve(init).bounds()).toEqual(new Rect(0, 0, 3, 4));
  });

  test('lists discontinuities', () => {
    const curve = Curve.blank(4, 14, [0, 0, 0, 0, 1, 2, 2, 3, 3, 3, 4, 4, 4, 4, 5, 5, 5, 5]);
    expect([0, 5, 7, 10].map((start) => curve.nextDiscontinuity(start, 'jerk'))).toEqual([5, 7, 10, 17]);
    expect([curve.nextDiscontinuity(0, 'kink'), curve.nextDiscontinuity(0)]).toEqual([7, 10]);
  });

  test('the empty curve has no structure, and draws nothing', () => {
    const { EMPTY } = Curve;
    expect(errorOf(() => EMPTY.order).code).toBe('empty');
    expect(errorOf(() => EMPTY.evaluate(0)).code).toBe('empty');
    expect([EMPTY.arcLength(), EMPTY.flatten(1), EMPTY.segments(), traced(EMPTY)]).toEqual([0, [], [], []]);
    const others = [
      EMPTY.refineToBeziers(),
      EMPTY.transformBy(Transform.scaling(2)),
      Curve3.EMPTY.toCurve(),
      Curve.fromPolyline(new Polyline()),
    ];
    for (const other of others) expect(other.equals(EMPTY)).toBe(true);
  });

  test('makes lines and polylines', () => {
    expect(Curve.fromLine(new Line([0, 0], [3, 4])).arcLength()).toBe(5);
    expect(Curve3.fromLine(new Line3([0, 0, 0], [1, 2, 2])).arcLength()).toBe(3);
    expect(Curve3.fromPolyline(new Polyline3(Float64Array.of(0, 0, 0, 0, 0, 2, 0, 1, 2))).arcLength()).toBe(3);
    const triangle = Curve.fromPolyline(new Polygon(xy(0, 0, 3, 0, 3, 4)));
    expect([triangle.closed, triangle.arcLength()]).toEqual([true, 12]);
  });

  test.each([
    [0, 90, 90],
    [300, 30, 90],
    [-45, 200, 245],
    [0.1, 360.1, 360],
    [360, 0, 360],
    [20, 20, 0],
  ])('an arc from %d to %d sweeps %d degrees', (from, to, sweep) => {
    const ellipse = new Ellipse([3, 4], 2, 2, 25);
    const arc = Curve.arc(ellipse, from, to);
    expectNear(arc.evaluate(0), ellipse.evaluate(from));
    expectNear(arc.evaluate(0.5), ellipse.evaluate(from + sweep / 2));
    expect(arc.arcLength()).toBeCloseTo((sweep * Math.PI) / 90, 12);
    expect(arc.closed).toBe(sweep === 360);
  });

  test('a whole ellipse ends exactly where it starts', () => {
    const { 0: first, 8: last } = Curve.arc(new Ellipse([0, 0], 7, 3, 11), 33.3, 393.3).points();
    expect(last).toEqual(first);
  });
});

describe('transformBy', () => {
  test('is exact under perspective', () => {
    const perspective = new Transform([1, 0.2, 5, -0.3, 2, 1, 0.004, -0.003, 1]);
    fc.assert(
      fc.property(descriptions({ dimensions: [2], offsets: [0] }), (init) => {
        const curve = new Curve(init);
        const image = curve.transformBy(perspective);
        for (const u of parametersOf(curve, 9))
          expectNear(image.evaluate(u), perspective.transformPoint(curve.evaluate(u)), 1e-8);
      }),
    );
  });

  test('lets a control point cross the horizon, but not the curve', () => {
    const horizonAt = (y: number): Transform => new Transform([1, 0, 0, 0, 1, 0, 0, -1 / y, 1]);
    const arch = Curve.bezier([0, 0], [1, 2], [2, 0]);
    expectNear(arch.transformBy(horizonAt(2)).evaluate(0.5), [2, 2]);
    expect(errorOf(() => arch.transformBy(horizonAt(0.9))).code).toBe('out-of-range');
  });

  test('moves curves between the plane and space', () => {
    const lifted = Curve3.fromCurve(Curve.bezier([0, 0], [2, 4]), 3);
    const turned = lifted.transformBy(Transform3.rotation(90, 'x'));
    expectNear(turned.evaluate(1), [2, -3, 4]);
    expect(turned.toCurve().evaluate(1)).toEqual(new Point(2, -3));
  });
});

describe('trace', () => {
  const names = (curve: Curve): string =>
    traced(curve)
      .map(([name]) => name)
      .join(' ');

  test('sends each span in its simplest form', () => {
    const cubic = Curve.bezier([0, 0], [1, 2], [3, 2], [4, 0]);
    expect(traced(cubic)).toEqual([
      ['move', 0, 0],
      ['cubic', 1, 2, 3, 2, 4, 0],
    ]);
    expect(names(raised(raised(cubic)))).toBe('move cubic');
    expect(traced(raised(raised(Curve.bezier([1, 1], [4, 5]))))).toEqual([
      ['move', 1, 1],
      ['line', 4, 5],
    ]);
    const [, [name, ...numbers]] = traced(raised(raised(Curve.arc(new Ellipse([0, 0], 1), 0, 90))));
    expect([name, ...numbers]).toEqual([
      'conic',
      ...[1, 1, 0, 1, Math.SQRT1_2].map((value) => expect.closeTo(value, 12)),
    ]);
    expect(names(new Curve({ order: 5, points }))).toBe('move bezier');
    expect(names(Curve.bezier([0, 0], [5, 0], [1, 0]))).toBe('move conic');
  });

  test('lifts the pen only at a gap', () => {
    const knots = [0, 0, 1, 1, 2, 2];
    expect(names(new Curve({ order: 2, points: xy(0, 0, 1, 0, 1, 1, 0, 0), knots, closed: true }))).toBe(
      'move line move line',
    );
    expect(names(new Curve({ order: 2, points: xy(0, 0, 1, 0, 1, 0, 2, 2), knots }))).toBe('move line line');
  });

  test('closes ends that nearly meet, and leaves the others open', () => {
    const endingAt = (y: number): Curve => new Curve({ order: 2, points: xy(0, 0, 1, 0, 1, 1, 0, y), closed: true });
    expect(names(endingAt(1e-6))).toBe('move line line line close');
    expect(names(endingAt(0.5))).toBe('move line line line');
  });
});

describe('interpolate', () => {
  const grid = fc.integer({ min: -20, max: 20 });
  const routes = fc.uniqueArray(fc.tuple(grid, grid, grid), { minLength: 2, maxLength: 12, selector: String });

  test('passes through the points at their chord lengths, with the ends that were asked for', () => {
    fc.assert(
      fc.property(
        routes,
        fc.boolean(),
        fc.option(fc.tuple(grid, grid, grid), { nil: undefined }),
        (route, closed, startTangent) => {
          const curve = Curve3.interpolate(route, { closed, startTangent });
          let u = 0;
          (closed ? [...route, route[0]] : route).forEach((point, i) => {
            if (i > 0) u += Math.hypot(...point.map((value, axis) => value - route[i - 1][axis]));
            expectNear(curve.evaluate(u), point, 1e-9);
          });
          const start = curve.derivatives(0);
          const end = curve.derivatives(u);
          if (startTangent) expectNear(start.tangent, startTangent, 1e-9);
          else expectNear(start.second, end.second, 1e-9);
          if (closed) expectNear(start.tangent, end.tangent, 1e-9);
          else expectNear(end.second, [0, 0, 0], 1e-9);
        },
      ),
    );
  });

  test('takes both end tangents', () => {
    const curve = Curve.interpolate(xy(0, 0, 3, 0), { startTangent: [0, 1], endTangent: [0, -1] });
    expect(curve.points()).toEqual([new Point(0, 0), new Point(0, 1), new Point(3, 1), new Point(3, 0)]);
  });

  test('counts a repeated point once', () => {
    const plain = Curve.interpolate(xy(0, 0, 4, 0, 4, 3), { closed: true });
    expect(Curve.interpolate(xy(0, 0, 0, 0, 4, 0, 4, 0, 4, 3, 0, 0), { closed: true }).equals(plain)).toBe(true);
    expect(Curve.interpolate(xy(1, 1, 1, 1)).arcLength()).toBe(0);
    expect(errorOf(() => Curve.interpolate(xy(1, 1))).message).toContain('2 or more');
  });
});
