import { Curve, Curve3 } from '@grafport/curves';
import { Ellipse } from '@grafport/geometry-2d';
import { Line3, Transform3 } from '@grafport/geometry-3d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const circle = Curve.arc(new Ellipse([0, 0], 10), 0, 360);
const twisted = Curve3.bezier([0, 0, 0], [10, 0, 0], [10, 10, 0], [10, 10, 10]);
const angle = fc.integer({ min: 0, max: 359 });
const turns = fc.tuple(angle, angle).map(([x, z]) => Transform3.rotation(z, 'z').multiply(Transform3.rotation(x, 'x')));
const shift = Transform3.translation(3, -4, 5);

describe('the tools of the plane on a Curve3', () => {
  it('offsets to the left as seen from above, at the same height', () => {
    const inner = Curve3.fromCurve(circle, 7).offset(2, 1e-6);
    expect(inner.closed).toBe(true);
    expect(inner.arcLength()).toBeCloseTo(16 * Math.PI, 6);
    expect(inner.points().every(({ z }) => z === 7)).toBe(true);
  });

  it('offsets in any plane, to the side that the normal decides', () => {
    fc.assert(
      fc.property(turns, fc.constantFrom(3, -3), (turn, side) => {
        const tilted = Curve3.fromCurve(circle).transformBy(shift.multiply(turn));
        const parallel = tilted.offset(2, 1e-6, turn.transformPoint([0, 0, side]));
        expect(parallel.evaluate(parallel.minParameter).distanceTo([3, -4, 5])).toBeCloseTo(side > 0 ? 8 : 12, 6);
      }),
      { numRuns: 20 },
    );
  });

  it('turns an ellipse in any plane into circular arcs', () => {
    const ellipse = Curve3.arc(new Ellipse([0, 0], 10, 4), 0, 360);
    fc.assert(
      fc.property(turns, (turn) => {
        const placement = shift.multiply(turn);
        const arcs = ellipse.transformBy(placement).toArcs(1e-3);
        for (const segment of arcs.segments()) {
          expect(segment.kind === 'arc' && segment.radiusX / segment.radiusY).toBeCloseTo(1, 9);
          const { x, y, z } = placement.invert().transformPoint(arcs.evaluate((segment.from + segment.to) / 2));
          expect(Math.abs(Math.hypot(x / 10, y / 4) - 1)).toBeLessThan(1e-3 / 4);
          expect(z).toBeCloseTo(0, 9);
        }
      }),
      { numRuns: 10 },
    );
  });

  it('keeps a line, and the empty curve', () => {
    const line = Curve3.fromLine(new Line3([1, 2, 3], [4, 6, 15])).toArcs(1e-6);
    expect(line.segments().map(({ kind }) => kind)).toEqual(['line']);
    expect(line.evaluate(1).distanceTo([4, 6, 15])).toBeCloseTo(0, 9);
    expect(Curve3.EMPTY.toArcs(1).isEmpty()).toBe(true);
  });

  it('refuses a curve that is not flat, and a normal without a direction', () => {
    expect(errorOf(() => twisted.toArcs(0.01)).code).toBe('unsupported');
    expect(errorOf(() => twisted.offset(1, 0.01)).code).toBe('unsupported');
    expect(errorOf(() => Curve3.fromCurve(circle).offset(1, 0.01, [0, 0, 0])).code).toBe('invalid-argument');
  });
});
