import { Curve, Loop } from '@grafport/curves';
import { Rect, Transform } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import { expect, test } from 'vitest';
import { traced } from './fixtures.js';

const loop = new Loop([Curve.bezier([1, 1], [5, 1]), Curve.EMPTY, Curve.bezier([2, 3], [2, 8])], 'nonzero');

test('bounds hold curves that have no area, and ignore empty ones', () => {
  expect(loop.bounds()).toEqual(new Rect(1, 1, 5, 8));
  expect(new Loop([]).bounds()).toEqual(Rect.ZERO);
});

test('transforms and traces its curves', () => {
  const doubled = loop.transformBy(Transform.scaling(2));
  expect(doubled.fillRule).toBe('nonzero');
  expect(traced(doubled)).toEqual([
    ['move', 2, 2],
    ['line', 10, 2],
    ['move', 4, 6],
    ['line', 4, 16],
  ]);
});

test('refuses what is no curve or fill rule', () => {
  expect(errorOf(() => new Loop([{} as Curve])).message).toContain('curves[0]');
  expect(errorOf(() => new Loop([], 'odd' as 'nonzero')).message).toContain('fillRule');
});
