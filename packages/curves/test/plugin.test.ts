import type { Collectible, State } from '@grafport/core';
import { Curve, Curve3, curvesPlugin, Loop } from '@grafport/curves';
import { collectibleTypes, createRegistry } from '@grafport/registry';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, descriptions, xy } from './fixtures.js';

const registry = createRegistry(curvesPlugin);
const restore = (id: string, state: State): Collectible =>
  registry.get(collectibleTypes, id).fromState(state, { version: 1, registry });
const line = { order: 2, points: xy(0, 0, 1, 1) };

test('every value comes back from its state', () => {
  const others = fc.constantFrom<Collectible>(Curve.EMPTY, Curve3.EMPTY, new Loop([new Curve(line)], 'nonzero'));
  fc.assert(
    fc.property(fc.oneof(descriptions().map(build), others), (value) => {
      const copy = restore(value.typeId, value.toState());
      expect(copy.toState()).toEqual(value.toState());
      expect([copy.equals(value), copy.hash()]).toEqual([true, value.hash()]);
    }),
  );
});

test('equality covers all of the state', () => {
  expect(new Curve(line).equals(new Curve({ ...line, weights: [1, 1] }))).toBe(true);
  for (const change of [{ weights: [1, 2] }, { knots: [0, 0, 2, 2] }, { closed: true }, { points: xy(0, 0, 1, 2) }]) {
    expect(new Curve(line).equals(new Curve({ ...line, ...change }))).toBe(false);
  }
});

test('a damaged state is refused', () => {
  for (const state of [null, line, { ...line, knots: xy(1, 1, 0, 0), closed: false }]) {
    expect(errorOf(() => restore('grafport.Curve', state)).code).toBe('invalid-argument');
  }
  expect(errorOf(() => restore('grafport.Loop', { curves: [] })).message).toContain('fillRule');
});

test('a subclass with more state is compared by all of it', () => {
  class Named extends Curve {
    name = '';
    toState() {
      return [super.toState(), this.name];
    }
  }
  const named = (name) => Object.assign(new Named({ order: 2, points: Float64Array.of(0, 0, 1, 1) }), { name });
  expect(named('a').equals(named('a'))).toBe(true);
  expect(named('a').equals(named('b'))).toBe(false);
});
