import type { Work } from '@grafport/core';
import { Rect } from '@grafport/geometry-2d';
import type { Sheet } from '@grafport/graphics';
import type { PdfFile } from '../pdf-file.js';
import { drawGlyph, EM, type Drawn } from './charstring.js';
import { Subset, type Coded } from './subset.js';

type Geometry = Sheet.Outline['geometry'];

/** In a font's units. */
const WIDEST = 16_000;

/** The fonts of a file, which are made of the outlines in the drawing. */
export class Fonts {
  readonly #subsets: Subset[] = [];
  readonly #newest = new Map<string, Subset>();
  readonly #outlines = new Map<Geometry, Drawn | undefined>();
  readonly #equalOutlines = new Map<string, Drawn | undefined>();
  readonly #boxes = new Map<number, Drawn>();
  readonly #codes = new Map<Drawn, Map<string, Coded>>();
  /** An outline nearly always stands for the same as before. */
  readonly #lastCodes = new Map<Drawn, { text: string; font: string; coded: Coded }>();

  constructor(private readonly file: PdfFile) {}

  /** Geometry in ems, or undefined if a font cannot hold it. Equal outlines give one object. */
  outlineOf(geometry: Geometry): Drawn | undefined {
    if (!this.#outlines.has(geometry)) {
      const drawn = drawGlyph(geometry);
      const key = drawn?.bytes.join() ?? 'none';
      if (!this.#equalOutlines.has(key)) this.#equalOutlines.set(key, drawn);
      this.#outlines.set(geometry, this.#equalOutlines.get(key));
    }
    return this.#outlines.get(geometry);
  }

  /** Without an outline, the glyph is a box that must not be painted. Some viewers cannot select an empty glyph. */
  codeOf({ text, advance, font = 'Invisible' }: Sheet.Glyph, outline: Drawn | undefined): Coded {
    const width = Math.round(Math.min(Math.max(advance * EM, 0), WIDEST));
    const drawn = outline ?? this.#boxOf(width);
    const last = this.#lastCodes.get(drawn);
    if (last?.text === text && last.font === font && last.coded.width === width) return last.coded;
    let codes = this.#codes.get(drawn);
    if (!codes) this.#codes.set(drawn, (codes = new Map()));
    const key = `${width} ${font.length} ${font}${text}`;
    let coded = codes.get(key);
    if (!coded) codes.set(key, (coded = this.#subsetOf(font).add(drawn, text, width)));
    this.#lastCodes.set(drawn, { text, font, coded });
    return coded;
  }

  *embed(): Work {
    for (const subset of this.#subsets) {
      subset.embed();
      yield;
    }
  }

  #boxOf(width: number): Drawn {
    const box = this.#boxes.get(width) ?? drawGlyph(new Rect(0, 0, width / EM, 0.7));
    this.#boxes.set(width, box as Drawn);
    return box as Drawn;
  }

  #subsetOf(font: string): Subset {
    let subset = this.#newest.get(font);
    if (!subset || subset.isFull) {
      this.#newest.set(font, (subset = new Subset(this.file, font)));
      this.#subsets.push(subset);
    }
    return subset;
  }
}
