// Splits one record of a text DXF file into tags, and parses their numbers. src/tags/record-kernel.ts drives it. Its twins
// are AsciiReader, RecordCursor's own loop and parseDecimal, and it leaves to them whatever is damaged or rare.

// The layout of the memory, which record-kernel.ts repeats.
const MOST_TAGS: u32 = 8192;
const POWERS_OF_TEN: usize = 64;
const FIRSTS: usize = 256;
const CODES: usize = FIRSTS + 4 * 10000;
const STARTS: usize = CODES + 2 * MOST_TAGS;
const ENDS: usize = STARTS + 4 * MOST_TAGS;
const VALUES: usize = ENDS + 4 * MOST_TAGS;
const TEXT: usize = VALUES + 8 * MOST_TAGS;

const RUNS_ON = -1;
const IRREGULAR = -2;

const LF: u32 = 0x0a;
const CR: u32 = 0x0d;
const SPACE: u32 = 0x20;
const ZERO: u32 = 0x30;

export function prepare(): void {
  for (let exponent = 0, power: f64 = 1; exponent <= 22; exponent++, power *= 10) {
    store<f64>(exponent << 3, power, POWERS_OF_TEN);
  }
}

/**
 * Reads the tags from the file's `position` to the next record, and returns their number, RUNS_ON or IRREGULAR. The
 * memory holds `length` bytes of the file from `origin` on. Six offsets in the file are left at address 0.
 */
export function readRecord(position: u32, origin: u32, length: u32, parsesNumbers: bool): i32 {
  const shift = origin - <u32>TEXT;
  const limit = <u32>TEXT + length;
  // "x" and line feeds, which end every scan.
  store<u32>(limit, 0x0a0a0a78);
  let at = position - shift;
  let size: u32 = 0;
  let groupStart = -1;
  let isForeign = false;
  let extended = -1;
  let embedded = -1;
  while (size < MOST_TAGS) {
    const tagStart = at;
    while (byteAt(at) <= SPACE) at++;
    const codeStart = at;
    let code: u32 = 0;
    while (byteAt(at) - ZERO < 10) code = code * 10 + byteAt(at++) - ZERO;
    const digitCount = at - codeStart;
    while (isPadding(byteAt(at))) at++;
    if (at + 3 >= limit) return RUNS_ON;
    if (digitCount - 1 > 3 || byteAt(at) > SPACE) return IRREGULAR;

    let start = inline.always(afterBreak(at));
    while (isPadding(byteAt(start))) start++;
    let end = inline.always(nextBreak(start));
    if (end + 3 >= limit) return RUNS_ON;
    at = inline.always(afterBreak(end));
    while (end > start && byteAt(end - 1) <= SPACE) end--;

    if (code === 0) {
      if (end === start || ((byteAt(start) | SPACE) - 0x61 >= 26 && (byteAt(start + 1) | SPACE) !== 0x64)) {
        return IRREGULAR;
      }
      store<u32>(0, tagStart + shift);
      store<u32>(4, start + shift);
      store<u32>(8, end + shift);
      store<u32>(12, at + shift);
      store<i32>(16, extended);
      store<i32>(20, embedded);
      for (let index = <i32>size - 1; index >= 0; index--) {
        store<u32>((<u32>load<u16>(index << 1, CODES)) << 2, index, FIRSTS);
      }
      return size;
    }
    if (code === 100 || code === 101 || code === 1001) {
      isForeign = code !== 100;
      if (code === 101 && embedded < 0) embedded = at + shift;
      if (code === 1001 && extended < 0) extended = tagStart + shift;
    } else if (code === 102) {
      const opens = byteAt(start) === 0x7b;
      if (!opens && groupStart >= 0) size = groupStart;
      groupStart = opens ? size : -1;
    } else if (!isForeign) {
      store<u16>(size << 1, code, CODES);
      store<u32>(size << 2, start + shift, STARTS);
      store<u32>(size << 2, end + shift, ENDS);
      store<f64>(size << 3, parsesNumbers && code - 10 < 290 ? parseDecimal(start, end) : NaN, VALUES);
      size++;
    }
  }
  return IRREGULAR;
}

function byteAt(at: u32): u32 {
  return <u32>load<u8>(at);
}

function isPadding(byte: u32): bool {
  return byte <= SPACE && byte !== LF && byte !== CR;
}

function afterBreak(at: u32): u32 {
  if (byteAt(at) === LF) return at + 1;
  if (byteAt(at + 1) === LF) return at + 2;
  return byteAt(at + 1) === CR && byteAt(at + 2) === LF ? at + 3 : at + 1;
}

function nextBreak(at: u32): u32 {
  let found: i32;
  do {
    const bytes = v128.load(at);
    found = i8x16.bitmask(v128.or(i8x16.eq(bytes, i8x16.splat(<i8>LF)), i8x16.eq(bytes, i8x16.splat(<i8>CR))));
    at += 16;
  } while (found === 0);
  return at - 16 + ctz(found);
}

/** The nearest double, or NaN for any text that this cannot be sure of. A blank or a line break follows the text. */
function parseDecimal(start: u32, end: u32): f64 {
  const isNegative = byteAt(start) === 0x2d;
  const first = start + <u32>isNegative;
  let at = first;
  let digits: u64 = 0;
  while (byteAt(at) - ZERO < 10) digits = digits * 10 + <u64>(byteAt(at++) - ZERO);
  let count = at - first;
  let decimals: u32 = 0;
  if (byteAt(at) === 0x2e) {
    const fraction = ++at;
    while (byteAt(at) - ZERO < 10) digits = digits * 10 + <u64>(byteAt(at++) - ZERO);
    decimals = at - fraction;
    count += decimals;
  }
  if (at + 4 === end && (byteAt(at) | SPACE) === 0x65) {
    const sign = byteAt(at + 1);
    const tens = byteAt(at + 2) - ZERO;
    const ones = byteAt(at + 3) - ZERO;
    if ((sign !== 0x2b && sign !== 0x2d) || tens > 9 || ones > 9) return NaN;
    decimals += sign === 0x2d ? 10 * tens + ones : 0 - (10 * tens + ones);
    at = end;
  }
  if (at !== end || count - 1 >= 18 || decimals > 22) return NaN;
  const value = divide(<i64>digits, load<f64>(decimals << 3, POWERS_OF_TEN));
  return isNegative ? -value : value;
}

/** The correctly rounded quotient, or NaN if it lies too near the middle between two doubles to tell. */
function divide(digits: i64, power: f64): f64 {
  const rounded = <f64>digits;
  const quotient = rounded / power;
  if (digits <= (<i64>1) << 53) return quotient;
  // Products of halves are exact, so this finds the whole remainder, and from it what the quotient lacks.
  const product = quotient * power;
  const q = upperHalf(quotient);
  const p = upperHalf(power);
  const lost = q * p - product + q * (power - p) + (quotient - q) * p + (quotient - q) * (power - p);
  const lacking = (rounded - product - lost + <f64>(digits - <i64>rounded)) / power;
  const least = quotient + lacking * 0.999999999;
  return least === quotient + lacking * 1.000000001 ? least : NaN;
}

/** The first 26 bits of a double. */
function upperHalf(value: f64): f64 {
  const scaled = value * 134217729;
  return scaled - (scaled - value);
}
