import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { Curve, Loop, Transform } from 'grafport';
import { it } from 'vitest';
import * as properties from './properties.js';

// GRAFPORT_RUNS asks for a longer search.
const numRuns = Number(process.env.GRAFPORT_RUNS ?? 300);

it.each(Object.keys(properties))(
  '%s hold on a coarse grid',
  (name) => fc.assert(fc.property(properties[name].arbitrary, properties[name].check), { numRuns }),
  60_000 + 100 * numRuns,
);

// Cases that only a long search finds.
it.each(JSON.parse(readFileSync(new URL('found.json', import.meta.url), 'utf8')))(
  '$property hold for $name',
  ({ property, loops, rest }) => {
    const areas = loops.map(
      ({ curves, fillRule }) =>
        new Loop(
          curves.map((curve) => new Curve(curve)),
          fillRule,
        ),
    );
    const placing = { place: (area) => area, transform: Transform.translation(areas[0].bounds().topLeft) };
    properties[property].check([areas.length > 1 ? areas : areas[0], placing, ...rest]);
  },
);
