import { Rect, type Transform } from '@grafport/geometry-2d';
import type { TypesetGlyph } from '@grafport/graphics';
import { affine } from '../geometry/transform-list.js';
import type { Placed } from './layout.js';

/** A glyph, and the transform from its ems to the text's coordinates. */
export interface PlacedGlyph {
  readonly glyph: TypesetGlyph;
  readonly transform: Transform;
}

/** How far the baseline of an ideograph lies below the top of its square, in ems. Fonts differ little in this. */
const IDEOGRAPHIC_ASCENT = 0.89;

export function glyphsOf(run: readonly Placed[], isVertical: boolean): PlacedGlyph[] {
  const glyphs: PlacedGlyph[] = [];
  for (const { x, y, angle, cluster } of run) {
    const { size, stretch, isUpright } = cluster;
    if (stretch === 0) continue;
    const [cos, sin] = [cosOf(angle), Math.sin(angle)];
    // An em along the line, and one across it.
    const [alongX, alongY, downX, downY] = [cos * size * stretch, sin * size * stretch, -sin * size, cos * size];
    let pen = isUpright ? -cluster.glyphs.reduce((sum, { advance }) => sum + advance, 0) / 2 : 0;
    for (const glyph of cluster.glyphs) {
      let [along, down] = [pen + glyph.dx, -glyph.dy];
      if (isUpright) [along, down] = [down + IDEOGRAPHIC_ASCENT, -along];
      else if (isVertical)
        down +=
          cluster.letter.sign >= '\u3000' && glyph.advance >= 1 ? IDEOGRAPHIC_ASCENT - 0.5 : glyph.font.xHeight / 2;
      const [e, f] = [x + along * alongX + down * downX, y + along * alongY + down * downY];
      const transform = isUpright
        ? affine(0 - downX, 0 - downY, 0 - alongX, 0 - alongY, e, f)
        : affine(alongX, alongY, 0 - downX, 0 - downY, e, f);
      glyphs.push({ glyph, transform });
      pen += glyph.advance;
    }
  }
  return glyphs;
}

/** From a cluster's start, with x along its baseline, to the text's coordinates. */
export function frameOf({ x, y, angle }: Placed): Transform {
  const [cos, sin] = [cosOf(angle), Math.sin(angle)];
  return affine(cos, sin, 0 - sin, cos, x, y);
}

/** The box around the cells of the clusters, which reach from the font's ascent to its descent. */
export function boxOf(placed: readonly Placed[], isVertical: boolean): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, angle, cluster } of placed) {
    const { style, face } = cluster.letter.span;
    const { ascent = 0, descent = 0 } = face.typeface.font ?? {};
    const above = isVertical ? (ascent + descent) / 2 : ascent;
    const [cos, sin] = [cosOf(angle), Math.sin(angle)];
    for (const along of [0, cluster.width]) {
      for (const down of [-above * style.fontSize, (ascent + descent - above) * style.fontSize]) {
        const [cornerX, cornerY] = [x + along * cos - down * sin, y + along * sin + down * cos];
        [left, right] = [Math.min(left, cornerX), Math.max(right, cornerX)];
        [top, bottom] = [Math.min(top, cornerY), Math.max(bottom, cornerY)];
      }
    }
  }
  return new Rect(left, top, right, bottom);
}

/** Exactly zero for a right angle. */
function cosOf(angle: number): number {
  const cos = Math.cos(angle);
  return Math.abs(cos) < 1e-15 ? 0 : cos;
}
