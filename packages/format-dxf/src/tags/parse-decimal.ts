const PLUS = 0x2b;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** Every power of ten that a double holds exactly. */
const POWERS_OF_TEN = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** Room for the largest double written out in full, as `%f` does. */
const LONGEST_NUMBER = 512;

/**
 * The double nearest to the decimal number in `bytes`, or NaN. A comma counts as the decimal point.
 *
 * Where both the digits and the power of ten are exact doubles, one division rounds correctly (Clinger, 1990).
 */
export function parseDecimal(bytes: Uint8Array, start: number, end: number): number {
  const negative = bytes[start] === MINUS;
  const first = negative || bytes[start] === PLUS ? start + 1 : start;
  let digits = 0;
  let point = -1;
  for (let at = first; at < end; at++) {
    const byte = bytes[at];
    if (byte >= ZERO && byte <= ZERO + 9) digits = digits * 10 + (byte - ZERO);
    else if (point < 0 && (byte === POINT || byte === COMMA)) point = at;
    else return parseAnyDecimal(bytes, start, end);
  }
  if (end - first <= (point < 0 ? 0 : 1)) return NaN;
  const decimals = point < 0 ? 0 : end - point - 1;
  if (digits > Number.MAX_SAFE_INTEGER || decimals >= POWERS_OF_TEN.length) return parseAnyDecimal(bytes, start, end);
  return (negative ? -digits : digits) / POWERS_OF_TEN[decimals];
}

function parseAnyDecimal(bytes: Uint8Array, start: number, end: number): number {
  if (end - start > LONGEST_NUMBER) return NaN;
  const characters = new Array<number>(end - start);
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    // `Number` would also take "0x10" and "Infinity".
    if (byte > ZERO + 9 && byte !== 0x45 && byte !== 0x65) return NaN;
    characters[at - start] = byte === COMMA ? POINT : byte;
  }
  return Number(String.fromCharCode(...characters));
}
