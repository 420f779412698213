import { Curve } from '@grafport/curves';
import { Ellipse } from '@grafport/geometry-2d';
import { errorOf } from '@grafport/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { build, descriptions, expectNear, xy } from './fixtures.js';

const corner = new Curve({ order: 2, points: xy(0, 0, 10, 0, 10, 10), knots: [0, 0, 0.2, 1, 1] });

describe('parameterAtLength', () => {
  test('follows uneven knots', () => {
    expect(corner.parameterAtLength(15)).toBeCloseTo(0.6, 14);
    expect([0, 10, 20].map((length) => corner.parameterAtLength(length))).toEqual([0, 0.2, 1]);
  });

  test.each([1e-9, 1, 1e9])('walks evenly round a circle of radius %d', (radius) => {
    const circle = Curve.arc(new Ellipse([0, 0], radius), 0, 360);
    for (let angle = 0; angle < 6.28; angle += 0.37) {
      const point = circle.evaluate(circle.parameterAtLength(radius * angle));
      expectNear(point, [radius * Math.cos(angle), radius * Math.sin(angle)], Math.min(1e-5, 1e-9 * radius));
    }
  });

  test('inverts arcLength', () => {
    fc.assert(
      fc.property(descriptions({ maxOrder: 32 }), fc.integer({ min: 0, max: 100 }), (init, percent) => {
        const curve = build(init);
        const length = (curve.arcLength() * percent) / 100;
        const u = curve.parameterAtLength(length, 1e-8);
        expect(Math.abs(curve.arcLength(curve.minParameter, u) - length)).toBeLessThanOrEqual(1e-8);
      }),
    );
  });

  test('passes cusps, pauses, breaks and extreme weights', () => {
    const cusp = Curve.bezier([1, 0], [-1, 0], [1, 0]);
    for (const x of [0, 1e-6, 0.5]) expectNear(cusp.evaluate(cusp.parameterAtLength(1 + x)), [x, 0], 1e-9);
    const broken = new Curve({ order: 2, points: xy(0, 0, 1, 0, 1, 0, 5, 5, 5, 7), knots: [0, 0, 1, 2, 2, 3, 3] });
    expect([0.5, 2].map((length) => broken.parameterAtLength(length))).toEqual([0.5, 2.5]);
    const sharp = new Curve({ order: 3, points: xy(0, 0, 3, 4, 6, 0), weights: [1, 1e15, 1] });
    expectNear(sharp.evaluate(sharp.parameterAtLength(2.5)), [1.5, 2], 1e-8);
  });

  test('gives the start of a collapsed curve', () => {
    expect(Curve.blank(4, 20).parameterAtLength(0)).toBe(0);
  });

  test('forgives the tolerance beyond an end, and nothing more', () => {
    expect([corner.parameterAtLength(-1e-6), corner.parameterAtLength(20.000001)]).toEqual([0, 1]);
    expect(errorOf(() => corner.parameterAtLength(21)).message).toBe('length must be from 0 to 20, but is 21');
    expect(errorOf(() => corner.parameterAtLength(-1)).code).toBe('out-of-range');
    expect(errorOf(() => corner.parameterAtLength(NaN)).code).toBe('invalid-argument');
    expect(errorOf(() => corner.parameterAtLength(1, 0)).code).toBe('invalid-argument');
    expect(errorOf(() => Curve.EMPTY.parameterAtLength(0)).code).toBe('empty');
  });
});

describe('arcLength over many spans', () => {
  test.each([1, 1e15])('keeps its digits after a first span of length %d', (lead) => {
    const points = [[-lead, 0], ...Array.from({ length: 40 }, (_, i) => [i / 10, 0])];
    const curve = new Curve({ order: 2, points, knots: [0, ...points.keys(), 40] });
    expect(curve.arcLength(2.5, 38.25)).toBeCloseTo(3.575, 12);
  });
});
