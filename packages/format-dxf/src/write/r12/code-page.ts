import { findCodePage } from '../../text/code-pages.js';
import type { NameRules } from '../names.js';
import type { Encoder } from '../tag-writer.js';

/** The Windows pages of one byte to a character, the usual one first. */
const PAGES = [1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 874];

/** A code page, with the names that R12 allows in it. */
export interface NamePage extends Encoder, NameRules {
  /** The value of `$DWGCODEPAGE`. */
  readonly name: string;
  /** The text with an escape for each character that the page lacks. */
  escape(text: string): string;
}

/** The code page that has most of the letters in the names. */
export function pageFor(names: readonly string[]): NamePage {
  const wanted = [...new Set(names.join('').match(/\P{ASCII}/gu))];
  const upperBytes = Uint8Array.from({ length: 128 }, (_, at) => 128 + at);
  const candidates = (wanted.length > 0 ? PAGES : PAGES.slice(0, 1)).map((number) => {
    const upperHalf = findCodePage(String(number))?.decode(upperBytes) ?? '';
    const letters = wanted.filter((letter) => /\p{L}/u.test(letter) && upperHalf.includes(letter)).join('');
    return { number, upperHalf, letters };
  });
  const { number, upperHalf, letters } = candidates.reduce((best, page) =>
    page.letters.length > best.letters.length ? page : best,
  );
  return {
    name: `ANSI_${number}`,
    forbidden: new RegExp(`[^\\w$${letters}-]`, 'gu'),
    longest: 31,
    longestStem: 24,
    escape: (text) =>
      text.replace(/[^ -~]/g, (unit) =>
        unit !== '\ufffd' && upperHalf.includes(unit)
          ? unit
          : `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`,
      ),
    encode(text) {
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) {
        const code = text.charCodeAt(at);
        bytes[at] = code < 128 ? code : 128 + upperHalf.indexOf(text[at]);
      }
      return bytes;
    },
  };
}
