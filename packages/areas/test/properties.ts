import assert from 'node:assert/strict';
import fc from 'fast-check';
import { clipCurve, difference, intersection, Loop, offsetArea, outlineStroke, partsOf, union, xor } from 'grafport';
import { distanceTo, lengthOf, loop, pair, placing, probes } from './shapes.js';

// The judges are `Loop.contains`, `signedArea` and `nearestParametric`, which share no code with the package.

const TOLERANCE = 1e-4;
const isClearOf = (curves, point) => distanceTo(curves, point) > 3 * TOLERANCE;

function assertSound(result) {
  for (const curve of result.curves) assert(curve.closed, 'a curve is open');
  assert(result.signedArea() >= 0, 'the area is negative');
}

/** Holes run against their outlines exactly if both fill rules agree. */
function assertHolds(result, point, expected, isClear, subject) {
  const agrees = result.contains(point) === expected && result.withFillRule('nonzero').contains(point) === expected;
  assert(agrees || !isClear(), `${subject} is wrong at ${point.toArray()}`);
}

function pointsOn(curves, count) {
  return curves.flatMap((curve) =>
    Array.from({ length: count }, (_, i) =>
      curve.evaluate(curve.minParameter + ((i + 0.37) / count) * (curve.maxParameter - curve.minParameter)),
    ),
  );
}

export const booleans = {
  arbitrary: fc.tuple(pair, placing),
  check([operands, { place, transform }]) {
    const [a, b] = operands.map(place);
    const results = [union([a, b]), intersection(a, b), difference(a, b), xor(a, b), union([a]), union([b])];
    results.forEach(assertSound);
    const [either, both, onlyA, one, areaOfA, areaOfB] = results.map((result) => result.signedArea());
    const slack = 2e-5 * lengthOf([...a.curves, ...b.curves]) + 1e-9;
    for (const miss of [either + both - areaOfA - areaOfB, onlyA + both - areaOfA, one + both - either]) {
      assert(Math.abs(miss) <= slack, `the areas miss by ${miss}`);
    }
    for (const point of probes(40, 1, transform)) {
      const [inA, inB] = [a.contains(point), b.contains(point)];
      const isClear = () => isClearOf([...a.curves, ...b.curves], point);
      [inA || inB, inA && inB, inA && !inB, inA !== inB, inA, inB].forEach((expected, at) =>
        assertHolds(results[at], point, expected, isClear, `result ${at}`),
      );
    }
  },
};

const distance = fc.constantFrom(0.01, 0.1, 0.25, 0.5, Math.SQRT1_2, 1, 2, 3);

export const offsets = {
  arbitrary: fc.tuple(loop, placing, distance, fc.constantFrom(1, -1)),
  check([given, { place, transform }, reach, sign]) {
    const source = union([place(given)], { tolerance: TOLERANCE });
    const result = offsetArea(source, sign * reach, { tolerance: TOLERANCE });
    assertSound(result);
    for (const point of pointsOn(result.curves, 12)) {
      const miss = distanceTo(source.curves, point) - reach;
      assert(Math.abs(miss) <= TOLERANCE, `the outline misses the distance by ${miss}`);
    }
    for (const point of probes(40, 1 + reach, transform)) {
      const beyond = (source.contains(point) ? -1 : 1) * distanceTo(source.curves, point) - sign * reach;
      assertHolds(result, point, beyond < 0, () => Math.abs(beyond) > TOLERANCE, 'the offset');
    }
  },
};

export const strokes = {
  arbitrary: fc.tuple(loop, placing, distance, fc.boolean()),
  check([given, { place, transform }, reach, isOpen]) {
    const [whole] = place(given).curves;
    const curve = isOpen
      ? whole.section(whole.minParameter, 0.3 * whole.minParameter + 0.7 * whole.maxParameter)
      : whole;
    const result = outlineStroke(curve, { width: 2 * reach, cap: 'round', join: 'round' }, { tolerance: TOLERANCE });
    assertSound(result);
    for (const point of pointsOn(result.curves, 12)) {
      const miss = distanceTo([curve], point) - reach;
      assert(Math.abs(miss) <= TOLERANCE, `the outline misses the distance by ${miss}`);
    }
    for (const point of probes(40, 1 + reach, transform)) {
      const beyond = distanceTo([curve], point) - reach;
      assertHolds(result, point, beyond < 0, () => Math.abs(beyond) > TOLERANCE, 'the stroke');
    }
  },
};

export const clipsAndParts = {
  arbitrary: fc.tuple(pair, placing),
  check([operands, { place }]) {
    const [area, other] = operands.map(place);
    const [curve] = other.curves;
    const [inside, outside] = ['inside', 'outside'].map((keep) => clipCurve(curve, area, { keep }));
    const miss = lengthOf([...inside, ...outside]) - curve.arcLength();
    // Shaking opens a gap at a smooth seam, which a closed curve's outline bridges.
    const gap = curve.evaluate(curve.minParameter).distanceTo(curve.evaluate(curve.maxParameter));
    assert(Math.abs(miss) < 1e-6 + gap, `the lengths miss by ${miss}`);
    for (const [kept, expected] of [
      [inside, true],
      [outside, false],
    ]) {
      for (const point of pointsOn(kept, 5))
        assert(area.contains(point) === expected || !isClearOf(area.curves, point), 'a section is on the wrong side');
    }

    const parts = partsOf(area).map(({ outline, holes }) => [outline, ...holes].map((ring) => new Loop([ring])));
    const total = parts.flat().reduce((sum, ring) => sum + ring.signedArea(), 0);
    assert(Math.abs(total - union([area]).signedArea()) < 1e-6, 'a part or a hole is lost');
    for (const [outline, ...holes] of parts) {
      for (const point of pointsOn(
        holes.flatMap(({ curves }) => curves),
        3,
      )) {
        assert(outline.contains(point) || !isClearOf(outline.curves, point), 'a hole is outside its part');
      }
    }
  },
};
