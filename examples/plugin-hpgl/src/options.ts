import { GrafportError, type OptionDeclaration } from 'grafport';
import { STEPS_PER_MM } from './plotter.js';

/** The writer's options. The command line makes a flag of each. */
export const OPTIONS: Record<string, OptionDeclaration> = {
  tolerance: {
    type: 'number',
    description: 'how far HP-GL’s straight lines may stray from a curve, in mm (default: 0.025)',
    check: toleranceOf,
  },
  pens: { type: 'number', description: 'how many pens the plotter holds (default: 8)', check: penCountOf },
  toOrigin: { type: 'boolean', description: 'move the plot’s lower left corner to the plotter’s origin' },
};

/** The `tolerance` option, checked. */
export function toleranceOf(value: unknown = 1 / STEPS_PER_MM): number {
  if (typeof value === 'number' && value > 0 && value < Infinity) return value;
  throw new GrafportError(
    'invalid-argument',
    `tolerance must be a number of millimetres above 0, not ${String(value)}`,
  );
}

/** The `pens` option, checked. */
export function penCountOf(value: unknown = 8): number {
  if (typeof value === 'number' && Number.isInteger(value) && value > 0) return value;
  throw new GrafportError('invalid-argument', `pens must be a whole number above 0, not ${String(value)}`);
}
