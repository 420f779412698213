import { Curve, CurveBuilder, Loop } from '@grafport/curves';
import { Ellipse, Line, Polygon, Polyline, Rect, Transform } from '@grafport/geometry-2d';
import { Group } from '@grafport/graphics';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { quickOutliner } from '../src/outline/quick-outliner.js';
import { cubic, difference, errorAgainst, filled, inkOf, isNear, picture, stroked } from './pictures.js';

const RUNS = Number(process.env.GRAFPORT_RUNS ?? 300);
// Some of each shape lies outside the picture, which is 64 pixels wide.
const coordinate = fc.integer({ min: -150, max: 790 }).map((tenths) => tenths / 10);
const point = fc.tuple(coordinate, coordinate);
const points = (minLength, maxLength) => fc.array(point, { minLength, maxLength });
const spline = fc
  .tuple(
    points(4, 9),
    fc.constantFrom(2, 3, 4),
    fc.boolean(),
    fc.array(fc.integer({ min: 2, max: 6 }), { minLength: 9, maxLength: 9 }),
    fc.boolean(),
  )
  .map(([list, order, isRational, weights, isPinned]) => {
    const knots = isPinned ? undefined : Array.from({ length: list.length + order }, (_, at) => at + (at % 3) / 4);
    return new Curve({ order, points: list, knots, weights: isRational ? weights.slice(0, list.length) : undefined });
  });
const radius = fc.integer({ min: 3, max: 300 }).map((tenths) => tenths / 10);
const straight = fc.oneof(
  fc.tuple(point, point).map(([a, b]) => new Line(a, b)),
  fc.tuple(point, point).map(([a, b]) => Rect.fromCorners(a, b)),
  points(2, 12).map((list) => new Polyline(list)),
  points(3, 8).map((list) => new Polygon(list)),
);
const curved = fc.oneof(
  spline,
  fc.tuple(point, radius, radius, fc.integer({ min: 0, max: 359 })).map((parts) => new Ellipse(...parts)),
);
const pen = (...widths) =>
  fc.record({
    width: fc.constantFrom(...widths),
    cap: fc.constantFrom('butt', 'round', 'square'),
    join: fc.constantFrom('miter', 'round', 'bevel'),
  });

/** Each is within 0.05 pixels of the truth, on both sides of a thin line, so they may differ by a tenth of 255 or a little more. */
function expectAlike(graphic, most) {
  const [quick, general] = [true, false].map((flag) => picture(graphic, 64, { quick: flag }));
  expect(difference(quick, general)).toBeLessThanOrEqual(most);
  expect(Math.abs(inkOf(quick) - inkOf(general))).toBeLessThan(0.5 + 0.005 * inkOf(general));
}

describe('the quick outliner agrees with the general one', () => {
  test('on fills', () => {
    fc.assert(fc.property(straight, (geometry) => expectAlike(filled(geometry), 1)));
    fc.assert(fc.property(curved, (geometry) => expectAlike(filled(geometry), 20)));
  });

  test('on straight strokes of any width', () => {
    fc.assert(
      fc.property(straight, pen('hairline', 0.3, 2, 9, 40), (geometry, style) =>
        expectAlike(stroked(geometry, style), 16),
      ),
      { numRuns: RUNS },
    );
  });

  test('on narrow strokes of curves', () => {
    fc.assert(
      fc.property(curved, pen('hairline', 0.3, 2, 4), (geometry, style) => expectAlike(stroked(geometry, style), 32)),
      { numRuns: RUNS },
    );
  });

  test('on a path with gaps, and with lines among its curves', () => {
    const curves = new CurveBuilder()
      .moveTo(5, 5)
      .lineTo(30, 8)
      .cubicTo(50, 10, 60, 30, 40, 40)
      .lineTo(10, 50)
      .closePath()
      .moveTo(20, 20)
      .lineTo(30, 25)
      .curves();
    const gapped = new Curve({
      order: 2,
      points: [
        [5, 60],
        [60, 58],
        [60, 50],
        [50, 5],
      ],
      knots: [0, 0, 1, 1, 2, 2],
    });
    for (const geometry of [new Loop(curves.slice(0, 1)), ...curves, gapped])
      expectAlike(stroked(geometry, { width: 3 }), 20);
  });
});

test('a thin stroke of any cubic covers what is near the curve', () => {
  fc.assert(
    fc.property(points(4, 4), fc.constantFrom(1, 2), (list, width) => {
      const curve = cubic(...list.flat().map((value) => value / 3));
      const fine = Array.from({ length: 121 }, (_, at) => curve.evaluate(at / 120).toArray());
      const bitmap = picture(stroked(curve, { width, cap: 'round' }), 20);
      expect(errorAgainst(bitmap, (x, y) => isNear(fine, width / 2, x, y))).toBeLessThan(0.08);
    }),
    { numRuns: 12 },
  );
});

test('it takes everyday shapes, and refuses what it cannot do', () => {
  const box = { left: 0, top: 0, right: 64, bottom: 64 };
  const takes = (geometry, halfWidth) =>
    quickOutliner().run(
      geometry,
      new Float64Array(Transform.IDENTITY.toArray()),
      { halfWidth, cap: 'round', join: 'round', miterLimit: 4 },
      'nonzero',
      box,
    );
  const circle = new Ellipse([30, 30], 50);
  expect([takes(circle, 0), takes(circle, 1), takes(new Rect(1, 1, 9, 9), 20)]).toEqual([true, true, true]);
  const quintic = new Curve({ order: 6, points: [1, 2, 3, 4, 5, 6].map((x) => [x, x % 2]) });
  const dot = new Line([3, 3], [3, 3]);
  expect([takes(circle, 20), takes(quintic, 0), takes(dot, 1), takes(new Ellipse([0, 0], 1e7), 0)]).toEqual([
    false,
    false,
    false,
    false,
  ]);
});

test('copies of a block are painted as shapes of their own would be', () => {
  const use = fc.tuple(coordinate, coordinate, fc.constantFrom(1, 2), fc.constantFrom(0.5, 1.5));
  const circle = new Ellipse([1, 0.5], 2.3);
  fc.assert(
    fc.property(fc.array(use, { minLength: 5, maxLength: 40 }), (uses) => {
      const draw = (geometryOf) =>
        picture(
          new Group(
            uses.map(([x, y, scale, width]) => {
              const transform = Transform.translation(x, y).multiply(Transform.scaling(scale));
              return new Group([stroked(geometryOf(), { width })], { transform });
            }),
          ),
        );
      expect(
        difference(
          draw(() => circle),
          draw(() => new Ellipse([1, 0.5], 2.3)),
        ),
      ).toBeLessThanOrEqual(1);
    }),
  );
});

test('a stroke that turns back outside the picture is not counted twice where it overlaps', () => {
  const corners = [
    [0, 0.2],
    [5.4, 6.5],
    [51.1, -3.2],
    [-13.2, 10],
  ];
  const bitmap = picture(stroked(new Polyline(corners), { width: 0.3, cap: 'round', join: 'bevel' }));
  expect(errorAgainst(bitmap, (x, y) => isNear(corners, 0.15, x, y))).toBeLessThan(0.03);
});

describe('a thin stroke that is tangled within a few pixels', () => {
  const small = fc.integer({ min: -20, max: 120 }).map((tenths) => tenths / 10);
  const scribble = fc
    .array(fc.tuple(small, small), { minLength: 6, maxLength: 12 })
    .map((list) => new Curve({ order: 4, points: list }));

  test('keeps its ink, also where the picture cuts it', () => {
    fc.assert(
      fc.property(scribble, fc.constantFrom(0.5, 1), (curve, width) => {
        const [quick, general] = [true, false].map((flag) =>
          picture(stroked(curve, { width, cap: 'round' }), 10, { quick: flag }),
        );
        expect(difference(quick, general)).toBeLessThanOrEqual(32);
        expect(Math.abs(inkOf(quick) - inkOf(general))).toBeLessThan(0.1 + 0.01 * inkOf(general));
      }),
      { numRuns: RUNS },
    );
  });

  test.each([0.3, 0.55, 0.7])('has level and upright lines of their true width %d', (width) => {
    const rungs = [1.2, 3.3, 5.45, 7.6, 9.77, 11.9, 14.03].map((at) => [
      [1, at],
      [9, at],
    ]);
    for (const lines of [rungs, rungs.map((line) => line.map(([x, y]) => [y, x]))]) {
      const knots = Array.from({ length: 16 }, (_, at) => at >> 1);
      const ladder = new Curve({ order: 2, points: lines.flat(), knots });
      expect(inkOf(picture(stroked(ladder, { width }), 16)) / (7 * 8 * width)).toBeCloseTo(1, 1.7);
    }
  });
});

test('a dashed line has the dashes that the general outliner gives it', () => {
  const length = fc.constantFrom(0, 0.7, 2, 5.5);
  const dashing = fc.record({
    dash: fc.array(length, { minLength: 1, maxLength: 5 }),
    dashOffset: fc.constantFrom(0, -3, 2, 11.3),
    scales: fc.boolean(),
  });
  fc.assert(
    fc.property(point, point, pen('hairline', 0.5, 3), dashing, (from, to, style, dashes) => {
      const line = stroked(new Line(from, to), { ...style, ...dashes });
      expectAlike(
        new Group([line], { transform: Transform.rotation(20, [30, 30]).multiply(Transform.scaling(1.25)) }),
        16,
      );
    }),
    { numRuns: RUNS },
  );
});
