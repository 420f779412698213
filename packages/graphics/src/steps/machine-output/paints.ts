import { Color } from '@grafport/imaging';
import { Gradient } from '../../model/style/gradient.js';
import type { Paint } from '../../model/style/paint.js';

/** A paint as a bundle or a style holds it. */
type AnyPaint = Paint | 'layer' | null | undefined;

/** The darkest channel that passes for white. Colours that have been through CMYK come back as #fefefe or the like. */
const WHITE = 0.99;

export function isTransparent(paint: AnyPaint): boolean {
  if (paint instanceof Gradient) return paint.stops.every(({ color }) => color.a === 0);
  return paint instanceof Color && paint.a === 0;
}

export function isWhite(paint: AnyPaint): boolean {
  return paint instanceof Color && Math.min(paint.r, paint.g, paint.b) >= WHITE;
}
