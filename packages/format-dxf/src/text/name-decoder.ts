import { quoteValue } from '@grafport/core';
import { findCodePage, WESTERN, type CodePage } from './code-pages.js';

/** The code pages that the digit of a `\M+` escape stands for, from 1 on. */
const MULTIBYTE_PAGES = ['932', '950', '949', '1361', '936'];

/**
 * Two bytes of Chinese are often one character of UTF-8 by accident (墙 in GBK is ǽ). These are no accident: a character
 * of three bytes, a run of three characters, or one within a word.
 */
const SURELY_UTF8 = /[\u0800-\uffff]|\P{ASCII}{3}|[a-z]\P{ASCII}|\P{ASCII}[a-z]/u;

/** Up to this many bytes of ASCII are quicker to copy than to hand to a `TextDecoder`. */
const SHORT_TEXT = 48;

/** Turns the bytes of names into text. What a header declares is often wrong, so valid UTF-8 comes first. */
export class NameDecoder {
  readonly #utf8 = new TextDecoder();
  readonly #warn: (message: string) => void;
  #expectsUtf8 = false;
  #codePage: CodePage | undefined = WESTERN;
  #codePageName = '';

  constructor(warn: (message: string) => void) {
    this.#warn = warn;
  }

  /** Notes that the file's version or byte-order mark says UTF-8. */
  expectUtf8(): void {
    this.#expectsUtf8 = true;
  }

  /** Notes the file's `$DWGCODEPAGE`. */
  declareCodePage(name: string): void {
    this.#codePageName = name;
    this.#codePage = findCodePage(name);
  }

  /** The text of a name, with its `\U+` and `\M+` escapes resolved. */
  decode(bytes: Uint8Array): string {
    const text = this.decodeBytes(bytes);
    return text.includes('\\') ? resolveEscapes(text) : text;
  }

  /** As {@link decodeBytes}, for part of a file. */
  decodeRange(bytes: Uint8Array, start: number, end: number): string {
    if (end - start > SHORT_TEXT) return this.decodeBytes(bytes.subarray(start, end));
    const codes = new Array<number>(Math.max(end - start, 0));
    for (let at = start; at < end; at++) {
      if (bytes[at] > 0x7f) return this.decodeBytes(bytes.subarray(start, end));
      codes[at - start] = bytes[at];
    }
    return String.fromCharCode.apply(undefined, codes);
  }

  /** The text as it stands, escapes and all. */
  decodeBytes(bytes: Uint8Array): string {
    const text = this.#utf8.decode(bytes);
    if (!text.includes('\ufffd')) {
      const isAscii = text.length === bytes.length;
      if (isAscii || this.#expectsUtf8 || !this.#codePage?.isDoubleByte || SURELY_UTF8.test(text)) return text;
    } else if (this.#expectsUtf8 && holdsReplacementCharacter(bytes)) {
      return text;
    }
    if (!this.#codePage) {
      this.#warn(`The code page ${quoteValue(this.#codePageName)} is not known; names were read as Windows-1252`);
      this.#codePage = WESTERN;
    }
    return this.#codePage.decode(bytes);
  }
}

/** Whether U+FFFD was in the file already, from an earlier program's failure to decode. */
function holdsReplacementCharacter(bytes: Uint8Array): boolean {
  return bytes.some((byte, at) => byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd);
}

/** Resolves `\U+` and `\M+` escapes. */
export function resolveEscapes(text: string): string {
  return text.replace(/\\(?:U\+|M\+([1-5]))([\da-f]{4})/gi, (escape, page: string | undefined, digits: string) => {
    const value = parseInt(digits, 16);
    if (page === undefined) return String.fromCharCode(value);
    return findCodePage(MULTIBYTE_PAGES[Number(page) - 1])?.decode(Uint8Array.of(value >> 8, value)) ?? escape;
  });
}
