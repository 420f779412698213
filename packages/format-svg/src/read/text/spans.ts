import type { Style } from '../css/style.js';
import type { Face } from './faces.js';

/** Text in one style. It is all that shaping needs to know of an element. */
export interface Span {
  readonly style: Style;
  readonly outer: Span | undefined;
  readonly face: Face;
  /** In user units. */
  readonly letterSpacing: number;
  readonly wordSpacing: number;
}

/** One code point of a text. */
export interface Letter<S extends Span = Span> {
  readonly sign: string;
  readonly span: S;
  /** Whether a smaller capital has to stand in for a small capital. */
  readonly isReduced: boolean;
  /** Whether it is moved away from the letter before it, so that the two form no ligature. */
  standsApart: boolean;
}

/** The languages with rules of their own for capitals. */
const OWN_CASING = /^(tr|az|lt|el)\b/i;

/** Characters on one line, after `text-transform`. `before` is the character that they follow. */
export function displayed(characters: string, { values }: Style, before: string): string {
  const text = characters.replace(/[\t\n\r]/g, ' ');
  const transform = values['text-transform'];
  if (transform === 'none') return text;
  const language = OWN_CASING.exec(values.lang)?.[0] ?? 'en';
  if (transform === 'uppercase') return text.toLocaleUpperCase(language);
  if (transform === 'lowercase') return text.toLocaleLowerCase(language);
  return text.replace(/[\p{L}\p{N}][\p{L}\p{N}\p{M}'’]*/gu, (word, at) =>
    at === 0 && /[\p{L}\p{N}\p{M}]/u.test(before)
      ? word
      : word.replace(/./u, (first) => first.toLocaleUpperCase(language)),
  );
}

/** What must be loaded to set a text in a style. */
export function neededFor(text: string, face: Face, { values }: Style): string {
  const capitals = face.features.smcp ? text.toUpperCase() : '';
  // The mark brings in the bidirectional algorithm.
  return text + capitals + (values.direction === 'rtl' ? '\u200f' : '');
}

export function keepsSpaces({ values }: Style): boolean {
  const mode = values['white-space'];
  return mode === 'pre' || mode === 'pre-wrap' || mode === 'break-spaces';
}
