import { checkObject, checkString } from '@grafport/core/internal';
import type { Loop } from '@grafport/curves';
import { defineExtensionPoint, type ExtensionPoint, type Registry } from '@grafport/registry';

/** One character of a font. Lengths are in ems, with y up from the baseline. */
export interface Glyph {
  /** To be filled by the nonzero rule. A space has no curves. */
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
  /** Called by each reader that needs the face, so it should keep its result. */
  load(): Promise<Font>;
}

/** The face that some text asks for. */
export interface FontRequest {
  /** The typeface's name, in any letter case. By default the first that was registered. */
  readonly family?: string | undefined;
  /** Whether a bold face is wanted. */
  readonly bold?: boolean | undefined;
  /** Whether a slanted face is wanted. */
  readonly italic?: boolean | undefined;
}

/** The faces in which readers set text. The first one's family stands in for any that is missing. */
export const fonts: ExtensionPoint<FontSource> = /* @__PURE__ */ defineExtensionPoint('fonts');

/** Loads the registered face that is nearest to `request`, or gives undefined if the registry has no font. */
export async function loadFont(
  request: FontRequest,
  settings: { readonly registry: Registry },
): Promise<Font | undefined> {
  checkObject('The font request', request);
  const sources = checkObject('settings', settings).registry.list(fonts);
  if (sources.length === 0) return undefined;
  const familyOf = (source: FontSource): string => (source.family ?? source.id).toLowerCase();
  const asked = checkString('family', request.family ?? '').toLowerCase();
  const family = sources.some((source) => familyOf(source) === asked) ? asked : familyOf(sources[0]);
  // As in CSS, the slant matters more than the weight.
  const distance = ({ bold, italic }: FontSource): number =>
    (!italic === !request.italic ? 0 : 2) + (!bold === !request.bold ? 0 : 1);
  return sources
    .filter((source) => familyOf(source) === family)
    .reduce((best, source) => (distance(source) < distance(best) ? source : best))
    .load();
}
