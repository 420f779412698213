// LZW as TIFF 6 has it, and the horizontal predictor. src/lzw-kernel.ts drives them; src/lzw.ts and src/predictor.ts are
// their twins. Both read and write up to 16 bytes past their data.

const CLEAR: u32 = 256;
const END: u32 = 257;
const FIRST_FREE: u32 = 258;
const TABLE_SIZE: u32 = 4096;
/** The table is at address 0, with a string's address and length for each code. The bytes 0 to 255 follow it. */
const LITERALS: usize = 8 * (TABLE_SIZE + 1);

/** Fills `size` bytes at `output`. Returns 0, or 1 if the data is truncated, or 2 for a code that is not in the table. */
export function decodeLzw(input: usize, length: u32, output: usize, size: u32): i32 {
  // With single bytes as strings too, every code is one copy, and there is no branch to mispredict.
  for (let code: u32 = 0; code < CLEAR; code++) {
    store<u8>(LITERALS + code, code);
    store<u32>(code << 3, LITERALS + code);
    store<u32>(code << 3, 1, 4);
  }
  const end = output + size;
  const lastBit = length << 3;
  let to = output;
  let bit: u32 = 0;
  let width: u32 = 9;
  // The newest entry: the last string and the byte after it, which the next code will write.
  let newest = FIRST_FREE - 1;
  while (to < end) {
    const code = (bswap<u32>(load<u32>(input + (bit >> 3))) << (bit & 7)) >> (32 - width);
    bit += width;
    if (bit > lastBit) return 1;
    if (code - CLEAR < 2) {
      if (code === END) return 1;
      width = 9;
      newest = FIRST_FREE - 1;
      continue;
    }
    if (code > newest) return 2;
    const from = load<u32>(code << 3);
    const count = load<u32>(code << 3, 4);
    v128.store(to, v128.load(from));
    for (let i: u32 = 16; i < count && to + i < end; i += 16) v128.store(to + i, v128.load(from + i));
    if (code === newest && to + count <= end) store<u8>(to + count - 1, load<u8>(from));
    if (newest < TABLE_SIZE) {
      if (newest + 2 === (1 as u32) << width && width < 12) width++;
      newest++;
      store<u32>(newest << 3, to);
      store<u32>(newest << 3, count + 1, 4);
    }
    to += count;
  }
  return 0;
}

/** Turns differences into samples of 8 bits, for pixels of up to 8. `output` may lie 16 bytes before `input`. */
export function undoPredictor(input: usize, output: usize, size: usize, rowBytes: usize, step: usize): void {
  for (let start: usize = 0; start < size; start += rowBytes) {
    // The lanes past a pixel hold rubbish, which the next pixel overwrites.
    let pixel = i8x16.splat(0);
    for (let i = start; i < start + rowBytes; i += step) {
      pixel = i8x16.add(v128.load64_zero(input + i), pixel);
      v128.store64_lane(output + i, pixel, 0);
    }
  }
}
