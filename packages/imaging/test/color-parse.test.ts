import { Color } from '@grafport/imaging';
import { expect, it } from 'vitest';

it('parses a CSS colour, and gives undefined for other text', () => {
  expect([' Red ', '#00f0', 'nope', ''].map(Color.parse)).toEqual([
    new Color(1, 0, 0),
    new Color(0, 0, 1, 0),
    undefined,
    undefined,
  ]);
});
