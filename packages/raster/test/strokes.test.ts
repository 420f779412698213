import { Curve, CurveBuilder, Loop } from '@grafport/curves';
import { Ellipse, Line, Polygon, Polyline, Rect, Transform } from '@grafport/geometry-2d';
import { Group, type PenLike } from '@grafport/graphics';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  coverageAt,
  cubic,
  difference,
  errorAgainst,
  filled,
  inkOf,
  isNear,
  picture,
  stroked,
  type Xy,
} from './pictures.js';

const ROUND = { cap: 'round', join: 'round' } as const;
const along = (degrees: number, distance: number): Xy => [
  32.3 + distance * Math.cos((degrees * Math.PI) / 180),
  32.1 + distance * Math.sin((degrees * Math.PI) / 180),
];
const inkError = (ink: number, expected: number) => Math.abs(ink / expected - 1);

describe.each([1, 0.5])('a line %d pixel wide leaves its true ink', (width) => {
  const angles = Array.from({ length: 52 }, (_, i) => i * 3.5).concat(45, 90);

  test('at every angle', () => {
    for (const angle of angles) {
      const line = new Line(along(angle, -25), along(angle, 25));
      expect(inkError(inkOf(picture(stroked(line, { width }))), 50 * width)).toBeLessThan(0.01);
    }
  });

  test('when it is made of many short segments', () => {
    for (const angle of angles) {
      const points = Array.from({ length: 501 }, (_, i) => along(angle + (i % 2) * 0.001, i / 10 - 25));
      expect(inkError(inkOf(picture(stroked(new Polyline(points), { width }))), 50 * width)).toBeLessThan(0.01);
    }
  });

  test('when it retraces itself', () => {
    for (const angle of angles) {
      const points = Array.from({ length: 12 }, (_, i) => along(angle, i % 2 ? 25 : -25));
      expect(inkError(inkOf(picture(stroked(new Polyline(points), { width }))), 50 * width)).toBeLessThan(0.01);
    }
  });

  test.each([1, 3, 25])('around a circle of radius %d', (radius) => {
    const ink = inkOf(picture(stroked(new Ellipse([32.2, 32.4], radius), { width })));
    expect(inkError(ink, 2 * Math.PI * radius * width)).toBeLessThan(0.01);
  });
});

describe('caps and joins', () => {
  test.each([
    ['butt', 0],
    ['square', 100],
    ['round', 25 * Math.PI],
  ] as const)('%s caps add their area, to a line and to a point', (cap, area) => {
    const pen = { width: 10, cap };
    expect(inkOf(picture(stroked(new Line(along(30, -15), along(30, 15)), pen)))).toBeCloseTo(300 + area, 0);
    expect(inkOf(picture(stroked(new Line([30, 30], [30, 30]), pen)))).toBeCloseTo(area, 0);
  });

  test.each([
    [{ join: 'miter' }, 25],
    [{ join: 'miter', miterLimit: 1.42 }, 25],
    [{ join: 'miter', miterLimit: 1.41 }, 12.5],
    [{ join: 'bevel' }, 12.5],
    [{ join: 'round' }, 6.25 * Math.PI],
  ] as [PenLike, number][])('the join %j fills each corner of a closed path', (pen, corner) => {
    const square = new Polygon([10, 100, 190, 280].map((angle) => along(angle, 15 * Math.SQRT2)));
    const ink = inkOf(picture(stroked(square, { ...pen, width: 10, cap: 'square' })));
    expect(ink).toBeCloseTo(40 * 40 - 20 * 20 - 4 * (25 - corner), 0);
  });

  test('a butt cap is square to the curve', () => {
    const bitmap = picture(stroked(Curve.arc(new Ellipse([4, 4], 14), 0, 90), { width: 20 }), 32);
    const inside = (x: number, y: number) => x > 4 && y > 4 && Math.abs(Math.hypot(x - 4, y - 4) - 14) < 10;
    expect(errorAgainst(bitmap, inside)).toBeLessThan(0.06);
  });

  test('a pen wider than the bend sweeps the far side too, and leaves no hole', () => {
    const quarter = picture(stroked(Curve.arc(new Ellipse([16, 16], 3), 0, 90), { width: 20 }), 32);
    const inside = (x: number, y: number) => (x - 16) * (y - 16) > 0 && Math.hypot(x - 16, y - 16) < (x > 16 ? 13 : 7);
    expect(errorAgainst(quarter, inside)).toBeLessThan(0.06);
    expect(inkError(inkOf(picture(stroked(new Ellipse([32, 32], 2), { width: 40 }))), Math.PI * 22 ** 2)).toBeLessThan(
      0.005,
    );
  });
});

describe('a round pen inks what is within its reach', () => {
  const coordinate = fc.integer({ min: -4, max: 36 }).map((step) => step / 4);
  const width = fc.constantFrom(0.3, 1, 2.5, 6);

  test('of any polyline', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(coordinate, coordinate), { minLength: 2 }), width, (points, width) => {
        const bitmap = picture(stroked(new Polyline(points), { ...ROUND, width }), 8);
        expect(errorAgainst(bitmap, (x, y) => isNear(points, width / 2, x, y))).toBeLessThan(0.07);
      }),
      { numRuns: 200 },
    );
  });

  test('of any cubic', () => {
    const cusp = [1, 7, 7, 1, 1, 1, 7, 7];
    const doublingBack = [2, 4, 9, 4, -1, 4, 6, 4];
    const stillAtEnds = [1, 1, 1, 1, 7, 3, 2, 7];
    fc.assert(
      fc.property(fc.array(coordinate, { minLength: 8, maxLength: 8 }), width, (p, width) => {
        const at = (t: number, i: number) =>
          (1 - t) ** 3 * p[i] + 3 * t * (1 - t) * ((1 - t) * p[i + 2] + t * p[i + 4]) + t ** 3 * p[i + 6];
        const points = Array.from({ length: 49 }, (_, i): Xy => [at(i / 48, 0), at(i / 48, 1)]);
        const bitmap = picture(stroked(cubic(...p), { ...ROUND, width }), 8);
        expect(errorAgainst(bitmap, (x, y) => isNear(points, width / 2, x, y))).toBeLessThan(0.08);
      }),
      { numRuns: 100, examples: [cusp, doublingBack, stillAtEnds].map((p): [number[], 2.5] => [p, 2.5]) },
    );
  });
});

describe('dashes', () => {
  const rowOf = (pen: PenLike, from = 0, to = 16) => {
    const bitmap = picture(stroked(new Line([from, 0.5], [to, 0.5]), { width: 1, ...pen }), 16);
    return Array.from({ length: 16 }, (_, x) => '.+#'[Math.round(2 * coverageAt(bitmap, x, 0))]).join('');
  };

  test('follow the pattern from its offset', () => {
    expect(rowOf({ dash: [3, 1, 1, 2] })).toBe('###.#..###.#..##');
    expect(rowOf({ dash: [3, 2], dashOffset: 1.5 })).toBe('#+.+##+.+##+.+##');
    expect(rowOf({ dash: [3, 2], dashOffset: -1 })).toBe('.###..###..###..');
    expect(rowOf({ dash: [3, 0] })).toBe('################');
  });

  test('without length are their caps', () => {
    expect(rowOf({ dash: [0, 4], cap: 'square' }, 1.5, 15)).toBe('.#...#...#...#..');
    expect(rowOf({ dash: [0, 4] })).toBe('................');
  });

  test('keep their phase on a line that is nearly all outside', () => {
    expect(rowOf({ dash: [3, 2] }, -1e12 - 1, 1e12)).toBe('##..###..###..##');
  });

  test('keep their phase on a curve that leaves the picture', () => {
    const pen = { width: 2, dash: [7, 4] };
    const whole = picture(stroked(new Ellipse([150, 150], 140), pen), 300);
    const corner = picture(stroked(new Ellipse([150, 150], 140), pen), 64);
    expect(inkOf(corner)).toBeGreaterThan(30);
    const error = Array.from({ length: 64 * 64 }, (_, i) => [i % 64, i >> 6] as const).map(([x, y]) =>
      Math.abs(coverageAt(corner, x, y) - coverageAt(whole, x, y)),
    );
    expect(Math.max(...error)).toBeLessThan(0.06);
  });

  test('are joined across the seam of a closed path', () => {
    const square = new Polygon([
      [10, 10],
      [30, 10],
      [30, 30],
      [10, 30],
    ]);
    const corners = picture(stroked(square, { width: 4, dash: [10, 10], dashOffset: 5 }));
    expect(coverageAt(corners, 8, 8)).toBe(1);
    expect(inkOf(corners)).toBe(4 * 40);
    // These end on the corners, and so do not go round them.
    expect(inkOf(picture(stroked(square, { width: 4, dash: [20, 20] })))).toBe(2 * 80);
  });

  test('start anew on each subpath', () => {
    const strokes = new CurveBuilder().moveTo(0, 1).lineTo(4, 1).moveTo(0, 5).lineTo(4, 5).curves();
    expect(inkOf(picture(stroked(new Loop(strokes), { width: 2, dash: [3, 9] })))).toBe(12);
  });

  test('that pile up under a vast pen become their mean tone', () => {
    const dots = stroked(new Line([-1e9, 0], [1e9, 0]), { width: 1e5, cap: 'round', dash: [0, 1] });
    expect(inkOf(picture(dots, 512))).toBe(512 * 512);
  });

  test('too fine to see become their mean tone', () => {
    const line = new Line([0, 4], [8, 4]);
    expect(coverageAt(picture(stroked(line, { width: 2, dash: [1e-9, 3e-9] }), 8), 4, 4)).toBeCloseTo(0.25, 2);
    expect(coverageAt(picture(stroked(line, { width: 2, dash: [1e-9, 3e-9], cap: 'round' }), 8), 4, 4)).toBe(1);
  });

  test('too many to draw become their mean tone', () => {
    const zigzag = new Polyline(Array.from({ length: 4000 }, (_, i): Xy => [(i % 2) * 64, 4]));
    expect(coverageAt(picture(stroked(zigzag, { width: 2, dash: [0.05, 0.15] })), 9, 4)).toBeCloseTo(0.25, 2);
  });
});

describe('under a transform', () => {
  const stretch = Transform.scaling([4, 2]);
  const frame = new Rect(2, 4, 10, 20);
  const frameInk = (pen: PenLike, options = {}) =>
    inkOf(picture(new Group([stroked(frame, pen)], { transform: stretch }), 64, options));

  test('a pen scales with the geometry, unless it says not to', () => {
    expect(frameInk({ width: 1 })).toBe(36 * 34 - 28 * 30);
    expect(frameInk({ width: 2, scales: false })).toBe(34 * 34 - 30 * 30);
    expect(frameInk({ width: 'hairline' })).toBeCloseTo(33 * 33 - 31 * 31, -0.5);
  });

  test('minLineWeight is a floor for pens that do not scale', () => {
    expect(frameInk({ width: 0.01, scales: false }, { minLineWeight: 2 })).toBe(34 * 34 - 30 * 30);
    expect(frameInk({ width: 1 }, { minLineWeight: 8 })).toBe(36 * 34 - 28 * 30);
  });

  test('a hairline has its dashes in the drawing and its width on the device', () => {
    const line = stroked(new Line([0, 1.25], [4, 1.25]), { width: 'hairline', dash: [1, 3] });
    expect(difference(picture(line, 16, { transform: stretch }), picture(filled(new Rect(0, 2, 4, 3)), 16))).toBe(0);
  });

  test('survey coordinates lose nothing', () => {
    const circleAt = (offset: number) =>
      picture(stroked(new Ellipse([offset + 3, offset + 3], 2.5), { width: 0.1 }), 64, {
        transform: Transform.fromAffine([10, 0, 0, 10, -10 * offset, -10 * offset]),
      });
    expect(difference(circleAt(5e6), circleAt(0))).toBeLessThanOrEqual(1);
  });

  test.each([1e4, 1e9])('the edge of a pen is in place at a zoom of %d', (zoom) => {
    const transform = Transform.fromAffine([zoom, 0, 0, zoom, 8 - 1.2 * zoom, 8 - 1.6 * zoom]);
    const inside = (x: number, y: number) => 0.6 * (x - 8) + 0.8 * (y - 8) < 0;
    const ring = stroked(new Ellipse([0, 0], 1.5), { width: 1 });
    const dot = stroked(new Line([0, 0], [0, 0]), { width: 4, cap: 'round' });
    for (const shape of [ring, dot]) expect(errorAgainst(picture(shape, 16, { transform }), inside)).toBeLessThan(0.06);
  });

  describe('with perspective', () => {
    // (x, y) goes to (x / y + 16, 16 / y + 8): a floor whose horizon is row 8, with the eye at y = 0.
    const floor = new Transform([1, 16, 0, 0, 8, 16, 0, 1, 0]);
    const draw = (pen: PenLike) =>
      picture(new Group([stroked(new Line([0, -8], [0, 8]), pen)], { transform: floor }), 32);

    test('a pen narrows into the distance', () => {
      expect(
        difference(draw({ width: 6 }), picture(filled(new Rect(-3, 0.1, 3, 8)), 32, { transform: floor })),
      ).toBeLessThanOrEqual(1);
    });

    test('a pen that does not scale stops at the horizon', () => {
      expect(difference(draw({ width: 2, scales: false }), picture(filled(new Rect(15, 10, 17, 32)), 32))).toBe(0);
      expect(difference(draw({ width: 'hairline' }), picture(filled(new Rect(15.5, 10, 16.5, 32)), 32))).toBe(0);
    });

    test('a hairline’s dashes shorten', () => {
      const dashes = new Group(
        [new Rect(15.5, 10 + 2 / 3, 16.5, 12), new Rect(15.5, 16, 16.5, 32)].map((rect) => filled(rect)),
      );
      expect(difference(draw({ width: 'hairline', dash: [2, 2] }), picture(dashes, 32))).toBeLessThanOrEqual(1);
    });
  });
});

describe('a straight cubic with a handle just beside its end', () => {
  const line = picture(stroked(new Line([10, 32], [54, 32]), { width: 20 }));

  test.each([
    [10, 32.02, 40, 32],
    [25, 32, 54.01, 31.98],
    [9.98, 32, 54, 32.02],
  ])('is stroked as a line: %d %d %d %d', (...handles) => {
    expect(difference(picture(stroked(cubic(10, 32, ...handles, 54, 32), { width: 20 })), line)).toBeLessThan(20);
  });

  test('as is such a parabola', () => {
    const [parabola] = new CurveBuilder().moveTo(10, 32).conicTo(10, 32.02, 54, 32, 1).curves();
    expect(difference(picture(stroked(parabola, { width: 20 })), line)).toBeLessThan(20);
  });

  test('keeps a turn that is not negligible', () => {
    // It starts downward, so the pen lies level there and reaches 10 to the left.
    expect(coverageAt(picture(stroked(cubic(20, 32, 20, 34, 40, 32, 54, 32), { width: 20 })), 14, 33)).toBe(1);
  });
});

test('a dash longer than a closed path has two ends, not a join', () => {
  const ink = inkOf(picture(stroked(new Rect(10, 10, 50, 50), { width: 8, dash: [1000, 10] })));
  expect(ink).toBeCloseTo(48 ** 2 - 32 ** 2 - 4 ** 2, 0);
});

test('a straight curve with a gap is filled as two contours', () => {
  const points = Float64Array.of(0, 0, 20, 0, 20, 20, 30, 30, 50, 30, 50, 50);
  const curve = new Curve({ order: 2, points, knots: [0, 0, 1, 2, 2, 3, 4, 4] });
  expect(inkOf(picture(filled(curve)))).toBeCloseTo(400, 0);
});
