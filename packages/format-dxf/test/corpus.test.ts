import { Curve3, type Curve } from '@grafport/curves';
import { corpusFiles, hasCorpus, readCorpusFile, readCorpusJson } from '@grafport/testing';
import { describe, expect, it } from 'vitest';
import { open } from './build-dxf.js';

interface Expected {
  length: number;
  bounds: number[];
  points: [number, number][];
}

const expectations = readCorpusJson('dxf', 'expected.json') as Record<string, Expected | null>;

function boundsOf(curves: Curve[]): number[] {
  const { left, top, right, bottom } = curves.map((curve) => curve.bounds()).reduce((all, one) => all.extendTo(one));
  return [left, top, right, bottom];
}

/** The points that are not on the curve. */
function pointsOff(curve: Curve, points: Expected['points'], tolerance: number): Expected['points'] {
  const { left, top, right, bottom } = curve.bounds();
  return points.filter(([x, y]) => {
    if (Math.max(left - x, x - right, top - y, y - bottom) > tolerance) return true;
    return curve.evaluate(curve.nearestParametric([x, y])).distanceTo([x, y]) > tolerance;
  });
}

describe.skipIf(!hasCorpus)('the DXF corpus', () => {
  const names = corpusFiles('dxf', '.dxf');

  it('has an expectation for every file', () => {
    expect(names.toSorted()).toEqual(Object.keys(expectations).toSorted());
  });

  it.each(names)('reads %s', async (name) => {
    const { curves, length } = await open(readCorpusFile('dxf', name));
    const expected = expectations[name];
    // There is no agreed answer, but the file must open.
    if (!expected) return expect(length).toBeGreaterThanOrEqual(0);

    expect(Math.abs(length / expected.length - 1)).toBeLessThan(1e-6);
    const fromAbove = curves.map((curve) => (curve instanceof Curve3 ? curve.toCurve() : curve));
    const [left, bottom, right, top] = expected.bounds;
    const tolerance = 1e-6 * Math.max(right - left, top - bottom);
    boundsOf(fromAbove).forEach((side, index) =>
      expect(Math.abs(side - expected.bounds[index])).toBeLessThan(tolerance),
    );
    expect(fromAbove.reduce((rest, curve) => pointsOff(curve, rest, tolerance), expected.points)).toEqual([]);
  });
});
