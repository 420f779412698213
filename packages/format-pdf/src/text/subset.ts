import type { PdfFile } from '../pdf-file.js';
import { hex16, utf16 } from '../syntax.js';
import { cffFont } from './cff.js';
import { charstring, type Drawn } from './charstring.js';

/** Codes have two bytes, and some viewers set the last few aside. */
const MOST_GLYPHS = 65_000;
/** What one section of a CMap may hold. */
const MOST_MAPPINGS = 100;

/** A glyph in a subset. */
export interface Coded {
  readonly subset: Subset;
  /** In hexadecimal. */
  readonly code: string;
  /** A whole number of the font's units, since some viewers round widths. */
  readonly width: number;
}

/** The glyphs that a file uses of one font. An outline that stands for two texts has two codes. */
export class Subset {
  /** The number of the font's object. */
  readonly object: number;
  readonly #glyphs: (Coded & { drawn: Drawn; text: string })[] = [];

  constructor(
    private readonly file: PdfFile,
    private readonly name: string,
  ) {
    this.object = file.addDistinct('null');
  }

  get isFull(): boolean {
    return this.#glyphs.length >= MOST_GLYPHS;
  }

  add(drawn: Drawn, text: string, width: number): Coded {
    const glyph = { subset: this, code: hex16(this.#glyphs.length + 1), width, drawn, text };
    this.#glyphs.push(glyph);
    return glyph;
  }

  /** Writes the font, once it has all its glyphs. */
  embed(): void {
    const { file } = this;
    const glyphs = this.#glyphs;
    const programs = [charstring(0, []), ...glyphs.map(({ width, drawn }) => charstring(width, drawn.bytes))];
    const name = `${tagOf(programs, this.object)}+${this.name.replace(/[^\w.-]/g, '').slice(0, 56) || 'Font'}`;
    // Viewers take the height of a selection from these, so they are at least those of a usual line.
    const box = [0, -200, 0, 800].map((least, side) =>
      glyphs.reduce((most, { drawn }) => (side < 2 ? Math.min : Math.max)(most, drawn.box[side]), least),
    );
    const program = file.addStream('/Subtype/CIDFontType0C', cffFont(name, box, programs));
    const descriptor = file.add(
      `<</Type/FontDescriptor/FontName/${name}/Flags 4/FontBBox[${box.join(' ')}]/ItalicAngle 0` +
        `/Ascent ${box[3]}/Descent ${box[1]}/CapHeight 700/StemV 80/FontFile3 ${program} 0 R>>`,
    );
    const font = file.add(
      `<</Type/Font/Subtype/CIDFontType0/BaseFont/${name}/FontDescriptor ${descriptor} 0 R` +
        `/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>` +
        `/W[1[${glyphs.map(({ width }) => width).join(' ')}]]>>`,
    );
    file.replace(
      this.object,
      `<</Type/Font/Subtype/Type0/BaseFont/${name}/Encoding/Identity-H/DescendantFonts[${font} 0 R]` +
        `/ToUnicode ${file.addStream('', this.#toUnicode())} 0 R>>`,
    );
  }

  #toUnicode(): string {
    const lines = [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ];
    for (let at = 0; at < this.#glyphs.length; at += MOST_MAPPINGS) {
      const pairs = this.#glyphs.slice(at, at + MOST_MAPPINGS).map(({ code, text }) => `<${code}> <${utf16(text)}>`);
      lines.push(`${pairs.length} beginbfchar`, ...pairs, 'endbfchar');
    }
    return [...lines, 'endcmap CMapName currentdict /CMap defineresource pop end end'].join('\n');
  }
}

/** Six capitals that depend on the glyphs, so that a program which merges files tells their subsets apart. */
function tagOf(programs: readonly (readonly number[])[], seed: number): string {
  let hash = seed;
  for (const program of programs) for (const byte of program) hash = (Math.imul(hash, 0x01000193) ^ byte) >>> 0;
  return String.fromCharCode(...Array.from({ length: 6 }, (_, at) => 65 + (Math.floor(hash / 26 ** at) % 26)));
}
