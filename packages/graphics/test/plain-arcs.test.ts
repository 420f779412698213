import { Curve, CurveBuilder } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isPlainlyLinesAndArcs } from '../src/model/plain-arcs.js';

/** A move along a circle about the origin, as an arc or as its chord. */
const moves = fc.array(fc.tuple(fc.integer({ min: -60, max: 170 }), fc.nat(4)), { minLength: 1, maxLength: 6 });
const power = (min: number, max: number) =>
  fc.noBias(fc.integer({ min: 4 * min, max: 4 * max })).map((n) => 10 ** (n / 4));
const noise = fc.oneof(fc.constant(0), power(-15, -8), power(-8, -1));

it('takes a curve for lines and circular arcs only if its segments are', () => {
  let proved = 0;
  fc.assert(
    fc.property(moves, power(-2, 3), power(0, 6), noise, noise, (list, radius, shift, bend, squash) => {
      const builder = new CurveBuilder().moveTo(radius, 0);
      let angle = 0;
      for (const [degrees, kind] of list) {
        const sweep = (degrees * Math.PI) / 180;
        angle += sweep;
        const bulge = kind === 0 ? 0 : Math.tan(sweep / 4) * (1 + kind * bend);
        builder.bulgeTo(radius * Math.cos(angle), radius * Math.sin(angle), bulge);
      }
      const curve = builder.curves()[0].transformBy(Transform.fromAffine([1, 0, 0, 1 + squash, shift, -shift]));
      if (!isPlainlyLinesAndArcs(curve)) return;
      proved++;
      for (const part of curve.segments()) {
        expect(part.kind).not.toBe('spline');
        if (part.kind === 'arc') expect(part.radiusY).toBe(part.radiusX);
      }
    }),
    { numRuns: Number(process.env.GRAFPORT_RUNS ?? 3000) },
  );
  expect(proved).toBeGreaterThan(500);
});

it('proves nothing of a parabola, or of conics whose knots blend them', () => {
  expect(isPlainlyLinesAndArcs(Curve.bezier([0, 0], [1, 1], [2, 0]))).toBe(false);
  const points = [[0, 0], [1, 0], [2, 0], [2, 1], [2, 2]]; // prettier-ignore
  expect(isPlainlyLinesAndArcs(new Curve({ degree: 2, points, knots: 'bezier' }))).toBe(true);
  expect(isPlainlyLinesAndArcs(new Curve({ degree: 2, points }))).toBe(false);
});
