import { Curve } from '@grafport/curves';
import { Ellipse, Polygon } from '@grafport/geometry-2d';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { descriptions, distance, expectNear, parametersOf, xy } from './fixtures.js';

function farthest(from: Curve, to: Curve): number {
  const points = parametersOf(from, 301).map((u) => from.evaluate(u));
  return Math.max(...points.map((point) => distance(point, to.evaluate(to.nearestParametric(point)))));
}

/** The angles by which a chain of conics turns at its joints. */
function kinksOf(arcs: Curve): number[] {
  const points = arcs.points();
  return points.flatMap((point, i) => {
    if (i % 2 || i === 0 || i === points.length - 1) return [];
    const [a, b] = [point.subtract(points[i - 1]), points[i + 1].subtract(point)];
    return Math.abs(Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y));
  });
}

function expectArcsNear(curve: Curve, tolerance: number): Curve {
  const arcs = curve.toArcs(tolerance);
  const others = arcs.segments().filter((s) => s.kind === 'spline' || (s.kind === 'arc' && s.radiusX !== s.radiusY));
  expect(others).toEqual([]);
  expect(Math.max(farthest(curve, arcs), farthest(arcs, curve))).toBeLessThanOrEqual(tolerance);
  return arcs;
}

describe('toArcs', () => {
  it('gives lines and circular arcs within the tolerance both ways, and keeps the length', () => {
    const curves = descriptions({ dimensions: [2], maxOrder: 12 });
    fc.assert(
      fc.property(curves, fc.constantFrom(1, 1e-2, 1e-4), fc.boolean(), (description, tolerance, repeats) => {
        const points = description.points.map((point, i, all) => (repeats && i % 3 === 1 ? all[i - 1] : point));
        const curve = new Curve({ ...description, points });
        const arcs = expectArcsNear(curve, tolerance);
        expect(Math.abs(arcs.arcLength() - curve.arcLength())).toBeLessThanOrEqual(1e-3 * curve.arcLength() + 1e-7);
      }),
      { numRuns: 60 },
    );
  });

  it('is smooth, with under a third of the pieces of a polyline', () => {
    const random = seededRandom(8);
    const splines = Array.from({ length: 60 }, (_, i) => {
      const points = Array.from({ length: 4 + (i % 3) * 5 }, () => [100 * random(), 100 * random()]);
      return new Curve({ order: 4, points });
    });
    const wave = Curve.interpolate(Array.from({ length: 400 }, (_, i) => [i / 40, Math.sin(i / 40)]));
    const ellipse = Curve.arc(new Ellipse([0, 0], 100, 40), 0, 360);
    const groups = [[ellipse], [wave], [Curve.bezier([0, 0], [1, 2], [2, -2], [3, 0])], splines];
    // Random splines count together, because a hairpin takes several arcs to go round and a polyline only one vertex.
    for (const curves of groups) {
      let [pieces, chords] = [0, 0];
      for (const curve of curves) {
        const tolerance = 1e-4 * Math.max(curve.bounds().width, curve.bounds().height);
        const arcs = curve.toArcs(tolerance);
        pieces += arcs.segments().length;
        chords += curve.flatten(tolerance)[0].numberOfPoints - 1;
        expect(Math.max(...kinksOf(arcs))).toBeLessThan(1e-7);
        expectNear(arcs.direction(0), curve.direction(curve.minParameter), 1e-9);
        expectNear(arcs.direction(1), curve.direction(curve.maxParameter), 1e-9);
      }
      expect(3 * pieces).toBeLessThan(chords);
    }
  });

  it.each([1e-9, 1, 1e9])('keeps a cusp as the only corner, at a scale of %d', (scale) => {
    const cusp = new Curve({ order: 4, points: xy(0, 0, 1, 1, 0, 1, 1, 0).map((value) => value * scale) });
    const corners = kinksOf(expectArcsNear(cusp.section(0.1, 1), 1e-5 * scale)).filter((kink) => kink > 1e-5);
    expect(corners).toEqual([expect.closeTo(Math.PI, 2)]);
  });

  it('keeps lines, circular arcs, breaks and closure', () => {
    const circle = Curve.arc(new Ellipse([3, 4], 5), 0, 360)
      .raiseOrder(5)
      .toArcs(1);
    expect(circle.closed).toBe(true);
    expect(circle.segments()).toMatchObject([{ sweep: 360, radiusX: expect.closeTo(5, 12) as number }]);
    const triangle = Curve.fromPolyline(new Polygon(xy(0.1, 0, 3, 0.7, 3, 4)));
    expect(triangle.toArcs(9).points()).toEqual(triangle.points());
    expect(triangle.concatenate(circle).toArcs(1).flatten(1)).toHaveLength(2);
  });

  it('takes a spline that is straight but for its last digits for a line', () => {
    const arcs = Curve.bezier([0, 0], [33.333333, 10], [66.666667, 20], [100, 30]).toArcs(0.01);
    expect(arcs.segments().map(({ kind }) => kind)).toEqual(['line']);
  });

  it('takes empty and collapsed curves, and refuses a tolerance that rounding would swamp', () => {
    expect(Curve.EMPTY.toArcs(1).isEmpty()).toBe(true);
    expect(Curve.blank(4, 6).toArcs(1).arcLength()).toBe(0);
    expect(errorOf(() => Curve.EMPTY.toArcs(0)).message).toMatch(/tolerance/);
    expect(errorOf(() => Curve.bezier([0, 0], [1, 1], [2, 0]).toArcs(1e-300)).code).toBe('limit');
  });
});
