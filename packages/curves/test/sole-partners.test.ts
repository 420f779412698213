import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findChains, followChains } from '../src/kernel/chain/chains.js';
import { findJunctions, findSolePartners } from '../src/kernel/chain/junctions.js';

it('chains ends that have no choice as the search for junctions does', () => {
  const nudge = fc.constantFrom(0, 0, 1e-9, 0.04, -0.07, 0.1);
  const end = fc.tuple(fc.nat(7), nudge, nudge).map(([place, x, z]) => [(place % 3) + x, Math.floor(place / 3), z]);
  let joined = 0;
  fc.assert(
    fc.property(fc.array(fc.tuple(end, end), { minLength: 1, maxLength: 6 }), (pieces) => {
      const points = pieces.flat(2);
      const partners = findSolePartners(points, 0.1);
      if (!partners) return;
      const isShort = pieces.map(() => false);
      expect(followChains(partners)).toEqual(findChains(findJunctions(points, isShort, 0.1), isShort));
      if (partners.some((partner) => partner >= 0)) joined++;
    }),
    { numRuns: 1000 },
  );
  expect(joined).toBeGreaterThan(200);
});
