import type { State } from '@grafport/core';
import { Box3, geometry3dPlugin, Line3, Point3, Polyline3, RationalPoint3, Transform3 } from '@grafport/geometry-3d';
import { collectibleTypes, createRegistry } from '@grafport/registry';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const registry = createRegistry(geometry3dPlugin);
const restore = (id: string, state: State) =>
  registry.get(collectibleTypes, id).fromState(state, { version: 1, registry });

const values = [
  new Point3(-0, 0.1, Infinity),
  new RationalPoint3(0.1, 2, 3, 4),
  new Box3([1, 2, 3], Point3.INFINITE),
  new Line3([1, 2, 3], [4, 5, 6]),
  Transform3.rotation(17, 'y'),
  new Polyline3([[0.1, -0, 3]]),
];

test.each(values)('$typeId comes back bit for bit', (value) => {
  const restored = restore(value.typeId, value.toState());
  expect(restored).toStrictEqual(value);
  expect([restored.equals(value), restored.hash()]).toEqual([true, value.hash()]);
  expect(values.filter((other) => other.equals(value))).toHaveLength(1);
});

test.each(values)('$typeId refuses a damaged state', ({ typeId }) => {
  const notNumbers = [2, 3, 4, 5, 6].flatMap((length) => [Array(length).fill(NaN), Array(length).fill(undefined)]);
  for (const state of [null, 'text', [], {}, new Float64Array(1), { points: new Float64Array(2) }, ...notNumbers]) {
    expect(errorOf(() => restore(typeId, state)).code).toBe('invalid-argument');
  }
});
