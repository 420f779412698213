import type { Loop } from '@grafport/curves';
import { defineExtensionPoint, type Entry, type ExtensionPoint } from '@grafport/registry';

/** One character of a font. Lengths are in ems, with y up from the baseline. */
export interface Glyph {
  /** To be filled by the nonzero rule, unless the font has a `strokeWidth`. A space has no curves. */
  readonly outline: Loop;
  /** How far to the right the next glyph starts. */
  readonly advance: number;
}

/** One face of a typeface. Lengths are in ems, and positive. */
export interface Font {
  /** How far a line reaches above its baseline. */
  readonly ascent: number;
  /** How far a line reaches below its baseline. */
  readonly descent: number;
  /** The height of a capital H. */
  readonly capHeight: number;
  /** The height of a small x. */
  readonly xHeight: number;
  /** The same object each time, or undefined if the font lacks the character. */
  glyph(codePoint: number): Glyph | undefined;
  /** What to add to the advance between two code points. It is mostly zero or negative. */
  kerning(left: number, right: number): number;
  /** Its PostScript name, such as `Arimo-Bold`. */
  readonly name?: string | undefined;
  /** Set for a single-stroke font. Its outlines are then centre lines, for a round pen of this width. */
  readonly strokeWidth?: number | undefined;
  /** How far the top of an underline lies below the baseline, and how thick it is. */
  readonly underline?: { readonly depth: number; readonly thickness: number } | undefined;
  /** How far the top of a line through the text lies above the baseline, and how thick it is. */
  readonly strikeout?: { readonly height: number; readonly thickness: number } | undefined;
  /**
   * Sets text of one direction by the font's own rules, and gives the glyphs from left to right. Without it, each
   * character is one `glyph`, with `kerning`.
   */
  shape?(text: string, options: ShapingOptions): ShapedGlyph[];
}

/** How text is set. */
export interface ShapingOptions {
  /** The way that all of the text runs. */
  readonly direction?: 'ltr' | 'rtl' | undefined;
  /** OpenType features to turn on or off, such as `{ kern: false, smcp: true }`. */
  readonly features?: Readonly<Record<string, boolean>> | undefined;
  /** A BCP 47 tag, such as `'ja'`. */
  readonly language?: string | undefined;
}

/** A glyph in its text. Lengths are in ems, with y up. */
export interface ShapedGlyph {
  /** The same object wherever the font uses this glyph. */
  readonly glyph: Glyph;
  /** The index in the text of the first character that it shows. Glyphs that belong together have the same. */
  readonly cluster: number;
  /** How far the pen moves to the right afterwards, with kerning. */
  readonly advance: number;
  /** How far it lies to the right of the pen. */
  readonly dx: number;
  /** How far it lies above the baseline. */
  readonly dy: number;
}

/** An entry of {@link fonts}: a face that is loaded when some text first needs it. */
export interface FontSource {
  /** Its name among the fonts. */
  readonly id: string;
  /** The name by which files ask for the typeface; by default `id`. */
  readonly family?: string | undefined;
  /** Whether it is a bold face. */
  readonly bold?: boolean | undefined;
  /** Whether it is a slanted face. */
  readonly italic?: boolean | undefined;
  /** From 1 to 1000, as in CSS. By default 700 if it is `bold`, and else 400. */
  readonly weight?: number | undefined;
  /** Its width as a share of the family's normal one. By default 1. */
  readonly stretch?: number | undefined;
  /** Further names that it answers to, such as `'serif'`. `'default'` makes it stand in for any family that is missing. */
  readonly aliases?: readonly string[] | undefined;
  /** @internal If true, other faces of its name come first, and other families supply missing characters before it does. */
  readonly isBuiltIn?: boolean | undefined;
  /** Whether its font has a `strokeWidth`. */
  readonly isSingleStroke?: boolean | undefined;
  /** False for a character that the face lacks, so that it need not be loaded to find out. */
  covers?(codePoint: number): boolean;
  /** Called by each reader that needs the face, so it should keep its result. */
  load(): Promise<Font>;
}

/** The face that some text asks for. */
export interface FontRequest {
  /** The typeface's name, in any letter case. By default the one that stands in for missing ones. */
  readonly family?: string | undefined;
  /** Whether a bold face is wanted. */
  readonly bold?: boolean | undefined;
  /** Whether a slanted face is wanted. */
  readonly italic?: boolean | undefined;
  /** From 1 to 1000, in place of `bold`. */
  readonly weight?: number | undefined;
  /** The width that is wanted, as a share of the normal one. */
  readonly stretch?: number | undefined;
  /** The families to try next, for the whole text or for a character that `family` lacks. */
  readonly fallbacks?: readonly string[] | undefined;
  /** Whether the family is a single-stroke font. If it is missing, another then stands in, with a note and no warning. */
  readonly isSingleStroke?: boolean | undefined;
}

/** The faces in which readers set text. Unless one has the alias `'default'`, the first one's family stands in for any that is missing. */
export const fonts: ExtensionPoint<FontSource> = /* @__PURE__ */ defineExtensionPoint('fonts');

/** An entry of {@link fontProviders}. Each method is optional, and is called only when a file needs it. */
export interface FontProvider extends Entry {
  /** The faces of a font file that a drawing embeds. Throws a `GrafportError` for a damaged one. */
  open?(bytes: Uint8Array): Promise<readonly FontSource[]>;
  /** The faces of a family that is not registered. The name comes from a file, so never use it as a path. */
  findFamily?(family: string): Promise<readonly FontSource[]>;
  /** Faces that have a character which no registered face has. The best family comes first. */
  findCharacter?(codePoint: number): Promise<readonly FontSource[]>;
}

/** What supplies faces that are not registered, such as those of the system. */
export const fontProviders: ExtensionPoint<FontProvider> = /* @__PURE__ */ defineExtensionPoint('fontProviders');
