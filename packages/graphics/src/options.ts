import { UNITS, type Unit } from '@grafport/core';
import { checkNonNegative, checkPositive, unitSpellings } from '@grafport/core/internal';
import type { OptionDeclaration } from '@grafport/formats';
import type { Rect } from '@grafport/geometry-2d';
import type { ColorLike } from '@grafport/imaging';
import { backgroundOption } from '@grafport/imaging/internal';
import type { View } from './space/camera.js';

declare module '@grafport/formats' {
  interface StepOptions {
    /** Puts the layout of this name in the place of the root. `'all'` leaves the root empty, so that each is a page. */
    layout?: string | undefined;
    /** Keeps only these layers. Commas stand between their names. */
    layers?: string | undefined;
    /** Keeps only the pens and fills in these colours. In text, commas stand between them. */
    colors?: string | readonly ColorLike[] | undefined;
    /** Puts each shape on a layer that is named after its colour. */
    colorLayers?: boolean | undefined;
    /** How the drawing is seen. */
    view?: View | undefined;
    /** Crops to `'x1,y1,x2,y2'`, or to the drawing's `'page'`. */
    region?: string | readonly number[] | Rect | undefined;
    /** Converts to this unit, and keeps the real size. Other usual spellings work too. */
    toUnit?: Unit | (string & {}) | undefined;
    /** A factor, a ratio such as `'1:50'`, or a percentage such as `'150%'`. */
    scale?: number | string | undefined;
    /** Turns about 0, 0 by so many degrees, anticlockwise on paper. */
    rotate?: number | undefined;
    /** Swaps left and right, or top and bottom. */
    mirror?: 'horizontal' | 'vertical' | undefined;
    /** Moves this point of the bounds to 0, 0. */
    origin?: 'bottom-left' | 'top-left' | 'center' | undefined;
    /** A length: chains each layer's pieces whose ends are this near, and drops duplicates. */
    join?: number | string | undefined;
    /** A length: leaves only lines and circular arcs, this near to the curves. */
    arcs?: number | string | undefined;
    /** Makes pens and text black, and fills grey. */
    monochrome?: boolean | undefined;
    /** Centres on paper such as `'A4'` or `'300x200mm'`: at the `scale` that is given beside it, or else to fit. */
    paper?: string | undefined;
    /** How the paper lies. By default the way that suits the drawing. */
    orientation?: 'portrait' | 'landscape' | undefined;
    /** A length, by default in millimetres: the border of the paper that stays blank. */
    margin?: number | string | undefined;
    /** Spreads the drawing over sheets of `paper`, which become its layouts. */
    tile?: boolean | undefined;
    /** A length, by default in millimetres: how much neighbouring tiles have in common. */
    overlap?: number | string | undefined;
  }
}

/**
 * The options that formats of drawings share: `unit` and `strokeFont` for a reader, and the rest for a writer that lays out a page.
 *
 * ```ts
 * const { margin, background, tolerance } = DRAWING_OPTIONS;
 * const format = { id: 'eps', extensions: ['.eps'], holds: 'drawing', options: { margin, background, tolerance }, write };
 * ```
 */
export const DRAWING_OPTIONS: Readonly<
  Record<'unit' | 'strokeFont' | 'margin' | 'background' | 'tolerance', OptionDeclaration>
> = {
  unit: {
    type: 'string',
    description: 'the input’s unit, over its own; it rescales nothing',
    usedBy: 'read',
    choices: UNITS,
    get aliases() {
      return unitSpellings();
    },
  },
  strokeFont: {
    type: 'boolean',
    description: 'set all text in a single-stroke font, for plotters and engravers',
    usedBy: 'read',
    yields: true,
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
