// Writing tokens as a deflate block with codes of its own (RFC 1951, section 3.2.7).
import { makeCodes } from './huffman';
import {
  CODE_LENGTHS,
  CODES,
  count,
  COUNTS,
  DISTANCES,
  END_OF_BLOCK,
  LISTED,
  setWord,
  SYMBOLS,
  wordAt,
} from './layout';
import { beginTokens, distanceSymbol, findTokens, lengthSymbol, tokenEnd } from './matches';

/** An engine swaps in optimised code only between calls, so the search is called for this many bytes at a time. */
const SLICE: i32 = 32768;
const FEW_ZEROS: i32 = 17;
const MANY_ZEROS: i32 = 18;

let output: usize = 0;
let pending: u64 = 0;
let pendingBits: i32 = 0;

function put(bits: i32, length: i32): void {
  const all = pending | ((<u64>bits) << pendingBits);
  const total = pendingBits + length;
  store<u64>(output, all);
  output += total >> 3;
  pending = all >> (total & ~7);
  pendingBits = total & 7;
}

/** A symbol's code, and then the low `extra` bits of `value`. */
function putSymbol(symbol: i32, value: i32, extra: i32): void {
  const code = wordAt(CODES, symbol);
  inline.always(put((code & 0xffff) | ((value & ((1 << extra) - 1)) << (code >> 16)), (code >> 16) + extra));
}

/** Lists the lengths of the codes, with runs of zeros as one item above their symbol. Returns how many items there are. */
function listLengths(): i32 {
  let items = 0;
  for (let symbol = 0; symbol < CODE_LENGTHS; items++) {
    let zeros = 0;
    while (zeros < 138 && symbol + zeros < CODE_LENGTHS && wordAt(CODES, symbol + zeros) === 0) zeros++;
    let item = wordAt(CODES, symbol) >> 16;
    if (zeros >= 3) item = zeros < 11 ? ((zeros - 3) << 8) | FEW_ZEROS : ((zeros - 11) << 8) | MANY_ZEROS;
    symbol += zeros >= 3 ? zeros : 1;
    setWord(LISTED, items, item);
    count(CODE_LENGTHS + (item & 255));
  }
  return items;
}

function putHeader(): void {
  const items = listLengths();
  makeCodes(CODE_LENGTHS, SYMBOLS, 7);
  put(0b100, 3);
  put(DISTANCES - 257, 5);
  put(CODE_LENGTHS - DISTANCES - 1, 5);
  put(SYMBOLS - CODE_LENGTHS - 4, 4);
  // In the order 16, 17, 18, 0, 8, 7, 9, 6, 10 and so on.
  for (let i = 0; i < SYMBOLS - CODE_LENGTHS; i++) {
    const symbol = i < 4 ? (16 + i) % 19 : i & 1 ? 9 - (i >> 1) : 6 + (i >> 1);
    put(wordAt(CODES, CODE_LENGTHS + symbol) >> 16, 3);
  }
  for (let i = 0; i < items; i++) {
    const symbol = wordAt(LISTED, i) & 255;
    putSymbol(CODE_LENGTHS + symbol, wordAt(LISTED, i) >> 8, symbol === MANY_ZEROS ? 7 : symbol === FEW_ZEROS ? 3 : 0);
  }
}

function putTokens(at: usize, end: usize): void {
  for (; at < end; at += 4) {
    const token = load<i32>(at);
    if (token < 256) {
      inline.always(putSymbol(token, 0, 0));
      continue;
    }
    const symbol = inline.always(lengthSymbol(token & 511));
    inline.always(putSymbol(symbol, (token & 511) - 3, symbol === 285 ? 0 : max(0, (symbol - 261) >> 2)));
    const distance = inline.always(distanceSymbol(token >> 9));
    inline.always(putSymbol(distance, (token >> 9) - 1, max(0, ((distance - DISTANCES) >> 1) - 1)));
  }
}

/**
 * Compresses the bytes from `start` to `end`, fewer than 4 MB, to blocks that end on a whole byte and are not the last.
 * `step` and `stride` are the bytes in a pixel and in a row. Returns the end of the result, which begins at `to`.
 */
export function compress(start: i32, end: i32, step: i32, stride: i32, tokens: usize, to: usize): usize {
  memory.fill(COUNTS, 0, 4 * SYMBOLS);
  beginTokens(start, tokens);
  for (let at = start; at < end;) at = findTokens(start, at, min(at + SLICE, end), end, step, stride);
  count(END_OF_BLOCK);
  makeCodes(0, DISTANCES, 15);
  makeCodes(DISTANCES, CODE_LENGTHS, 15);
  output = to;
  pending = pendingBits = 0;
  putHeader();
  putTokens(tokens, tokenEnd);
  putSymbol(END_OF_BLOCK, 0, 0);
  // An empty stored block.
  put(0, 3);
  put(0, -pendingBits & 7);
  put(0, 16);
  put(0xffff, 16);
  return output;
}
