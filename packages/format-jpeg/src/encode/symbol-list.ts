import { buildScanCodes } from './huffman-code.js';
import { closeScan, type CodedScan } from './scan-plan.js';

const PAGE = 1 << 16;
/** A block has at most 64 symbols. */
const BLOCK = 64;

/** Collects a scan's symbols, so that they can be written with the Huffman codes that suit them best. */
export class SymbolList {
  /** Each entry is a value's bits × 1024 + its table × 256 + its symbol. Tables alternate: DC, AC, DC, AC. */
  private readonly pages: Int32Array[] = [];
  private page = new Int32Array(PAGE);
  private used = 0;

  /** Adds a block in zigzag order, whose first coefficient is already a difference. `pair` picks the tables. */
  addBlock(block: Int32Array, pair: number): void {
    if (this.used > PAGE - BLOCK) this.turnPage();
    const { page } = this;
    let { used } = this;
    const ac = (2 * pair + 1) << 8;
    page[used++] = entryOf(block[0]) | ((2 * pair) << 8);
    let zeros = 0;
    for (let k = 1; k < 64; k++) {
      if (block[k] === 0) {
        zeros++;
        continue;
      }
      for (; zeros > 15; zeros -= 16) page[used++] = ac | 0xf0;
      page[used++] = entryOf(block[k]) | ac | (zeros << 4);
      zeros = 0;
    }
    if (zeros > 0) page[used++] = ac;
    this.used = used;
  }

  /** The first `tableCount` Huffman codes, and the scan's data in them. */
  encode(tableCount: number): CodedScan {
    const pages = [...this.pages, this.page.subarray(0, this.used)];
    const counts = new Uint32Array(tableCount * 256);
    for (const page of pages) for (let i = 0; i < page.length; i++) counts[page[i] & 1023]++;
    const { tables, codes, byteCount } = buildScanCodes(counts);
    return { tables, data: pack(pages, codes, byteCount) };
  }

  private turnPage(): void {
    this.pages.push(this.page.subarray(0, this.used));
    this.page = new Int32Array(PAGE);
    this.used = 0;
  }
}

/** A value's bits and its size. A negative one is stored less one. */
function entryOf(value: number): number {
  const sign = value >> 31;
  const size = 32 - Math.clz32((value ^ sign) - sign);
  return (((value + sign) & ((1 << size) - 1)) << 10) | size;
}

function pack(pages: readonly Int32Array[], codes: Int32Array, byteCount: number): Uint8Array {
  // A zero follows each 0xFF, so the data could double.
  const bytes = new Uint8Array(2 * byteCount);
  let at = 0;
  let pending = 0;
  let count = 0;
  for (const page of pages) {
    for (let i = 0; i < 2 * page.length; i++) {
      // A code, then its value: both at once could overflow 32 bits.
      const entry = page[i >> 1];
      const piece = i & 1 ? ((entry >> 10) << 5) | (entry & 15) : codes[entry & 1023];
      pending = (pending << (piece & 31)) | (piece >> 5);
      for (count += piece & 31; count >= 8;) {
        const byte = (pending >> (count -= 8)) & 255;
        bytes[at] = byte;
        at += byte === 255 ? 2 : 1;
      }
    }
  }
  return closeScan(bytes, at, pending, count);
}
