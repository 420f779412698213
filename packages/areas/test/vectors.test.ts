import { readFileSync } from 'node:fs';
import { difference, intersection, offsetArea, partsOf, union, xor } from '@grafport/areas';
import { CurveBuilder, Loop } from '@grafport/curves';
import { describe, expect, it } from 'vitest';

const cases = JSON.parse(readFileSync(new URL('vectors.json', import.meta.url), 'utf8'));

function loopOf(contours) {
  const builder = new CurveBuilder();
  for (const beziers of contours) {
    builder.moveTo(...beziers[0][0].slice(0, 2));
    for (const bezier of beziers) builder.bezierTo(bezier.flat(), bezier.length);
    builder.closePath();
  }
  return new Loop(builder.curves());
}

function resultOf({ op, distance }, areas, tolerance) {
  if (op === 'offset') return offsetArea(areas[0], distance, { tolerance: tolerance && 1e-4 });
  return op === 'union' ? union(areas, { tolerance }) : { intersection, difference, xor }[op](...areas, { tolerance });
}

// The answers were computed by GEOS. A name that ends in 3 is of a case that is rounded to six decimals.
describe.each(['stated', 'default'])('with the %s tolerance', (which) => {
  it.each(cases)('$name', ({ name, tolerance, areas, answers }) => {
    for (const answer of answers) {
      const result = resultOf(answer, areas.map(loopOf), which === 'stated' ? tolerance : undefined);
      const length = result.curves.reduce((sum, curve) => sum + curve.arcLength(), 0);
      const subject = `${answer.op} ${answer.distance ?? ''}`;
      expect(Math.abs(result.signedArea() - answer.area), subject).toBeLessThan(1e-4 * answer.area + 0.02);
      expect(Math.abs(length - answer.length), subject).toBeLessThan(
        (name.endsWith('3') ? 1e-2 : 2e-3) * answer.length + 0.02,
      );
      expect(result.curves.every(({ closed }) => closed)).toBe(true);
      if (answer.parts === undefined) continue;
      const parts = partsOf(result);
      expect([parts.length, parts.flatMap(({ holes }) => holes).length], subject).toEqual([answer.parts, answer.holes]);
    }
  });
});
