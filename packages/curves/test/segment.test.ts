import { Curve, Curve3, CurveBuilder, type ArcSegment, type Segment } from '@grafport/curves';
import { Ellipse } from '@grafport/geometry-2d';
import { Transform3 } from '@grafport/geometry-3d';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { build, descriptions, expectNear, parametersOf, raised, xy } from './fixtures.js';

const kinds = (curve: Curve): string[] => curve.segments().map(({ kind }) => kind);

function onlyArc<P>(segments: Segment<P, unknown>[]): ArcSegment<P> {
  expect(segments.map(({ kind }) => kind)).toEqual(['arc']);
  return segments[0] as ArcSegment<P>;
}

test('gives back any arc: refined, raised or at survey coordinates', () => {
  const cases = fc.record({
    offset: fc.constantFrom(0, 5e6),
    radius: fc.constantFrom(0.5, 30, 4000),
    ratio: fc.constantFrom(1, 0.99, 0.2),
    rotation: fc.integer({ min: -89, max: 89 }),
    from: fc.integer({ min: 1, max: 3599 }).map((tenths) => tenths / 10),
    sweep: fc.oneof(fc.integer({ min: 20, max: 360 }), fc.constant(360)),
    knots: fc.uniqueArray(
      fc.integer({ min: 1, max: 12 }).map((i) => i / 13),
      { maxLength: 5 },
    ),
  });
  fc.assert(
    fc.property(cases, ({ offset, radius, ratio, rotation, from, sweep, knots }) => {
      const ellipse = new Ellipse([offset + 3, offset - 7], radius, radius * ratio, ratio === 1 ? 0 : rotation);
      let curve = Curve.arc(ellipse, from, from + sweep);
      if (sweep <= 90) curve = raised(raised(curve));
      const arc = onlyArc(curve.refine(knots).segments());
      const tolerance = 1e-9 * radius + 1e-12 * offset;
      expectNear(arc.center, ellipse.center, tolerance);
      expectNear([arc.radiusX, arc.radiusY], [ellipse.radiusX, ellipse.radiusY], tolerance);
      expect(arc.radiusX === arc.radiusY).toBe(ratio === 1);
      expect(arc.sweep).toBeCloseTo(sweep, 8);
      expect(arc.startAngle).toBeCloseTo(from, offset ? 1 : 6);
      const found = new Ellipse(arc.center, arc.radiusX, arc.radiusY, arc.xAxis.angle());
      expectNear(found.evaluate(arc.startAngle), ellipse.evaluate(from), tolerance / 20);
      expectNear(found.evaluate(arc.endAngle), ellipse.evaluate(from + sweep), tolerance / 20);
    }),
    { numRuns: 500 },
  );
});

test.each([1e-7, 1e-4, -0.01, 0.4142, -1, 3, 500])('gives back a bulge of %f between lines', (bulge) => {
  for (const at of [0, 4e6]) {
    const builder = new CurveBuilder()
      .moveTo(at - 5, at)
      .lineTo(at, at)
      .bulgeTo(at + 30, at + 40, bulge);
    const [curve] = builder.cubicTo(at, at, at + 9, at + 1, at + 2, at + 8).curves();
    expect(kinds(curve)).toEqual(['line', 'arc', 'spline']);
    const arc = onlyArc(curve.segments().slice(1, 2));
    expect(arc.radiusX).toBe(arc.radiusY);
    expect(Math.tan((arc.sweep * Math.PI) / 720)).toBeCloseTo(bulge, 8);
    expectNear(arc.end, [at + 30, at + 40], 0);
  }
});

test('keeps apart arcs of different circles, and turns of the same one', () => {
  const sweeps = (builder: CurveBuilder): unknown[] =>
    builder
      .curves()[0]
      .segments()
      .map((s) => s.kind === 'arc' && s.sweep);
  const half = (): CurveBuilder => new CurveBuilder().moveTo(0, 0).bulgeTo(2, 0, 1);
  expect(sweeps(half().bulgeTo(0, 0, 1).bulgeTo(2, 0, 1))).toEqual([360, 180]);
  expect(sweeps(half().bulgeTo(0, 0, -1))).toEqual([180, -180]);
  expect(sweeps(half().bulgeTo(1e-6, 0, 1))).toEqual([180, 180]);
});

test('knows the half circle that is one rational cubic', () => {
  const half = new Curve({ order: 4, points: xy(1, 0, 1, 2, -1, 2, -1, 0), weights: [3, 1, 1, 3] });
  expect(onlyArc(half.segments())).toMatchObject({ startAngle: 0, sweep: 180, radiusX: expect.closeTo(1, 12) });
});

test('finds the plane of an arc in space', () => {
  const tilted = Curve3.arc(new Ellipse([0, 0], 2), 0, 270).transformBy(Transform3.rotation(150, 'x'));
  const arc = onlyArc(tilted.segments());
  expectNear(arc.xAxis.cross(arc.yAxis), [0, 0.5, Math.sqrt(0.75)]);
  expect([arc.startAngle, arc.sweep]).toEqual([0, -270]);
});

test('takes nothing for a line or an arc that is not one', () => {
  const conic = (weight: number): Curve =>
    new Curve({ order: 3, points: xy(0, 0, 1, 1, 2, 0), weights: [1, weight, 1] });
  const nearCircle = Curve.bezier([1, 0], [1, 0.5523], [0.5523, 1], [0, 1]);
  const edgeOn = new Curve({ order: 3, points: xy(0, 0, 3, 0, 1, 0), weights: [1, 0.5, 1] });
  for (const curve of [conic(1), conic(2), nearCircle, edgeOn]) expect(kinds(curve)).toEqual(['spline']);
});

test('keeps the vertices of a polyline, but not the knots of a smooth line', () => {
  const points = xy(0, 0, 1, 0, 2, 0, 5, 0);
  expect(kinds(new Curve({ order: 2, points }))).toEqual(['line', 'line', 'line']);
  expect(kinds(new Curve({ order: 3, points }))).toEqual(['line']);
});

test('covers any curve, with splines that keep their shape', () => {
  fc.assert(
    fc.property(descriptions(), (init) => {
      const curve = build(init);
      let reached = curve.minParameter;
      for (const segment of curve.segments()) {
        expect(segment.from).toBe(reached);
        expectNear(segment.start, curve.evaluate(reached), 1e-7);
        reached = segment.to;
        if (segment.kind !== 'spline') continue;
        for (const u of parametersOf(segment.curve, 5).slice(0, -1))
          expectNear(segment.curve.evaluate(u), curve.evaluate(u), 1e-7);
      }
      expect(reached).toBe(curve.maxParameter);
    }),
  );
});
