import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as portable from '../src/index.js';
import * as native from '../src/node.js';

test('the twins export the same names', () => {
  expect(Object.keys(native).sort()).toEqual(Object.keys(portable).sort());
});

describe.each(Object.entries({ portable, native }))('%s', (_, { crc32, deflate }) => {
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
      }),
    );
  });
});
