import { Curve } from '@grafport/curves';
import { errorOf } from '@grafport/testing';
import { describe, expect, test } from 'vitest';
import { xy } from './fixtures.js';

const zigzag = xy(0, 0, 1, 3, 2, -3, 3, 3, 4, -3, 5, 0);
const lead = Curve.bezier([-1, 0], [0, 0]);

describe.each([1e-9, 1e-13, 1e-20])('a curve with spans %d wide keeps its shape', (width) => {
  const steps = new Curve({ order: 2, points: xy(0, 0, 1, 0, 1, 5, 9, 5), knots: [0, 0, width, 3 * width, 1, 1] });
  const cubic = new Curve({ order: 4, points: zigzag, knots: [0, 0, 0, 0, width, 3.3 * width, 1, 1, 1, 1] });

  test.each([
    ['reverseDirection', (curve: Curve) => curve.reverseDirection(), 0],
    ['concatenate', (curve: Curve) => lead.concatenate(curve), 1],
    ['makeCompatible', (curve: Curve) => Curve.makeCompatible(lead.withKnots([1, 1, 2, 2]), curve)[1], 0],
  ])('under %s', (_, edit, addedLength) => {
    expect(edit(steps).arcLength()).toBeCloseTo(14 + addedLength, 9);
    const edited = edit(cubic);
    expect(edited.arcLength()).toBeCloseTo(cubic.arcLength() + addedLength, 9);
    expect(edited.nextDiscontinuity(0)).toBe(edited.numberOfKnots - 1);
  });
});

test('reversing keeps symmetric knots, so reversing twice gives an equal curve', () => {
  for (const knots of ['pinned', 'floating'] as const) {
    const curve = new Curve({ order: 4, points: zigzag, knots });
    expect(curve.reverseDirection().knots()).toEqual(curve.knots());
    expect(curve.reverseDirection().reverseDirection().equals(curve)).toBe(true);
  }
});

test('a narrow span that holds little of the curve costs no control points', () => {
  const curve = new Curve({ order: 4, points: zigzag }).insertKnot(1e-12);
  expect(curve.reverseDirection().points()).toEqual(curve.points().reverse());
});

test('a range with too few numbers in it for the knots is refused', () => {
  const far = lead.withKnots([0, 0, 2 ** 52, 2 ** 52]);
  expect(errorOf(() => far.concatenate(new Curve({ order: 2, points: zigzag }))).code).toBe('out-of-range');
});
