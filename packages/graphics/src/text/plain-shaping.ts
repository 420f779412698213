import { CurveBuilder, Loop } from '@grafport/curves';
import type { Font, Glyph, ShapedGlyph, ShapingOptions } from './font.js';

/** Characters that steer the setting, and have no glyph to show. */
export const INVISIBLE = /[\p{Cc}\p{Default_Ignorable_Code_Point}]/u;

/** A character, with the marks on it and the characters that are joined to it. */
export const CLUSTER = /\P{M}(?:\p{M}|\p{Emoji_Modifier}|\u200d\p{Extended_Pictographic}?)*|\p{M}+/gsu;

/** Each with its mirror image, which right-to-left text shows. */
const MIRRORED = '()[]{}<>\u00ab\u00bb\u2039\u203a\u2264\u2265';

/** Sets text in a font that has no rules of its own. An accented letter is one glyph, where the font has that. */
export function shapePlainly(font: Font, text: string, { direction, features }: ShapingOptions): ShapedGlyph[] {
  const clusters = /^[ -~]*$/.test(text)
    ? Array.from(text, (letters, index) => ({ letters, index }))
    : Array.from(text.matchAll(CLUSTER), ({ 0: letters, index }) => ({ letters: visibleForm(font, letters), index }));
  if (direction === 'rtl') clusters.reverse();
  const glyphs: { -readonly [Field in keyof ShapedGlyph]: ShapedGlyph[Field] }[] = [];
  let previous = -1;
  for (const { letters, index } of clusters) {
    for (const letter of letters) {
      const twin = direction === 'rtl' ? MIRRORED.indexOf(letter) : -1;
      const code = (twin < 0 ? letter : MIRRORED[twin ^ 1]).codePointAt(0) as number;
      const glyph = font.glyph(code);
      if (!glyph) continue;
      if (previous >= 0 && features?.kern !== false) glyphs[glyphs.length - 1].advance += font.kerning(previous, code);
      glyphs.push({ glyph, cluster: index, advance: glyph.advance, dx: 0, dy: 0 });
      previous = code;
    }
  }
  return glyphs;
}

/** Whether a font can show a cluster, as it is or with its accents composed. */
export function shows(font: Font, cluster: string): boolean {
  return hasAll(font, visibleForm(font, cluster));
}

function visibleForm(font: Font, cluster: string): string {
  const visible = Array.from(cluster).filter((letter) => !INVISIBLE.test(letter)).join(''); // prettier-ignore
  const composed = visible.normalize();
  return hasAll(font, composed) ? composed : visible;
}

function hasAll(font: Font, text: string): boolean {
  return Array.from(text).every((letter) => font.glyph(letter.codePointAt(0) as number) !== undefined);
}

/** A font that shows every character as a box of the size of a capital in `like`, and as wide as an ideograph for those. */
export function boxesLike(like: Font): Font {
  const { ascent, descent, capHeight, xHeight, strokeWidth } = like;
  const boxOf = (advance: number): Glyph => {
    const builder = new CurveBuilder();
    for (const inset of strokeWidth === undefined ? [0, 0.05] : [0]) {
      const [left, right] = inset > 0 ? [advance - 0.1 - inset, 0.1 + inset] : [0.1, advance - 0.1];
      builder
        .moveTo(left, inset)
        .lineTo(right, inset)
        .lineTo(right, capHeight - inset)
        .lineTo(left, capHeight - inset)
        .closePath();
    }
    return { outline: new Loop(builder.curves(), 'nonzero'), advance };
  };
  const [narrow, wide] = [boxOf(0.6), boxOf(1)];
  const shape = (text: string, { direction }: ShapingOptions) => {
    const boxes = Array.from(text.matchAll(CLUSTER), ({ 0: letters, index }) => {
      const glyph = letters < '\u2e80' ? narrow : wide;
      return { glyph, cluster: index, advance: glyph.advance, dx: 0, dy: 0 };
    });
    return direction === 'rtl' ? boxes.reverse() : boxes;
  };
  return {
    ascent,
    descent,
    capHeight,
    xHeight,
    strokeWidth,
    name: 'Missing',
    glyph: () => narrow,
    kerning: () => 0,
    shape,
  };
}
