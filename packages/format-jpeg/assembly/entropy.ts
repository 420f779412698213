// The five ways in which a scan codes a block. src/decode/blocks.ts is the twin.
//
// A run of coded data is held back to front, so that one little-endian load gives its next bits in order.
// A sequential block is stored by columns, ready for the transform; a progressive one in the file's order.
import { ORDER } from './layout';

/** What `readUnits` returns. src/decode/simd-decoder.ts has the messages. */
const FINE = 0;
const PAST_END = 1;
const INVALID_CODE = 2;
const MEAN_OUT_OF_RANGE = 3;
const OVERRUN = 4;
const WIDE_REFINEMENT = 5;

const SEQUENTIAL = 0;
const FIRST_DC = 1;
const REFINING_DC = 2;
const FIRST_AC = 3;

/** A Huffman table: an entry (u32) for each value of the next bits, then `ends`, `offsets` (i32) and `symbols`. */
const QUICK_BITS = 10;
const ENDS = 4 << QUICK_BITS;
const OFFSETS = ENDS + 68;
const SYMBOLS = OFFSETS + 68;

/** A component's part in a scan, as i32 fields. */
const BLOCKS = 0;
const COLUMNS = 4;
const ACROSS = 8;
const DOWN = 12;
const DC_TABLE = 16;
const AC_TABLE = 20;
const MEAN = 24;
const EMPTY_BLOCKS = 28;
const PART_BYTES = 32;

/** The number of bits that have been read, and then the address of the marker after the run (u32). */
const POSITION = memory.data(8, 4);
export const runState = POSITION;
/** The address of the 8 bytes that end with the run's first. */
let runTop: usize = 0;

/** Copies coded data up to the next marker, without its stuffed zeros, and returns its length. `to` may be 16 below `from`. */
export function unstuff(from: usize, end: usize, to: usize): usize {
  const start = to;
  while (from < end) {
    const bytes = v128.load(from);
    v128.store(to, bytes);
    const marks = i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(-1)));
    if (!marks && from + 16 <= end) {
      from += 16;
      to += 16;
      continue;
    }
    const count = min<usize>(ctz(marks | 0x10000), end - from);
    from += count;
    to += count;
    while (from + 1 < end && load<u8>(from, 1) === 0xff) from++;
    if (from + 1 >= end || load<u8>(from, 1)) break;
    from += 2;
    to++;
  }
  store<u32>(POSITION, from, 4);
  return to - start;
}

/** Turns a run back to front, or back again. */
export function reverseRun(start: usize, length: usize): void {
  let low = start;
  let high = start + length;
  runTop = high - 8;
  const backwards = i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0);
  for (; low + 32 <= high; low += 16) {
    high -= 16;
    const first = v128.load(low);
    v128.store(low, i8x16.swizzle(v128.load(high), backwards));
    v128.store(high, i8x16.swizzle(first, backwards));
  }
  for (; low + 1 < high; low++) {
    const first = load<u8>(low);
    store<u8>(low, load<u8>(--high));
    store<u8>(high, first);
  }
}

/** At least 57 bits, from the top. */
function peek(top: usize, position: u32): u64 {
  return load<u64>(top - (position >> 3)) << (position & 7);
}

/** An entry's bytes, from the lowest: the bits of code and value together, those of the code, the size and the run. */
function quickEntry(table: usize, ahead: u64): u32 {
  return load<u32>(table + ((<usize>(ahead >> (64 - QUICK_BITS))) << 2));
}

/** The entry for any code, or 0 if there is none. */
function entryAt(table: usize, ahead: u64): u32 {
  const entry = inline.always(quickEntry(table, ahead));
  if (entry) return entry;
  for (let length = QUICK_BITS + 1; length <= 16; length++) {
    const code = <i32>(ahead >> (64 - length));
    if (code >= load<i32>(table + (length << 2), ENDS)) continue;
    const symbol = <u32>load<u8>(table + code + load<i32>(table + (length << 2), OFFSETS), SYMBOLS);
    return (length + (symbol & 15)) | (length << 8) | ((symbol & 15) << 16) | ((symbol >> 4) << 24);
  }
  return 0;
}

function codeLength(entry: u32): u32 {
  return (entry >> 8) & 255;
}

function sizeOf(entry: u32): u32 {
  return (entry >> 16) & 255;
}

/** The value that follows a code, whose size is not 0. A leading zero means a negative one. */
function valueOf(ahead: u64, entry: u32): i32 {
  const bits = <i32>((ahead << (entry >> 8)) >> 32);
  const negative = ~bits >> 31;
  return (((bits ^ negative) >>> -(<i32>(entry >> 16))) ^ negative) - negative;
}

function stopAt(position: u32, status: i32): i32 {
  store<u32>(POSITION, position);
  return status;
}

function readMean(part: usize, block: usize, shift: i32): i32 {
  const position = load<u32>(POSITION);
  const ahead = inline.always(peek(runTop, position));
  const entry = inline.always(entryAt(load<u32>(part, DC_TABLE), ahead));
  if (!entry) return INVALID_CODE;
  if (entry >> 24) return stopAt(position + codeLength(entry), MEAN_OUT_OF_RANGE);
  const mean = load<i32>(part, MEAN) + select(inline.always(valueOf(ahead, entry)), 0, sizeOf(entry));
  store<i32>(part, mean, MEAN);
  store<i16>(block, mean << shift);
  return stopAt(position + (entry & 255), FINE);
}

function readSequentialAc(table: usize, block: usize): i32 {
  const top = runTop;
  let position = load<u32>(POSITION);
  let ahead = inline.always(peek(top, position));
  let entry = inline.always(quickEntry(table, ahead));
  let k: u32 = 0;
  do {
    if (!(entry & 0xff0000)) {
      if (!entry) entry = inline.always(entryAt(table, ahead));
      if (!entry) return stopAt(position, INVALID_CODE);
      if (!(entry & 0xff0000)) {
        position += entry & 255;
        if (entry >> 24 !== 15) break;
        k += 16;
        ahead = inline.always(peek(top, position));
        entry = inline.always(quickEntry(table, ahead));
        continue;
      }
    }
    k += (entry >> 24) + 1;
    if (k > 63) return stopAt(position + codeLength(entry), OVERRUN);
    store<i16>(block + load<u8>(k, ORDER), inline.always(valueOf(ahead, entry)));
    position += entry & 255;
    // The next code is among the bits at hand, so its look-up need not wait for the load.
    entry = inline.always(quickEntry(table, ahead << entry));
    ahead = inline.always(peek(top, position));
  } while (k < 63);
  return stopAt(position, FINE);
}

/** The number of blocks, this one included, that an end-of-band code covers. */
function emptyRunOf(ahead: u64, entry: u32): i32 {
  const size = entry >> 24;
  return (1 << size) + <i32>(((ahead << codeLength(entry)) >> 1) >> (63 - size));
}

function readFirstAc(part: usize, block: usize, first: u32, last: u32, shift: i32): i32 {
  const table = load<u32>(part, AC_TABLE);
  let position = load<u32>(POSITION);
  let emptyBlocks = load<i32>(part, EMPTY_BLOCKS);
  for (let k = first; k <= last && emptyBlocks === 0; k++) {
    const ahead = inline.always(peek(runTop, position));
    const entry = inline.always(entryAt(table, ahead));
    if (!entry) return stopAt(position, INVALID_CODE);
    k += entry >> 24;
    if (sizeOf(entry)) {
      if (k > last) return stopAt(position + codeLength(entry), OVERRUN);
      store<i16>(block + (k << 1), inline.always(valueOf(ahead, entry)) << shift);
    } else if (entry >> 24 !== 15) {
      emptyBlocks = emptyRunOf(ahead, entry);
      position += entry >> 24;
    }
    position += entry & 255;
  }
  store<i32>(part, max(0, emptyBlocks - 1), EMPTY_BLOCKS);
  return stopAt(position, FINE);
}

/** A bit for each of a block's 64 coefficients that is not zero. */
export function nonZerosOf(block: usize): u64 {
  let zeros: u64 = 0;
  for (let k = 0; k < 64; k += 16, block += 32) {
    const narrow = i8x16.narrow_i16x8_s(v128.load(block), v128.load(block, 16));
    zeros |= (<u64>i8x16.bitmask(i8x16.eq(narrow, i8x16.splat(0)))) << k;
  }
  return ~zeros;
}

/** Gives each coefficient in `set` its next bit, and returns the position after those. */
function refine(block: usize, set: u64, position: u32, shift: i32): u32 {
  for (const top = runTop; set; set &= set - 1) {
    const at = block + ((<usize>ctz(set)) << 1);
    const value = <i32>load<i16>(at);
    const isSet = <i32>((<i64>inline.always(peek(top, position++))) >> 63);
    store<i16>(at, value + ((((value >> 31) | 1) << shift) & isSet));
  }
  return position;
}

function readRefiningAc(part: usize, block: usize, first: u32, last: u32, shift: i32): i32 {
  const table = load<u32>(part, AC_TABLE);
  const known = inline.always(nonZerosOf(block));
  let position = load<u32>(POSITION);
  let emptyBlocks = load<i32>(part, EMPTY_BLOCKS);
  let left = (u64.MAX_VALUE << first) & (u64.MAX_VALUE >> (63 - last));
  while (left && emptyBlocks === 0) {
    const ahead = inline.always(peek(runTop, position));
    const entry = inline.always(entryAt(table, ahead));
    if (!entry) return stopAt(position, INVALID_CODE);
    const size = sizeOf(entry);
    if (size > 1) return stopAt(position + codeLength(entry), WIDE_REFINEMENT);
    position += entry & 255;
    if (size === 0 && entry >> 24 !== 15) {
      emptyBlocks = emptyRunOf(ahead, entry);
      position += entry >> 24;
      break;
    }
    let zeros = left & ~known;
    for (let run = entry >> 24; run; run--) zeros &= zeros - 1;
    // Up to the first zero that remains, or all if none does.
    const passed = zeros ^ (zeros - 1);
    position = inline.always(refine(block, known & left & passed, position, shift));
    left &= ~passed;
    if (size === 0) continue;
    if (!zeros) return stopAt(position, OVERRUN);
    store<i16>(block + ((<usize>ctz(zeros)) << 1), inline.always(valueOf(ahead, entry)) << shift);
  }
  if (emptyBlocks > 0) position = inline.always(refine(block, known & left, position, shift));
  store<i32>(part, max(0, emptyBlocks - 1), EMPTY_BLOCKS);
  return stopAt(position, FINE);
}

function readBlock(kind: i32, part: usize, block: usize, first: u32, last: u32, shift: i32): i32 {
  if (kind <= FIRST_DC) {
    const status = inline.always(readMean(part, block, shift));
    return status || kind !== SEQUENTIAL ? status : readSequentialAc(load<u32>(part, AC_TABLE), block);
  }
  if (kind === REFINING_DC) {
    const position = load<u32>(POSITION);
    store<i16>(block, load<i16>(block) | (<i16>((<i32>(peek(runTop, position) >> 63)) << shift)));
    return stopAt(position + 1, FINE);
  }
  if (kind === FIRST_AC) return readFirstAc(part, block, first, last, shift);
  return readRefiningAc(part, block, first, last, shift);
}

/** Reads `count` units of one row from a run of `runBits` bits, and stops at the first fault. */
export function readUnits(
  kind: i32,
  parts: usize,
  partCount: i32,
  first: u32,
  last: u32,
  shift: i32,
  row: i32,
  column: i32,
  count: i32,
  runBits: u32,
): i32 {
  for (const end = column + count; column < end; column++) {
    for (let part = parts; part < parts + partCount * PART_BYTES; part += PART_BYTES) {
      const across = load<i32>(part, ACROSS);
      const down = load<i32>(part, DOWN);
      for (let y = 0; y < down; y++) {
        const start = load<u32>(part, BLOCKS) + (((row * down + y) * load<i32>(part, COLUMNS) + column * across) << 7);
        for (let x = 0; x < across; x++) {
          const status = inline.always(readBlock(kind, part, start + (x << 7), first, last, shift));
          if (status) return status;
          if (load<u32>(POSITION) > runBits) return PAST_END;
        }
      }
    }
  }
  return FINE;
}
