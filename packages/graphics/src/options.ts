import { UNITS } from '@grafport/core';
import { checkNonNegative, checkPositive, unitSpellings } from '@grafport/core/internal';
import type { OptionDeclaration } from '@grafport/formats';
import { backgroundOption } from '@grafport/imaging/internal';
import type { View } from './space/camera.js';

declare module '@grafport/formats' {
  interface StepOptions {
    /** Keeps only these layers. Commas stand between their names. */
    layers?: string | undefined;
    /** How the drawing is seen. */
    view?: View | undefined;
    /** A factor, a ratio such as `'1:50'`, or a percentage such as `'150%'`. */
    scale?: number | string | undefined;
    /** A length: chains each layer's pieces whose ends are this near, and drops duplicates. */
    join?: number | string | undefined;
    /** A length: leaves only lines and circular arcs, this near to the curves. */
    arcs?: number | string | undefined;
  }
}

/**
 * The options that formats of drawings share: `unit` for a reader, and the rest for a writer that lays out a page.
 *
 * ```ts
 * const { margin, background, tolerance } = DRAWING_OPTIONS;
 * const format = { id: 'eps', extensions: ['.eps'], holds: 'drawing', options: { margin, background, tolerance }, write };
 * ```
 */
export const DRAWING_OPTIONS: Readonly<Record<'unit' | 'margin' | 'background' | 'tolerance', OptionDeclaration>> = {
  unit: {
    type: 'string',
    description: 'the input’s unit, over its own; it rescales nothing',
    usedBy: 'read',
    choices: UNITS,
    get aliases() {
      return unitSpellings();
    },
  },
  margin: {
    type: 'length',
    description: 'space around a drawing; by default enough to hold the pens',
    usedBy: 'write',
    group: 'Page',
    check: (value) => checkNonNegative('margin', value),
  },
  background: backgroundOption,
  tolerance: {
    type: 'length',
    description: 'how far a curve that becomes cubics may stray, in mm on paper',
    usedBy: 'write',
    unit: 'mm',
    default: 0.001,
    alternatives: ['arcs'],
    check: (value) => checkPositive('tolerance', value),
  },
};
