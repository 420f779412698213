import { Curve, Curve3, type PathSink } from '@grafport/curves';
import { seededRandom } from '@grafport/testing';
import fc from 'fast-check';
import { expect } from 'vitest';

type Position = { x: number; y: number; z?: number } | readonly number[];

/** A curve as plain data. */
export interface Description {
  order: number;
  points: number[][];
  weights: number[];
  knots: number[];
}

export const coordinates = (p: Position): number[] => ('x' in p ? [p.x, p.y, p.z ?? 0] : [p[0], p[1], p[2] ?? 0]);

export function distance(a: Position, b: Position): number {
  const other = coordinates(b);
  return Math.hypot(...coordinates(a).map((value, axis) => value - other[axis]));
}

export function expectNear(actual: Position, expected: Position, tolerance = 1e-12): void {
  expect(distance(actual, expected), `${coordinates(actual)} against ${coordinates(expected)}`).toBeLessThanOrEqual(
    tolerance,
  );
}

/** Points from a flat list of x and y. */
export const xy = (...values: number[]): Float64Array => Float64Array.from(values);

export const build = (init: Description): Curve | Curve3 =>
  init.points[0].length === 2 ? new Curve(init) : new Curve3(init);

/** Evenly spaced parameters, with both ends. */
export function parametersOf({ minParameter: min, maxParameter: max }: Curve | Curve3, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => (i === steps ? max : min + ((max - min) * i) / steps));
}

/** De Boor's algorithm as the textbooks give it. */
export function deBoor({ order, points, weights, knots }: Description, u: number): number[] {
  const span = knots.findLastIndex((knot, i) => i < points.length && knot <= u && knot < knots[i + 1]);
  const rows = points.map((point, i) => [...coordinates(point).map((value) => value * weights[i]), weights[i]]);
  for (let round = 1; round < order; round++) {
    for (let i = span; i > span - order + round; i--) {
      const t = (u - knots[i]) / (knots[i + order - round] - knots[i]);
      rows[i] = rows[i].map((value, lane) => (1 - t) * rows[i - 1][lane] + t * value);
    }
  }
  return rows[span].slice(0, 3).map((value) => value / rows[span][3]);
}

/** The same Bézier, one order higher. */
export function raised(bezier: Curve): Curve {
  const { order } = bezier;
  const rows = Array.from({ length: order + 1 }, (_, i) => {
    const a = Math.max(0, i - 1);
    const b = Math.min(order - 1, i);
    const pull = (1 - i / order) * bezier.weight(b);
    const weight = (i / order) * bezier.weight(a) + pull;
    return { point: bezier.point(a).interpolate(bezier.point(b), pull / weight), weight };
  });
  return new Curve({ order: order + 1, points: rows.map((row) => row.point), weights: rows.map((row) => row.weight) });
}

/** Curves about 100 across: rational or not, pinned or floating, with knots repeated up to past the order. */
export function descriptions({
  maxOrder = 8,
  dimensions = [2, 3],
  offsets = [0, 5e6],
} = {}): fc.Arbitrary<Description> {
  return fc
    .record({
      seed: fc.integer(),
      order: fc.integer({ min: 2, max: maxOrder }),
      extra: fc.nat(10),
      dimension: fc.constantFrom(...dimensions),
      offset: fc.constantFrom(...offsets),
      spread: fc.constantFrom(1, 5, 1e4),
      repeats: fc.constantFrom(0, 0.6),
      pinned: fc.boolean(),
    })
    .map(({ seed, order, extra, dimension, offset, spread, repeats, pinned }) => {
      const random = seededRandom(seed);
      const count = order + extra;
      const points = Array.from({ length: count }, () =>
        Array.from({ length: dimension }, () => offset + 100 * random()),
      );
      let knot = -3;
      const knots = Array.from({ length: count + order }, () => (knot += random() < repeats ? 0 : 0.01 + random()));
      if (pinned) knots.fill(knots[order - 1], 0, order).fill(knots[count], count);
      return { order, points, weights: points.map(() => spread ** random()), knots };
    })
    .filter(({ order, knots }) => knots[order - 1] < knots[knots.length - order]);
}

/** The calls that tracing makes, each as a name and its numbers. */
export function traced(outline: { trace(sink: PathSink): void }): [string, ...number[]][] {
  const calls: [string, ...number[]][] = [];
  const record =
    (name: string) =>
    (...numbers: number[]) =>
      void calls.push([name, ...numbers]);
  outline.trace({
    moveTo: record('move'),
    lineTo: record('line'),
    conicTo: record('conic'),
    cubicTo: record('cubic'),
    bezierTo: (controls) => record('bezier')(...controls),
    closePath: record('close'),
  });
  return calls;
}
