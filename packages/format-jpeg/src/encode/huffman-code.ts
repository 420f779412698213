const LONGEST = 16;
/** A stand-in for the code of all ones, which JPEG forbids. */
const RESERVED = 256;

/** A Huffman code, ready for encoding. */
export interface HuffmanCode {
  /** For each symbol, its code × 32 + the code's length. */
  readonly codes: Int32Array;
  /** As a DHT segment has it: the number of codes of each length, then their symbols. */
  readonly definition: number[];
}

interface Coin {
  readonly weight: number;
  readonly symbols: readonly number[];
}

/** The best lengths of at most 16 bits, by package-merge (Larmore and Hirschberg, 1990). */
function codeLengths(leaves: readonly Coin[]): Uint8Array {
  let coins = leaves;
  for (let level = 1; level < LONGEST; level++) {
    const packages = Array.from({ length: coins.length >> 1 }, (_, i) => {
      const [a, b] = [coins[2 * i], coins[2 * i + 1]];
      return { weight: a.weight + b.weight, symbols: a.symbols.concat(b.symbols) };
    });
    coins = [...leaves, ...packages].sort((a, b) => a.weight - b.weight);
  }
  const lengths = new Uint8Array(RESERVED + 1);
  for (const { symbols } of coins.slice(0, 2 * leaves.length - 2)) for (const symbol of symbols) lengths[symbol]++;
  return lengths;
}

/** The shortest code for symbols that occur `counts` times. */
function buildHuffmanCode(counts: Uint32Array): HuffmanCode {
  const used = [...counts.keys()].filter((symbol) => counts[symbol] > 0);
  const leaves = [RESERVED, ...used].map((symbol) => ({ weight: counts[symbol] ?? 0, symbols: [symbol] }));
  const lengths = codeLengths(leaves.sort((a, b) => a.weight - b.weight));
  const codes = new Int32Array(256);
  const definition = new Array<number>(LONGEST).fill(0);
  for (let length = 1, code = 0; length <= LONGEST; length++, code *= 2) {
    for (const symbol of used.filter((other) => lengths[other] === length)) {
      codes[symbol] = (code++ << 5) | length;
      definition[length - 1]++;
      definition.push(symbol);
    }
  }
  return { codes, definition };
}

/** A code for each 256 of `counts`, all their `codes` in a row, and the bytes that the symbols and their values take. */
export function buildScanCodes(counts: Uint32Array): { tables: HuffmanCode[]; codes: Int32Array; byteCount: number } {
  const codes = new Int32Array(counts.length);
  const tables = Array.from({ length: counts.length / 256 }, (_, i) => {
    const table = buildHuffmanCode(counts.subarray(256 * i, 256 * (i + 1)));
    codes.set(table.codes, 256 * i);
    return table;
  });
  const bitCount = counts.reduce((sum, count, i) => sum + count * ((codes[i] & 31) + (i & 15)), 0);
  return { tables, codes, byteCount: Math.ceil(bitCount / 8) };
}
