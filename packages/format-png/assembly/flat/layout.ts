// The tables of the compressor for flat pictures. They lie below the addresses that src/flat-deflate.ts passes.

export const WINDOW: i32 = 32768;
export const HASH_BITS: i32 = 15;

/** Symbols 0 to 285 are literals and lengths; the distances and the codes of code lengths follow. */
export const END_OF_BLOCK: i32 = 256;
export const DISTANCES: i32 = 286;
export const CODE_LENGTHS: i32 = 316;
export const SYMBOLS: i32 = 335;

/** For each hash, the latest address that has it; and for each address in the window, the one before. */
export const HEADS: usize = 0;
export const CHAINS: usize = 0x20000;
/** Words for each symbol: how often it occurs, and its code with the length in the upper half. */
export const COUNTS: usize = 0x40000;
export const CODES: usize = 0x41000;
/** Words for each node of a Huffman tree. */
export const WEIGHTS: usize = 0x42000;
export const PARENTS: usize = 0x43000;
export const LEAVES: usize = 0x44000;
/** The code lengths, as the block's header lists them. */
export const LISTED: usize = 0x45000;

export function wordAt(table: usize, index: i32): i32 {
  return load<i32>(table + ((<usize>index) << 2));
}

export function setWord(table: usize, index: i32, word: i32): void {
  store<i32>(table + ((<usize>index) << 2), word);
}

export function count(symbol: i32): void {
  setWord(COUNTS, symbol, wordAt(COUNTS, symbol) + 1);
}
