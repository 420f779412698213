import type { FillRule } from '@grafport/geometry-2d';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EdgeList } from '../src/boundary/edge-list.js';
import { simdSweep } from '../src/boundary/simd-sweep.js';
import { Sweep } from '../src/boundary/sweep.js';
import { IDENTITY } from '../src/outline/matrix.js';
import { Outline } from '../src/outline/outline.js';
import { PointBuffer } from '../src/outline/point-buffer.js';
import type { Xy } from './pictures.js';

function outlineOf(contours: readonly (readonly Xy[])[]): Outline {
  const outline = new Outline();
  outline.reset(IDENTITY, { left: 0, top: 0, right: 100, bottom: 100 });
  for (const contour of contours) {
    const points = new PointBuffer();
    for (const [x, y] of contour) points.add(x, y);
    outline.takeContour(points);
  }
  return outline;
}

const wordsOf = ({ words, length }: EdgeList) => words.subarray(0, length).join();

test.each([4, 997])('both sweeps find the same edges, on a grid of %i steps', (steps) => {
  const coordinate = fc.nat(steps).map((step) => (100 * step) / steps);
  const contours = fc.array(fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 12 }));
  const [plain, simd] = [new EdgeList(), new EdgeList()];
  const sweep = new Sweep(plain);
  fc.assert(
    fc.property(contours.map(outlineOf), fc.constantFrom<FillRule>('nonzero', 'even-odd'), (outline, rule) => {
      expect([sweep.run(outline, rule), simdSweep()?.run(outline, rule, simd)]).toEqual([true, true]);
      expect(wordsOf(simd)).toBe(wordsOf(plain));
    }),
    { numRuns: 200 },
  );
});

test('the WebAssembly sweep gives up on a tangle, leaves a long outline to its twin, and goes on as ever', () => {
  const star = (count: number, turn: number) =>
    Array.from({ length: count }, (_, i): Xy => [50 + 49 * Math.cos(i * turn), 50 + 49 * Math.sin(i * turn)]);
  const [plain, simd] = [new EdgeList(), new EdgeList()];
  expect(simdSweep()?.run(outlineOf([star(3000, 2.9)]), 'nonzero', simd)).toBe(false);
  expect(simdSweep()?.run(outlineOf([star(140_000, 1e-5)]), 'nonzero', simd)).toBeUndefined();
  expect(simdSweep()?.run(outlineOf([star(50, 2.9)]), 'even-odd', simd)).toBe(true);
  new Sweep(plain).run(outlineOf([star(50, 2.9)]), 'even-odd');
  expect(wordsOf(simd)).toBe(wordsOf(plain));
});
