import { CurveBuilder, type Curve } from '@grafport/curves';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { operandOf, type Operand } from '../src/contours.js';
import { snapOf, styleOf } from '../src/offset/offset-area.js';
import { RawOffset } from '../src/offset/raw-offset.js';
import { loneRingOf } from '../src/overlay/lone-ring.js';
import { ANY, overlay } from '../src/overlay/overlay.js';
import { Workspace } from '../src/workspace.js';

type Corner = readonly [x: number, y: number, bulge?: number];

function outlineOf(corners: readonly Corner[]): Curve {
  const builder = new CurveBuilder().moveTo(corners[0][0], corners[0][1]);
  corners.forEach(([, , bulge = 0], at) => {
    const [x, y] = corners[(at + 1) % corners.length];
    builder.bulgeTo(x, y, bulge);
  });
  return builder.closePath().curves()[0];
}

const between = (least: number, most: number) =>
  fc.noBias(fc.integer({ min: 0, max: 10_000 })).map((step) => least + ((most - least) * step) / 10_000);
const bulge = fc.oneof(fc.constant(0), fc.constant(0), fc.constantFrom(1, -1, Math.SQRT2 - 1), between(-0.6, 0.6));
/** On a small grid, edges often touch, cross and lie on each other, or miss by about the tolerance. */
const onGrid = fc.tuple(fc.nat(4), fc.constantFrom(0, 0, 0, 3e-6, -1e-5, 1e-4)).map(([whole, noise]) => whole + noise);
const tangles = fc.array(fc.tuple(onGrid, onGrid, bulge), { minLength: 2, maxLength: 6 });
const stars = fc
  .tuple(fc.array(fc.tuple(between(2, 6), bulge), { minLength: 2, maxLength: 12 }), fc.constantFrom(1, -1))
  .map(([rays, sense]) =>
    rays.map(([radius, bend], at): Corner => {
      const angle = (sense * 2 * Math.PI * at) / rays.length;
      return [radius * Math.cos(angle), radius * Math.sin(angle), bend];
    }),
  );

/** Whether there is a lone ring. If so, it is held to the overlay's. */
function compare(operand: Operand, workspace: Workspace): boolean {
  const ring = loneRingOf(operand, snapOf(workspace));
  if (!ring) return false;
  const rings = overlay([operand], ANY, workspace, snapOf(workspace));
  expect(rings).toHaveLength(1);
  expect(ring.area).toBeCloseTo(rings[0].area, 4);
  expect(ring.curve).toBe(rings[0].curve);
  expect(ring.isReversed).toBe(rings[0].isReversed);
  expect(ring.spans).toEqual(rings[0].spans);
  return true;
}

describe('the ring of a contour that stays clear of itself', () => {
  it('is the one that an overlay finds, before and after an offset', () => {
    let [sources, offsets] = [0, 0];
    fc.assert(
      fc.property(fc.oneof(tangles, stars), fc.oneof(between(-0.1, 0.1), between(-3, 3)), (corners, distance) => {
        const operand = operandOf('area', outlineOf(corners));
        const workspace = new Workspace(operand.contours, {});
        if (compare(operand, workspace)) sources++;
        const raw = new RawOffset(styleOf(workspace, distance, 'round')).addSpans(operand.contours[0].spans);
        if (compare({ contours: raw.finish(), fillRule: 'positive' }, workspace)) offsets++;
      }),
      { numRuns: Number(process.env.GRAFPORT_RUNS ?? 1500) },
    );
    expect(sources).toBeGreaterThan(200);
    expect(offsets).toBeGreaterThan(30);
  });

  // prettier-ignore
  it.each<[string, Corner[], number]>([
    ['a circle', [[1, 0, 1], [-1, 0, 1]], Math.PI],
    ['a slot', [[0, 0], [5, 0, 1], [5, 2], [0, 2, 1]], 10 + Math.PI],
    ['a notched plate', [[0, 0], [1, 0], [1, 2], [2, 2], [2, 0], [9, 0], [9, 3], [0, 3]], 25],
  ])('is found for %s', (_, corners, area) => {
    expect(loneRingOf(operandOf('area', outlineOf(corners)), 1e-5)?.area).toBeCloseTo(area, 12);
  });
});
