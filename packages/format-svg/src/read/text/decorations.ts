import { Curve, Loop } from '@grafport/curves';
import { Polygon, Polyline, Rect } from '@grafport/geometry-2d';
import type { Font } from '@grafport/graphics';
import { DECORATIONS } from '../css/properties.js';
import type { TextSpan } from './content.js';
import { frameOf } from './glyphs.js';
import type { Placed } from './layout.js';

type Kind = (typeof DECORATIONS)[number];

/** The lines of one kind on a run of text. */
export interface Decoration {
  readonly outline: Loop;
  /** The element that asks for it, and whose paint it has. */
  readonly owner: TextSpan;
  /** For a single-stroke font, whose lines have no area. In user units. */
  readonly penWidth: number | undefined;
}

/** For a font that does not say, in ems. */
const USUAL = { depth: 0.1, height: 0.3, thickness: 0.06 };

/** `run` is of one span. */
export function decorationOf(kind: Kind, run: readonly Placed[], isVertical: boolean): Decoration | undefined {
  const { span } = run[0].cluster.letter;
  const { fontSize, decorations } = span.style;
  const { font } = span.face.typeface;
  const bit = 1 << DECORATIONS.indexOf(kind);
  if (!font || !(decorations & bit)) return undefined;
  let owner = span;
  while (owner.outer && !(owner.style.values['text-decoration'] & bit)) owner = owner.outer;

  const middle = depthOf(kind, font, isVertical) * fontSize;
  const half = ((font.underline?.thickness || USUAL.thickness) * fontSize) / 2;
  const penWidth = font.strokeWidth && font.strokeWidth * fontSize;
  const curves: Curve[] = [];
  for (let first = 0, at = 0, length = 0; at < run.length; at++) {
    length += run[at].cluster.width + run[at].cluster.gap;
    if (run[at + 1]?.continues) continue;
    const line = penWidth
      ? Polyline.fromCoordinates([0, middle, length, middle])
      : Polygon.fromRect(Rect.fromCorners([0, middle - half], [length, middle + half]));
    if (length !== 0) curves.push(Curve.fromPolyline(line).transformBy(frameOf(run[first])));
    [first, length] = [at + 1, 0];
  }
  return curves.length > 0 ? { outline: new Loop(curves, 'nonzero'), owner, penWidth } : undefined;
}

/** How far the middle of a line lies below the baseline, in ems. */
function depthOf(kind: Kind, { ascent, descent, underline, strikeout }: Font, isVertical: boolean): number {
  if (kind === 'line-through') return isVertical ? 0 : -(strikeout?.height ?? USUAL.height);
  if (isVertical) return (ascent + descent) / (kind === 'underline' ? 2 : -2);
  return kind === 'underline' ? (underline?.depth ?? USUAL.depth) : -ascent;
}
