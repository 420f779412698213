import { instantiateWasm } from '@grafport/core';
import { truncated } from './errors.js';
import { decodeLzw, isOldStyle, unknownCode } from './lzw.js';
import { undoPredictor, type Rows } from './predictor.js';
import { PREDICTOR } from './tags.js';
import { WASM_BASE64 } from './wasm.generated.js';

interface Kernel {
  readonly memory: WebAssembly.Memory;
  decodeLzw(input: number, length: number, output: number, size: number): number;
  undoPredictor(input: number, output: number, size: number, rowBytes: number, step: number): void;
}

const PAGE_BYTES = 65536;
/** The first page holds the kernel's table. */
const INPUT = PAGE_BYTES;
const MARGIN = 16;
/** A chunk is copied into the kernel's memory and out of it. For a larger one that costs too much memory. */
const MOST_BYTES = 2 ** 27;
const TRUNCATED = 1;

/** Whether the kernel can undo this predictor as it decodes. */
export function kernelUndoes(predictor: number, { bits, samples }: Rows): boolean {
  return predictor === PREDICTOR.horizontal && bits === 8 && samples <= 8;
}

/**
 * Makes the LZW decoder for one page, whose memory goes with it. It uses WebAssembly where it can.
 *
 * @param differenced - The shape of the rows, if the decoder is to undo their horizontal predictor too.
 */
export function createLzwDecoder(differenced?: Rows): (input: Uint8Array, output: Uint8Array) => void {
  const kernel = instantiateWasm<Kernel>(WASM_BASE64);
  return (input, output) => {
    if (!kernel || isOldStyle(input) || input.length + output.length > MOST_BYTES) {
      decodeLzw(input, output);
      if (differenced) undoPredictor(output, PREDICTOR.horizontal, differenced);
      return;
    }
    let start = INPUT + input.length + MARGIN;
    const lacking = start + output.length + MARGIN - kernel.memory.buffer.byteLength;
    if (lacking > 0) kernel.memory.grow(Math.ceil(lacking / PAGE_BYTES));
    const bytes = new Uint8Array(kernel.memory.buffer);
    bytes.set(input, INPUT);
    const fault = kernel.decodeLzw(INPUT, input.length, start, output.length);
    if (fault) throw fault === TRUNCATED ? truncated('LZW') : unknownCode();
    if (differenced) {
      kernel.undoPredictor(start, start - MARGIN, output.length, differenced.rowBytes, differenced.samples);
      start -= MARGIN;
    }
    output.set(bytes.subarray(start, start + output.length));
  };
}
