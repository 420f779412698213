import { GrafportError, quoteValue } from '@grafport/core';
import type { FontSet } from '@grafport/graphics';
import { splitOutside, type Declaration } from '../css/declarations.js';
import { parseFamilies, parseStretch, parseWeight } from '../css/font-values.js';
import { urlOf } from '../css/properties.js';
import { bytesOf } from '../data-url.js';
import type { Warn } from '../xml/element.js';

type Descriptors = ReadonlyMap<string, string>;

/** The fonts in a file's `@font-face` rules. Only `data:` URLs are opened, and only for families that some text uses. */
export class FontFaces {
  readonly #unopened = new Map<string, Descriptors[]>();

  constructor(
    rules: readonly (readonly Declaration[])[],
    private readonly fonts: FontSet,
    private readonly warn: Warn,
  ) {
    for (const rule of rules) {
      const descriptors = new Map(rule.map(({ name, value }) => [name, value]));
      const key = familyOf(descriptors).toLowerCase();
      if (!this.#unopened.get(key)?.push(descriptors)) this.#unopened.set(key, [descriptors]);
    }
  }

  async open(family: string): Promise<void> {
    const rules = this.#unopened.get(family.toLowerCase()) ?? [];
    this.#unopened.delete(family.toLowerCase());
    for (const rule of rules) await this.#embed(rule);
  }

  /** Takes the first of a rule's sources that can be read. */
  async #embed(rule: Descriptors): Promise<void> {
    const family = familyOf(rule);
    const face = {
      family,
      weight: nearestIn(rule.get('font-weight'), parseWeight, 400),
      stretch: nearestIn(rule.get('font-stretch'), parseStretch, 1),
      italic: /^(italic|oblique)/i.test(rule.get('font-style') ?? ''),
    };
    let failure: GrafportError | undefined;
    for (const url of splitOutside(rule.get('src') ?? '', ',').map(dataUrlOf)) {
      try {
        if (url) return await this.fonts.embed(bytesOf(url), face);
      } catch (error) {
        if (!(error instanceof GrafportError) || error.code === 'limit') throw error;
        failure ??= error;
      }
    }
    if (failure) this.warn(`The embedded font ${quoteValue(family)} was left out. ${failure.message}`);
  }
}

function familyOf(rule: Descriptors): string {
  return parseFamilies(rule.get('font-family') ?? '')[0] ?? '';
}

function dataUrlOf(source: string): string | undefined {
  // Some programs wrap the lines of a URL that has no quotes.
  const url = urlOf(source.replace(/\\?\s/g, ''));
  return url && /^data:/i.test(url) ? url : undefined;
}

/** A descriptor is one value or a range. */
function nearestIn(text: string | undefined, parse: (word: string) => unknown, normal: number): number {
  const ends = (text ?? '')
    .split(/\s+/, 2)
    .map(parse)
    .filter((end) => typeof end === 'number');
  return ends.length === 0 ? normal : Math.min(Math.max(normal, Math.min(...ends)), Math.max(...ends));
}
