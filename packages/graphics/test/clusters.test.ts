import { runAtOnce } from '@grafport/core';
import { Curve, Curve3 } from '@grafport/curves';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { clustersOf as clustersInTurns, endsOf } from '../src/steps/machining/clusters.js';

const clustersOf = (items, tolerance: number) => runAtOnce(clustersInTurns(items, tolerance));

describe('clusters of loose pieces', () => {
  it('hold any two ends that are near, and no two pieces that nothing links', () => {
    const coordinate = fc.tuple(fc.integer({ min: -2, max: 2 }), fc.constantFrom(0, -0, 0.02, -0.02));
    const point = fc.array(coordinate, { minLength: 3, maxLength: 3 });
    fc.assert(
      fc.property(fc.array(fc.tuple(point, point), { minLength: 2, maxLength: 40, size: 'max' }), (lines) => {
        const items = lines.map((ends) => ({
          curve: Curve3.bezier(...ends.map((end) => end.map(([whole, noise]) => whole + noise))),
          places: ends.map((end) => end.map(([whole]) => whole).join()),
        }));
        const linked = new Set(items.slice(0, 1));
        for (const { places } of linked) {
          for (const item of items) if (item.places.some((place) => places.includes(place))) linked.add(item);
        }
        expect(clustersOf(items, 0.1)[0]).toEqual(items.filter((item) => linked.has(item)));
      }),
    );
  });

  it('end where the curve does, even if its outer control points have no effect', () => {
    const points = [[9, 9], [0, 0], [1, 0], [7, 7]]; // prettier-ignore
    const ends = endsOf(new Curve({ degree: 1, points, knots: [0, 0, 0, 1, 1, 1] }));
    expect(ends.map((end) => end.toArray())).toEqual(points.slice(1, 3));
  });
});
