import { Curve, Curve3, CurveBuilder, joinCurves, Loop } from '@grafport/curves';
import { Ellipse, Polygon } from '@grafport/geometry-2d';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance, parametersOf, xy } from './fixtures.js';
import { FAMILIES, lensArcs, offsetsWell } from './rounded-outlines.js';

const arc = (x: number, y: number, radius: number, from: number, to: number): Curve =>
  Curve.arc(new Ellipse([x, y], radius), from, to);
const kindsOf = (curve: Curve | Curve3): string => String(curve.segments().map(({ kind }) => kind));

function expectWithin(pieces: Curve[], joined: Curve, tolerance: number): void {
  for (const point of pieces.flatMap((piece) => parametersOf(piece, 16).map((u) => piece.evaluate(u)))) {
    expect(distance(point, joined.evaluate(joined.nearestParametric(point)))).toBeLessThan(tolerance);
  }
}

describe('offset', () => {
  it.each(Object.keys(FAMILIES))('keeps its distance from an outline with %s', (family) => {
    fc.assert(
      fc.property(fc.nat(), fc.constantFrom(0.1, -0.1, 1, -1), (seed, by) =>
        offsetsWell(FAMILIES[family](seed), by, 0.001),
      ),
      { numRuns: 60 },
    );
  });

  it('gives the overlap of two smaller discs for a lens', () => {
    const arcs = [arc(-9, 0, 15, 306.869898, 53.130102), arc(13.416408, 0, 18, 138.189685, 221.810315)];
    const [lens] = joinCurves(arcs, 0.01);
    const path = lens.offset(0.1, 0.001);
    // Measured with Shapely.
    expect(path.arcLength()).toBeCloseTo(53.39, 2);
    expect(new Loop([path]).signedArea()).toBeCloseTo(170.702, 2);
    expect(path.intersect(lens)).toEqual([]);
  });

  it('shrinks a square whose last corner misses the first', () => {
    const path = Curve.fromPolyline(new Polygon(xy(0, 0, 20, 0, 20, 20, 0, 20, 0, -0.000001))).offset(1, 0.01);
    const measures = [path.arcLength(), new Loop([path]).signedArea(), ...path.bounds().toArray()];
    expect(measures).toEqual([72, 324, 1, 1, 19, 19].map((value) => expect.closeTo(value, 4) as number));
  });

  it('goes round a spike that is longer than the tolerance', () => {
    const spiked = Curve.fromPolyline(new Polygon(xy(0, 0, 9.999, 0, 10, -0.1, 10.001, 0, 20, 0, 20, 20, 0, 20)));
    expect(spiked.offset(-1, 0.01).bounds().top).toBeCloseTo(-1.1, 9);
  });
});

describe('joinCurves', () => {
  it('joins two rounded arcs as two circular arcs, and nothing else', () => {
    fc.assert(
      fc.property(fc.nat(), (seed) => {
        const { arcs } = lensArcs(seed);
        const [lens] = joinCurves(arcs, 0.01);
        expect([lens.closed, kindsOf(lens)]).toEqual([true, 'arc,arc']);
        for (const segment of lens.segments()) {
          if (segment.kind === 'arc') expect(segment.radiusX).toBeCloseTo(segment.radiusY, 9);
        }
        expectWithin(arcs, lens, 1e-5);
      }),
      { numRuns: 60 },
    );
  });

  it.each<[string, Curve[], string]>([
    ['arcs that overshoot', [arc(0, 0, 1, 0, 90.2), arc(0, -1, 2, 90, 180)], 'arc,arc'],
    ['arcs side by side', [arc(0, 0, 1, 0, 90), arc(0, -1, 2.004, 90, 180)], 'arc,arc'],
    ['an arc that nearly closes', [arc(0, 0, 1, 0, 359.9999)], 'arc,arc'],
    [
      'chains of lines and arcs',
      [
        new CurveBuilder().moveTo(0, 0).bulgeTo(4, 0, 0.5).lineTo(9.002, 0.001).curves()[0],
        new CurveBuilder().moveTo(9, 0).bulgeTo(11, 0, 1.5).lineTo(12, 5).curves()[0],
      ],
      'arc,line,arc,line',
    ],
    [
      'a long arc at the start of a chain',
      [arc(0, 0, 1, 0, 90.2), new CurveBuilder().moveTo(0, 1).bulgeTo(0, 9, -1.5).lineTo(5, 12).curves()[0]],
      'arc,arc,line',
    ],
  ])('needs no bridge for %s', (_, pieces, kinds) => {
    const [joined, ...rest] = joinCurves(pieces, 0.01);
    expect([kindsOf(joined), rest]).toEqual([kinds, []]);
    expectWithin(pieces, joined, 0.006);
  });

  it('joins arcs at different heights', () => {
    const halves = [Curve3.fromCurve(arc(0, 0, 1, 0, 180)), Curve3.fromCurve(arc(0, 0, 1.001, 180, 270), 0.001)];
    expect(joinCurves(halves, 0.01).map(kindsOf)).toEqual(['arc,arc']);
  });
});
