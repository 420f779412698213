import { checkLimit, type Limits } from '@grafport/core';

const PIECE = 1 << 16;

/** More than any line needs. */
const LINE_ROOM = 128;

const [NEWLINE, SPACE, MINUS, POINT, ZERO] = [10, 32, 45, 46, 48];

/** A number as a whole count of thousandths, which is how the program holds it. */
export const thousandths = (value: number): number => Math.round(value * 1000);

/** The lines of a program, as ASCII bytes in pieces. */
export class ProgramText {
  readonly #full: Uint8Array[] = [];
  #fullSize = 0;
  #piece = new Uint8Array(PIECE);
  #at = 0;
  #lineStart = 0;

  constructor(private readonly limits: Limits) {}

  /** The line so far. */
  get line(): string {
    return String.fromCharCode(...this.#piece.subarray(this.#lineStart, this.#at));
  }

  get size(): number {
    return this.#fullSize + this.#at;
  }

  /** Adds ASCII text to the line, after a space unless it comes first. */
  add(text: string): this {
    const piece = this.#piece;
    if (this.#at > this.#lineStart) piece[this.#at++] = SPACE;
    for (let i = 0; i < text.length; i++) piece[this.#at++] = text.charCodeAt(i);
    return this;
  }

  /** Adds a letter and a count of thousandths, as a decimal with no exponent, trailing zeros or -0. */
  word(letter: string, count: number): this {
    this.add(letter);
    const piece = this.#piece;
    let at = this.#at;
    if (count < 0) piece[at++] = MINUS;
    let whole = Math.floor(Math.abs(count) / 1000);
    let fraction = Math.abs(count) - whole * 1000;
    for (let reach = 10; reach <= whole; reach *= 10) at++;
    let digit = at++;
    do {
      const rest = Math.floor(whole / 10);
      piece[digit--] = ZERO + whole - rest * 10;
      whole = rest;
    } while (whole > 0);
    if (fraction > 0) piece[at++] = POINT;
    for (let place = 100; fraction > 0; fraction %= place, place /= 10) {
      piece[at++] = ZERO + Math.floor(fraction / place);
    }
    this.#at = at;
    return this;
  }

  endLine(): void {
    this.#piece[this.#at++] = NEWLINE;
    if (this.#at > PIECE - LINE_ROOM) {
      checkLimit(this.limits, 'maxBytes', this.size, 'The G-code');
      this.#full.push(this.#piece.subarray(0, this.#at));
      this.#fullSize += this.#at;
      this.#piece = new Uint8Array(PIECE);
      this.#at = 0;
    }
    this.#lineStart = this.#at;
  }

  toBytes(): Uint8Array {
    const bytes = new Uint8Array(this.size);
    let at = 0;
    for (const piece of [...this.#full, this.#piece.subarray(0, this.#at)]) {
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  }
}
