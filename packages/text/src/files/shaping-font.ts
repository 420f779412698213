import { Loop } from '@grafport/curves';
import type { Font, Glyph, ShapedGlyph, ShapingOptions } from '@grafport/graphics';
import { BLANK } from './coverage.js';
import type { HarfBuzz } from './harfbuzz.js';
import type { Metrics } from './metrics.js';
import { scriptRuns } from './scripts.js';
import { blame, damaged } from './sfnt.js';
import type { Style } from './styles.js';

export { startHarfBuzz } from './harfbuzz.js';

interface Face {
  /** Its place in a collection. */
  readonly index: number;
  /** What errors call its file. */
  readonly label: string;
  readonly metrics: Metrics;
  readonly hasPictures: boolean;
  glyphOf(codePoint: number): number;
}

const NO_LIGATURES = { liga: false, clig: false, calt: false };

/** A face of a font file. Each outline is made when it is first asked for. */
export function shapingFont(harfBuzz: HarfBuzz, face: Face, { name, variation }: Style): Font {
  const { unitsPerEm, ...metrics } = face.metrics;
  const guarded = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw blame(`${face.label} (${name})`, error);
    }
  };
  const font = guarded(() => harfBuzz.openFace(face.index, variation));
  const made = new Map<number, Glyph>();

  function glyphNumbered(id: number): Glyph {
    let found = made.get(id);
    if (found) return found;
    found = guarded(() => {
      const outline = harfBuzz.outlineOf(font, id, unitsPerEm);
      if (!outline && !face.hasPictures) throw damaged(`the outline of glyph ${id} cannot be read`);
      const advance = harfBuzz.advanceOf(font, id) / unitsPerEm;
      return Object.freeze({ outline: outline ?? new Loop([], 'nonzero'), advance });
    });
    made.set(id, found);
    return found;
  }

  function glyph(codePoint: number): Glyph | undefined {
    const id = face.glyphOf(codePoint);
    if (id === 0) return undefined;
    const found = glyphNumbered(id);
    const isPicture = face.hasPictures && found.outline.curves.length === 0;
    return isPicture && !BLANK.test(String.fromCodePoint(codePoint)) ? undefined : found;
  }

  function shape(text: string, options: ShapingOptions = {}): ShapedGlyph[] {
    const runs = scriptRuns(text);
    if (options.direction === 'rtl') runs.reverse();
    const glyphs: ShapedGlyph[] = [];
    for (const run of runs) {
      for (const { id, cluster, advance, dx, dy } of guarded(() => harfBuzz.shape(font, run.text, options))) {
        // Glyph 0 stands for a missing character. Those are the caller's to find and report.
        if (id === 0) continue;
        glyphs.push({
          glyph: glyphNumbered(id),
          cluster: run.start + cluster,
          advance: advance / unitsPerEm,
          dx: dx / unitsPerEm,
          dy: dy / unitsPerEm,
        });
      }
    }
    return glyphs;
  }

  function kerning(left: number, right: number): number {
    if (!glyph(left) || !glyph(right)) return 0;
    const widthOf = (kern: boolean) => {
      const features = { ...NO_LIGATURES, kern };
      const pair = guarded(() => harfBuzz.shape(font, String.fromCodePoint(left, right), { features }));
      return pair.reduce((width, { advance }) => width + advance, 0);
    };
    return (widthOf(true) - widthOf(false)) / unitsPerEm;
  }

  // The tables' heights are often missing or wrong. Measuring also shows at once whether the outlines can be read.
  const heightOf = (letter: string) => {
    const outline = glyph(letter.charCodeAt(0))?.outline;
    return outline && outline.curves.length > 0 ? Math.max(0, outline.bounds().bottom) : 0;
  };
  const capHeight = heightOf('H') || metrics.capHeight || 0.7;
  const xHeight = metrics.xHeight || heightOf('x') || 0.7 * capHeight;
  return Object.freeze({ ...metrics, name, capHeight, xHeight, glyph, kerning, shape });
}
