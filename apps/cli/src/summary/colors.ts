import { contrastWith, curvesOf, Shape, Shape3, walkGraphics } from '@grafport/graphics';
import type { Color, Drawing, Paint } from 'grafport';
import { gapOf } from './line-work.js';

/** A path that is longer than the distance between its ends by less than this share is straight. */
const STRAIGHT = 1e-9;

/** The colours of the visible pens and fills as `#rrggbb`, in the order in which they are first drawn. */
export function colorsIn(drawing: Drawing): string[] {
  const foreground = drawing.background ? contrastWith(drawing.background).toCss() : '#000000';
  const paints = new Set<Paint>();
  for (const [graphic, place] of walkGraphics(drawing)) {
    if (!(graphic instanceof Shape || graphic instanceof Shape3)) continue;
    const { fill, pen, opacity } = place.style;
    if (opacity === 0) continue;
    if (fill && !paints.has(fill) && hasInside(graphic)) paints.add(fill);
    if (pen) paints.add(pen.paint);
  }
  const names = [...paints].flatMap((paint) => (paint === 'foreground' ? foreground : namesOf(paint)));
  return [...new Set(names)];
}

/** SVG gives even a straight line a black fill, of which nothing shows. */
function hasInside({ geometry }: Shape | Shape3): boolean {
  return curvesOf(geometry).some((curve) => !curve.isEmpty() && curve.arcLength() > gapOf(curve) * (1 + STRAIGHT));
}

/** A gradient has the colours of its stops, and a texture none. */
function namesOf(paint: Exclude<Paint, 'foreground'>): string[] {
  const colors: Color[] = 'stops' in paint ? paint.stops.map(({ color }) => color) : 'a' in paint ? [paint] : [];
  return colors.filter(({ a }) => a > 0).map((color) => color.toCss().slice(0, '#rrggbb'.length));
}
