import { CurveBuilder, Loop } from '@grafport/curves';
import { Ellipse, Polygon, Rect, Transform } from '@grafport/geometry-2d';
import { seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { coverageAt, difference, errorAgainst, filled, inkOf, picture, windingAt, type Xy } from './pictures.js';

const RULES = ['nonzero', 'even-odd'] as const;
const isInside = (rule: string, winding: number) => (rule === 'nonzero' ? winding !== 0 : winding % 2 !== 0);

function loopOf(contours: Xy[][], rule: (typeof RULES)[number]): Loop {
  const builder = new CurveBuilder();
  for (const [first, ...rest] of contours) {
    builder.moveTo(...first);
    for (const point of rest) builder.lineTo(...point);
    builder.closePath();
  }
  return new Loop(builder.curves(), rule);
}

const box = (left: number, top: number, right: number, bottom: number): Xy[] => [
  [left, top],
  [right, top],
  [right, bottom],
  [left, bottom],
];

describe('coverage', () => {
  test('is the exact share of each pixel', () => {
    const bitmap = picture(filled(new Rect(1.25, 1.5, 3.75, 3)), 5);
    const row = (y: number) => [0, 1, 2, 3, 4].map((x) => Math.round(coverageAt(bitmap, x, y) * 255));
    expect([row(0), row(1), row(2), row(3)]).toEqual([
      [0, 0, 0, 0, 0],
      [0, 96, 128, 96, 0],
      [0, 191, 255, 191, 0],
      [0, 0, 0, 0, 0],
    ]);
  });

  test.each([0.5, 1, 2.5, 8, 30, 200])('gives a circle of radius %d its area', (radius) => {
    const ink = inkOf(picture(filled(new Ellipse([radius + 1.3, radius + 1.6], radius)), Math.ceil(2 * radius + 3)));
    expect(Math.abs(ink / (Math.PI * radius ** 2) - 1)).toBeLessThan(radius < 2 ? 0.01 : 0.001);
  });

  test('follows a turned ellipse', () => {
    const bitmap = picture(filled(new Ellipse([20, 20], 24, 7, 45)), 40);
    const inside = (x: number, y: number) => ((x + y - 40) / 24) ** 2 + ((y - x) / 7) ** 2 < 2;
    expect(errorAgainst(bitmap, inside)).toBeLessThan(0.05);
  });

  test('follows a Bézier curve of high order', () => {
    // These control points give y = 32·t⁶ over x = 32·t.
    const controls = Float64Array.from([0, 1, 2, 3, 4, 5, 6].flatMap((i) => [(32 * i) / 6, i === 6 ? 32 : 0, 1]));
    const loop = new Loop(new CurveBuilder().moveTo(0, 0).bezierTo(controls, 7).lineTo(32, 0).curves());
    expect(errorAgainst(picture(filled(loop), 32), (x, y) => y < 32 * (x / 32) ** 6)).toBeLessThan(0.05);
  });
});

describe('fill rules', () => {
  const square = box(1.5, 1.5, 6.5, 6.5);

  test('a contour given twice is filled once, or not at all', () => {
    expect(difference(picture(filled(loopOf([square, square], 'nonzero'))), picture(filled(new Polygon(square))))).toBe(
      0,
    );
    expect(inkOf(picture(filled(loopOf([square, square], 'even-odd'))))).toBe(0);
  });

  test.each(RULES)('contours of opposite winding that share a pixel leave no seam (%s)', (rule) => {
    const halves = loopOf([box(1, 1, 4.5, 7), box(4.5, 1, 8, 7).reverse()], rule);
    expect(difference(picture(filled(halves)), picture(filled(new Rect(1, 1, 8, 7))))).toBe(0);
  });

  // A coarse grid makes level, coincident and touching edges common; a fine one makes crossings at any place.
  test.each([2, 97])('any contours match point sampling, on a grid of 1/%d pixel', (grid) => {
    const coordinate = fc.integer({ min: -grid, max: 7 * grid }).map((step) => step / grid);
    const contours = fc.array(fc.array(fc.tuple(coordinate, coordinate), { minLength: 3 }), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(contours, fc.constantFrom(...RULES), (polygons, rule) => {
        const windingOfAll = (x: number, y: number) => polygons.reduce((sum, each) => sum + windingAt(each, x, y), 0);
        const bitmap = picture(filled(loopOf(polygons, rule)), 6);
        expect(errorAgainst(bitmap, (x, y) => isInside(rule, windingOfAll(x, y)))).toBeLessThan(0.06);
      }),
      { numRuns: 200 },
    );
  });

  test.each(RULES)('a scribble with too many crossings to follow keeps its coverage (%s)', (rule) => {
    const random = seededRandom(1);
    const scribble = Array.from({ length: 1500 }, (): Xy => [random() * 8, random() * 8]);
    const bitmap = picture(filled(new Polygon(scribble, rule)), 8);
    expect(errorAgainst(bitmap, (x, y) => isInside(rule, windingAt(scribble, x, y)))).toBeLessThan(0.17);
  });

  test.each([1, -1])('an edge too nearly level to have a slope counts as level (%d)', (way) => {
    const bowTie = (drop: number) =>
      new Polygon([
        [4 - 3 * way, 0],
        [4 + 3 * way, drop],
        [2, 7],
        [4, 0],
        [6, 7],
      ]);
    expect(difference(picture(filled(bowTie(1e-320)), 8), picture(filled(bowTie(0)), 8))).toBe(0);
  });

  test('a star traced a thousand times is the star', () => {
    const star = [0, 2, 4, 1, 3].map((i): Xy => [
      16 + 15 * Math.sin(i * 0.4 * Math.PI),
      16 - 15 * Math.cos(i * 0.4 * Math.PI),
    ]);
    const retraced = new Polygon(Array.from({ length: 1000 }, () => star).flat(), 'nonzero');
    expect(errorAgainst(picture(filled(retraced), 32), (x, y) => windingAt(star, x, y) !== 0)).toBeLessThan(0.05);
  });
});

describe('clipping', () => {
  test.each([1e3, 1e9, 1e12])('the rim of a circle is in place at a zoom of %d', (zoom) => {
    // The point (0.6, 0.8) of the unit circle goes to the middle of the picture.
    const transform = Transform.fromAffine([zoom, 0, 0, zoom, 8 - 0.6 * zoom, 8 - 0.8 * zoom]);
    const bitmap = picture(filled(new Ellipse([0, 0], 1)), 16, { transform });
    const inside = (x: number, y: number) =>
      0.6 * (x - 8) + 0.8 * (y - 8) + ((x - 8) ** 2 + (y - 8) ** 2) / zoom / 2 < 0;
    expect(errorAgainst(bitmap, inside)).toBeLessThan(0.05);
  });

  test.each([1e6, 1e150, 1e300])('shapes of size %d around the picture cover it', (size) => {
    expect(inkOf(picture(filled(new Rect(-size, -size, size, size)), 8))).toBe(64);
    expect(inkOf(picture(filled(new Ellipse([0, 0], size)), 8))).toBe(64);
  });

  test('what is behind the horizon is left out', () => {
    // (x, y) goes to (x / y + 16, 16 / y + 8): a floor whose horizon is row 8, with the eye at y = 0.
    const transform = new Transform([1, 16, 0, 0, 8, 16, 0, 1, 0]);
    const onFloor = (inside: (x: number, y: number) => boolean) => (u: number, v: number) =>
      v > 8 && inside(((u - 16) * 16) / (v - 8), 16 / (v - 8));
    const road = picture(filled(new Rect(-8, -50, 8, 50)), 32, { transform });
    expect(
      errorAgainst(
        road,
        onFloor((x, y) => Math.abs(x) < 8 && y < 50),
      ),
    ).toBeLessThan(0.03);
    const disc = picture(filled(new Ellipse([0, 0], 6, 4)), 32, { transform });
    expect(
      errorAgainst(
        disc,
        onFloor((x, y) => (x / 6) ** 2 + (y / 4) ** 2 < 1),
      ),
    ).toBeLessThan(0.05);
  });
});
