// The parameter of PE is a run of flags and numbers. A number's digits come lowest first, one to a character, in base 64
// or 32; its last digit comes from a higher range of characters, and its lowest bit is its sign.

/** One step of an encoded polyline. A fault ends it. */
export type EncodedStep =
  | { readonly kind: 'pen'; readonly pen: number }
  | {
      readonly kind: 'move';
      readonly x: number;
      readonly y: number;
      readonly isUp: boolean;
      readonly isAbsolute: boolean;
    }
  | { readonly kind: 'fault' };

const FIRST_DIGIT = 63;
const BASE_64 = { base: 64, firstLastDigit: 191 };
const BASE_32 = { base: 32, firstLastDigit: 95 };
const FLAG = { pen: ':', up: '<', absolute: '=', fractionalBits: '>', base32: '7' };

/** The steps in the parameter of PE. */
export function* decodePolyline(text: string): Generator<EncodedStep> {
  const flags = new Set<string>();
  let divisor = 1;
  let x: number | undefined;
  for (const token of tokensOf(text)) {
    if (typeof token === 'string') flags.add(token);
    else if (Number.isNaN(token)) return yield { kind: 'fault' };
    else if (flags.delete(FLAG.pen)) yield { kind: 'pen', pen: token };
    else if (flags.delete(FLAG.fractionalBits)) divisor = 2 ** token;
    else if (x === undefined) x = token;
    else {
      const [isUp, isAbsolute] = [flags.delete(FLAG.up), flags.delete(FLAG.absolute)];
      yield { kind: 'move', x: x / divisor, y: token / divisor, isUp, isAbsolute };
      x = undefined;
    }
  }
  if (x !== undefined) yield { kind: 'fault' };
}

/** Flags and numbers, and NaN for a number that does not end. Other characters, such as line ends, mean nothing. */
function* tokensOf(text: string): Generator<string | number> {
  let { base, firstLastDigit } = BASE_64;
  let [value, place] = [0, 1];
  for (let at = 0; at < text.length; at++) {
    // A serial line may have used the eighth bit for parity, except where base 64 needs it.
    const low = text.charCodeAt(at) & 0x7f;
    const code = base === 64 ? text.charCodeAt(at) : low;
    const character = String.fromCharCode(low);
    if (character === FLAG.base32) ({ base, firstLastDigit } = BASE_32);
    else if (low < FIRST_DIGIT) yield character;
    else if (code < FIRST_DIGIT + base) {
      value += (code - FIRST_DIGIT) * place;
      place *= base;
    } else if (code >= firstLastDigit && code < firstLastDigit + base) {
      value += (code - firstLastDigit) * place;
      yield value % 2 === 1 ? (1 - value) / 2 : value / 2;
      [value, place] = [0, 1];
    }
  }
  if (place > 1) yield NaN;
}
