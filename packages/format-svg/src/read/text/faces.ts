import type { FormatContext } from '@grafport/formats';
import { FontSet, type Font, type Typeface } from '@grafport/graphics';
import type { Declaration } from '../css/declarations.js';
import { parseFamilies } from '../css/font-values.js';
import type { Values } from '../css/properties.js';
import type { Style } from '../css/style.js';
import { FontFaces } from './font-faces.js';

/** All that decides which glyphs a text gets. Spans that have the same one are shaped together. */
export interface Face {
  readonly typeface: Typeface;
  readonly families: readonly string[];
  readonly features: Readonly<Record<string, boolean>>;
  readonly language: string | undefined;
}

export const NO_LIGATURES = { liga: false, clig: false, dlig: false, hlig: false } as const;

/** The OpenType features for the words of `font-variant`. */
const VARIANTS = {
  'font-variant-caps': {
    'small-caps': { smcp: true },
    'all-small-caps': { smcp: true, c2sc: true },
    'petite-caps': { smcp: true },
    'all-petite-caps': { smcp: true, c2sc: true },
  },
  'font-variant-ligatures': {
    none: { ...NO_LIGATURES, calt: false },
    'no-common-ligatures': { liga: false, clig: false },
    'discretionary-ligatures': { dlig: true },
    'historical-ligatures': { hlig: true },
    'no-contextual': { calt: false },
  },
  'font-variant-numeric': {
    'lining-nums': { lnum: true },
    'oldstyle-nums': { onum: true },
    'proportional-nums': { pnum: true },
    'tabular-nums': { tnum: true },
    'diagonal-fractions': { frac: true },
    ordinal: { ordn: true },
    'slashed-zero': { zero: true },
  },
} as const;

/** The faces for styles. Asking whether one is ready for a text notes what is missing, for {@link Faces.load}. */
export class Faces {
  readonly fonts: FontSet;
  readonly #embedded: FontFaces;
  readonly #byStyle = new Map<Style, Face>();
  readonly #byKey = new Map<string, Face>();
  readonly #wishes = new Map<Face, Set<string>>();
  readonly #hasSmallCapitals = new Map<Font, boolean>();

  constructor(
    private readonly context: FormatContext,
    fontFaces: readonly (readonly Declaration[])[],
  ) {
    this.fonts = new FontSet(context);
    this.#embedded = new FontFaces(fontFaces, this.fonts, (message) => context.warn(message));
  }

  of(style: Style): Face {
    let face = this.#byStyle.get(style);
    if (face) return face;
    const { values, fontWeight: weight } = style;
    const { 'font-family': names, 'font-stretch': stretch, lang } = values;
    const italic = /^(italic|oblique)/.test(values['font-style']);
    const features = featuresOf(values);
    const key = JSON.stringify([names, weight, stretch, italic, features, lang]);
    face = this.#byKey.get(key);
    if (!face) {
      const families = parseFamilies(names);
      const typeface = this.fonts.typeface({
        family: families[0],
        fallbacks: families.slice(1),
        weight,
        stretch,
        italic,
      });
      this.#byKey.set(key, (face = { typeface, families, features, language: lang || undefined }));
    }
    this.#byStyle.set(style, face);
    return face;
  }

  isReadyFor(face: Face, text: string): boolean {
    if (face.typeface.isReadyFor(text)) return true;
    this.#wishes.set(face, (this.#wishes.get(face) ?? new Set<string>()).add(text));
    return false;
  }

  /** Loads what has been found missing, and returns whether there was anything. */
  async load(): Promise<boolean> {
    const wishes = [...this.#wishes];
    this.#wishes.clear();
    for (const [{ typeface, families }, texts] of wishes) {
      this.context.signal?.throwIfAborted();
      for (const family of families) await this.#embedded.open(family);
      for (const text of texts) if (!typeface.isReadyFor(text)) await typeface.prepare(text);
    }
    return wishes.length > 0;
  }

  hasSmallCapitals(font: Font): boolean {
    let has = this.#hasSmallCapitals.get(font);
    if (has === undefined) {
      const glyphOf = (smcp: boolean) => font.shape?.('a', { direction: 'ltr', features: { smcp } })[0]?.glyph;
      this.#hasSmallCapitals.set(font, (has = glyphOf(true) !== glyphOf(false)));
    }
    return has;
  }
}

function featuresOf(values: Values): Record<string, boolean> {
  const features: Record<string, boolean> = {};
  for (const [name, byWord] of Object.entries(VARIANTS)) {
    const value = values[name as keyof typeof VARIANTS];
    if (value === 'normal') continue;
    const words = value.split(/\s+/);
    for (const [word, set] of Object.entries(byWord)) if (words.includes(word)) Object.assign(features, set);
  }
  if (values['font-kerning'] === 'none') features.kern = false;
  if (values['letter-spacing'].value !== 0) Object.assign(features, NO_LIGATURES);
  for (const [, tag, value] of values['font-feature-settings'].matchAll(/["'](\w{4})["']\s*(\w*)/g)) {
    features[tag] = value !== '0' && value !== 'off';
  }
  return features;
}
