import { parseLength } from '@grafport/core';
import { expect, it } from 'vitest';

it.each([
  [2.5, 2.5, undefined],
  [' 2.5 ', 2.5, undefined],
  ['0.2mm', 0.2, 'mm'],
  ['.5 Inches', 0.5, 'in'],
  ['1/8"', 0.125, 'in'],
  ["3'", 3, 'ft'],
  ['-1e3 µm', -1000, 'um'],
  ['2 metres', 2, 'm'],
  ['4us-ft', 4, 'us-ft'],
  ['1Gm', 1, 'Gm'],
])('%j is a length', (given, value, unit) => {
  expect(parseLength(given)).toEqual({ value, unit });
});

it.each(['', 'mm', '1/0in', '1,5mm', '2 constructor', '1 1/2in', '1e999', NaN, Infinity, true, [1]])(
  '%j is none',
  (given) => {
    expect(() => parseLength(given, 'kerf')).toThrow(/^kerf must be a number, or one with a unit/);
  },
);
