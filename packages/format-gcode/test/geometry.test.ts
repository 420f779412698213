import { rejectionOf } from '@grafport/testing';
import fc from 'fast-check';
import { Curve, CurveBuilder, Ellipse, Line, Rect, Shape } from 'grafport';
import { describe, expect, it } from 'vitest';
import { drawingOf, job, LASER, writeAlone } from './jobs.js';
import { hasRs274, interpret, pointOn, rs274, totalLength } from './moves.js';

const cutsOf = (bytes: Uint8Array) => interpret(new TextDecoder().decode(bytes)).filter(({ isRapid }) => !isRapid);

describe('arcs', () => {
  const within = (min: number, max: number) =>
    fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
  const arcs = fc
    .record({
      start: fc.tuple(within(-500, 500), within(-500, 500)),
      radius: within(-4, 8).map((power) => 10 ** power),
      angle: within(0, 2 * Math.PI),
      share: fc.oneof(
        within(-6, 0).map((power) => 10 ** power),
        within(-7, -1).map((power) => 1 - 10 ** power),
      ),
      turn: fc.constantFrom(1, -1),
    })
    .map(({ start, radius, angle, share, turn }) => {
      const sweep = turn * share * Math.min(2 * Math.PI, 2000 / radius);
      const [x, y] = [start[0] - radius * Math.cos(angle), start[1] - radius * Math.sin(angle)];
      const at = (part: number) =>
        [x + radius * Math.cos(angle + part * sweep), y + radius * Math.sin(angle + part * sweep)] as const;
      const builder = new CurveBuilder().moveTo(...at(0));
      for (const part of [1, 2, 3]) builder.bulgeTo(...at(part / 3), Math.tan(sweep / 12));
      return { x, y, radius, length: Math.abs(sweep) * radius, curve: builder.curves()[0] };
    });

  it('of any radius and sweep stay on their circle, at their length, whichever way y points', async () => {
    const property = fc.asyncProperty(arcs, fc.boolean(), async ({ x, y, radius, length, curve }, isDown) => {
      const sheet = isDown ? ({ yAxis: 'down', page: new Rect(0, 0, 100, 100) } as const) : {};
      const cuts = cutsOf(await writeAlone(drawingOf([new Shape(curve)], sheet), LASER));
      expect(Math.abs(totalLength(cuts) - length)).toBeLessThan(0.012);
      for (const [atX, atY] of cuts.flatMap((cut) => [pointOn(cut, 0.5), pointOn(cut, 1)])) {
        expect(Math.abs(Math.hypot(atX - x, (isDown ? 100 - atY : atY) - y) - radius)).toBeLessThan(0.003);
      }
    });
    await fc.assert(property, { numRuns: 1000 });
  });

  it.skipIf(!hasRs274)('are all taken by LinuxCNC, and none becomes a full circle', async () => {
    const sample = fc.sample(arcs, 2000);
    const bytes = await writeAlone(drawingOf(sample.map(({ curve }) => new Shape(curve))), LASER);
    const length = sample.reduce((sum, arc) => sum + arc.length, 0);
    expect(Math.abs(totalLength(rs274(bytes).filter(({ isRapid }) => !isRapid)) - length)).toBeLessThan(1);
  });

  it('make a circle of two halves', async () => {
    const { cuts } = await job(drawingOf([new Shape(new Ellipse([10, 20], 5, 5))]), LASER);
    expect(cuts.map(({ arc }) => [arc.x, arc.y])).toEqual([
      [10, 20],
      [10, 20],
    ]);
    expect(totalLength(cuts)).toBeCloseTo(10 * Math.PI, 6);
  });

  it('are fitted to an ellipse or a spline that no step has changed', async () => {
    const parabola = Curve.bezier([0, 0], [10, 0], [20, 40]).raiseOrder(5);
    const points = async (shape: Shape) =>
      cutsOf(await writeAlone(drawingOf([shape]), LASER)).map((cut) => pointOn(cut, 0.4));
    const onEllipse = await points(new Shape(new Ellipse([0, 0], 20, 10)));
    const onParabola = await points(new Shape(parabola));
    expect(Math.min(onEllipse.length, onParabola.length)).toBeGreaterThan(4);
    for (const [x, y] of onEllipse) expect(Math.hypot(x / 20, y / 10)).toBeCloseTo(1, 2.9);
    for (const [x, y] of onParabola) expect(Math.abs(y - (x * x) / 10) / Math.hypot(1, x / 5)).toBeLessThan(0.007);
  });
});

describe('coordinates', () => {
  const line = [new Shape(new Line([1, 2], [3, 5]))];
  const ends = async (init: Parameters<typeof drawingOf>[1], options = {}) => {
    const [{ from, to }] = (await job(drawingOf(line, init), { ...LASER, ...options })).cuts;
    return [from.x, from.y, to.x, to.y];
  };

  it('are the drawing’s, in millimetres', async () => {
    expect(await ends({})).toEqual([1, 2, 3, 5]);
    expect(await ends({ unit: 'in' })).toEqual([25.4, 50.8, 76.2, 127]);
    expect(await ends({ yAxis: 'down' })).toEqual([1, 5, 3, 2]);
  });

  it('start at a page’s bottom left corner, unless an origin is given', async () => {
    const page = new Rect(-10, -20, 30, 40);
    expect(await ends({ page })).toEqual([11, 22, 13, 25]);
    expect(await ends({ page, yAxis: 'down' })).toEqual([11, 38, 13, 35]);
    expect(await ends({ page }, { origin: 'bottom-left' })).toEqual([0, 0, 2, 3]);
    expect(await ends({ page, yAxis: 'down' }, { origin: 'bottom-left' })).toEqual([0, 3, 2, 0]);
    expect(await ends({ page, unit: 'cm' }, { origin: 'center', margin: 1 })).toEqual([-9, -14, 11, 16]);
  });

  it('have no exponent and no -0', async () => {
    const { text } = await job(drawingOf([new Shape(new Line([-1e-7, 0.05], [-4321098765.4321, 100.0004]))]), LASER);
    expect(text).toContain('G0 X0 Y0.05\nM3 S900\nG1 X-4321098765.432 Y100 F600\n');
    const far = drawingOf([new Shape(new Line([0, 0], [1e21, 0]))]);
    expect((await rejectionOf(writeAlone(far, LASER))).message).toContain('too far for G-code');
  });

  it('must stay on the bed, between the ends of an arc too', async () => {
    const arch = (bulge: number) =>
      drawingOf([new Shape(new CurveBuilder().moveTo(0, 10).bulgeTo(40, 10, bulge).curves()[0])]);
    await job(arch(-1), { ...LASER, bed: '40x30' });
    await job(arch(0.5), { ...LASER, bed: '4x1cm' });
    const { message } = await rejectionOf(job(arch(-1), { ...LASER, bed: '40x29.99' }));
    expect(message).toMatch(/^The move G2 X40 Y10 I20 J0 reaches 20, 30, outside the bed of 40 × 29.99 mm.*--margin/);
    expect((await rejectionOf(job(arch(1), { ...LASER, bed: '40x30' }))).message).toContain('reaches 20, -10');
    await job(arch(1), { ...LASER, bed: '50x30', margin: 10 });
    expect((await rejectionOf(job(drawingOf(line), { ...LASER, bed: '2x9' }))).message).toContain('G1 X3 Y5');
  });
});
