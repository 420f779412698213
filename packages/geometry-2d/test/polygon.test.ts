import { Point, Polygon, Polyline, Rect, Transform } from '@grafport/geometry-2d';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { orient2d } from 'robust-predicates';
import { describe, expect, test } from 'vitest';

const polygonOf = (...coordinates: number[]) => new Polygon(new Float64Array(coordinates));
const triangle = polygonOf(0, 0, 4, 0, 0, 3);
const pentagram = new Polygon([0, 144, 288, 72, 216].map((angle) => Point.fromPolar(angle)));
const gridPoint = fc.tuple(fc.nat(6), fc.nat(6));

/** Sums the angles that the edges subtend, seen from a little to the right of the point and less still below it. */
function windingByAngles(points: number[][], [x, y]: number[]): number {
  const rays = points.map(([px, py]) => new Point(px - x - 1e-3, py - y - 1e-6));
  const angles = rays.map((ray, i) => {
    const next = rays[(i + 1) % rays.length];
    return Math.atan2(ray.cross(next), ray.dot(next));
  });
  return Math.round(angles.reduce((sum, angle) => sum + angle, 0) / (2 * Math.PI));
}

describe('as a polyline', () => {
  test('counts the closing edge', () => {
    expect([triangle.arcLength(), triangle.nearestParametric([-1, 1.5])]).toEqual([12, 2.5]);
    expect([triangle.evaluate(2.5), triangle.evaluate(3)]).toEqual([new Point(0, 1.5), new Point(0, 0)]);
    expect(triangle.dragPosition(2.5, [1, 1.5])).toEqual(polygonOf(1, 0, 4, 0, 1, 3));
    expect(polygonOf(1, 1).dragPosition(0.5, [2, 3])).toEqual(polygonOf(2, 3));
    expect(polygonOf(0, 0, 4, 0, 4, 2).isRectilinear()).toBe(false);
    expect(Polygon.fromRect(new Rect(0, 0, 4, 2)).isRectilinear()).toBe(true);
  });

  test('keeps its class and its fill rule through edits', () => {
    const edited = Polygon.blank(1, 'nonzero').append([1, 2]).reverseDirection().transformBy(Transform.scaling(2));
    expect(edited).toStrictEqual(polygonOf(2, 4, 0, 0).withFillRule('nonzero'));
    expect(triangle.equals(new Polyline(triangle.points()))).toBe(false);
    expect(errorOf(() => new Polygon([], 'evenodd' as never)).message).toMatch(/"even-odd", "nonzero"/);
  });
});

describe('contains', () => {
  test('follows the fill rule', () => {
    expect([pentagram.contains([0, 0]), pentagram.withFillRule('nonzero').contains([0, 0])]).toEqual([false, true]);
    expect([new Polygon().contains([0, 0]), triangle.contains(Point.INFINITE)]).toEqual([false, false]);
  });

  test('is right on vertices, edges and rays through vertices, at any scale, with and without its index', () => {
    const scales = fc.constantFrom(1, 2 ** -20, 2 ** -1070, 2 ** 1020);
    const rules = fc.constantFrom('even-odd', 'nonzero');
    const grid = Array.from({ length: 3 * 49 }, (_, i) => [i % 7, Math.floor(i / 7) % 7]);
    fc.assert(
      fc.property(fc.array(gridPoint, { maxLength: 48, size: 'max' }), scales, rules, (points, scale, rule) => {
        const polygon = new Polygon(points, rule).transformBy(Transform.scaling(scale));
        const windings = grid.map((point) => windingByAngles(points, point));
        const expected = windings.map((winding) => (rule === 'nonzero' ? winding : winding % 2) !== 0);
        expect(grid.map(([x, y]) => polygon.contains([x * scale, y * scale]))).toEqual(expected);
      }),
    );
  });

  test('gives each point near a shared edge to exactly one tile', () => {
    const random = seededRandom(1);
    const hub = new Point(0.1, 0.3);
    const rim = Array.from({ length: 7 }, (_, i) => Point.fromPolar((360 * i) / 7, 9));
    const tiles = rim.map((point, i) => new Polygon([hub, point, rim[(i + 1) % 7]]));
    for (let i = 0; i < 700; i++) {
      const point = hub.interpolate(rim[i % 7], i < 7 ? 0 : 0.9 * random());
      expect(tiles.filter((tile) => tile.contains(point))).toHaveLength(1);
    }
  });

  const outlines: Record<string, (random: () => number, i: number) => number[]> = {
    'a spiky star': (random, i) => Point.fromPolar(0.6 * i, 0.1 + random()).toArray(),
    'a scribble': (random) => [random(), random()],
    'a scribble on a lattice': (random) => [Math.floor(30 * random()), Math.floor(30 * random())],
    'a star a few doubles wide': (random, i) =>
      Point.fromPolar(0.6 * i, 9 * random())
        .add([1e15, -1e15])
        .toArray(),
    'a cluster with far outliers': (random, i) => [0, 1].map(() => (random() - 0.5) * (i % 9 === 0 ? 1e30 : 1)),
    'a scribble wider than the largest double': (random) => [0, 1].map(() => (2 * random() - 1) * 1.7e308),
  };

  test.each(Object.keys(outlines))('answers the same with its index as without on %s', (name) => {
    const random = seededRandom(2);
    const points = Array.from({ length: 600 }, (_, i) => outlines[name](random, i));
    const polygon = new Polygon(points, 'nonzero');
    const evenOdd = polygon.withFillRule('even-odd');
    const queries = points.slice(0, 200).flatMap(([x, y], i) => [
      [x, y],
      [points[599 - i][0], y],
      [x / 2 + points[i + 1][0] / 2, y / 2 + points[i + 1][1] / 2],
    ]);
    for (const indexed of [polygon, evenOdd]) {
      const unindexed = queries.map((query) => indexed.withFillRule(indexed.fillRule).contains(query));
      expect(queries.map((query) => indexed.contains(query))).toEqual(unindexed);
    }
  });

  test('takes the same side of an edge as robust-predicates, within rounding of it', () => {
    const random = seededRandom(3);
    for (let i = 0; i < 4000; i++) {
      // Far from the origin differences are exact, and near it they are not.
      const shift = i % 2 === 0 ? 0 : 8;
      const [a, b] = [0, 1].map((y) => new Point(shift + random(), shift + y + random() / 2));
      const { x, y } = a.interpolate(b, 0.1 + 0.8 * random());
      const leftOfEdge = new Polygon([a, b, [-9, b.y], [-9, a.y]]);
      expect(leftOfEdge.contains([x, y])).toBe(orient2d(a.x, a.y, b.x, b.y, x, y) < 0);
    }
  });

  test('tells apart products that round to the same double', () => {
    const n = 2 ** 30;
    const sliver = polygonOf(0, 0, n + 1, n, 0, n);
    expect([sliver.contains([n, n - 1]), sliver.contains([1, 1])]).toEqual([false, true]);
    expect(polygonOf(0, 0, n, n + 1, 0, n + 1).contains([n - 1, n])).toBe(true);
  });

  test('tells apart the smallest doubles beside a long edge', () => {
    const half = polygonOf(-0.25, -0.25, 0.25, 0.25, -0.25, 0.25);
    expect([half.contains([0, Number.MIN_VALUE]), half.contains([Number.MIN_VALUE, 0])]).toEqual([true, false]);
  });

  test('indexes a polygon of no height, and one taller than the largest double', () => {
    const flat = Polygon.blank(40);
    const tall = new Polygon(Array.from({ length: 40 }, (_, i) => Point.fromPolar(9 * i, 1.5e308)));
    for (let i = 0; i < 80; i++) expect([flat.contains([0, 0]), tall.contains([0, 1e308])]).toEqual([false, true]);
  });
});

describe('intersects', () => {
  test('tests the filled area', () => {
    const middle = new Rect(-0.1, -0.1, 0.1, 0.1);
    expect([pentagram.intersects(middle), pentagram.withFillRule('nonzero').intersects(middle)]).toEqual([false, true]);
    expect([Rect.INFINITE, new Rect(2, 1.5, 9, 9)].map((rect) => triangle.intersects(rect))).toEqual([true, false]);
  });

  test('agrees with the rect that the polygon was made from', () => {
    const rects = fc.tuple(gridPoint, gridPoint).map(([a, b]) => Rect.fromCorners(a, b).orderPoints());
    fc.assert(
      fc.property(rects, rects, (a, b) => {
        expect(Polygon.fromRect(a).intersects(b)).toBe(a.intersects(b));
      }),
      { numRuns: 1000 },
    );
  });

  test('finds no area where an edge is retraced, unless the fill rule fills it', () => {
    const twice = new Polygon([...triangle.points(), ...triangle.points()]);
    const across = new Rect(1, -1, 2, 1);
    expect([twice.intersects(across), twice.withFillRule('nonzero').intersects(across)]).toEqual([false, true]);
    expect(polygonOf(0, 0, 4, 0, 4, 4, 4, 0).intersects(Rect.INFINITE)).toBe(false);
    expect(polygonOf(0, 0, 1, 1, 3, 3).intersects(Rect.INFINITE)).toBe(false);
  });
});

test.each([
  ['a triangle', triangle, true],
  ['a reversed triangle', triangle.reverseDirection(), true],
  ['repeated points and points in line', polygonOf(0, 0, 0, 0, 2, 0, 4, 0, 0, 3, 0, 0), true],
  ['a pentagram', pentagram, false],
  ['a dent', polygonOf(0, 0, 4, 0, 1, 1, 0, 4), false],
  ['a spike', polygonOf(0, 0, 6, 0, 4, 0, 0, 3), false],
  ['two rounds', new Polygon([...triangle.points(), ...triangle.points()]), false],
  ['no area', polygonOf(0, 0, 1, 1, 2, 2), false],
  ['no points', new Polygon(), false],
])('isConvex: %s', (_, polygon, expected) => {
  expect(polygon.isConvex()).toBe(expected);
});

test('signedArea has a sign, and loses nothing far from the origin', () => {
  expect([triangle, triangle.reverseDirection(), new Polygon()].map((p) => p.signedArea())).toEqual([6, -6, 0]);
  expect(triangle.transformBy(Transform.translation(1e15, -1e15)).signedArea()).toBe(6);
  expect(triangle.transformBy(Transform.scaling(2 ** -300)).signedArea()).toBe(6 * 2 ** -600);
});
