import { damaged, uint16At } from '../segments.js';
import { standardHuffmanSegment } from '../standard-tables.js';

/** Codes up to this long are found by one look-up. */
export const QUICK_BITS = 10;

/** A Huffman code, ready for decoding. */
export interface HuffmanTable {
  /** For the next {@link QUICK_BITS} bits: the code's length × 256 + its symbol, or 0 if the code is longer. */
  readonly quick: Uint16Array;
  /** For each length: one more than the last code, and what to add to a code to index `symbols`. */
  readonly ends: Int32Array;
  readonly offsets: Int32Array;
  readonly symbols: Uint8Array;
}

/** `definition` is the number of codes of each length from 1 to 16, then their symbols. */
function buildHuffmanTable(definition: Uint8Array): HuffmanTable {
  const symbols = definition.slice(16);
  const [quick, ends, offsets] = [new Uint16Array(1 << QUICK_BITS), new Int32Array(17), new Int32Array(17)];
  for (let length = 1, code = 0, index = 0; length <= 16; length++, code *= 2) {
    offsets[length] = index - code;
    ends[length] = code + definition[length - 1];
    if (ends[length] > 1 << length) throw damaged('a Huffman table has more codes than fit');
    for (const spare = QUICK_BITS - length; code < ends[length]; code++, index++) {
      if (spare >= 0) quick.fill((length << 8) | symbols[index], code << spare, (code + 1) << spare);
    }
  }
  return { quick, ends, offsets, symbols };
}

/** The tables that a file has defined so far. */
export class Tables {
  /** Minimum coded units between restart markers, or 0. */
  restartInterval = 0;
  private readonly huffmanDefinitions = new Map<number, Uint8Array>();
  private readonly quantizations = new Map<number, number[]>();

  constructor() {
    this.defineHuffman(standardHuffmanSegment());
  }

  defineHuffman(data: Uint8Array): void {
    for (let at = 0; at < data.length;) {
      const count = data.subarray(at + 1, at + 17).reduce((sum, codes) => sum + codes, 0);
      const end = at + 17 + count;
      if (data[at] & ~0x13 || count > 256 || end > data.length) throw damaged('a Huffman table is malformed');
      this.huffmanDefinitions.set(data[at], data.subarray(at + 1, end));
      at = end;
    }
  }

  defineQuantization(data: Uint8Array): void {
    for (let at = 0; at < data.length;) {
      const isWide = data[at] >> 4 === 1;
      const end = at + (isWide ? 129 : 65);
      if (data[at] & ~0x13 || end > data.length) throw damaged('a quantization table is malformed');
      const steps = Array.from({ length: 64 }, (_, k) => (isWide ? uint16At(data, at + 1 + 2 * k) : data[at + 1 + k]));
      this.quantizations.set(data[at] & 3, steps);
      at = end;
    }
  }

  defineRestartInterval(data: Uint8Array): void {
    if (data.length !== 2) throw damaged('its restart interval is malformed');
    this.restartInterval = uint16At(data, 0);
  }

  huffman(kind: 'DC' | 'AC', id: number): HuffmanTable {
    const definition = this.huffmanDefinitions.get(kind === 'AC' ? 16 + id : id);
    if (!definition) throw damaged(`${kind} Huffman table ${id} is missing`);
    return buildHuffmanTable(definition);
  }

  quantization(id: number): readonly number[] {
    const steps = this.quantizations.get(id);
    if (!steps) throw damaged(`quantization table ${id} is missing`);
    return steps;
  }
}
