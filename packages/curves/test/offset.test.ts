import { Curve } from '@grafport/curves';
import { Ellipse, Point, Polygon, Polyline } from '@grafport/geometry-2d';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { descriptions, distance, expectNear, parametersOf, xy } from './fixtures.js';

const polygon = (...values: number[]): Curve => Curve.fromPolyline(new Polygon(xy(...values)));
const polyline = (...values: number[]): Curve => Curve.fromPolyline(new Polyline(xy(...values)));
const samplesOf = (curve: Curve, steps = 211): Point[] => parametersOf(curve, steps).map((u) => curve.evaluate(u));
const gapTo = (curve: Curve, point: Point): number => distance(point, curve.evaluate(curve.nearestParametric(point)));
const kindsOf = (curve: Curve): string => String(curve.segments().map(({ kind }) => kind));
const distances = fc.constantFrom(0.3, -0.3, 4, -4, 25, -25);

function parallelAt(curve: Curve, u: number, by: number): Point {
  const [point, { x, y }] = [curve.evaluate(u), curve.direction(u)];
  return new Point(point.x - by * y, point.y + by * x);
}

/** The true parallel of a smooth curve as a polyline, with each chord halved until it is within `tolerance`. */
function trueParallel(curve: Curve, by: number, tolerance: number): Curve {
  const points = [parallelAt(curve, curve.minParameter, by)];
  const reach = (from: number, to: number): void => {
    const [start, end] = [points[points.length - 1], parallelAt(curve, to, by)];
    const middle = (from + to) / 2;
    if (distance(parallelAt(curve, middle, by), start.interpolate(end, 0.5)) < tolerance) return void points.push(end);
    reach(from, middle);
    reach(middle, to);
  };
  parametersOf(curve, 500).reduce((from, to) => (reach(from, to), to));
  return new Curve({ order: 2, points });
}

describe('offset', () => {
  it('strays no farther than the tolerance from the true parallel, also at its cusps', () => {
    fc.assert(
      fc.property(fc.integer(), distances, fc.constantFrom(0.3, 0.01), (seed, by, tolerance) => {
        const random = seededRandom(seed);
        const points = Array.from({ length: 6 }, () => [100 * random(), 100 * random()]);
        const curve = new Curve({ order: 4, points, weights: points.map(() => 1 + random()) });
        const truth = trueParallel(curve, by, tolerance / 50);
        const gaps = samplesOf(curve.offset(by, tolerance), 600).map((point) => gapTo(truth, point));
        expect(Math.max(...gaps)).toBeLessThanOrEqual(tolerance);
      }),
      { numRuns: 25 },
    );
  });

  it('leaves out no part of the true parallel that is clear of the curve', () => {
    const curves = descriptions({ dimensions: [2] });
    fc.assert(
      fc.property(curves, distances, fc.constantFrom(0.1, 1e-4), fc.boolean(), (init, by, tolerance, repeats) => {
        const points = init.points.map((point, i, all) => (repeats && i % 3 === 1 ? all[i - 1] : point));
        const curve = new Curve({ ...init, points });
        fc.pre(curve.arcLength() > 1e-3);
        const result = curve.offset(by, tolerance);
        const gaps = parametersOf(curve, 211)
          .slice(1, -1)
          .filter((u) => curve.derivatives(u).tangent.length() > 1e-3)
          .map((u) => parallelAt(curve, u, by))
          .filter((point) => gapTo(curve, point) > Math.abs(by) - 1e-8)
          .map((point) => gapTo(result, point));
        expect(Math.max(0, ...gaps)).toBeLessThanOrEqual(tolerance);
      }),
      { numRuns: 50 },
    );
  });

  it('keeps its exact distance from a jagged outline, however many sides are swallowed', () => {
    fc.assert(
      fc.property(fc.integer(), fc.constantFrom(7, 30, 300), fc.constantFrom(-30, -5, 2, 12), (seed, sides, by) => {
        const random = seededRandom(seed);
        const corners = Array.from({ length: sides }, (_, i) => {
          const [angle, radius] = [(2 * Math.PI * i) / sides, 50 + (200 / sides) * random()];
          return [radius * Math.cos(angle), radius * Math.sin(angle)];
        });
        const outline = polygon(...corners.flat());
        const result = outline.offset(by, 1e-3);
        expect(result.closed).toBe(true);
        expectNear(result.evaluate(0), result.evaluate(1), 0);
        const errors = samplesOf(result).map((point) => Math.abs(gapTo(outline, point) - Math.abs(by)));
        expect(Math.max(...errors)).toBeLessThan(1e-4);
      }),
      { numRuns: 30 },
    );
  });

  it('goes left with y up, and keeps lines and circles exact', () => {
    expect(
      polyline(0, 0, 5, 0)
        .offset(2, 1)
        .equals(polyline(0, 2, 5, 2)),
    ).toBe(true);
    for (const by of [2, -2]) {
      const circle = Curve.arc(new Ellipse([3, 4], 5), 0, 360).offset(by, 1);
      expect(circle.segments()).toMatchObject([{ sweep: 360, radiusX: expect.closeTo(5 - by, 12) as number }]);
    }
  });

  it('rounds outer corners and trims inner ones, at the seam too', () => {
    const square = polygon(0, 0, 10, 0, 10, 10, 0, 10);
    const grown = square.offset(-2, 1);
    expect(kindsOf(grown)).toBe('line,arc,line,arc,line,arc,line,arc');
    expect(grown.arcLength()).toBeCloseTo(40 + 4 * Math.PI, 10);
    const chamfered = polygon(0.5, 0, 10, 0, 10, 10, 0, 10, 0, 0.5);
    for (const shrunk of [square.offset(2, 1), chamfered.offset(2, 1), grown.offset(4, 1)]) {
      expect([shrunk.closed, kindsOf(shrunk)]).toEqual([true, 'line,line,line,line']);
      [2, 2, 8, 2, 8, 8, 2, 8].forEach((value, i) =>
        expect(shrunk.point(i >> 1)[i % 2 ? 'y' : 'x']).toBeCloseTo(value, 12),
      );
    }
  });

  it('starts clear of an end whose side is swallowed', () => {
    const result = polyline(0, 1, 0, 0, 20, 0).offset(5, 1e-3);
    expect(kindsOf(result)).toBe('line');
    expectNear(result.evaluate(0), [3, 5]);
  });

  it.each([3, -3])('goes round a cusp and a turn on the spot, at %d', (by) => {
    expect(
      gapTo(Curve.bezier([0, 0], [100, 100], [0, 100], [100, 0]).offset(by, 1e-4), new Point(50, 78)),
    ).toBeLessThan(1e-4);
    expect(polyline(0, 0, 10, 0, 0, 0).offset(by, 1).arcLength()).toBeCloseTo(20 + 3 * Math.PI, 10);
  });

  it('keeps a gap, but turns the corner at a break that leaves none', () => {
    const first = polyline(0, 0, 10, 0);
    expect(
      first
        .concatenate(polyline(10, 5, 10, 9))
        .offset(1, 1)
        .flatten(1),
    ).toHaveLength(2);
    expect(
      first
        .concatenate(polyline(10, 0, 10, 9), false)
        .offset(1, 1)
        .arcLength(),
    ).toBeCloseTo(17, 12);
  });

  it('takes empty and collapsed curves, and names a bad argument', () => {
    expect(Curve.EMPTY.offset(1, 1).isEmpty()).toBe(true);
    expect(Curve.blank(4, 5).offset(1, 1).arcLength()).toBe(0);
    expectNear(
      Curve.arc(new Ellipse([3, 4], 5), 0, 360)
        .offset(5, 1)
        .evaluate(0.3),
      [3, 4],
    );
    expect(errorOf(() => Curve.EMPTY.offset(NaN, 1)).message).toMatch(/distance/);
    expect(errorOf(() => Curve.EMPTY.offset(1, -1)).message).toMatch(/tolerance/);
  });
});
