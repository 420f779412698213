import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NearestByCells } from '../../src/dither/nearest-by-cells.js';
import { NearestPoint } from '../../src/dither/nearest-point.js';

const triples = (most, scale) =>
  fc.array(
    fc.array(
      fc.integer({ min: -64, max: 64 }).map((n) => n * scale),
      { minLength: 3, maxLength: 3 },
    ),
    { minLength: 1, maxLength: most, size: 'max' },
  );

test('the cells give the first of the nearest points, before and after their lists are made', () => {
  const scenes = fc
    .constantFrom(2 ** -5, 2 ** -8, 2 ** -12)
    .chain((scale) => fc.tuple(triples(256, scale), triples(20, scale)));
  fc.assert(
    fc.property(scenes, ([points, places]) => {
      const flat = Float64Array.from(points.flatMap((point) => [...point, 1]));
      const cells = new NearestByCells(flat, new NearestPoint(flat));
      for (const [p, q, r] of places) {
        const distances = points.map(([x, y, z]) => (x - p) ** 2 + (y - q) ** 2 + (z - r) ** 2);
        const found = new Set(Array.from({ length: 20 }, () => cells.find(Float64Array.of(p, q, r))));
        expect([...found]).toEqual([distances.indexOf(Math.min(...distances))]);
      }
    }),
    { numRuns: 30 },
  );
});
