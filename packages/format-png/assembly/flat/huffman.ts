import { CODES, COUNTS, LEAVES, PARENTS, setWord, WEIGHTS, wordAt } from './layout';

/** Lists the symbols that occur, rarest first, each below its count. A code needs two, so some may be made up. */
function sortLeaves(first: i32, end: i32): i32 {
  let used = 0;
  for (let symbol = first; symbol < end; symbol++) used += <i32>(wordAt(COUNTS, symbol) > 0);
  let leaves = 0;
  for (let symbol = first; symbol < end; symbol++) {
    setWord(CODES, symbol, 0);
    if (wordAt(COUNTS, symbol) === 0 && used++ >= 2) continue;
    const leaf = (max(1, wordAt(COUNTS, symbol)) << 9) | symbol;
    let at = leaves++;
    for (; at > 0 && wordAt(LEAVES, at - 1) > leaf; at--) setWord(LEAVES, at, wordAt(LEAVES, at - 1));
    setWord(LEAVES, at, leaf);
  }
  return leaves;
}

/** Builds Huffman's tree with no weight below `least`, and leaves each node's depth in place of its weight. */
function findDepths(leaves: i32, least: i32): void {
  for (let i = 0; i < leaves; i++) setWord(WEIGHTS, i, max(least, wordAt(LEAVES, i) >> 9));
  const root = 2 * leaves - 2;
  for (let node = leaves, leaf = 0, inner = leaves; node <= root; node++) {
    let weight = 0;
    for (let side = 0; side < 2; side++) {
      const isLeaf = leaf < leaves && (inner === node || wordAt(WEIGHTS, leaf) <= wordAt(WEIGHTS, inner));
      const child = isLeaf ? leaf++ : inner++;
      weight += wordAt(WEIGHTS, child);
      setWord(PARENTS, child, node);
    }
    setWord(WEIGHTS, node, weight);
  }
  setWord(WEIGHTS, root, 0);
  for (let node = root - 1; node >= 0; node--) setWord(WEIGHTS, node, wordAt(WEIGHTS, wordAt(PARENTS, node)) + 1);
}

/** Gives the symbols from `first` to `end` canonical codes of at most `longest` bits, low bit first. */
export function makeCodes(first: i32, end: i32, longest: i32): void {
  const leaves = sortLeaves(first, end);
  // The rarest symbol lies deepest.
  let least = 1;
  do {
    findDepths(leaves, least);
    least *= 2;
  } while (wordAt(WEIGHTS, 0) > longest);
  for (let i = 0; i < leaves; i++) setWord(CODES, wordAt(LEAVES, i) & 511, wordAt(WEIGHTS, i) << 16);
  for (let length = 1, code = 0; length <= longest; length++, code <<= 1) {
    for (let symbol = first; symbol < end; symbol++) {
      if (wordAt(CODES, symbol) !== length << 16) continue;
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
      setWord(CODES, symbol, (length << 16) | reversed);
      code++;
    }
  }
}
