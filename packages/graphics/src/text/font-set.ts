import { GrafportError } from '@grafport/core';
import { checkObject } from '@grafport/core/internal';
import type { FormatContext } from '@grafport/formats';
import { Bidi, type DirectedRun } from './bidi.js';
import { FontFinder } from './font-finder.js';
import { fontProviders, type FontRequest, type FontSource } from './font.js';
import { Families, nearestFace } from './matching.js';
import { RequestedTypeface, type Typeface, type Workshop } from './typeface.js';

/**
 * The fonts for reading one file. It matches families, finds the characters that a font lacks, and reports each
 * substitute once. Loading takes waiting for, and setting does not.
 *
 * ```ts
 * const typeface = new FontSet(context).typeface({ family: 'Arial', bold: true });
 * await typeface.prepare(label);
 * for (const { shape, advance } of typeface.shape(label)) place(shape, advance);
 * ```
 */
export class FontSet {
  readonly #context: FormatContext;
  readonly #workshop: Workshop;
  readonly #typefaces = new Map<string, Typeface>();

  /** With the option `strokeFont`, all text is set in a single-stroke font. */
  constructor(context: FormatContext) {
    this.#context = checkObject('context', context);
    let message: string | undefined;
    const reportMissing = (cluster: string) => {
      const codes = Array.from(
        cluster,
        (sign) => `U+${sign.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`,
      );
      message ??= `No font has some characters, such as ${codes.slice(0, 3).join(' ')}, so boxes stand in; supply one with --font`;
      context.warn(message);
    };
    this.#workshop = {
      finder: new FontFinder(context),
      bidi: new Bidi(),
      plotsStrokes: context.options.strokeFont === true,
      shapes: new Map(),
      reportMissing,
    };
  }

  /**
   * Adds a font file that the drawing holds, under the family and the style that the drawing gives it. Call it before
   * any text is prepared.
   *
   * @throws `corrupt` for a damaged file, and `unsupported` if the registry cannot open fonts.
   */
  async embed(bytes: Uint8Array, as: Pick<FontSource, 'family' | 'weight' | 'italic' | 'stretch'>): Promise<void> {
    const provider = this.#context.registry.list(fontProviders).find(({ open }) => open);
    const faces = (await provider?.open?.(bytes)) ?? [];
    if (faces.length === 0)
      throw new GrafportError('unsupported', 'No plugin opens font files, as @grafport/text does');
    const { finder } = this.#workshop;
    const face = nearestFace(
      faces.filter(({ family }) => family === faces[0].family),
      as,
    ) as FontSource;
    // A variable font that is given as the normal weight supplies the other weights too.
    const otherWeights = faces.filter(
      ({ family, italic, stretch, weight }) =>
        (as.weight ?? 400) === 400 &&
        weight !== face.weight &&
        family === face.family &&
        italic === face.italic &&
        stretch === face.stretch,
    );
    const sources = [face, ...otherWeights].map((one) => ({
      id: one.id,
      ...as,
      weight: one === face ? as.weight : one.weight,
      covers: one.covers?.bind(one),
      load: () => one.load(),
    }));
    finder.embedded = new Families([...sources, ...finder.embedded.faces]);
  }

  /** The same object for equal requests. */
  typeface(request: FontRequest): Typeface {
    const { family, fallbacks, bold, italic, weight, stretch } = checkObject('The font request', request);
    const key = JSON.stringify([family, fallbacks, !bold, !italic, weight, stretch, !request.isSingleStroke]);
    let typeface = this.#typefaces.get(key);
    if (!typeface) this.#typefaces.set(key, (typeface = new RequestedTypeface(request, this.#workshop)));
    return typeface;
  }

  /**
   * The stretches of a line that run one way, from left to right, for text that changes its font on the way. The text
   * must have been prepared; for the `direction` `'rtl'`, with a U+200F in it. By default its first letter decides.
   */
  runsOf(text: string, direction?: 'ltr' | 'rtl'): DirectedRun[] {
    return this.#workshop.bidi.runsOf(text, direction);
  }
}
