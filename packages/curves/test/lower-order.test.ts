import { Curve } from '@grafport/curves';
import { errorOf } from '@grafport/testing';
import { expect, it } from 'vitest';
import { xy } from './fixtures.js';

it('names a span that has no room for the knots of a lower order', () => {
  const end = 1 + Number.EPSILON;
  const curve = new Curve({ order: 3, points: xy(0, 0, 50, 100, 100, 0), knots: [1, 1, 1, end, end, end] });
  const { code, message } = errorOf(() => curve.approximateLowerOrder(2));
  expect(code).toBe('out-of-range');
  expect(message).toContain('span at 1 is too narrow');
});
