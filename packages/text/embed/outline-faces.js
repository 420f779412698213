// Packs the outlines of the built-in faces, so that no font parser has to run. src/faces/packed-font.ts describes the layout.
import { readFileSync } from 'node:fs';
import opentype from 'opentype.js';

export const FAMILIES = ['Arimo', 'Tinos', 'Cousine'];
export const STYLES = {
  regular: '400Regular',
  bold: '700Bold',
  italic: '400Regular_Italic',
  'bold-italic': '700Bold_Italic',
};

/**
 * Hebrew's points need shaping to find their places. Without the letters of phonetics and old manuscripts, each face
 * stays under the 500 kB at which bundlers warn.
 */
const LEFT_OUT = [
  [0x0, 0x1f],
  [0x591, 0x5bd],
  [0x5bf, 0x5bf],
  [0x5c1, 0x5c2],
  [0x5c4, 0x5c7],
  [0x1d00, 0x1dff],
  [0x2c60, 0x2e7f],
  [0xa640, 0xabff],
  [0xfb1e, 0xfb1e],
];
const isLeftOut = (code) => LEFT_OUT.some(([first, last]) => code >= first && code <= last);

function packNumber(value) {
  let digits = '';
  let rest = value < 0 ? -2 * value - 1 : 2 * value;
  for (; rest >= 32; rest >>= 5) digits += String.fromCharCode(93 + (rest & 31));
  return digits + String.fromCharCode(48 + rest);
}

function packGlyph(glyph) {
  // Asking for the path is what makes opentype.js assemble a glyph from its components.
  const points = glyph.path.commands.length > 0 ? glyph.points : [];
  let packed = packNumber(glyph.advanceWidth);
  let [lastX, lastY] = [0, 0];
  for (const point of points) {
    const [x, y] = [Math.round(point.x), Math.round(point.y)];
    packed += packNumber(2 * (x - lastX) + (point.onCurve ? 1 : 0));
    packed += packNumber(2 * (y - lastY) + (point.lastPointOfContour ? 1 : 0));
    [lastX, lastY] = [x, y];
  }
  return packed;
}

function packKerning(font, glyphs) {
  const { position } = font;
  const lookups = [...new Set(['latn', 'grek', 'cyrl'].flatMap((script) => position.getKerningTables(script) ?? []))];
  const subtables = lookups.flatMap((lookup) => lookup.subtables);
  const kerning = {};
  for (const [left, { index }] of glyphs) {
    const own = subtables.filter(({ coverage }) => position.getCoverageIndex(coverage, index) >= 0);
    if (own.length === 0) continue;
    const pairs = own.flatMap(({ coverage, pairSets }) => pairSets?.[position.getCoverageIndex(coverage, index)] ?? []);
    const listed = new Set(pairs.map(({ secondGlyph }) => secondGlyph));
    const hasClasses = own.some(({ pairSets }) => !pairSets);
    for (const [right, next] of glyphs) {
      const value = (hasClasses || listed.has(next.index)) && position.getKerningValue(lookups, index, next.index);
      if (value) (kerning[left] ??= {})[right] = value;
    }
  }
  return kerning;
}

export function packFace(family, style) {
  const path = `@expo-google-fonts/${family.toLowerCase()}/${STYLES[style]}/${family}_${STYLES[style]}.ttf`;
  const font = opentype.parse(new Uint8Array(readFileSync(new URL(import.meta.resolve(path)))).buffer);
  const { cmap, os2, post } = font.tables;
  const glyphs = Object.entries(cmap.glyphIndexMap)
    .filter(([code, index]) => index > 0 && !isLeftOut(Number(code)))
    .map(([code, index]) => [code, font.glyphs.get(index)]);
  return {
    unitsPerEm: font.unitsPerEm,
    ascent: font.ascender,
    descent: -font.descender,
    capHeight: font.charToGlyph('H').getBoundingBox().y2,
    xHeight: font.charToGlyph('x').getBoundingBox().y2,
    underline: [-post.underlinePosition, post.underlineThickness],
    strikeout: [os2.yStrikeoutPosition, os2.yStrikeoutSize],
    glyphs: Object.fromEntries(glyphs.map(([code, glyph]) => [code, packGlyph(glyph)])),
    kerning: packKerning(font, glyphs),
  };
}
