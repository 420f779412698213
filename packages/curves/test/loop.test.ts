import { Curve, Loop } from '@grafport/curves';
import { Ellipse, Point, Polygon, Rect, Transform } from '@grafport/geometry-2d';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { traced } from './fixtures.js';

const loop = new Loop([Curve.bezier([1, 1], [5, 1]), Curve.EMPTY, Curve.bezier([2, 3], [2, 8])], 'nonzero');

test('bounds hold curves that have no area, and ignore empty ones', () => {
  expect(loop.bounds()).toEqual(new Rect(1, 1, 5, 8));
  expect(new Loop([]).bounds()).toEqual(Rect.ZERO);
});

test('transforms and traces its curves', () => {
  const doubled = loop.transformBy(Transform.scaling(2));
  expect(doubled.fillRule).toBe('nonzero');
  expect(traced(doubled)).toEqual([
    ['move', 2, 2],
    ['line', 10, 2],
    ['move', 4, 6],
    ['line', 4, 16],
  ]);
});

test('refuses what is no curve or fill rule', () => {
  expect(errorOf(() => new Loop([{} as Curve])).message).toContain('curves[0]');
  expect(errorOf(() => new Loop([], 'odd' as 'nonzero')).message).toContain('fillRule');
});

const circle = (radius: number, center = [0, 0]) => Curve.arc(new Ellipse(center, radius), 0, 360);
/** y = x², from x = −3 to 3. */
const parabola = Curve.bezier([-3, 9], [0, -9], [3, 9]);
const rules = fc.constantFrom('even-odd', 'nonzero');
const lattice = (from: number, side: number) =>
  Array.from({ length: side * side }, (_, i) => [from + (i % side), from + Math.floor(i / side)]);

function randomLoop(seed: number, order: number): Loop {
  const random = seededRandom(seed);
  const points = Array.from({ length: 7 }, () => [random(), random()]);
  return Loop.periodic({ order, points, weights: points.map(() => 0.3 + 3 * random()) }, 'nonzero');
}

function sampled({ curves: [curve], fillRule }: Loop, count: number): Polygon {
  return new Polygon(curve.evaluateMany(Float64Array.from({ length: count }, (_, i) => i / count)), fillRule);
}

describe('contains', () => {
  test('gives the answers of a polygon on straight edges, at any order and scale', () => {
    const corners = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { minLength: 1, maxLength: 12 });
    const scales = fc.constantFrom(1, 0.1, 1e-6, 2 ** -600, 2 ** 600);
    fc.assert(
      fc.property(corners, scales, rules, fc.integer({ min: 2, max: 4 }), (points, scale, rule, order) => {
        const polygon = new Polygon(points, rule).transformBy(Transform.scaling(scale));
        const edges = new Loop([Curve.fromPolyline(polygon).raiseOrder(order)], rule);
        const queries = lattice(0, 7).map(([x, y]) => [x * scale, y * scale]);
        expect(queries.map((query) => edges.contains(query))).toEqual(queries.map((query) => polygon.contains(query)));
      }),
    );
  });

  test.each([
    [1, 0],
    [2 ** -900, 0],
    [2 ** 900, 0],
    [1, 2 ** 40],
  ])('is half-open on a parabola and its closing line, at scale %d and offset %d', (scale, offset) => {
    const place = Transform.translation(offset, offset).multiply(Transform.scaling(scale));
    for (const curve of [parabola, parabola.reverseDirection(), parabola.raiseOrder(4)]) {
      const bowl = new Loop([curve]).transformBy(place);
      for (const [x, y] of lattice(-4, 15)) {
        const expected = y < 9 && (y > x * x || (y === x * x && x < 0));
        expect(bowl.contains(place.transformPoint([x, y])), `${x}, ${y}`).toBe(expected);
      }
    }
  });

  test('is right on the rays that touch a circle or pass through its joints', () => {
    const disc = new Loop([circle(4)]);
    for (const [x, y] of lattice(-6, 13)) {
      expect(disc.contains([x, y]), `${x}, ${y}`).toBe(x * x + y * y < 16 || (x === -4 && y === 0));
    }
  });

  test.each([1e-200, 1e-6, 1, 1e200])('resolves 1e-14 of a circle of radius %d', (radius) => {
    const disc = new Loop([circle(radius)]);
    for (let angle = 0; angle < 360; angle += 7.5) {
      const around = [1 - 1e-14, 1 + 1e-14].map((share) => disc.contains(Point.fromPolar(angle, radius * share)));
      expect(around).toEqual([true, false]);
    }
  });

  test('gives each point of a shared curved edge to exactly one side', () => {
    const points = [
      [0.1, 0],
      [2.3, 0.7],
      [-1.9, 1.1],
      [0.3, 3],
    ];
    const edge = new Curve({ order: 4, points, weights: [1, 0.7, 2.9, 1.3] });
    const side = (curve: Curve, x: number) =>
      new Loop([curve.concatenate(Curve.bezier(curve.point(3), [x, 1], curve.point(0)))]);
    const tiles = [side(edge, -20), side(edge.reverseDirection(), 20)];
    for (let i = 1; i < 200; i++) expect(tiles.filter((tile) => tile.contains(edge.evaluate(i / 200)))).toHaveLength(1);
  });

  test('follows the fill rule, and closes each run of a broken curve on its own', () => {
    const nested = [circle(3), circle(1)];
    expect([new Loop(nested).contains([0, 0]), new Loop(nested, 'nonzero').contains([0, 0])]).toEqual([false, true]);
    const bowls = new Loop([parabola.concatenate(parabola.transformBy(Transform.translation(10, 5)), false)]);
    expect(
      [
        [0, 5],
        [10, 10],
        [4, 10],
      ].map((point) => bowls.contains(point)),
    ).toEqual([true, true, false]);
    expect(bowls.signedArea()).toBeCloseTo(72, 12);
  });

  test('agrees with a fine polygon on rational loops that cross themselves', () => {
    for (let order = 3; order < 9; order++) {
      const tangle = randomLoop(order, order);
      const polygon = sampled(tangle, 20_000);
      const queries = lattice(0, 25).map(([x, y]) => [x / 25, y / 25]);
      expect(queries.map((query) => tangle.contains(query))).toEqual(queries.map((query) => polygon.contains(query)));
    }
  });

  test('copes with extreme weights, with no area, and with bad points', () => {
    const corner = new Loop([
      new Curve({
        order: 3,
        points: [
          [0, 0],
          [1, 1],
          [2, 0],
        ],
        weights: [1, 1e40, 1],
      }),
    ]);
    expect([corner.contains([0.5, 0.499]), corner.contains([0.5, 0.501])]).toEqual([true, false]);
    expect(corner.signedArea()).toBeCloseTo(-1, 12);
    for (const nothing of [new Loop([]), new Loop([Curve.EMPTY, Curve.blank(4, 6)])]) {
      expect([nothing.contains([0, 0]), nothing.contains(Point.INFINITE), nothing.signedArea()]).toEqual([
        false,
        false,
        0,
      ]);
    }
    expect(errorOf(() => corner.contains([NaN, 0])).code).toBe('invalid-argument');
  });
});

describe('signedArea', () => {
  test.each([3, 4, 9, 32])('is that of an ellipse at order %d', (order) => {
    const ellipse = Curve.arc(new Ellipse([7, -2], 5, 2, 33), 10, 370).raiseOrder(order);
    expect(new Loop([ellipse]).signedArea()).toBeCloseTo(10 * Math.PI, 12);
  });

  test('subtracts a reversed hole, and closes an arc with its chord', () => {
    expect(new Loop([circle(3), circle(1).reverseDirection()]).signedArea()).toBeCloseTo(8 * Math.PI, 12);
    expect(new Loop([Curve.arc(new Ellipse([0, 0], 2), 0, 90)]).signedArea()).toBeCloseTo(Math.PI - 2, 14);
  });

  test('is the limit of ever finer polygons', () => {
    for (const order of [3, 4, 6, 12]) {
      const tangle = randomLoop(order, order);
      const [coarse, fine] = [7000, 14_000].map((count) => sampled(tangle, count).signedArea());
      expect(tangle.signedArea()).toBeCloseTo((4 * fine - coarse) / 3, 10);
    }
  });
});

describe('periodic', () => {
  const square = [
    [0, 0],
    [6, 0],
    [6, 6],
    [0, 6],
  ];

  test('rounds a square with four parabolas, and loses nothing far from the origin', () => {
    const rounded = Loop.periodic({ order: 3, points: square });
    expect(rounded.bounds()).toEqual(new Rect(0, 0, 6, 6));
    expect(rounded.transformBy(Transform.translation(1e15, 1e15)).signedArea()).toBeCloseTo(18 + (2 / 3) * 18, 12);
    expect(Loop.periodic({ degree: 1, points: square }).signedArea()).toBe(36);
  });

  test.each([4, 9])('is closed and smooth at its seam at order %d', (order) => {
    const [curve] = Loop.periodic({ order, points: square, weights: [1, 2, 3, 4] }).curves;
    const [start, end] = [curve.derivatives(0), curve.derivatives(1)];
    expect(curve.closed).toBe(true);
    for (const key of ['point', 'tangent', 'second'] as const)
      expect(start[key].distanceTo(end[key])).toBeLessThan(1e-9);
  });

  test('counts the points and weights as they were given', () => {
    expect(errorOf(() => Loop.periodic({ order: 3, points: [] })).message).toContain('number of points');
    expect(errorOf(() => Loop.periodic({ order: 3, points: square, weights: [1] })).message).toContain(
      '4, one for each',
    );
  });
});

test('withFillRule changes what nested outlines enclose', () => {
  const washer = new Loop([10, 4].map((radius) => Curve.arc(new Ellipse([0, 0], radius), 0, 360)));
  expect([washer.contains([0, 0]), washer.withFillRule('nonzero').contains([0, 0])]).toEqual([false, true]);
});
