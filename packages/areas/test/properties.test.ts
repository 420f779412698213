import fc from 'fast-check';
import { it } from 'vitest';
import * as properties from './properties.js';

// GRAFPORT_RUNS asks for a longer search.
const numRuns = Number(process.env.GRAFPORT_RUNS ?? 300);

it.each(Object.keys(properties))(
  '%s hold on a coarse grid',
  (name) => fc.assert(fc.property(properties[name].arbitrary, properties[name].check), { numRuns }),
  60_000 + 100 * numRuns,
);
