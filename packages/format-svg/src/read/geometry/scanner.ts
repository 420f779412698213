/** Browsers keep coordinates in single precision, and take a larger number for an error. */
const LARGEST = 3.4e38;
/** Each part fits a 32-bit integer, and the two together a double. */
const WHOLE_DIGITS = 6;
const DECIMALS = 9;
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from({ length: DECIMALS + 1 }, (_, power) => Number(`1e${power}`));
const COMMA = 0x2c;
const DOT = 0x2e;
const ZERO = 0x30;
const LOWER_E = 0x65;

const single = /* @__PURE__ */ new Float64Array(1);

/** From this length on, the encoder copies a text faster than a loop. */
const LONG = 200;
let encoder: InstanceType<typeof TextEncoder> | undefined;
let spareBytes = /* @__PURE__ */ new Uint8Array(4096);

/** A longer text gets buffers of its own, so that reading it can pause. */
export const LONGEST_AT_ONCE = 1 << 18;

/** The text and a zero after it. From its first character that is not ASCII, which no number has, the bytes are junk. */
function bytesOf(text: string): Uint8Array {
  const { length } = text;
  if (length + 4 > spareBytes.length && length <= LONGEST_AT_ONCE) spareBytes = new Uint8Array(2 * length);
  const bytes = length > LONGEST_AT_ONCE ? new Uint8Array(length + 4) : spareBytes;
  if (length > LONG) (encoder ??= new TextEncoder()).encodeInto(text, bytes.subarray(0, length + 3));
  else for (let i = 0; i < length; i++) bytes[i] = Math.min(text.charCodeAt(i), 0xff);
  bytes[length] = 0;
  return bytes;
}

/** Reads the numbers of an attribute in turn. Scanners of short texts share a buffer, so each must be done before the next is made. */
export class Scanner {
  /** When the last instance of a class is collected, V8 drops the code that it has optimised for that class. */
  static readonly specimen: Scanner = new Scanner('');

  at = 0;
  readonly #bytes: Uint8Array;

  constructor(readonly text: string) {
    this.#bytes = bytesOf(text);
  }

  /** Skips white space, and returns the code of the next character, or −1 at the end. */
  peek(): number {
    const bytes = this.#bytes;
    let { at } = this;
    let code = bytes[at];
    while (code <= 0x20 && code !== 0) code = bytes[++at];
    this.at = at;
    return code === 0 ? -1 : code;
  }

  skipComma(): void {
    if (this.peek() === COMMA) this.at++;
  }

  /** The next 0 or 1, which needs nothing to part it from what follows; NaN if there is none. */
  flag(): number {
    const value = this.peek() - ZERO;
    if (value !== 0 && value !== 1) return NaN;
    this.at++;
    this.skipComma();
    return value;
  }

  /** The next number; NaN if there is none. */
  number(): number {
    return this.#scan(single, 0, 1, false) === 1 ? single[0] : NaN;
  }

  /** Reads numbers, and the commas after them, into `values` from `from` to before `to`. False if some are missing. */
  fill(values: Float64Array, from: number, to: number): boolean {
    return this.#scan(values, from, to, true) === to;
  }

  /** Reads as many numbers as follow and fit, and returns how many. */
  fillAll(values: Float64Array): number {
    return this.#scan(values, 0, values.length, true);
  }

  /** Numbers are correctly rounded. They go to an array, since returning one allocates. Returns the next index. */
  #scan(values: Float64Array, from: number, to: number, skipsCommas: boolean): number {
    // Bundlers make the constants of a module variables, which a loop has to load.
    const space = 0x20;
    const zero = 0x30;
    const nine = 0x39;
    const powers = POWERS_OF_TEN;
    const bytes = this.#bytes;
    let at = this.at | 0;
    let code = bytes[at];
    for (let i = from; i < to; i++) {
      while (code <= space && code !== 0) code = bytes[++at];
      this.at = at;
      // Signs come at random, so a branch on them would be mispredicted half of the time.
      const minus = +(code === 0x2d);
      code = bytes[(at += minus | +(code === 0x2b))];
      const first = at;
      let whole = 0;
      for (; code >= zero && code <= nine; code = bytes[++at]) whole = (Math.imul(whole, 10) + code - zero) | 0;
      const places = at - first;
      let fraction = 0;
      let decimals = 0;
      if (code === DOT) {
        const dot = at;
        code = bytes[++at];
        for (; code >= zero && code <= nine; code = bytes[++at]) fraction = (Math.imul(fraction, 10) + code - zero) | 0;
        decimals = at - dot - 1;
      }
      if (places + decimals === 0) return i;
      if (places > WHOLE_DIGITS || decimals > DECIMALS || (code | space) === LOWER_E) {
        if (!this.#scanSlowly(values, i, at)) return i;
        code = bytes[(at = this.at)];
      } else {
        // Dividing two exact numbers rounds once, as parsing does.
        const power = powers[decimals];
        const sign = 1 - 2 * minus;
        values[i] = (Math.imul(whole, sign) * power + Math.imul(fraction, sign)) / power;
      }
      if (!skipsCommas) continue;
      while (code <= space && code !== 0) code = bytes[++at];
      if (code === COMMA) code = bytes[++at];
    }
    this.at = at;
    return to;
  }

  #scanSlowly(values: Float64Array, index: number, endOfDigits: number): boolean {
    const { text } = this;
    const end = (this.#bytes[endOfDigits] | 0x20) === LOWER_E ? endOfExponent(text, endOfDigits) : endOfDigits;
    values[index] = Number(text.slice(this.at, end));
    if (!(Math.abs(values[index]) <= LARGEST)) return false;
    this.at = end;
    return true;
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
  while (scanner.fill(single, 0, 1)) numbers.push(single[0]);
  return { numbers, isComplete: scanner.peek() < 0 };
}
