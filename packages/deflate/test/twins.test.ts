import { deflateSync, gzipSync, inflateSync } from 'node:zlib';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as portable from '../src/index.js';
import * as native from '../src/node.js';

test('the twins export the same names', () => {
  expect(Object.keys(native).sort()).toEqual(Object.keys(portable).sort());
});

describe.each(Object.entries({ portable, native }))('%s', (_, { crc32, deflate, deflateRuns }) => {
  test('crc32 gives the standard check value, whole or in parts', () => {
    const digits = new TextEncoder().encode('123456789');
    expect(crc32(digits)).toBe(0xcbf43926);
    expect(crc32(digits.subarray(4), crc32(digits.subarray(0, 4)))).toBe(0xcbf43926);
    expect(crc32(new Uint8Array(0), 7)).toBe(7);
  });

  test('zlib inflates what was deflated', () => {
    fc.assert(
      fc.property(fc.uint8Array(), fc.integer({ min: 0, max: 9 }), (bytes, level) => {
        expect(new Uint8Array(inflateSync(deflate(bytes, level)))).toEqual(bytes);
        expect(new Uint8Array(inflateSync(deflateRuns(bytes)))).toEqual(bytes);
      }),
    );
  });
});

describe.each([
  ['portable inflate', portable.inflate, deflateSync],
  ['native inflate', native.inflate, deflateSync],
  ['portable gunzip', portable.gunzip, gzipSync],
  ['native gunzip', native.gunzip, gzipSync],
])('%s', (_, expand, compress) => {
  const random = seededRandom(1);
  const sample = Uint8Array.from({ length: 400_000 }, () => random() ** 4 * 256);

  test.each([0, 1, 9])('restores what zlib made at level %i, whatever padding follows', (level) => {
    for (const length of [0, 1, 2, 77, 4090, sample.length]) {
      const bytes = sample.subarray(0, length);
      const padded = Buffer.concat([compress(bytes, { level }), new Uint8Array(length % 7)]);
      expect(Buffer.compare(expand(padded, length), bytes)).toBe(0);
      expect(expand(padded, Infinity).length).toBe(length);
    }
  });

  test('refuses output past the bound', () => {
    expect(errorOf(() => expand(compress(new Uint8Array(1e7)), 1000)).message).toContain('past the 1000 bytes');
    expect(errorOf(() => expand(compress(new Uint8Array(1)), 0)).code).toBe('corrupt');
  });

  test('names truncation and damage', () => {
    const stream = compress(sample.subarray(0, 200));
    for (let end = 0; end < stream.length; end++) {
      expect(errorOf(() => expand(stream.subarray(0, end), 200)).message).toContain('truncated');
    }
    // A changed code that the data never uses is harmless, so the flips start after the block's code lengths.
    for (let at = 80; at < stream.length; at++) {
      const changed = stream.map((byte, i) => (i === at ? byte ^ 0x11 : byte));
      expect(errorOf(() => expand(changed, 200)).code).toBe('corrupt');
    }
  });
});

test.each([portable, native])('gunzip skips a file name and joins members', ({ gunzip }) => {
  const plain = gzipSync('ab');
  const named = Buffer.concat([plain.subarray(0, 10).fill(8, 3, 4), Buffer.from('a.svg\0'), plain.subarray(10)]);
  expect(new TextDecoder().decode(gunzip(Buffer.concat([named, gzipSync('cd')]), 4))).toBe('abcd');
});
