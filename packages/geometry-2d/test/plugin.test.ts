import type { State } from '@grafport/core';
import {
  Ellipse,
  geometry2dPlugin,
  Line,
  Point,
  Polygon,
  Polyline,
  RationalPoint,
  Rect,
  Transform,
} from '@grafport/geometry-2d';
import { collectibleTypes, createRegistry } from '@grafport/registry';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';

const registry = createRegistry(geometry2dPlugin);
const restore = (id: string, state: State) =>
  registry.get(collectibleTypes, id).fromState(state, { version: 1, registry });

const values = [
  new Point(-0, Infinity),
  new RationalPoint(0.1, 2, 3),
  new Rect(4, 3, 2, 1),
  new Line([1, 2], [3, 4]),
  new Ellipse([1, 2], 3, 4, -5),
  Transform.rotation(17, [1, 2]),
  new Polyline([[0.1, -0]]),
  new Polygon([[0.1, -0]]),
  new Polygon([[0.1, -0]], 'nonzero'),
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
