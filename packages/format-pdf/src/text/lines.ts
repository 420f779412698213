// A viewer finds words and lines from where the glyphs lie. It goes wrong where they are turned, spread or stacked, it
// shuffles the words of labels that overlap, and it cannot know of characters that have no glyph. So a line that is more
// than one plain word carries its own text, which PDF calls ActualText.
// To find that, the letters are matched with the source's text in order, and the text is cut where a line begins.

import { RIGHT_TO_LEFT, type Letter } from './letters.js';

/** How many characters without a glyph may lie between two letters, besides spaces. */
const MOST_SKIPPED = 4;
/** The gaps between letters, in ems, that viewers take for kerning. */
const TIGHTEST = -0.15;
const LOOSEST = 0.03;
/** In ems: a wrapped line starts farther back than this, and a stacked letter or figure does not. */
const LEAST_RETURN = 1.5;

export interface Line {
  readonly letters: readonly Letter[];
  /** Set if a viewer would not read this from the letters. */
  readonly actualText: string | undefined;
}

/** @param up - The sign of y that is up on the page, or 0 if the letters' coordinates are turned. */
export function linesOf(letters: readonly Letter[], source: string | undefined, up: number): Line[] {
  // Viewers put right-to-left text in order themselves, and some would reverse an ActualText that is in order already.
  const text = source === undefined || RIGHT_TO_LEFT.test(source) ? spell(letters) : source;
  const lines: Line[] = [];
  let [first, start, cursor] = [0, 0, 0];
  const endLine = (next: number, end: number): void => {
    const own = letters.slice(first, next);
    const reading = text.slice(start, end).replace(/\s/g, ' ').trim();
    const needsBinding = reading.includes(' ') && !RIGHT_TO_LEFT.test(reading);
    const isPlain = !needsBinding && reading === spell(own).trim() && isEven(own, up);
    // A hyphen that ends a line would be taken for a break in a word, and dropped.
    const actualText = reading.endsWith('-') ? `${reading} ` : isPlain || reading === '' ? undefined : reading;
    lines.push({ letters: own, actualText });
    [first, start] = [next, end];
  };
  letters.forEach((letter, at) => {
    const wanted = letter.text.trim();
    let from = cursor;
    while (wanted && /\s/.test(text.charAt(from))) from++;
    const skipped = text.slice(from, from + MOST_SKIPPED + wanted.length).indexOf(wanted);
    const place = from + Math.max(skipped, 0);
    if (at > 0 && (text.slice(cursor, place).includes('\n') || startsLine(letters[at - 1], letter))) {
      const lineFeed = text.slice(cursor, place).indexOf('\n');
      endLine(at, lineFeed < 0 ? place : cursor + lineFeed);
      cursor = place;
    }
    if (skipped >= 0) cursor = place + wanted.length;
  });
  if (letters.length > 0) endLine(letters.length, text.length);
  return lines;
}

/** Where a letter starts, in the ems of another. */
export function offsetFrom(origin: Letter, letter: Letter): [x: number, y: number] {
  const [a, b, c, d, e, f] = origin.transform.toAffine();
  const [, , , , x, y] = letter.transform.toAffine();
  const area = a * d - b * c;
  return [(d * (x - e) - c * (y - f)) / area, (a * (y - f) - b * (x - e)) / area];
}

/** Whether two letters have the same size, slant and direction. */
export function areAlike(one: Letter, other: Letter): boolean {
  const [these, those] = [one.transform.toAffine(), other.transform.toAffine()];
  const noise = 1e-7 * Math.hypot(these[0], these[1]);
  return [0, 1, 2, 3].every((at) => Math.abs(these[at] - those[at]) <= noise);
}

function spell(letters: readonly Letter[]): string {
  return letters.map(({ text }) => text).join('');
}

function startsLine(previous: Letter, letter: Letter): boolean {
  const [x, y] = offsetFrom(previous, letter);
  return x < -LEAST_RETURN && y < -0.5;
}

/** Whether letters stand upright on one level line, each where the last one ends. */
function isEven(letters: readonly Letter[], up: number): boolean {
  const [a, b, , d] = letters[0].transform.toAffine();
  if (!(Math.abs(b) < 1e-6 * a && d * up > 0)) return false;
  return letters.slice(1).every((letter, at) => {
    const previous = letters[at];
    const [x, y] = offsetFrom(previous, letter);
    const gap = x - previous.advance;
    return areAlike(previous, letter) && Math.abs(y) < 1e-3 && gap >= TIGHTEST && gap <= LOOSEST;
  });
}
