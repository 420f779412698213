import { Color, type ColorLike } from '@grafport/imaging';

/** What fills a shape or a pen's stroke. `'foreground'` is black or white, whichever stands out from the background. */
export type Paint = Color | 'foreground';

/** A paint, or a CSS colour in its place. */
export type PaintLike = Paint | ColorLike;

export function toPaint(paint: PaintLike): Paint {
  return paint === 'foreground' ? paint : Color.from(paint);
}
