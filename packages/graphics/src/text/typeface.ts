import { Shape } from '../model/shape.js';
import type { Bidi } from './bidi.js';
import type { Choice, FontFinder } from './font-finder.js';
import type { Font, FontRequest, Glyph, ShapedGlyph, ShapingOptions } from './font.js';
import { boxesLike, CLUSTER, INVISIBLE, shapePlainly, shows } from './plain-shaping.js';

/** A glyph, ready to be put in a drawing. Lengths are in ems, with y up. */
export interface TypesetGlyph extends ShapedGlyph {
  /** The font that supplied it. */
  readonly font: Font;
  /**
   * Its outline, with no bundle. It is shared among the glyph's uses, and its source says what it stands for:
   * `{ type: 'glyph', text, font, advance }`, with `isSingleStroke: true` for such a font. Place the shapes of spaces
   * too, so that the text can be read back.
   */
  readonly shape: Shape;
}

/** The fonts for one request of a {@link FontSet}: a face, and others for the characters that it lacks. */
export interface Typeface {
  /** Undefined until some text has been prepared, and if the registry has no font. */
  readonly font: Font | undefined;
  /** Whether the font has other widths than the family that was asked for. */
  readonly isSubstitute: boolean;
  /** Whether {@link Typeface.prepare} has nothing to load for this text. */
  isReadyFor(text: string): boolean;
  /** Loads what this text needs. */
  prepare(text: string): Promise<void>;
  /**
   * The glyphs of one line of prepared text, from left to right. A character that no font has is a box. Without a
   * `direction`, the text may run both ways.
   */
  shape(text: string, options?: ShapingOptions): TypesetGlyph[];
}

/** What the typefaces of one file have in common. */
export interface Workshop {
  readonly finder: FontFinder;
  readonly bidi: Bidi;
  /** Whether single strokes were asked for, so that a machine is to follow them. */
  readonly plotsStrokes: boolean;
  readonly shapes: Map<Glyph, Map<string, Shape>>;
  reportMissing(cluster: string): void;
}

const ASCII = /^[ -~]*$/;

export class RequestedTypeface implements Typeface {
  #choice: Choice | undefined;
  #isChosen = false;
  #hasAscii = false;
  #boxes: Font | undefined;
  /** The font for each cluster of characters that has been prepared; null if there is none. */
  readonly #fonts = new Map<string, Font | null>();
  /** By their codes, the ASCII characters that have been set without shaping or kerning. */
  readonly #plainGlyphs = new Array<Pick<TypesetGlyph, 'glyph' | 'shape'> | undefined>(128);

  constructor(
    private readonly request: FontRequest,
    private readonly workshop: Workshop,
  ) {}

  get font(): Font | undefined {
    return this.#choice?.font;
  }

  get isSubstitute(): boolean {
    return this.#choice?.isSubstitute ?? false;
  }

  isReadyFor(text: string): boolean {
    return this.#isChosen && this.#undecided(text).size === 0 && this.workshop.bidi.isReadyFor(text);
  }

  async prepare(text: string): Promise<void> {
    const { finder, bidi } = this.workshop;
    if (!this.#isChosen) {
      const font = (this.#choice = await finder.choose(this.request))?.font;
      this.#isChosen = true;
      this.#hasAscii = font !== undefined && hasAscii(font);
    }
    if (!bidi.isReadyFor(text)) await bidi.load();
    for (const cluster of this.#undecided(text)) {
      let font = await finder.fallbackFor(cluster, this.request);
      // A letter without its rare accent is better than a box, but it is still a loss.
      const [base] = cluster;
      if (!font && base !== cluster)
        font = shows(this.font as Font, base) ? this.font : await finder.fallbackFor(base, this.request);
      this.#fonts.set(cluster, font ?? null);
    }
  }

  shape(text: string, options: ShapingOptions = {}): TypesetGlyph[] {
    const { font } = this;
    if (!font || text === '') return [];
    this.#choice?.report?.();
    const { direction } = options;
    const isPlain = !font.shape && direction !== 'rtl' && options.features?.kern === false;
    if (isPlain && this.#hasAscii && ASCII.test(text)) return this.#setPlainly(text, font);
    const runs = direction ? [{ start: 0, end: text.length, direction }] : this.workshop.bidi.runsOf(text, undefined);
    const glyphs: TypesetGlyph[] = [];
    for (const run of runs) {
      const parts = this.#partsOf(text.slice(run.start, run.end), run.start, font);
      if (run.direction === 'rtl') parts.reverse();
      for (const part of parts) this.#addGlyphs(part, { ...options, direction: run.direction }, glyphs);
    }
    return glyphs;
  }

  /** What the general way gives for ASCII where no glyph depends on its neighbours, as in most CAD text. */
  #setPlainly(text: string, font: Font): TypesetGlyph[] {
    const glyphs: TypesetGlyph[] = [];
    for (let cluster = 0; cluster < text.length; cluster++) {
      const code = text.charCodeAt(cluster);
      let known = this.#plainGlyphs[code];
      if (!known) {
        const glyph = font.glyph(code);
        if (!glyph) continue;
        known = this.#plainGlyphs[code] = { glyph, shape: this.#shapeOf(glyph, text[cluster], font) };
      }
      const { glyph, shape } = known;
      glyphs.push({ glyph, cluster, advance: glyph.advance, dx: 0, dy: 0, font, shape });
    }
    return glyphs;
  }

  #undecided(text: string): Set<string> {
    const undecided = new Set<string>();
    const { font } = this;
    if (!font || (this.#hasAscii && ASCII.test(text))) return undecided;
    for (const [cluster] of text.matchAll(CLUSTER)) {
      if (this.#fonts.has(cluster)) continue;
      if (shows(font, cluster)) this.#fonts.set(cluster, font);
      else undecided.add(cluster);
    }
    return undecided;
  }

  /** The stretches of a text that are in one font. */
  #partsOf(text: string, start: number, own: Font): Part[] {
    if (this.#hasAscii && ASCII.test(text)) return [{ font: own, text, start }];
    const parts: Part[] = [];
    for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
      const last = parts.at(-1);
      const found = this.#fonts.get(cluster) ?? (shows(own, cluster) ? own : undefined);
      if (!found || (cluster.length > 1 && !shows(found, cluster))) this.workshop.reportMissing(cluster);
      const font =
        last && cluster.length === 1 && INVISIBLE.test(cluster) && last.font !== this.#boxes
          ? last.font
          : (found ?? (this.#boxes ??= boxesLike(own)));
      if (last?.font === font) last.text += cluster;
      else parts.push({ font, text: cluster, start: start + index });
    }
    return parts;
  }

  #addGlyphs({ font, text, start }: Part, options: ShapingOptions, glyphs: TypesetGlyph[]): void {
    const shaped = font.shape ? font.shape(text, options) : shapePlainly(font, text, options);
    const way = options.direction === 'rtl' ? -1 : 1;
    shaped.forEach(({ glyph, cluster, advance, dx, dy }, at) => {
      // The first glyph of a cluster stands for all of its characters.
      let after = at;
      const isFirst = shaped[at - way]?.cluster !== cluster;
      while (isFirst && shaped[after]?.cluster === cluster) after += way;
      const letters = isFirst ? text.slice(cluster, shaped[after]?.cluster) : '';
      glyphs.push({
        glyph,
        cluster: start + cluster,
        advance,
        dx,
        dy,
        font,
        shape: this.#shapeOf(glyph, letters, font),
      });
    });
  }

  #shapeOf(glyph: Glyph, text: string, font: Font): Shape {
    const { shapes } = this.workshop;
    let byText = shapes.get(glyph);
    if (!byText) shapes.set(glyph, (byText = new Map()));
    let shape = byText.get(text);
    if (!shape) {
      const source = {
        type: 'glyph',
        text,
        font: font.name ?? 'Font',
        advance: glyph.advance,
        ...(font.strokeWidth !== undefined && { isSingleStroke: true, isToPlot: this.workshop.plotsStrokes }),
      };
      byText.set(text, (shape = new Shape(glyph.outline, undefined, { source })));
    }
    return shape;
  }
}

interface Part {
  readonly font: Font;
  text: string;
  readonly start: number;
}

/** Asking for a glyph may make its outline, so the ends of the ranges and a few rare signs speak for the rest. */
function hasAscii(font: Font): boolean {
  return Array.from(' !#09@AZ\\^`az|~').every((sign) => font.glyph(sign.charCodeAt(0)) !== undefined);
}
