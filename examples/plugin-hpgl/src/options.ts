import { checkArgument, type OptionDeclaration } from 'grafport';
import { STEPS_PER_MM } from './plotter.js';

/** The writer's options. The command line makes a flag of each. */
export const OPTIONS: Record<string, OptionDeclaration> = {
  tolerance: {
    type: 'length',
    unit: 'mm',
    default: 1 / STEPS_PER_MM,
    usedBy: 'write',
    description: 'how far HP-GL’s straight lines may stray from a curve',
    check: (value) => checkArgument.positive('tolerance', value),
  },
  pens: {
    type: 'number',
    default: 8,
    usedBy: 'write',
    description: 'how many pens the plotter holds',
    check: (value) => checkArgument.integer('pens', value, 1),
  },
  toOrigin: {
    type: 'boolean',
    usedBy: 'write',
    description: 'move the plot’s lower left corner to the plotter’s origin',
  },
};
