// Text stays text, in three stages:
//   1. A text's nodes become letters. What a font cannot draw exactly stays a path, and its letters are invisible.
//   2. The letters are parted into lines, and a line that a viewer would misread is given its text.
//   3. Letters that share a font and a baseline become one TJ operator.

import type { ByteWriter, Work } from '@grafport/core';
import type { Sheet } from '@grafport/graphics';
import type { Color } from '@grafport/imaging';
import type { PdfFile, Resources } from '../pdf-file.js';
import { fixed, numbers, putMatrix, textString } from '../syntax.js';
import { EM } from './charstring.js';
import { Fonts } from './fonts.js';
import { lettersOf, type Letter } from './letters.js';
import { areAlike, linesOf, offsetFrom } from './lines.js';
import type { Subset } from './subset.js';

/** The content stream that a text goes into. */
export interface Target {
  readonly tolerance: number;
  /** The sign of y that is up on the page, or 0 if the stream is turned. */
  readonly up: number;
  readonly resources: Resources;
  readonly out: ByteWriter;
  setFill(color: Color): void;
  setState(entries: string): void;
  /** Draws nodes as paths. */
  draw(nodes: readonly Sheet.Node[]): void;
}

/** Viewers that count in single precision drift along a longer run. */
const LONGEST_RUN = 200;
/** In ems. A letter beyond a wider gap starts a new run. */
const WIDEST_GAP = 10;

/** Writes the texts of a file, and then the fonts that they have used. */
export class Lettering {
  readonly #fonts: Fonts;

  constructor(file: PdfFile) {
    this.#fonts = new Fonts(file);
  }

  /** Draws nodes that read as `text`, or as their glyphs if that is not known. */
  write(nodes: readonly Sheet.Node[], text: string | undefined, target: Target): void {
    const { letters, over } = lettersOf(nodes, this.#fonts);
    for (const line of linesOf(letters, text, target.up)) {
      if (line.actualText) target.out.text(`/Span<</ActualText${textString(line.actualText)}>>BDC\n`);
      this.#writeLine(line.letters, target);
      if (line.actualText) target.out.text('EMC\n');
    }
    if (over.length > 0) target.draw(over);
  }

  embedFonts(): Work {
    return this.#fonts.embed();
  }

  #writeLine(letters: readonly Letter[], target: Target): void {
    // Not with q and Q: poppler places an ActualText by the font that is in force at its end.
    let alpha = 1;
    const setAlpha = (wanted: number): void => {
      if (wanted !== alpha) target.setState(`/ca ${numbers((alpha = wanted))}/TK false`);
    };
    for (let at = 0; at < letters.length;) {
      const { under, ink } = letters[at];
      if (under) {
        setAlpha(1);
        target.draw(under);
      }
      if (ink) {
        target.setFill(ink.color);
        setAlpha(ink.alpha);
      }
      at = this.#writeRun(letters, at, target);
    }
    setAlpha(1);
  }

  /** Writes as many letters as one operator can, and returns the index of the next. */
  #writeRun(letters: readonly Letter[], start: number, target: Target): number {
    const first = letters[start];
    const [a, b, c, d] = first.transform.toAffine();
    // In ems: how far a letter may lie from its place.
    const slack = Math.min(target.tolerance / 2 / Math.max(Math.hypot(a, b), Math.hypot(c, d)), 1 / EM);
    const { subset } = this.#fonts.codeOf(first, first.outline);
    let [at, pen, codes] = [start, 0, ''];
    for (; at < Math.min(letters.length, start + LONGEST_RUN); at++) {
      const letter = letters[at];
      const coded = this.#fonts.codeOf(letter, letter.outline);
      if (at > start) {
        const [x, y] = offsetFrom(first, letter);
        const isInLine = Math.abs(y) <= slack && Math.abs(x - pen) <= WIDEST_GAP && areAlike(first, letter);
        if (!isInLine || coded.subset !== subset || letter.under || !hasSameInk(first, letter)) break;
        if (Math.abs(x - pen) > slack) {
          const back = fixed((pen - x) * EM, slack < 1 / EM ? 2 : 0);
          codes += `>${back}<`;
          pen -= +back / EM;
        }
      }
      codes += coded.code;
      pen += coded.width / EM;
    }
    putMatrix(target.out.text(`BT ${fontText(subset, first, target)} `), first.transform).text(`Tm[<${codes}>]TJ ET\n`);
    return at;
  }
}

/** The rendering mode 3 paints nothing. */
function fontText({ object }: Subset, { ink }: Letter, { resources }: Target): string {
  return `${resources.name('Font', object)} 1 Tf ${ink ? 0 : 3} Tr`;
}

/** A space goes with any ink. */
function hasSameInk({ ink }: Letter, letter: Letter): boolean {
  if (letter.outline?.bytes.length === 0) return true;
  return ink && letter.ink ? ink.alpha === letter.ink.alpha && ink.color.equals(letter.ink.color) : ink === letter.ink;
}
