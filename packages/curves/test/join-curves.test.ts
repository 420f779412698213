import { Curve, Curve3, joinCurves } from '@grafport/curves';
import { Ellipse, Point } from '@grafport/geometry-2d';
import { errorOf, seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { build, descriptions, distance, parametersOf } from './fixtures.js';

const line = (x0: number, y0: number, x1: number, y1: number): Curve => Curve.bezier([x0, y0], [x1, y1]);
const square = (x: number, y: number): Curve[] => [
  line(x, y, x + 1, y),
  line(x + 1, y, x + 1, y + 1),
  line(x + 1, y + 1, x, y + 1),
  line(x, y + 1, x, y),
];
const summary = (curves: Curve[]): string[] =>
  curves.map((curve) => `${curve.closed ? 'closed' : 'open'} ${curve.arcLength().toFixed(1)}`).sort();

function scramble(curves: Curve[], seed: number): Curve[] {
  const random = seededRandom(seed);
  return curves
    .map((curve) => ({ curve: random() < 0.5 ? curve : curve.reverseDirection(), key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ curve }) => curve);
}

describe('joinCurves', () => {
  it.each([
    ['a square', square(0, 0), ['closed 4.0']],
    ['a square with a tail', [...square(0, 0), line(0, 0, -2, 0)], ['closed 4.0', 'open 2.0']],
    ['squares that share a corner', [...square(0, 0), ...square(1, 1)], ['closed 4.0', 'closed 4.0']],
    [
      'a loop whose gap is wider than that to a tail',
      [...square(0, 0).slice(1), line(0.005, 0, 1, 0), line(0, 0, -2, 0)],
      ['closed 4.0', 'open 2.0'],
    ],
    ['the nearer of two', [line(-1, 0, 0, 0), line(0.001, 0, 2, 0), line(0, 0.005, 0, 5)], ['open 3.0', 'open 5.0']],
    ['a gap of the tolerance', [line(0, 0, 1, 0), line(1.01, 0, 2, 0)], ['open 2.0']],
    ['no wider gap', [line(0, 0, 1, 0), line(1.011, 0, 2, 0)], ['open 1.0', 'open 1.0']],
    ['points and specks', [...square(0, 0), line(1, 1, 1, 1), line(0.001, 0, 0.002, 0)], ['closed 4.0']],
    ['short pieces', Array.from({ length: 100 }, (_, i) => line(i / 500, 0, (i + 0.9) / 500, 0)), ['open 0.2']],
    ['no speck to itself', [line(0, 0, 0.001, 0)], ['open 0.0']],
  ])('joins %s in any order and direction', (_, pieces, expected) => {
    for (let seed = 0; seed < 20; seed++) expect(summary(joinCurves(scramble(pieces, seed), 0.01))).toEqual(expected);
  });

  it('keeps lines and arcs among cubics, across gaps', () => {
    const pieces = [
      Curve.arc(new Ellipse(new Point(0, 0), 1), 0, 90),
      Curve.arc(new Ellipse(new Point(-0.004, 0), 1), 90, 180),
      line(-1, -0.003, -1, -1),
      Curve.bezier([1, 0.002], [1, -2], [0, -3], [-1, -1.001]),
    ];
    const [loop] = joinCurves(pieces, 0.01);
    expect(loop.segments().map(({ kind }) => kind)).toEqual(['arc', 'line', 'arc', 'line', 'spline']);
    expect(loop.closed).toBe(true);
    expect(loop.evaluate(loop.maxParameter)).toEqual(loop.evaluate(0));
  });

  it('restores the shape of any curve that was cut up', () => {
    fc.assert(
      fc.property(descriptions({ dimensions: [2], maxOrder: 5 }), fc.integer(), (init, seed) => {
        const curve = build(init) as Curve;
        fc.pre(curve.nextDiscontinuity(0) === curve.numberOfKnots - 1);
        const cuts = parametersOf(curve, 4);
        const pieces = cuts.slice(1).map((to, i) => curve.section(cuts[i], to).raiseOrder(curve.order + (i % 2)));
        const [joined, ...rest] = joinCurves(scramble(pieces, seed), 1e-6);
        expect(rest).toEqual([]);
        for (const [from, to] of [
          [curve, joined],
          [joined, curve],
        ]) {
          for (const point of parametersOf(from, 20).map((u) => from.evaluate(u))) {
            expect(distance(point, to.evaluate(to.nearestParametric(point)))).toBeLessThan(1e-6);
          }
        }
      }),
      { numRuns: 40 },
    );
  });

  it('copes with many pieces in a ring, or around one point', () => {
    const count = 20_000;
    const at = (i: number): [number, number] => [
      Math.cos((2 * Math.PI * i) / count),
      Math.sin((2 * Math.PI * i) / count),
    ];
    const ring = Array.from({ length: count }, (_, i) => line(...at(i), ...at(i + 1)));
    expect(summary(joinCurves(scramble(ring, 1), 0.01))).toEqual(['closed 6.3']);
    const star = Array.from({ length: count }, (_, i) => line(0, 0, ...at(i)));
    expect(joinCurves(star, 1e-5)).toHaveLength(count / 2);
  });

  it('passes closed and lone curves through, works in space, and names bad arguments', () => {
    const kept = [Curve.arc(new Ellipse(new Point(0, 0), 1), 0, 360), line(1, 0, 2, 0)];
    expect(joinCurves([Curve.EMPTY, ...kept], 0.1).map((curve) => kept.indexOf(curve))).toEqual([0, 1]);
    const posts = [0, 1, 3].map((z) => Curve3.bezier([0, 0, z], [0, 0, z + 1]));
    expect(joinCurves(posts, 0.1).map((curve) => curve.arcLength())).toEqual([2, 1]);
    expect(errorOf(() => joinCurves([kept[0], posts[0]], 1)).message).toMatch(/curves\[1\] must be a Curve/);
    expect(errorOf(() => joinCurves(kept, 0)).message).toMatch(/tolerance/);
    expect(errorOf(() => joinCurves(null as never, 1)).message).toMatch(/curves/);
  });
});
