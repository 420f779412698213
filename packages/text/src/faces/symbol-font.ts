import { outlineStroke } from '@grafport/areas';
import { Loop } from '@grafport/curves';
import { Transform } from '@grafport/geometry-2d';
import type { Font } from '@grafport/graphics';
import { CAPITAL, remembering, strokesOf } from './stroke-font.js';

/** Arimo's, beside which the signs mostly stand. */
const METRICS = {
  ascent: 0.905,
  descent: 0.212,
  capHeight: 1409 / 2048,
  xHeight: 0.528,
  underline: { depth: 0.106, thickness: 0.073 },
  strikeout: { height: 0.259, thickness: 0.05 },
};

/** The technical signs of the single-stroke face, as outlines that are as high as a capital. */
export function symbolFont(name: string, bold: boolean, covers: (codePoint: number) => boolean): Font {
  const width = bold ? 2.6 : 1.8;
  const scale = METRICS.capHeight / (CAPITAL + width);
  const toEms = Transform.fromAffine([scale, 0, 0, scale, 0, (scale * width) / 2]);
  const glyph = remembering((codePoint) => {
    const drawn = covers(codePoint) ? strokesOf(codePoint) : undefined;
    if (!drawn) return undefined;
    const outline = outlineStroke(new Loop(drawn.curves), { width, cap: 'round', join: 'round' });
    return { outline: new Loop(outline.curves, 'nonzero').transformBy(toEms), advance: scale * drawn.advance };
  });
  return Object.freeze({ ...METRICS, name, glyph, kerning: () => 0 });
}
