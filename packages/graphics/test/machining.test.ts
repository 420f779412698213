import { rejectionOf } from '@grafport/testing';
import fc from 'fast-check';
import * as g from 'grafport';
import { describe, expect, it } from 'vitest';

async function prepared(graphics: g.Graphic[], options: g.Options, init: Partial<g.DrawingInit> = {}) {
  const given = new g.Drawing({ root: new g.Group(graphics), unit: 'mm', ...init });
  const { bytes, notes, warnings } = await g.write(given, 'graf', { options });
  const drawing = (await g.read(bytes)).value as g.Drawing;
  const curves = Array.from(drawing.curves(), ({ curve }) => curve as g.Curve);
  return { given, drawing, curves, warnings, report: notes[0]?.data, lines: notes[0]?.lines };
}

type Corner = [number, number];
const CORNERS: Corner[] = [
  [0, 0],
  [10, 0],
  [10, 10],
  [0, 10],
];
const line = (from: Corner, to: Corner, bundle?: g.BundleLike) => new g.Shape(new g.Line(from, to), bundle);
const side = (at: number, bundle?: g.BundleLike) => line(CORNERS[at], CORNERS[(at + 1) % 4], bundle);
const JOIN = { join: 0.01 };

function greatestDifference(a: g.Drawing, b: g.Drawing): number {
  const [first, second] = [a, b].map((drawing) => g.render(drawing, { width: 60, background: 'white' }).data);
  return Math.max(...Array.from(first, (value, at) => Math.abs(value - second[at])));
}

describe('join', () => {
  it('closes a square from its sides in any order and direction, and drops their copies', async () => {
    const copies = fc.array(fc.tuple(fc.nat(3), fc.boolean()), { maxLength: 4 });
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), copies, async (order, extra) => {
        const again = extra.map(([at, isReversed]) =>
          isReversed ? line(CORNERS[(at + 1) % 4], CORNERS[at]) : side(at),
        );
        const { curves, report, warnings } = await prepared([...again, ...order.map((at) => side(at))], JOIN);
        expect(report).toMatchObject({ closed: 1, open: 0, duplicates: extra.length });
        expect([curves.length, curves[0].arcLength(), warnings]).toEqual([1, expect.closeTo(40, 9), []]);
      }),
      { numRuns: 20 },
    );
  });

  it('drops reversed curves and closed paths that start elsewhere, but not an arc on the same ends', async () => {
    const cubic = g.Curve.bezier([20, 0], [21, 5], [27, 3], [30, 0]);
    const circle = new g.Ellipse([50, 0], 5);
    const geometries = [cubic, cubic.reverseDirection(), new g.Polygon(CORNERS), new g.Polygon([...CORNERS].reverse())];
    const shapes = [...geometries, g.Curve.arc(circle, 0, 90), g.Curve.arc(circle, 90, 360)].map(
      (one) => new g.Shape(one),
    );
    expect((await prepared(shapes, JOIN)).report).toMatchObject({ closed: 2, open: 1, duplicates: 2 });
  });

  it('measures after a block’s scale, and leaves other layers, hidden layers and roles alone', async () => {
    const block = new g.Group([line([0, 0], [1, 0]), line([1.005, 0], [2, 0])]);
    const others = [{ layer: 'other' }, { layer: 'off' }, { role: 'text' as const }].map(
      (init) => new g.Group([line([2, 0], [3, 0])], init),
    );
    const { report, drawing } = await prepared([block, block.scaleBy(10).translateBy([0, 5]), ...others], JOIN, {
      layers: [{ name: 'off', visible: false }],
    });
    expect(report).toMatchObject({ closed: 0, open: 4, duplicates: 0 });
    expect(drawing.itemCount).toBe(6);
  });

  it('joins across widths, and across colours only to close a path', async () => {
    const [red, wide, blue] = [{ paint: 'red' }, { paint: 'red', width: 1 }, { paint: 'blue' }].map((pen) => ({ pen }));
    const open = await prepared([side(0, red), side(1, wide), side(2, blue)], JOIN);
    expect([open.report?.open, open.warnings]).toEqual([2, []]);
    const closed = await prepared([side(0, red), side(1, red), side(2, red), side(3, blue)], JOIN);
    expect(closed.report).toMatchObject({ closed: 1, open: 0 });
    expect(closed.warnings).toEqual([{ message: expect.stringMatching(/different colours/) as string, count: 1 }]);
    const scored = await prepared([...[0, 1, 2, 3].map((at) => side(at, red)), line([0, 0], [10, 10], blue)], JOIN);
    expect([scored.report?.closed, scored.report?.open, scored.warnings]).toEqual([1, 1, []]);
  });

  it('keeps fills, scaled pens and clips as they look', async () => {
    // Its edges lie between pixels, so that two caps cover exactly what one corner does.
    const pen = { paint: 'navy', width: 1, cap: 'square' } as const;
    const halves = [
      [10, 0],
      [0, 10],
    ].map(
      (corner) =>
        new g.Shape(new g.Polyline([[0, 0], corner as Corner, [10, 10]]), {
          fill: corner[0] ? 'gold' : 'pink',
          pen: null,
        }),
    );
    const strokes = new g.Group(
      [side(0), side(1)].map((one) => one.translateBy([-2, 2])),
      { bundle: { pen } },
    );
    const group = new g.Group([...halves, strokes], {
      clip: new g.Rect(0, 0, 10, 8),
      transform: g.Transform.scaling(3),
    });
    const { given, drawing, report } = await prepared([group], JOIN, { page: new g.Rect(0, 0, 30, 30) });
    expect(report).toMatchObject({ closed: 1, open: 1 });
    expect(greatestDifference(given, drawing)).toBeLessThanOrEqual(1);
  });

  it('lists only so many open ends', async () => {
    const { lines } = await prepared(
      Array.from({ length: 30 }, (_, y) => line([0, y], [1, y])),
      JOIN,
    );
    expect(lines).toHaveLength(22);
    expect([lines[1], lines[21]]).toEqual(['Open ends at (0, 0) and (1, 0) mm', 'The ends of 10 more are not listed']);
  });
});

describe('arcs', () => {
  it.each([
    [1, 1],
    [100, 100],
    [100, 30],
  ])('holds its tolerance in a block scaled by %d and %d', async (x, y) => {
    const block = new g.Group([
      new g.Shape(g.Curve.bezier([0, 0], [1, 2], [2, -1], [3, 1])),
      new g.Shape(new g.Ellipse([0, 0], 1)),
    ]);
    const { given, curves } = await prepared([block, block.scaleBy([x, y])], { arcs: 0.01 });
    const exact = Array.from(given.curves(), ({ curve }) => curve as g.Curve);
    expect(curves).toHaveLength(4);
    curves.forEach((curve, at) => {
      expect(
        curve
          .segments()
          .filter((part) => part.kind === 'spline' || (part.kind === 'arc' && part.radiusX !== part.radiusY)),
      ).toEqual([]);
      for (let step = 0; step <= 200; step++) {
        const point = curve.evaluate(curve.minParameter + (step / 200) * (curve.maxParameter - curve.minParameter));
        expect(exact[at].evaluate(exact[at].nearestParametric(point)).distanceTo(point)).toBeLessThanOrEqual(0.01);
      }
    });
  });

  it('keeps a block shared', async () => {
    const block = new g.Group([new g.Shape(new g.Ellipse([0, 0], 2, 1))]);
    const { drawing } = await prepared(
      [30, 50].map((angle) => new g.Group([block]).rotateBy(angle)),
      { arcs: 0.01 },
    );
    const [first, second] = drawing.root.children as g.Group[];
    expect(first.children[0]).toBe(second.children[0]);
  });
});

it.each(['join', 'arcs'])('%s refuses a bad tolerance, and more items than the limit', async (name) => {
  expect((await rejectionOf(prepared([], { [name]: 0 }))).message).toContain(name);
  const drawing = new g.Drawing({ root: new g.Group([side(0), side(1)]) });
  expect((await rejectionOf(g.write(drawing, 'graf', { options: { [name]: 1 }, limits: { maxItems: 1 } }))).code).toBe(
    'limit',
  );
});
