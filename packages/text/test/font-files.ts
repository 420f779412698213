import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { CurveBuilder, Loop } from '@grafport/curves';

type Command = Record<'x' | 'y' | 'x1' | 'y1' | 'x2' | 'y2', number> & { type: string };

interface ParsedFont {
  unitsPerEm: number;
  ascender: number;
  tables: {
    cmap: { glyphIndexMap: Record<number, number | undefined> };
    post: { underlinePosition: number; underlineThickness: number };
    os2: { yStrikeoutPosition: number };
  };
  charToGlyph(text: string): { advanceWidth: number; path: { commands: Command[] } };
}

interface OpenType {
  parse(bytes: ArrayBuffer): ParsedFont;
  Font: new (init: object) => { toArrayBuffer(): ArrayBuffer };
  Glyph: new (init: object) => object;
  Path: new () => { commands: object[] };
}

const require = createRequire(import.meta.url);
const opentype = require('opentype.js') as OpenType;

export const codeOf = (character: string) => character.charCodeAt(0);
export const parse = (bytes: Uint8Array) => opentype.parse(new Uint8Array(bytes).buffer);
export const packagedFile = (path: string) => new Uint8Array(readFileSync(require.resolve(path)));
export const googleFont = (family: string, face = '400Regular') =>
  packagedFile(`@expo-google-fonts/${family.toLowerCase()}/${face}/${family}_${face}.ttf`);

export function present<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('Expected a value');
  return value;
}

export function loopOf(commands: Command[]): Loop {
  const builder = new CurveBuilder();
  for (const { type, x, y, x1, y1, x2, y2 } of commands) {
    if (type === 'M') builder.moveTo(x, y);
    else if (type === 'L') builder.lineTo(x, y);
    else if (type === 'Q') builder.conicTo(x1, y1, x, y);
    else if (type === 'C') builder.cubicTo(x1, y1, x2, y2, x, y);
  }
  return new Loop(builder.curves());
}

/** A CFF font whose A is one cubic arch, 400 wide, with its controls 500 high. Its area is 0.6 × 400 × 500. */
export function archFont(): Uint8Array {
  const path = new opentype.Path();
  path.commands = [
    { type: 'M', x: 0, y: 0 },
    { type: 'C', x1: 0, y1: 500, x2: 400, y2: 500, x: 400, y: 0 },
    { type: 'Z' },
  ];
  const glyphs = [
    new opentype.Glyph({ name: '.notdef', advanceWidth: 500, path: new opentype.Path() }),
    new opentype.Glyph({ name: 'A', unicode: 65, advanceWidth: 450, path }),
  ];
  const init = { familyName: 'Arch', styleName: 'Regular', unitsPerEm: 1000, ascender: 800, descender: -200, glyphs };
  return new Uint8Array(new opentype.Font(init).toArrayBuffer());
}

/** Where each record of a font's list of tables lies, by tag. */
export function recordsOf(font: Uint8Array): Record<string, number> {
  const places = Array.from({ length: Buffer.from(font).readUInt16BE(4) }, (_, table) => 12 + 16 * table);
  return Object.fromEntries(places.map((at) => [String.fromCharCode(...font.subarray(at, at + 4)), at]));
}

export function collectionOf(...fonts: Uint8Array[]): Uint8Array {
  const file = Buffer.concat([Buffer.from('ttcf\0\x01\0\0'), Buffer.alloc(4 + 4 * fonts.length), ...fonts]);
  file.writeUInt32BE(fonts.length, 8);
  let start = 12 + 4 * fonts.length;
  fonts.forEach((font, index) => {
    file.writeUInt32BE(start, 12 + 4 * index);
    for (const at of Object.values(recordsOf(font))) {
      file.writeUInt32BE(start + file.readUInt32BE(start + at + 8), start + at + 8);
    }
    start += font.length;
  });
  return file;
}
