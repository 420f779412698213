import { CurveBuilder, type Curve } from '@grafport/curves';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startingAt } from '../src/order/seam.js';

const coordinate = fc.integer({ min: -20, max: 20 });
const corners = fc.array(fc.tuple(coordinate, coordinate, fc.constantFrom(0, 0, 0.3, -1)), { minLength: 3 });

it('moves a ring’s seam, and keeps the point at every parameter', () => {
  fc.assert(
    fc.property(corners, fc.nat(), fc.constantFrom(0, 0, 0.01), fc.nat(4), (list, choice, past, order) => {
      const builder = new CurveBuilder().moveTo(30, 30);
      for (const [x, y, bulge] of list) builder.bulgeTo(x, y, bulge);
      const ring = builder.closePath().curves()[0].raiseOrder(order);
      const joints = ring.knots().filter((knot) => knot > 0 && knot < 1);
      const start = joints[choice % joints.length] + past;
      const turned = startingAt(ring, start) as Curve;
      expect([turned.closed, turned.isPinned(), turned.minParameter]).toEqual([true, true, start]);
      expect(turned.maxParameter).toBeCloseTo(start + 1, 12);
      for (let step = 0; step <= 50; step++) {
        const u = start + step / 50;
        expect(turned.evaluate(u).distanceTo(ring.evaluate(u % 1))).toBeLessThan(1e-9);
      }
    }),
  );
});
