import { Curve, CurveBuilder, joinCurves, Loop } from '@grafport/curves';
import { Group, Shape } from '@grafport/graphics';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { open, openEntities, points, repeated } from '../build-dxf.js';
import { drawnOf } from '../drawn.js';
import { AWKWARD_CURVES, OVAL_SLICES } from './samples.js';
import { audit, drawingOf, hasEzdxf, save, type Written } from './written.js';

const saveCurve = (curve: Curve) => save(drawingOf([new Shape(curve)]));
const samplesOf = (curve: Curve) =>
  Array.from({ length: 21 }, (_, at) =>
    curve.evaluate((curve.minParameter * (20 - at) + curve.maxParameter * at) / 20),
  );
const distanceTo = (curves: Curve[], point: ReturnType<Curve['evaluate']>) =>
  Math.min(...curves.map((curve) => curve.evaluate(curve.nearestParametric(point)).distanceTo(point)));

function expectPlainCubic(spline: Written): void {
  const knots = spline.numbers(40);
  expect([spline.numbers(71), spline.numbers(70)[0] & 7, spline.numbers(41)]).toEqual([[3], 0, []]);
  expect([knots[0], knots.at(-1)]).toEqual([knots[3], knots.at(-4)]);
}

async function expectSameCurve(bytes: Uint8Array, curve: Curve): Promise<void> {
  const { curves, length } = await open(bytes);
  expect(length / curve.arcLength()).toBeCloseTo(1, 8);
  for (const point of samplesOf(curve)) expect(distanceTo(curves as Curve[], point)).toBeLessThan(1e-7);
  expect(joinCurves(curves as Curve[], 1e-9).map(({ closed }) => closed)).toEqual([curve.closed]);
}

describe('line work', () => {
  it.each(Object.entries(AWKWARD_CURVES))('is exact, with only plain cubics, for %s', async (_, curve) => {
    const { bytes, ofType, notes } = await saveCurve(curve);
    ofType('SPLINE').forEach(expectPlainCubic);
    expect(notes).toEqual([]);
    await expectSameCurve(bytes, curve);
  });

  it.skipIf(!hasEzdxf)('has the same length in ezdxf', { timeout: 60_000 }, async () => {
    const curves = Object.values(AWKWARD_CURVES);
    const saved = await Promise.all(curves.map(saveCurve));
    expect(Object.values(audit(new Map(saved.map(({ bytes }, at) => [`${at}.dxf`, bytes]))))).toEqual(
      curves.map((curve) => ({ faults: [], length: expect.closeTo(curve.arcLength(), 4) as unknown })),
    );
  });

  it('is a chain that closes again, whatever the pieces of a path', { timeout: 60_000 }, async () => {
    const piece = fc.record({ kind: fc.nat(4), bend: fc.integer({ min: 1, max: 9 }) });
    await fc.assert(
      fc.asyncProperty(fc.array(piece, { minLength: 1, maxLength: 8 }), async (pieces) => {
        const path = new CurveBuilder().moveTo(0, -30).lineTo(0, 0);
        pieces.forEach(({ kind, bend }, at) => {
          const x = 10 * at + 10;
          if (kind === 0) path.lineTo(x, 0);
          else if (kind === 1) path.bulgeTo(x, 0, bend / 10);
          else if (kind === 2) path.conicTo(x - 3, bend, x, 0);
          else if (kind === 3) path.conicTo(x - 3, bend, x, 0, 0.6);
          else path.cubicTo(x - 8, bend, x - 1, -3, x, 0);
        });
        const [curve] = path.closePath().curves();
        const { bytes, ofType } = await saveCurve(curve);
        ofType('SPLINE').forEach(expectPlainCubic);
        for (const spline of ofType('SPLINE')) expect(spline.numbers(73)).toEqual([4]);
        await expectSameCurve(bytes, curve);
      }),
      { numRuns: 40, seed: 15 },
    );
  });

  it('stays one SPLINE if it is dashed', async () => {
    const curve = AWKWARD_CURVES['a quadratic path'];
    const { bytes, entities } = await save(drawingOf([new Shape(curve, { pen: { dash: [2, 1] } })]));
    expect(entities).toHaveLength(1);
    expectPlainCubic(entities[0]);
    await expectSameCurve(bytes, curve);
  });

  it.each([2, 3])('stays one SPLINE if a file had a closed one of degree %d', async (degree) => {
    const knots = degree === 2 ? [0, 0, 0, 1, 3, 4, 4, 4] : [0, 0, 0, 0, 1, 4, 4, 4, 4];
    const corners = points(10, [0, 0], [9, 0], [9, 9], [0, 7], [0, 0]);
    const { drawing, curves } = await openEntities([
      0,
      'SPLINE',
      70,
      1,
      71,
      degree,
      ...repeated(40, ...knots),
      ...corners,
    ]);
    const { bytes, entities } = await save(drawing);
    expect(entities).toHaveLength(1);
    expectPlainCubic(entities[0]);
    if (degree === 3) expect(entities[0].numbers(40, 10)).toEqual([...knots, 0, 9, 9, 0, 0]);
    await expectSameCurve(bytes, curves[0] as Curve);
  });

  it('keeps a high degree, with a note that names --arcs', async () => {
    const { entities, notes } = await saveCurve(Curve.bezier([0, 0], [1, 5], [2, -4], [3, 6], [4, 1], [5, 0]));
    expect(entities.map((spline) => spline.numbers(71))).toEqual([[5]]);
    expect(notes.map(({ lines }) => lines[0])).toEqual([expect.stringContaining('--arcs')]);
  });
});

describe('the outline of a fill', () => {
  const saveFill = (curve: Curve, role: 'text' | 'hatch') =>
    save(drawingOf([new Group([new Shape(new Loop([curve]), { fill: 'red' })], { role })]));

  it('is straight edges within 1/5000 of its size for a letter', async () => {
    const curve = AWKWARD_CURVES['a quadratic path'];
    const [hatch] = (await saveFill(curve, 'text')).entities;
    expect([hatch.numbers(92)[0] & 2, ...hatch.numbers(72)]).toEqual([2, 0]);
    const [xs, ys] = [10, 20].map((code) => hatch.numbers(code).slice(1));
    const edges = new Curve({ degree: 1, points: [...xs, xs[0]].map((x, at) => [x, ys[at % ys.length]] as const) });
    for (const point of samplesOf(curve)) expect(distanceTo([edges], point)).toBeLessThan(35 / 5000);
  });

  it('keeps edges of ellipses that turn both ways', async () => {
    const [wave] = new CurveBuilder()
      .moveTo(0, 0)
      .conicTo(0, 3, 8, 3, 0.5)
      .conicTo(20, 3, 20, 9, 0.5)
      .lineTo(20, 0)
      .closePath()
      .curves();
    const { bytes, entities } = await saveFill(wave, 'hatch');
    expect(entities[0].numbers(73)).toEqual([0, 1]);
    const [{ area }] = drawnOf((await open(bytes)).drawing);
    expect(area.signedArea()).toBeCloseTo(new Loop([wave]).signedArea(), 8);
  });

  it.each(OVAL_SLICES)('has exact edges of ellipses for a hatch', async (curve) => {
    const { bytes, entities } = await saveFill(curve, 'hatch');
    expect(entities[0].numbers(72)).toEqual([3, 1]);
    const areas: number[] = [];
    (await open(bytes)).drawing.draw({ drawShape: (loop) => void areas.push(Math.abs((loop as Loop).signedArea())) });
    const sweep = (230 * Math.PI) / 180;
    expect(areas).toEqual([expect.closeTo((20 * 10 * (sweep - Math.sin(sweep))) / 2, 8)]);
  });
});
