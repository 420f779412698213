import { ByteWriter } from '@grafport/core';
import { expect, it } from 'vitest';
import { splitBetweenSubpaths, withPauses } from '../src/write/long-values.js';

it('divides long path data between its subpaths, under the limit of libxml2', () => {
  const data = 'M1 1L2 2L3 4'.repeat(2e6);
  const pieces = splitBetweenSubpaths(data);
  expect(pieces.map((piece) => [piece[0], piece.length < 1e7])).toEqual(Array(3).fill(['M', true]));
  expect(pieces.join('') === data).toBe(true);
});

it('warns of a subpath that is past the limit', () => {
  const pieces = splitBetweenSubpaths(`M0 0${'L2 2'.repeat(3e6)}M1 1L2 2`);
  expect(pieces.map(({ length }) => length)).toEqual([12_000_004, 8]);
  const warnings: string[] = [];
  const markup = new ByteWriter().text(pieces.map((d) => `<path d="${d}"/>\n`).join(''));
  withPauses(markup, (message) => warnings.push(message));
  expect(warnings).toEqual([expect.stringContaining('librsvg')]);
});
