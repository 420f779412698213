import { parseDecimal } from './parse-decimal.js';
import { DAMAGE, END_OF_DATA, type TagReader } from './tag-reader.js';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const ZERO = 0x30;
const LARGEST_CODE = 9999;

/** Reads tags that are pairs of lines. Lines end in LF, CRLF or CR, and may be padded with blanks or control codes. */
export class AsciiReader implements TagReader {
  readonly bytes: Uint8Array;
  position = 0;
  valueStart = 0;
  valueEnd = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  next(): number {
    const { bytes } = this;
    const { length } = bytes;
    const tagStart = this.position;
    let at = tagStart;
    // This skips blank lines too: only a value can be empty.
    while (at < length && bytes[at] <= SPACE) at++;
    const codeStart = at;
    let code = 0;
    while (at < length && isDigit(bytes[at]) && code <= LARGEST_CODE) code = code * 10 + (bytes[at++] - ZERO);
    const hasDigits = at > codeStart;
    while (at < length && isPadding(bytes[at])) at++;
    if (at >= length) return END_OF_DATA;
    if (!hasDigits || bytes[at] > SPACE || code > LARGEST_CODE) return this.#skipDamage(tagStart);

    this.#readLine(this.#afterBreak(at));
    return code !== 0 || this.#lineIsName() ? code : this.#skipDamage(at);
  }

  number(_code: number, valueStart: number, valueEnd: number): number {
    return parseDecimal(this.bytes, valueStart, valueEnd);
  }

  /** Makes the line at `start`, trimmed, the value, and moves past it. */
  #readLine(start: number): void {
    const { bytes } = this;
    const { length } = bytes;
    while (start < length && isPadding(bytes[start])) start++;
    let end = start;
    while (end < length && (bytes[end] > CR || (bytes[end] !== LF && bytes[end] !== CR))) end++;
    this.position = end < length ? this.#afterBreak(end) : length;
    while (end > start && bytes[end - 1] <= SPACE) end--;
    this.valueStart = start;
    this.valueEnd = end;
  }

  #afterBreak(at: number): number {
    const { bytes } = this;
    if (bytes[at] === LF) return at + 1;
    if (bytes[at + 1] === LF) return at + 2;
    // CR CR LF is what a CRLF file becomes when it is written in text mode on Windows.
    return bytes[at + 1] === CR && bytes[at + 2] === LF ? at + 3 : at + 1;
  }

  /** Whether the value could be a record's type, as no number can: it starts with a letter, or as 3DFACE does. */
  #lineIsName(): boolean {
    const { bytes, valueStart, valueEnd } = this;
    return valueEnd > valueStart && (isLetter(bytes[valueStart]) || (bytes[valueStart + 1] | SPACE) === 0x64);
  }

  /** Moves to the next line "0" that a name follows, whether or not the lines before it pair up. */
  #skipDamage(from: number): number {
    const { bytes } = this;
    // After a lost line, that "0" has just been taken for a value.
    this.position = this.#lineIsZero() && this.valueStart < from ? this.valueStart : from;
    let zeroAt = -1;
    while (this.position < bytes.length) {
      this.#readLine(this.position);
      if (zeroAt >= 0 && this.#lineIsName()) {
        this.position = zeroAt;
        return DAMAGE;
      }
      zeroAt = this.#lineIsZero() ? this.valueStart : -1;
    }
    return END_OF_DATA;
  }

  #lineIsZero(): boolean {
    return this.valueEnd === this.valueStart + 1 && this.bytes[this.valueStart] === ZERO;
  }
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

function isLetter(byte: number): boolean {
  return (byte | SPACE) >= 0x61 && (byte | SPACE) <= 0x7a;
}

function isPadding(byte: number): boolean {
  return byte <= SPACE && byte !== LF && byte !== CR;
}
