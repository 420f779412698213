import { dataViewOf, instantiateWasm, swapByteOrder } from '@grafport/core';
import { expect, test } from 'vitest';

test('dataViewOf covers only its part of a buffer', () => {
  const view = dataViewOf(Uint8Array.of(1, 2, 3, 4).subarray(1, 3));
  expect([view.byteLength, view.getUint16(0)]).toEqual([2, 0x0203]);
});

test('swapByteOrder reverses each number', () => {
  const bytes = Uint8Array.of(1, 2, 3, 4, 5, 6, 7, 8);
  swapByteOrder(bytes, 4);
  expect([...bytes]).toEqual([4, 3, 2, 1, 8, 7, 6, 5]);
});

test('swapByteOrder refuses a size that does not divide the bytes', () => {
  expect(() => swapByteOrder(new Uint8Array(3), 2)).toThrow('must be a multiple of 2, but is 3');
  expect(() => swapByteOrder(new Uint8Array(2), 0)).toThrow('size must be 1 or more');
});

test('instantiateWasm gives the exports, or undefined for what cannot be compiled', () => {
  // One function, exported as "f", that returns 42.
  const module = Buffer.from('0061736d010000000105016000017f03020100070501016600000a06010400412a0b', 'hex');
  expect(instantiateWasm<{ f(): number }>(module.toString('base64'))?.f()).toBe(42);
  expect(instantiateWasm(module.subarray(0, -1).toString('base64'))).toBeUndefined();
});
