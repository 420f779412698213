import { statSync } from 'node:fs';
import { STANDARD_STREAM } from './input.js';

/** The most of the heap that a byte of a file is likely to take. */
const HEAP_FOR_BYTE = 40;
/** A smaller file does not pay for asking the heap's size. */
const SMALL_FILE = 2 ** 20;

/**
 * Whether a file is large beside the heap. The library refuses most jobs before they fill it, but one large allocation
 * can still end a thread, and that must not be the main one.
 */
export function mayFillHeap(input: string): boolean {
  if (input === STANDARD_STREAM) return false;
  try {
    const { size } = statSync(input);
    if (size < SMALL_FILE) return false;
    return size * HEAP_FOR_BYTE > process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  } catch {
    // Reading it will say what is wrong.
    return false;
  }
}
