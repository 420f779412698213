import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { LineFilter, Pass, Terms } from '../src/kernels/kernel.js';
import { PLAIN_KERNEL } from '../src/kernels/plain-kernel.js';
import { createSimdKernel } from '../src/kernels/simd-kernel.js';
import { wideBlur } from '../src/kernels/wide-blur.js';
import { FULL } from '../src/samples.js';
import { greatestDifference, noisePixels } from './pictures.js';

const simd = createSimdKernel() ?? expect.unreachable('WebAssembly SIMD does not run');
const length = fc.integer({ min: 1, max: 40 });
const passes: fc.Arbitrary<Pass> = fc.record({
  axis: fc.constantFrom('x', 'y'),
  channels: fc.constantFrom(1, 4),
  breadth: length,
  fromLength: length,
  toLength: length,
  shift: fc.integer({ min: -50, max: 50 }),
});

const boxes = (size: number): LineFilter => ({ type: 'boxes', size });

function sourceFor({ channels, breadth, fromLength }: Pass, seed: number): Int16Array {
  return noisePixels(breadth * fromLength, seed).subarray(0, channels * breadth * fromLength);
}

describe('the SIMD kernel and its plain twin', () => {
  it('filter lines alike', () => {
    const filters: fc.Arbitrary<LineFilter> = fc.oneof(
      fc.record({ type: fc.constant('boxes'), size: fc.integer({ min: 4, max: 70 }) }),
      fc.record({
        type: fc.constantFrom('wide-boxes', 'dilate', 'erode'),
        size: fc.oneof(length, fc.constantFrom(300, 2001, 1e12)),
      }),
      fc.constant({ type: 'weights', size: 2, weights: Int16Array.of(1000, 3000, 8384, 3000, 1000) }),
    );
    fc.assert(
      fc.property(passes, filters, fc.nat(), (pass, filter, seed) => {
        const source = sourceFor(pass, seed);
        expect(
          greatestDifference(simd.filterLines(source, pass, filter), PLAIN_KERNEL.filterLines(source, pass, filter)),
        ).toBe(0);
      }),
      { numRuns: 1000 },
    );
  });

  it.each(['x', 'y'] as const)('blur a picture of several pieces alike along %s', (axis) => {
    for (const channels of [1, 4] as const) {
      const pass = { axis, channels, breadth: 301, fromLength: 603, toLength: 590, shift: -7 };
      const source = sourceFor(pass, 1);
      expect(
        greatestDifference(
          simd.filterLines(source, pass, boxes(12)),
          PLAIN_KERNEL.filterLines(source, pass, boxes(12)),
        ),
      ).toBe(0);
    }
  });

  it.each([false, true])('lay one picture over another alike (in linear light: %s)', (inLinearLight) => {
    const [top, ours, twins] = [noisePixels(201 * 300, 1), noisePixels(250 * 301, 2), noisePixels(250 * 301, 2)];
    simd.over(top, 201, ours, 250, inLinearLight);
    PLAIN_KERNEL.over(top, 201, twins, 250, inLinearLight);
    expect(greatestDifference(ours, twins)).toBe(0);
  });

  it('combine alike', () => {
    const factors = fc.array(fc.double({ min: -2, max: 2, noNaN: true }), { minLength: 6, maxLength: 6 });
    fc.assert(
      fc.property(factors, fc.nat(), (k, seed) => {
        const terms: Terms = [k[0] / FULL, k[1], k[2] / FULL, k[3], k[4] / FULL, (k[5] * FULL) / 4];
        const [top, ours, twins] = [noisePixels(99, seed + 1), noisePixels(99, seed), noisePixels(99, seed)];
        simd.combine(top, ours, terms);
        PLAIN_KERNEL.combine(top, twins, terms);
        expect(greatestDifference(ours, twins)).toBe(0);
      }),
    );
  });

  it.each(['linear', 'srgb'] as const)('convert to %s alike', (space) => {
    const pixels = noisePixels(70_001, 4);
    expect(greatestDifference(simd.convert(pixels, space), PLAIN_KERNEL.convert(pixels, space))).toBe(0);
  });

  it('tint alike', () => {
    const alphas = noisePixels(10_000, 3).subarray(1);
    expect(greatestDifference(simd.tint(alphas, [1, 0.3, 0]), PLAIN_KERNEL.tint(alphas, [1, 0.3, 0]))).toBe(0);
  });
});

it('gives boxes that are wider than the picture the result of narrow ones', () => {
  fc.assert(
    fc.property(passes, fc.integer({ min: 4, max: 600 }), fc.nat(), (pass, size, seed) => {
      const source = sourceFor(pass, seed);
      expect(
        greatestDifference(wideBlur(source, pass, size), PLAIN_KERNEL.filterLines(source, pass, boxes(size))),
      ).toBeLessThan(4);
    }),
  );
});
