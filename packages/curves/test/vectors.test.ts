import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, coordinates, distance, expectNear, type Description } from './fixtures.js';

/** A curve with answers computed by scipy. */
interface Vector extends Description {
  name: string;
  size: number;
  samples: { u: number; point: number[]; tangent: number[]; second: number[]; curvature: number }[];
  length: number;
  part: { from: number; to: number; length: number };
  bounds: { min: number[]; max: number[] };
  nearest: { to: number[]; distance: number }[];
}

const vectors: Vector[] = JSON.parse(readFileSync(new URL('vectors.json', import.meta.url), 'utf8'));

describe.each(vectors)('$name', (vector) => {
  const curve = build(vector);
  const slack = 1e-10 * vector.size + 1e-14 * Math.max(...vector.points.flat().map(Math.abs));

  test('points and derivatives', () => {
    for (const { u, point, tangent, second, curvature } of vector.samples) {
      const found = curve.derivatives(u);
      expectNear(curve.evaluate(u), point, slack);
      expectNear([...curve.evaluateMany([u])], point, slack);
      expectNear(curve.evaluateW(u).project(), point, slack);
      expectNear(found.point, point, slack);
      const speed = distance(tangent, [0, 0]);
      expectNear(found.tangent, tangent, 1e-7 * speed);
      expectNear(
        curve.direction(u),
        coordinates(tangent).map((value) => value / speed),
        1e-7,
      );
      expectNear(found.second, second, 1e-7 * (distance(second, [0, 0]) + vector.size));
      expect(Math.abs(found.curvature - curvature)).toBeLessThanOrEqual(1e-7 * curvature + 1e-9 / vector.size);
    }
  });

  test('nearest points', () => {
    for (const { to, distance: expected } of vector.nearest) {
      const found = distance(curve.evaluate(curve.nearestParametric(to)), to);
      expect(Math.abs(found - expected)).toBeLessThanOrEqual(100 * slack);
    }
  });

  test('parameters at lengths', () => {
    const { from, to, length } = vector.part;
    const found = curve.parameterAtLength(curve.arcLength(curve.minParameter, from) + length);
    expect(curve.arcLength(found, to)).toBeLessThanOrEqual(2e-9 * vector.length);
  });

  test('lengths and bounds', () => {
    expect(Math.abs(curve.arcLength() / vector.length - 1)).toBeLessThan(1e-9);
    expect(Math.abs(curve.arcLength(vector.part.from, vector.part.to) / vector.part.length - 1)).toBeLessThan(1e-9);
    const box = curve.bounds();
    expectNear('min' in box ? box.min : box.topLeft, vector.bounds.min, slack);
    expectNear('max' in box ? box.max : box.bottomRight, vector.bounds.max, slack);
  });
});
