import { runAtOnce } from '@grafport/core';
import { inflate } from '@grafport/deflate';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deflateFlat } from '../src/flat-deflate.js';
import { simdModule } from '../src/simd-module.js';

function expectRoundTrip(data: Uint8Array, length: number, step: number): Uint8Array {
  const height = Math.floor(data.length / length);
  const rowOf = (y: number) => data.subarray(y * length, (y + 1) * length);
  const rows = { height, length, bitsPerPixel: 8 * step, copy: (y, into) => into.set(rowOf(y)) };
  const stream = Buffer.concat(runAtOnce(deflateFlat(simdModule(), rows)));
  const expected = new Uint8Array(height * (length + 1));
  for (let y = 0; y < height; y++) expected.set(rowOf(y), y * (length + 1) + 1);
  expect(Buffer.compare(inflate(stream, expected.length), expected)).toBe(0);
  return stream;
}

test('zlib expands any runs of pixels to what they were', () => {
  const run = fc.tuple(fc.nat(5), fc.oneof(fc.nat(4), fc.nat(300), fc.nat(9000)));
  const lengths = fc.oneof(fc.integer({ min: 1, max: 99 }), fc.integer({ min: 32_760, max: 32_770 }));
  fc.assert(
    fc.property(fc.array(run, { size: 'medium' }), lengths, fc.constantFrom(1, 2, 3, 4, 6, 8), (runs, length, step) => {
      const bytes = runs.flatMap(([color, count]) =>
        Array.from({ length: count * step }, (_, i) => color * 51 * (1 + (i % step))),
      );
      expectRoundTrip(Uint8Array.from(bytes), length, step);
    }),
    { numRuns: 40 },
  );
});

test('noise whose rarest bytes would need codes of over 15 bits survives, in several blocks', () => {
  let state = 1;
  const next = () => (state = Math.imul(state, 1_103_515_245) + 12_345);
  expectRoundTrip(
    new Uint8Array(3e6).map((_, i) => (i & 1 ? next() >>> 25 : 128 + Math.clz32(next()))),
    1000,
    4,
  );
});

test('the result does not depend on what was compressed before', () => {
  const data = new Uint8Array(40_000).map((_, i) => ((i * i) >> 14) & 3);
  const first = expectRoundTrip(data, 400, 4);
  simdModule().bytes.fill(3, 0, 1 << 22);
  expect(expectRoundTrip(data, 400, 4)).toEqual(first);
});
