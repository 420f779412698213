import { Line, Rect, Transform } from '@grafport/geometry-2d';
import { Group, LinearGradient, RadialGradient, Shape, type Graphic, type Spread } from '@grafport/graphics';
import { Color } from '@grafport/imaging';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { filled, picture, pixelAt, stroked } from './pictures.js';

const SIZE = 24;
const ALL = new Rect(0, 0, SIZE, SIZE);
const stops = [
  { offset: 0, color: 'black' },
  { offset: 1, color: 'red' },
];
const spreads = fc.constantFrom<Spread>('pad', 'repeat', 'reflect');
const tenths = (min: number, max: number) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10 + 0.0137);
const points = fc.tuple(tenths(0, SIZE), tenths(0, SIZE));

function spreadOut(t: number, spread: Spread): number {
  if (spread === 'pad') return Math.min(Math.max(t, 0), 1);
  const within = ((t % 2) + 2) % 2;
  return within < 1 ? within : spread === 'repeat' ? within - 1 : 2 - within;
}

/** Expects both kernels to paint the black-to-red gradient at the offsets given; `undefined` is no paint. */
function expectOffsets(graphic: Graphic, spread: Spread, offsetAt: (x: number, y: number) => number | undefined) {
  const bitmap = picture(graphic, SIZE);
  expect(picture(graphic, SIZE, { simd: false }).data.join()).toBe(bitmap.data.join());
  let worst = 0;
  for (let y = 0; y < SIZE; y++) {
    for (let x = 0; x < SIZE; x++) {
      const offset = offsetAt(x + 0.5, y + 0.5);
      const [red, , , alpha] = pixelAt(bitmap, x, y);
      if (offset === undefined) worst = Math.max(worst, alpha);
      else if (spread === 'repeat' && Math.abs(offset - Math.round(offset)) < 1e-6) continue;
      else worst = Math.max(worst, 255 - alpha, Math.abs(red - 255 * spreadOut(offset, spread)));
    }
  }
  expect(worst).toBeLessThan(0.55);
}

describe('a linear gradient', () => {
  test('runs along its line, with each spread', () => {
    fc.assert(
      fc.property(points, points, spreads, (from, [toX, toY], spread) => {
        const [dx, dy] = [toX + 0.05 - from[0], toY - from[1]];
        const gradient = new LinearGradient({ from, to: [toX + 0.05, toY], stops, spread });
        const offsetAt = (x: number, y: number) => ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy);
        expectOffsets(filled(ALL, gradient), spread, offsetAt);
      }),
      { numRuns: 30 },
    );
  });

  test('follows its own transform, and then perspective', () => {
    const transform = Transform.fromAffine([40, 0, 0, 1, 3, 0]);
    const shape = filled(new Rect(0, 0, 99, 99), new LinearGradient({ from: [0, 0], to: [1, 0], stops, transform }));
    const tilted = new Group([shape], { transform: new Transform([1, 0, 0, 0, 1, 0, 0.01, 0.005, 1]) });
    expectOffsets(tilted, 'pad', (x, y) => (x / (1 - 0.01 * x - 0.005 * y) - 3) / 40);
  });

  test('blends straight colours, and has a sharp edge where two stops meet', () => {
    const gradient = new LinearGradient({
      from: [0.5, 0],
      to: [20.5, 0],
      stops: [
        { offset: 0, color: new Color(1, 0, 0, 0.2) },
        { offset: 0.5, color: 'blue' },
        { offset: 0.5, color: 'lime' },
      ],
    });
    const bitmap = picture(stroked(new Line([0, 1], [24, 1]), { width: 2, paint: gradient }), SIZE);
    expect(pixelAt(bitmap, 2, 0)).toEqual([204, 0, 51, 92]);
    expect(pixelAt(bitmap, 11, 0)).toEqual([0, 255, 0, 255]);
    expect(pixelAt(bitmap, 11, 2)).toEqual([0, 0, 0, 0]);
  });

  test('takes thousands of stops', () => {
    const many = Array.from({ length: 5001 }, (_, i) => ({ offset: i / 5000, color: new Color(i / 5000, 0, 0) }));
    expectOffsets(filled(ALL, new LinearGradient({ from: [0, 0], to: [0, 20], stops: many })), 'pad', (_, y) => y / 20);
  });
});

describe('a radial gradient', () => {
  test('takes the last circle through each pixel', () => {
    const radii = tenths(0, 15);
    fc.assert(
      fc.property(points, radii, points, radii, spreads, (focus, focusRadius, center, size, spread) => {
        const radius = size + 0.031;
        const gradient = new RadialGradient({ center, radius, focus, focusRadius, stops, spread });
        const [dx, dy, dr] = [center[0] - focus[0], center[1] - focus[1], radius - focusRadius];
        expectOffsets(filled(ALL, gradient), spread, (x, y) => {
          // The miss is quadratic in t, so three values give its coefficients.
          const miss = (t: number) =>
            (x - focus[0] - t * dx) ** 2 + (y - focus[1] - t * dy) ** 2 - (focusRadius + t * dr) ** 2;
          const [a, b] = [(miss(1) + miss(-1)) / 2 - miss(0), (miss(1) - miss(-1)) / 2];
          const roots = [1, -1].map((sign) => (-b + sign * Math.sqrt(b * b - 4 * a * miss(0))) / (2 * a));
          return roots.filter((t) => focusRadius + t * dr >= 0).sort((s, t) => t - s)[0];
        });
      }),
      { numRuns: 60 },
    );
  });

  test('with its focus on the circle paints a half plane', () => {
    const gradient = new RadialGradient({ center: [14, 12], radius: 10, focus: [4, 12], stops });
    const offsetAt = (x: number, y: number) => (x > 4 ? ((x - 4) ** 2 + (y - 12) ** 2) / (20 * (x - 4)) : undefined);
    expectOffsets(filled(ALL, gradient), 'pad', offsetAt);
  });
});

test('a gradient with no room is its last colour, and a flattened one is nothing', () => {
  const colorOf = (fill: LinearGradient | RadialGradient) =>
    pixelAt(picture(new Shape(ALL, { fill, opacity: 0.4 }), 4), 1, 1);
  expect(colorOf(new LinearGradient({ from: [3, 3], to: [3, 3], stops }))).toEqual([255, 0, 0, 102]);
  expect(colorOf(new RadialGradient({ center: [3, 3], radius: 0, stops }))).toEqual([255, 0, 0, 102]);
  expect(colorOf(new RadialGradient({ center: [3, 3], radius: 2, focusRadius: 2, stops }))).toEqual([0, 0, 0, 0]);
  const transform = Transform.fromAffine([1, 0, 0, 0, 0, 0]);
  expect(colorOf(new LinearGradient({ from: [0, 0], to: [3, 3], stops, transform }))).toEqual([0, 0, 0, 0]);
});
