// From letters to glyphs. A line is cut into runs of one direction, and those into pieces of one face. A piece
// is shaped as a whole, so kerning and joining reach across spans. Nothing here knows where the line goes.
import type { FontSet, TypesetGlyph } from '@grafport/graphics';
import { runsOf, type Direction } from './bidi-runs.js';
import { NO_LIGATURES } from './faces.js';
import type { Letter } from './spans.js';

/** Glyphs that are placed as one, such as a ligature or a letter with its accents. Lengths are in user units. */
export interface Cluster<L extends Letter = Letter> {
  /** The first of its letters. */
  readonly letter: L;
  readonly glyphs: TypesetGlyph[];
  /** Of an em. */
  readonly size: number;
  /** Whether it stands upright in a vertical line. */
  readonly isUpright: boolean;
  /** Along the line. */
  width: number;
  /** The room between it and the next cluster. */
  gap: number;
  /** The factor by which its glyphs have been widened. */
  stretch: number;
}

/** How a line runs. */
export interface Flow {
  readonly direction: Direction;
  readonly isVertical: boolean;
}

/** The size of capitals that stand in for small capitals, as in browsers. */
const REDUCED = 0.7;

const UPRIGHT =
  /[\p{sc=Han}\p{sc=Hangul}\p{sc=Yi}\p{Emoji_Presentation}\u2460-\u24ff\u25a0-\u2767\u3000-\u33ff\ufe10-\ufe1f\ufe30-\ufe48\uff01-\uff60\uffe0-\uffe7]/u;
/** Among those, the brackets and dashes, which turn with the line. */
const TURNED =
  /[\u3008-\u3011\u3014-\u301f\u3030\u30a0\u30fc\uff08\uff09\uff0d\uff1a-\uff1e\uff3b\uff3d\uff3f\uff5b-\uff60\uffe3]/;
/** Spacing would tear the letters of these scripts apart. */
const CURSIVE = /[\p{scx=Arabic}\p{sc=Syriac}\p{sc=Nko}\p{sc=Mandaic}\p{sc=Mongolian}\p{sc=Phags_Pa}]/u;
const WORD_SEPARATOR = /[ \u00a0\u1361\u{10100}\u{10101}\u{1039f}\u{1091f}]/u;
const ATTACHED = /[\p{M}\p{Emoji_Modifier}\u200d]/u;

/** Whether a character belongs to the one before it. */
export function isAttached(sign: string): boolean {
  return sign >= '\u0300' && ATTACHED.test(sign);
}

/** The clusters of one line, from left to right or from the top down. */
export function shapeLine<L extends Letter>(line: readonly L[], flow: Flow, fonts: FontSet): Cluster<L>[] {
  const clusters: Cluster<L>[] = [];
  for (const { start, end, direction } of runsOf(line, flow.direction, fonts)) {
    const pieces: L[][] = [];
    for (let first = start, at = start + 1; at <= end; at++) {
      if (at < end && (isAttached(line[at].sign) || areAlike(line[first], line[at], flow))) continue;
      pieces.push(line.slice(first, at));
      first = at;
    }
    if (direction === 'rtl') pieces.reverse();
    for (const piece of pieces) addClusters(piece, direction, flow.isVertical && standsUpright(piece[0]), clusters);
  }
  if (clusters.length > 0) clusters[clusters.length - 1].gap = 0;
  return clusters;
}

function standsUpright({ sign, span }: Letter): boolean {
  const orientation = span.style.values['text-orientation'];
  return orientation !== 'sideways' && (orientation === 'upright' || UPRIGHT.test(sign)) && !TURNED.test(sign);
}

function areAlike(a: Letter, b: Letter, { isVertical }: Flow): boolean {
  if (a.isReduced !== b.isReduced || (isVertical && standsUpright(a) !== standsUpright(b))) return false;
  return a.span.face === b.span.face;
}

function addClusters<L extends Letter>(
  piece: L[],
  direction: Direction,
  isUpright: boolean,
  clusters: Cluster<L>[],
): void {
  const { span, isReduced } = piece[0];
  const { typeface, language } = span.face;
  let text = '';
  const letterAt: L[] = [];
  /** Where in the text a ligature would hide a change of paint or of place. */
  const seams: number[] = [];
  for (const letter of piece) {
    const isSeam = text !== '' && (letter.standsApart || letter.span !== letterAt[text.length - 1].span);
    if (isSeam && !isAttached(letter.sign)) seams.push(text.length);
    text += isReduced ? letter.sign.toUpperCase() : letter.sign;
    while (letterAt.length < text.length) letterAt.push(letter);
  }
  let { features } = span.face;
  if (isUpright) features = { ...features, ...NO_LIGATURES, kern: false, vert: true };
  let glyphs = typeface.shape(text, { direction, features, language });
  if (seams.length > 0) {
    const starts = new Set(glyphs.map(({ cluster }) => cluster));
    if (seams.some((at) => !starts.has(at))) {
      glyphs = typeface.shape(text, { direction, features: { ...features, ...NO_LIGATURES }, language });
    }
  }

  let cluster: Cluster<L> | undefined;
  for (const glyph of glyphs) {
    const letter = letterAt[glyph.cluster];
    const size = letter.span.style.fontSize * (isReduced ? REDUCED : 1);
    if (cluster?.letter === letter) {
      cluster.glyphs.push(glyph);
      cluster.width += glyph.advance * size;
    } else {
      cluster = {
        letter,
        glyphs: [glyph],
        size,
        isUpright,
        width: glyph.advance * size,
        gap: gapAfter(letter),
        stretch: 1,
      };
      clusters.push(cluster);
    }
    if (isUpright) cluster.width = Math.max(size, glyph.advance * size);
  }
}

function gapAfter({ sign, span: { letterSpacing, wordSpacing } }: Letter): number {
  const betweenLetters = letterSpacing !== 0 && !CURSIVE.test(sign) ? letterSpacing : 0;
  return betweenLetters + (wordSpacing !== 0 && WORD_SEPARATOR.test(sign) ? wordSpacing : 0);
}
