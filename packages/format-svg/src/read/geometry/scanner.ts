/** Browsers keep coordinates in single precision, and take a larger number for an error. */
const LARGEST = 3.4e38;
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
const [PLUS, COMMA, MINUS, DOT, ZERO, LOWER_E] = [0x2b, 0x2c, 0x2d, 0x2e, 0x30, 0x65];

/** Reads the numbers of an attribute in turn. */
export class Scanner {
  at = 0;

  constructor(readonly text: string) {}

  /** Skips white space, and returns the code of the next character, or −1 at the end. */
  peek(): number {
    for (const { text } = this; this.at < text.length; this.at++) {
      const code = text.charCodeAt(this.at);
      if (code > 0x20) return code;
    }
    return -1;
  }

  skipComma(): void {
    if (this.peek() === COMMA) this.at++;
  }

  /** The next number and the comma after it; NaN if there is none. */
  next(): number {
    const value = this.number();
    if (value === value) this.skipComma();
    return value;
  }

  /** The next 0 or 1, which needs nothing to part it from what follows; NaN if there is none. */
  flag(): number {
    const value = this.peek() - ZERO;
    if (value !== 0 && value !== 1) return NaN;
    this.at++;
    this.skipComma();
    return value;
  }

  /** The next number, correctly rounded; NaN if there is none. */
  number(): number {
    const sign = this.peek();
    const { text, at: start } = this;
    const { length } = text;
    let at = sign === MINUS || sign === PLUS ? start + 1 : start;
    const first = at;
    let digits = 0;
    let dot = -1;
    let code = 0;
    for (; at < length; at++) {
      code = text.charCodeAt(at);
      if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
      else if (code === DOT && dot < 0) dot = at;
      else break;
    }
    if (at - first === (dot < 0 ? 0 : 1)) return NaN;
    const decimals = dot < 0 ? 0 : at - dot - 1;
    const end = (code | 0x20) === LOWER_E ? endOfExponent(text, at) : at;
    // Dividing two exact numbers rounds once, as parsing does.
    if (end === at && digits < 2 ** 53 && decimals < POWERS_OF_TEN.length) {
      this.at = at;
      return (sign === MINUS ? 0 - digits : digits) / POWERS_OF_TEN[decimals];
    }
    const value = Number(text.slice(start, end));
    if (!(Math.abs(value) <= LARGEST)) return NaN;
    this.at = end;
    return value;
  }

  /** The letters or the percent sign right after a number, in lower case. */
  unit(): string {
    const { text, at: start } = this;
    while (this.at < text.length && /[a-z%]/i.test(text[this.at])) this.at++;
    return this.at === start ? '' : text.slice(start, this.at).toLowerCase();
  }
}

/** Returns `at` if the `e` there starts a unit instead. */
function endOfExponent(text: string, at: number): number {
  const first = text[at + 1] === '-' || text[at + 1] === '+' ? at + 2 : at + 1;
  let end = first;
  while (text[end] >= '0' && text[end] <= '9') end++;
  return end === first ? at : end;
}

/** The numbers of a list, up to its first error. */
export function parseNumbers(text: string): { numbers: number[]; isComplete: boolean } {
  const scanner = new Scanner(text);
  const numbers: number[] = [];
  for (let value = scanner.next(); !Number.isNaN(value); value = scanner.next()) numbers.push(value);
  return { numbers, isComplete: scanner.peek() < 0 };
}
