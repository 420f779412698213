import { ByteWriter, checkLimit, type Limits, type Work } from '@grafport/core';

const NEWLINE = 10;
const SPACE = 32;

/** A number as a whole count of thousandths, which is how the program holds it. */
export const thousandths = (value: number): number => Math.round(value * 1000);

/** The lines of a program. */
export class ProgramText {
  readonly #out = new ByteWriter();
  #lineStart = 0;

  constructor(private readonly limits: Limits) {}

  /** The line so far. */
  get line(): string {
    return this.#out.toString(this.#lineStart);
  }

  get size(): number {
    return this.#out.size;
  }

  /** Adds ASCII text to the line, after a space unless it comes first. */
  add(text: string): this {
    if (this.size > this.#lineStart) this.#out.byte(SPACE);
    this.#out.text(text);
    return this;
  }

  /** Adds a letter and a count of thousandths, as a decimal with no exponent, trailing zeros or -0. */
  word(letter: string, count: number): this {
    this.add(letter).#out.decimal(count / 1000, 3);
    return this;
  }

  endLine(): void {
    this.#lineStart = this.#out.byte(NEWLINE).size;
    if (this.#lineStart > this.limits.maxBytes) checkLimit(this.limits, 'maxBytes', this.#lineStart, 'The G-code');
  }

  toBytes(): Work<Uint8Array> {
    return this.#out.joinInTurns();
  }
}
