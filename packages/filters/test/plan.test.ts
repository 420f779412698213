import { FilterPlan, type Box } from '@grafport/filters/internal';
import { Rect, Transform } from '@grafport/geometry-2d';
import { Color, type FilterPrimitive } from '@grafport/imaging';
import { toFilterPrimitives } from '@grafport/imaging/internal';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitted } from '../src/picture.js';
import { greatestDifference, noisePixels } from './pictures.js';

const color = new Color(0.9, 0.5, 0.2, 0.7);
const convolve = {
  type: 'convolve',
  order: [3, 2],
  kernel: [1, 2, 0, 1, 3, 1],
  divisor: 8,
  bias: 0,
  target: [2, 0],
  preservesAlpha: false,
} as const;
const OPERATIONS: FilterPrimitive[] = [
  { type: 'blur', deviation: [1, 3] },
  { type: 'blur', deviation: [20, 0] },
  { type: 'offset', offset: [5, -3] },
  { type: 'drop-shadow', offset: [-4, 2], deviation: [2, 1], color },
  { type: 'dilate', radius: [2, 1] },
  { type: 'erode', radius: [1, 0] },
  { type: 'flood', color },
  { type: 'tile' },
  { type: 'merge' },
  { type: 'blend', mode: 'multiply' },
  { type: 'composite', operator: 'in' },
  { type: 'composite', operator: 'xor' },
  { type: 'displace', scale: 6, channels: ['a', 'a'], inputs: ['source', 'source-alpha'] },
  { type: 'diffuse-light', light: { type: 'point', position: [3, 4, 9] }, color, surfaceScale: 1, constant: 1 },
  { type: 'turbulence', frequency: [0.1, 0.2], octaves: 1, seed: 0, isFractal: true, stitches: true },
  ...(['wrap', 'duplicate', 'none'] as const).map((edges) => ({ ...convolve, edges })),
];

const side = fc.integer({ min: 1, max: 20 });
const rects = fc
  .tuple(fc.nat(20), fc.nat(20), side, side)
  .map(([x, y, width, height]) => new Rect(x, y, x + width, y + height));
const filters = fc
  .array(fc.tuple(fc.constantFrom(...OPERATIONS), fc.option(rects, { nil: undefined, freq: 2 })), {
    minLength: 1,
    maxLength: 4,
  })
  .map((steps) =>
    steps.map(([operation, region], at) => ({ inputs: [at ? at - 1 : 'source', 'source'], ...operation, region })),
  );

it('makes any part of a result as it makes the whole, from only the source that it asks for', () => {
  const region = new Rect(0, 0, 40, 40);
  const cut = (pixels: { box: Box; data: Int16Array }, box: Box) =>
    fitted({ ...pixels, space: 'srgb', tint: undefined }, box);
  const transforms = fc.constantFrom(Transform.IDENTITY, Transform.scaling(-1, [20, 20]));
  fc.assert(
    fc.property(filters, rects, rects, transforms, (given, bounds, wanted, transform) => {
      const primitives = toFilterPrimitives(given, 0);
      const source = { box: bounds, data: noisePixels(bounds.width * bounds.height, 5) };
      const whole = new FilterPlan(primitives, { region, transform, wanted: region }).run(cut(source, region));
      const plan = new FilterPlan(primitives, { region, transform, wanted, sourceBounds: bounds });
      const part = plan.run(cut(source, plan.sourceBox));
      // An 8-bit level is 128.
      expect(greatestDifference(cut(part, wanted).data, cut(whole, wanted).data)).toBeLessThan(64);
    }),
    { numRuns: 1000 },
  );
});

it('needs only what is near the wanted pixels of a vast region', () => {
  const primitives = toFilterPrimitives(
    [
      { type: 'blur', deviation: [1, 0] },
      { type: 'offset', offset: [10, 0] },
    ],
    0,
  );
  const plan = new FilterPlan(primitives, {
    region: new Rect(-1e9, -1e9, 1e9, 1e9),
    transform: Transform.IDENTITY,
    wanted: new Rect(0, 0, 50, 50),
  });
  expect(plan.sourceBox).toEqual({ left: -13, top: 0, right: 43, bottom: 50 });
  expect(plan.isWithinLimits).toBe(true);
});
