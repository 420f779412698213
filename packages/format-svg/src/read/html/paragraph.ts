import type { Style } from '../css/style.js';
import { resolveLength } from '../geometry/lengths.js';
import type { Faces } from '../text/faces.js';
import { shapeLine, type Cluster } from '../text/shape-line.js';
import { displayed, keepsSpaces, neededFor, type Letter, type Span } from '../text/spans.js';
import type { Box } from './boxes.js';

/** The text of one inline element, or of the block itself. */
export interface HtmlSpan extends Span {
  readonly outer: HtmlSpan | undefined;
  readonly box: Box;
  /** How far its baseline lies below that of the line. */
  readonly drop: number;
}

/** What lines are made of. A line may end after a space, at a break, and before whatever `follows` nothing. */
export type Atom =
  | { readonly kind: 'word' | 'space'; readonly letters: Letter<HtmlSpan>[]; readonly mayStartLine: boolean }
  | { readonly kind: 'break'; readonly span: HtmlSpan }
  | { readonly kind: 'box'; readonly span: HtmlSpan; readonly box: Box; readonly mayStartLine: boolean };

const IDEOGRAPH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\u3000-\u303f\uff00-\uffef]/u;
const NEVER_FIRST = /[\p{M}\p{Pe}\p{Pf}!,.:;?\u3001\u3002\u30fc\uff01\uff0c\uff0e\uff1a\uff1b\uff1f]/u;

/** A stretch of inline content, cut at the places where a line may end. White space is collapsed as in CSS. */
export class Paragraph {
  readonly atoms: Atom[] = [];
  readonly strut: HtmlSpan;
  /** False if a font has yet to be loaded. */
  isReady = true;
  #previous = ' ';
  readonly #widths = new Map<Atom, number>();

  constructor(
    block: Box,
    content: readonly (Box | string)[],
    private readonly faces: Faces,
  ) {
    this.strut = this.#spanOf(block, undefined);
    this.#add(content, this.strut);
  }

  get isEmpty(): boolean {
    return this.atoms.length === 0;
  }

  shape(letters: readonly Letter<HtmlSpan>[]): Cluster<Letter<HtmlSpan>>[] {
    return shapeLine(letters, { direction: this.strut.style.values.direction, isVertical: false }, this.faces.fonts);
  }

  widthOf(atom: Atom & { readonly letters: Letter<HtmlSpan>[] }): number {
    let width = this.#widths.get(atom);
    if (width === undefined) {
      width = this.shape(atom.letters).reduce((sum, cluster) => sum + cluster.width + cluster.gap, 0);
      this.#widths.set(atom, (width += atom.letters[atom.letters.length - 1].span.letterSpacing));
    }
    return width;
  }

  #spanOf(box: Box, outer: HtmlSpan | undefined): HtmlSpan {
    const { style, instance } = box;
    const face = this.faces.of(style);
    this.isReady = this.faces.isReadyFor(face, neededFor(' ', face, style)) && this.isReady;
    const [letterSpacing, wordSpacing] = (['letter-spacing', 'word-spacing'] as const).map((name) =>
      resolveLength(style.values[name], 'width', instance.viewport, style.fontSize),
    );
    const size = outer?.style.fontSize ?? 0;
    const shifts: Record<string, number | undefined> = { sub: size / 5 + 1, super: -size / 3 - 1 };
    const shift = shifts[box.word('vertical-align')] ?? -(box.length('vertical-align') ?? 0);
    return { style, outer, face, letterSpacing, wordSpacing, box, drop: outer ? outer.drop + shift : 0 };
  }

  #add(content: readonly (Box | string)[], span: HtmlSpan): void {
    for (const part of content) {
      if (typeof part === 'string') this.#addText(part, span);
      else if (part.tag === 'br') this.#addBreak(span);
      else if (part.kind === 'inline') this.#add(part.children, this.#spanOf(part, span));
      else {
        this.atoms.push({ kind: 'box', span, box: part, mayStartLine: wraps(span.style) });
        this.#previous = '\u200b';
      }
    }
  }

  #addBreak(span: HtmlSpan): void {
    this.atoms.push({ kind: 'break', span });
    this.#previous = ' ';
  }

  #addText(characters: string, span: HtmlSpan): void {
    const { style, face } = span;
    const keeps = keepsSpaces(style);
    const lines = keeps || style.values['white-space'] === 'pre-line' ? characters.split('\n') : [characters];
    lines.forEach((line, at) => {
      if (at > 0) this.#addBreak(span);
      const text = displayed(line, style, this.#previous);
      this.isReady = this.faces.isReadyFor(face, neededFor(text, face, style)) && this.isReady;
      for (const sign of text) if (sign !== ' ' || keeps || this.#previous !== ' ') this.#addLetter(sign, span);
    });
  }

  #addLetter(sign: string, span: HtmlSpan): void {
    const letter = { sign, span, isReduced: false, standsApart: false };
    const kind = sign === ' ' ? 'space' : 'word';
    const last = this.atoms.at(-1);
    const isAfterMinus = this.#previous === '-' && last?.kind === 'word' && last.letters.length === 1;
    const mayStartLine =
      kind === 'word' && wraps(span.style) && !isAfterMinus && mayBreak(this.#previous, sign, span.style);
    if (last?.kind === kind && !mayStartLine) last.letters.push(letter);
    else this.atoms.push({ kind, letters: [letter], mayStartLine });
    this.#previous = sign;
  }
}

function wraps({ values }: Style): boolean {
  return values['white-space'] !== 'nowrap' && values['white-space'] !== 'pre';
}

function mayBreak(before: string, sign: string, { values }: Style): boolean {
  if (before === ' ' || before === '\u200b') return true;
  if (NEVER_FIRST.test(sign) || /[\p{Ps}\p{Pi}\u00a0]/u.test(before) || sign === '\u00a0') return false;
  if (values['overflow-wrap'] === 'break-all' || IDEOGRAPH.test(before + sign)) return true;
  return /[-?\u2010\u2013\u2014]/.test(before) && /[\p{L}\p{N}]/u.test(sign);
}
