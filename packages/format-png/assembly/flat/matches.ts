// Finding repeats in unfiltered rows that are mostly runs of one colour. zlib hashes every byte; this hashes only where a
// run breaks, and passes over the rest 16 bytes at a time. A match that beats the run at some place must hold the byte
// that breaks the run, so that is where it is looked for.
import { CHAINS, count, DISTANCES, HASH_BITS, HEADS, setWord, WINDOW, wordAt } from './layout';

const SHORTEST: i32 = 3;
const LONGEST: i32 = 258;
const MOST_TRIES: i32 = 12;
/** A far match takes more bits than a run does, so it must be longer by this much. */
const FAR_PRICE: i32 = 2;

/** The addresses below this have been hashed, or passed over. */
let hashed: i32 = 0;
/** Where the next token goes: a literal, or a distance above a length of 9 bits. */
export let tokenEnd: usize = 0;

function differences(a: i32, b: i32): i32 {
  return i8x16.bitmask(i8x16.ne(v128.load(a), v128.load(b)));
}

function matchLength(at: i32, from: i32, most: i32): i32 {
  let length = 0;
  let mask = inline.always(differences(at, from));
  while (mask === 0 && length < most) {
    length += 16;
    mask = inline.always(differences(at + length, from + length));
  }
  return min(most, length + ctz(mask));
}

function hashAt(at: i32): i32 {
  return (load<i32>(at) * 0x1e35a7bd) >>> (32 - HASH_BITS);
}

export function lengthSymbol(length: i32): i32 {
  const past = length - SHORTEST;
  const extra = 29 - clz(past | 4);
  return length === LONGEST ? 285 : 257 + 4 * extra + (past >> extra);
}

export function distanceSymbol(distance: i32): i32 {
  const extra = 30 - clz((distance - 1) | 2);
  return DISTANCES + 2 * extra + ((distance - 1) >> extra);
}

/** Hashes each four bytes that start below `end`, unless they only continue a run. */
function hashUpTo(end: i32, step: i32): void {
  let at = hashed;
  while (at < end) {
    const toBreak = ctz(inline.always(differences(at, at - step)) | 0x10000);
    if (toBreak > 3) {
      at += toBreak - 3;
      continue;
    }
    const hash = hashAt(at);
    setWord(CHAINS, at & (WINDOW - 1), wordAt(HEADS, hash));
    setWord(HEADS, hash, at++);
  }
  hashed = at;
}

export function beginTokens(start: i32, tokens: usize): void {
  memory.fill(HEADS, 0, 4 << HASH_BITS);
  hashed = start;
  tokenEnd = tokens;
}

/** Lists and counts the tokens from `at` until `stop` is passed, and returns the place that it reached. */
export function findTokens(start: i32, at: i32, stop: i32, end: i32, step: i32, stride: i32): i32 {
  let to = tokenEnd;
  for (; at < stop; to += 4) {
    const most = min(LONGEST, end - at);
    let length = at - step >= start ? inline.always(matchLength(at, at - step, most)) : 0;
    let distance = step;
    if (length < most) {
      const lead = max(0, length - 3);
      const oldest = max(start, at + lead - WINDOW + 1);
      let needed = length < SHORTEST ? SHORTEST : length + FAR_PRICE;
      if (at - stride >= oldest) {
        const above = inline.always(matchLength(at, at - stride, most));
        if (above > needed) {
          length = needed = above;
          distance = stride;
        }
      }
      inline.always(hashUpTo(at + lead, step));
      let place = wordAt(HEADS, hashAt(at + lead));
      for (let tries = MOST_TRIES; tries > 0 && place - lead >= oldest && needed < most; tries--) {
        const from = place - lead;
        if (from < at && load<u8>(from + needed) === load<u8>(at + needed)) {
          const found = inline.always(matchLength(at, from, most));
          if (found > needed) {
            length = needed = found;
            distance = at - from;
          }
        }
        place = wordAt(CHAINS, place & (WINDOW - 1));
      }
    } else {
      if (hashed < at) inline.always(hashUpTo(at, step));
      hashed = max(hashed, at + length - 3);
    }
    if (length < SHORTEST) {
      const literal = <i32>load<u8>(at++);
      store<i32>(to, literal);
      inline.always(count(literal));
    } else {
      store<i32>(to, (distance << 9) | length);
      inline.always(count(inline.always(lengthSymbol(length))));
      inline.always(count(inline.always(distanceSymbol(distance))));
      at += length;
    }
  }
  tokenEnd = to;
  return at;
}
