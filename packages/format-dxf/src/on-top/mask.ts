import { Bundle, Shape, type Geometry } from '@grafport/graphics';
import { Color } from '@grafport/imaging';

/** By this name a white shape is drawn in the background's colour. */
export const MASK_NAME = 'grafport.mask';

/** A shape that hides what is behind it. It belongs in a group with the role `'hatch'`, so that it is not cut. */
export function maskOf(geometry: Geometry): Shape {
  return new Shape(geometry, new Bundle({ fill: Color.WHITE, pen: null }), { name: MASK_NAME });
}
