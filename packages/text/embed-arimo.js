// Embeds Arimo's outlines in src/*.generated.ts, so that they load under any bundler with no file to fetch and no font
// parser to run. src/packed-font.ts describes the layout.
import { readFileSync, writeFileSync } from 'node:fs';
import opentype from 'opentype.js';

const FACES = { regular: '400Regular', bold: '700Bold', italic: '400Regular_Italic', 'bold-italic': '700Bold_Italic' };

/**
 * Hebrew is written from the right, which no reader lays out: a warning is better than words in reverse. Without the
 * letters of phonetics and old manuscripts, each face stays under the 500 kB at which bundlers warn.
 */
const LEFT_OUT = [
  [0x0, 0x1f],
  [0x590, 0x5ff],
  [0x1d00, 0x1dff],
  [0x2c60, 0x2e7f],
  [0xa640, 0xabff],
  [0xfb1d, 0xfb4f],
];
const isLeftOut = (code) => LEFT_OUT.some(([first, last]) => code >= first && code <= last);

function packGlyph(glyph) {
  // Asking for the path is what makes opentype.js assemble a glyph from its components.
  const points = glyph.path.commands.length > 0 ? glyph.points : [];
  const bytes = Buffer.alloc(2 + 4 * points.length);
  bytes.writeInt16LE(glyph.advanceWidth);
  points.forEach(({ x, y, onCurve, lastPointOfContour }, i) => {
    bytes.writeInt16LE(2 * Math.round(x) + (onCurve ? 1 : 0), 2 + 4 * i);
    bytes.writeInt16LE(2 * Math.round(y) + (lastPointOfContour ? 1 : 0), 4 + 4 * i);
  });
  return bytes.toString('base64');
}

function packKerning(font, glyphs) {
  const lookups = ['latn', 'grek', 'cyrl'].flatMap((script) => font.position.getKerningTables(script) ?? []);
  const coverages = lookups.flatMap(({ subtables }) => subtables.map(({ coverage }) => coverage));
  const kerning = {};
  for (const [left, { index }] of glyphs) {
    if (coverages.every((coverage) => font.position.getCoverageIndex(coverage, index) < 0)) continue;
    for (const [right, next] of glyphs) {
      const value = font.position.getKerningValue(lookups, index, next.index);
      if (value) (kerning[left] ??= {})[right] = value;
    }
  }
  return kerning;
}

for (const [name, face] of Object.entries(FACES)) {
  const file = readFileSync(new URL(import.meta.resolve(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`)));
  const font = opentype.parse(new Uint8Array(file).buffer);
  const glyphs = Object.entries(font.tables.cmap.glyphIndexMap)
    .filter(([code, index]) => index > 0 && !isLeftOut(Number(code)))
    .map(([code, index]) => [code, font.glyphs.get(index)]);
  const packed = {
    unitsPerEm: font.unitsPerEm,
    ascent: font.ascender,
    descent: -font.descender,
    capHeight: font.charToGlyph('H').getBoundingBox().y2,
    xHeight: font.charToGlyph('x').getBoundingBox().y2,
    glyphs: Object.fromEntries(glyphs.map(([code, glyph]) => [code, packGlyph(glyph)])),
    kerning: packKerning(font, glyphs),
  };
  writeFileSync(
    `src/${name}.generated.ts`,
    `// Arimo, under the SIL Open Font License. See NOTICE.md.\nexport const FACE_JSON: string = '${JSON.stringify(packed)}';\n`,
  );
}
