import { checkInteger, invalidArgument } from './checks.js';

/** A `DataView` of just these bytes, which may be a part of a larger buffer, as a file that Node has read often is. */
export function dataViewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Turns numbers of `size` bytes each from big-endian to little-endian, or back, in place. */
export function swapByteOrder(bytes: Uint8Array, size: number): void {
  if (bytes.length % checkInteger('size', size, 1) !== 0) {
    throw invalidArgument('The length of the bytes', `a multiple of ${size}`, bytes.length);
  }
  for (let start = 0; start < bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}
