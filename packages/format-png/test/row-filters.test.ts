import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createPlainKernel } from '../src/plain-filters.js';
import { RowFilters } from '../src/row-filters.js';
import { noise } from './files.js';

test('the SIMD kernel and its plain twin filter and restore alike', () => {
  const steps = fc.constantFrom(1, 2, 3, 4, 6, 8);
  fc.assert(
    fc.property(
      steps,
      fc.integer({ min: 1, max: 40 }),
      fc.nat(),
      fc.constantFrom(255, 0xc3, 3),
      (step, width, seed, mask) => {
        const length = step * width;
        const rows = Array.from({ length: 10 }, (_, y) => noise(length, seed + y).map((byte) => byte & mask));
        const [simd, plain] = [undefined, createPlainKernel].map((kernel) => {
          const restorer = new RowFilters(length, 8 * step, kernel);
          const restored = rows.map((row, y) => restorer.unfilter(y % 5, row).slice());
          const filters = new RowFilters(length, 8 * step, kernel);
          const filtered = new Uint8Array(rows.length * (length + 1));
          rows.forEach((row, y) => {
            filters.advance().set(row);
            filters.filterInto(filtered, y * (length + 1), 4);
          });
          return Buffer.concat([...restored, filtered]).toString('hex');
        });
        expect(simd).toBe(plain);
      },
    ),
  );
});
