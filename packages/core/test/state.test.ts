import { CollectibleValue, equalStates, hashState, isCollectible } from '@grafport/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

class Box extends CollectibleValue {
  constructor(content, typeId = 'test.Box') {
    super();
    Object.assign(this, { content, typeId });
  }
  toState() {
    return this.content;
  }
}

const { state } = fc.letrec((tie) => ({
  state: fc.oneof(
    { maxDepth: 3 },
    fc.double(),
    fc.constant(null),
    fc.boolean(),
    fc.string(),
    fc.float64Array(),
    fc.uint8Array(),
    fc.array(tie('state')),
    fc.dictionary(fc.string(), tie('state')),
  ),
}));

test('a deep copy is equal, and hashes alike', () => {
  fc.assert(
    fc.property(state, (value) => {
      const copy = structuredClone(value);
      expect(equalStates(value, copy)).toBe(true);
      expect(hashState(copy)).toBe(hashState(value));
    }),
  );
});

test.each([
  [0, -0],
  [Float64Array.of(0, NaN), Float64Array.of(-0, NaN)],
  [
    { a: 1, b: 2 },
    { b: 2, a: 1 },
  ],
  [new Box([1]), new Box([1])],
])('%o equals %o', (a, b) => {
  expect(equalStates(a, b)).toBe(true);
  expect(hashState(a)).toBe(hashState(b));
});

test.each([
  [
    [1, 2],
    [2, 1],
  ],
  [[], {}],
  [Uint8Array.of(1), Int16Array.of(1, 0)],
  [{ a: 1 }, { a: 1, b: null }],
  [
    { a: 1, b: 2 },
    { a: 2, b: 1 },
  ],
  [1, 1 + Number.EPSILON],
  [new Box(1), new Box(1, 'test.Other')],
  [new Box(1), 1],
])('%o differs from %o', (a, b) => {
  expect([equalStates(a, b), equalStates(b, a)]).toEqual([false, false]);
  expect(hashState(a)).not.toBe(hashState(b));
});

test('plain data that names a type is no Collectible', () => {
  expect(isCollectible(new Box(1))).toBe(true);
  expect(isCollectible({ typeId: 'test.Box', toState: 'text' })).toBe(false);
});
