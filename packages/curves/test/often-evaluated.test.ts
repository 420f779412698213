import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Curve } from '../src/index.js';

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });

/** Curves far from the origin too, with empty and tiny spans, and with weights that no polynomial holds accurately. */
const inits = fc
  .record({
    order: fc.integer({ min: 2, max: 5 }),
    offset: fc.constantFrom(0, 1e9),
    controls: fc.array(
      fc.tuple(between(-9, 9), between(-9, 9), fc.constantFrom(1, 1, 0.5, 3, 1e5), fc.constantFrom(1, 0.3, 1e-9, 0)),
      { minLength: 5, maxLength: 12 },
    ),
  })
  .map(({ order, offset, controls }) => {
    let knot = 5;
    const inner = controls
      .slice(order - 1)
      .map(([, , , gap], at) => (knot += gap || (at % 2 === 0 || at + order === controls.length ? 1 : 0)));
    return {
      order,
      points: controls.map(([x, y]) => ({ x: x + offset, y })),
      weights: controls.map(([, , weight]) => weight),
      knots: [...Array<number>(order).fill(5), ...inner, ...Array<number>(order - 1).fill(knot)],
    };
  });

const withoutMinusZero = (value: unknown) => JSON.stringify(value);

it('gives the same points and derivatives however often a curve has been evaluated', () => {
  fc.assert(
    fc.property(inits, fc.array(between(0, 1), { minLength: 20 }), (init, shares) => {
      const { knots } = init;
      const middles = knots.slice(1).map((knot, at) => (knot + knots[at]) / 2);
      const us = [...shares.map((share) => 5 + share * (knots[knots.length - 1] - 5)), ...knots, ...middles];
      const used = new Curve(init);
      used.evaluateMany(new Float64Array(2000).fill(5));
      expect(withoutMinusZero([...used.evaluateMany(us)])).toBe(
        withoutMinusZero(us.flatMap((u) => new Curve(init).evaluate(u).toArray())),
      );
      expect(withoutMinusZero(us.map((u) => used.derivatives(u)))).toBe(
        withoutMinusZero(us.map((u) => new Curve(init).derivatives(u))),
      );
    }),
  );
});

it('still names a bad parameter', () => {
  const curve = new Curve({
    order: 2,
    points: [
      { x: 0, y: 0 },
      { x: 1, y: 1 },
    ],
    knots: [0, 0, 1, 1],
  });
  const us = new Array<unknown>(1000).fill(0.5);
  for (const bad of [NaN, 2, -1e12, '0.5']) {
    expect(() => curve.evaluateMany([...us, bad] as number[])).toThrow('parameters[1000]');
    expect(() => curve.derivatives(bad as number)).toThrow(/^u /);
  }
});
