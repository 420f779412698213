import { instantiateWasm } from '@grafport/core';
import { byColumns, ZIGZAG } from './dct.js';
import { WASM_BASE64 } from './wasm.generated.js';

/** What assembly/index.ts exports. Its files say what the arguments mean. */
interface Loops {
  readonly memory: WebAssembly.Memory;
  readonly runState: { readonly value: number };
  unstuff(from: number, end: number, to: number): number;
  reverseRun(start: number, length: number): void;
  readUnits(...scanAndPlace: number[]): number;
  transformBlocks(blocks: number, count: number, isZigzag: boolean, scales: number, to: number): void;
  pixelRow(frame: number, y: number, isYcc: boolean): number;
  listUnits(...unitsAndAddresses: number[]): number;
  packSymbols(from: number, end: number, codes: number, pending: number, top: number, to: number): number;
}

/** The SIMD loops, and three views of their memory. */
export interface Kernel {
  readonly loops: Loops;
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
  readonly floats: Float32Array;
}

/** As in assembly/layout.ts. */
const ORDER = 0x4000;
const ORDER_MASKS = 0x4100;
const FIRST_FREE = ORDER_MASKS + 8 * 256 * 8;

const PAGE_BYTES = 65_536;
/** A memory cannot shrink, so a job that needs more than this gets an instance that goes when the job does. */
const MOST_SHARED_BYTES = 4 << 20;
/** Addresses stay positive as 32-bit numbers. */
const MOST_BYTES = 2 ** 31 - PAGE_BYTES;
/** The loops may run this far past the end of a row. */
const MARGIN = 64;

/** Hands out the addresses that one job needs, before there is any memory. */
export class MemoryPlan {
  end = FIRST_FREE;

  reserve(bytes: number): number {
    const address = this.end;
    this.end += 16 * Math.ceil(bytes / 16) + MARGIN;
    return address;
  }
}

function instantiate(): Loops | undefined {
  const loops = instantiateWasm<Loops>(WASM_BASE64);
  if (!loops) return undefined;
  const [bytes, words] = [new Uint8Array(loops.memory.buffer), new Int32Array(loops.memory.buffer)];
  ZIGZAG.forEach((index, k) => {
    const place = byColumns(index);
    bytes[ORDER + k] = 2 * place;
    const masks = ORDER_MASKS / 4 + 512 * (place >> 3) + (k >> 5);
    for (let set = 0; set < 256; set++) words[masks + 2 * set] |= ((set >> (place & 7)) & 1) << (k & 31);
  });
  return loops;
}

let first: { readonly loops: Loops | undefined } | undefined;
let idle: Loops | undefined;

/**
 * A kernel with zeros at all of the plan's addresses, which is the caller's until it is released.
 * It is `undefined` where WebAssembly SIMD cannot run, or cannot have that much memory.
 */
export function kernelFor({ end }: MemoryPlan): Kernel | undefined {
  // The first instance also keeps the compiled code alive for the others.
  first ??= { loops: (idle = instantiate()) };
  if (!first.loops || end > MOST_BYTES) return undefined;
  const loops = (end <= MOST_SHARED_BYTES && idle) || instantiate();
  if (loops === idle) idle = undefined;
  if (!loops) return undefined;
  const { memory } = loops;
  new Uint8Array(memory.buffer).fill(0, FIRST_FREE, end);
  try {
    if (end > memory.buffer.byteLength) memory.grow(Math.ceil((end - memory.buffer.byteLength) / PAGE_BYTES));
  } catch {
    return undefined;
  }
  const { buffer } = memory;
  return { loops, bytes: new Uint8Array(buffer), words: new Int32Array(buffer), floats: new Float32Array(buffer) };
}

/** Lets the next job use a kernel. One that is never released is only garbage. */
export function release({ loops, bytes }: Kernel): void {
  if (bytes.length <= MOST_SHARED_BYTES) idle = loops;
}
