/** One HP-GL command. */
export interface Command {
  /** Two capital letters, or empty for characters that belong to no command. */
  readonly name: string;
  readonly numbers: readonly number[];
  /** The parameter of PE, which is still encoded. */
  readonly text: string;
}

const NO_COMMAND: Command = { name: '', numbers: [], text: '' };
const ESCAPE = '\x1b';
const END_OF_TEXT = '\x03';
/** Their parameter is text, up to the label terminator. */
const LABELS = new Set(['LB', 'BL', 'WD']);

/** Control characters too: files are padded with NUL and Ctrl-Z, and some drivers send a lone end-of-text. */
const PADDING = /[\s;,]+|\p{Cc}/uy;
const NAME = /[a-z]{2}/iy;
const SEPARATORS = /[\s,]*/y;
const NUMBER = /[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?/iy;
const QUOTED = /"[^"]*"?/y;
const ENCODED = new RegExp(`[^;${ESCAPE}]*`, 'y');
const STRAY = /[\d\s,.+-]+|[^]/y;
/** What follows an escape: device control such as `.I81;;17:`, a PCL sequence such as `%0B`, or one character. */
const ESCAPE_SEQUENCE = /\.[^]([\d; ]*:)?|[!-/][\d.+\-`-~]*[@-^]|[^]/y;
const LEAVES_HPGL = /^%[+-]?\d*A/;
const JOB_CONTROL = /@PJL.*/y;

/** The text of a file in ASCII, UTF-8 or UTF-16, with or without a byte-order mark. */
export function decode(bytes: Uint8Array): string {
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && !b && c && !d)) return new TextDecoder('utf-16le').decode(bytes);
  if ((a === 0xfe && b === 0xff) || (!a && b && !c && d)) return new TextDecoder('utf-16be').decode(bytes);
  const text = new TextDecoder().decode(bytes);
  // PE's digits are single bytes, of which a pair may look like a character of UTF-8.
  return a !== 0xef && /PE/i.test(text) ? new TextDecoder('latin1').decode(bytes) : text;
}

/** Splits HP-GL into commands, and passes over escape sequences and whatever is text. */
export class CommandScanner {
  readonly #text: string;
  #at = 0;
  #labelTerminator = END_OF_TEXT;

  constructor(text: string) {
    this.#text = text;
  }

  *[Symbol.iterator](): Generator<Command> {
    while (this.#at < this.#text.length) {
      const name = this.#take(NAME)?.toUpperCase();
      if (name === 'PE') yield { name, numbers: [], text: this.#take(ENCODED) ?? '' };
      else if (name) yield { name, numbers: this.#parametersOf(name), text: '' };
      else if (this.#text[this.#at] === ESCAPE) yield* this.#skipEscape();
      else if (!this.#take(PADDING) && !this.#take(JOB_CONTROL) && this.#take(STRAY)) yield NO_COMMAND;
    }
  }

  #parametersOf(name: string): number[] {
    if (LABELS.has(name)) {
      this.#skipPast(this.#labelTerminator);
      return [];
    }
    if (name === 'IN' || name === 'DF') this.#labelTerminator = END_OF_TEXT;
    // These two take one character, which may be a letter.
    if (name === 'DT') this.#labelTerminator = this.#take(/[^;\r\n]/y) ?? END_OF_TEXT;
    if (name === 'SM') this.#take(/[^;]/y);
    // A comment belongs in quotes, but many have none.
    if (name === 'CO') this.#take(/\s*[^\s";][^;\r\n]*/y);

    const numbers: number[] = [];
    for (;;) {
      this.#take(SEPARATORS);
      const number = this.#take(NUMBER);
      if (number) numbers.push(Number(number));
      else if (!this.#take(QUOTED)) return numbers;
    }
  }

  *#skipEscape(): Generator<Command> {
    this.#at++;
    if (!LEAVES_HPGL.test(this.#take(ESCAPE_SEQUENCE) ?? '')) return;
    // Up to the next change of language comes PCL, in which letters are text to print.
    while (this.#at < this.#text.length && !this.#text.startsWith(`${ESCAPE}%`, this.#at)) {
      if (this.#text[this.#at++] === ESCAPE) this.#take(ESCAPE_SEQUENCE);
      else if (this.#text[this.#at - 1] > ' ') yield NO_COMMAND;
    }
  }

  #skipPast(terminator: string): void {
    const found = this.#text.indexOf(terminator, this.#at);
    this.#at = found < 0 ? this.#text.length : found + 1;
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text)?.[0];
    this.#at += match?.length ?? 0;
    return match;
  }
}
