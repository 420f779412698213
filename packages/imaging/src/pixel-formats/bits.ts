// Bits are counted from the high bit of the first byte. Their numbers may pass 2³², so they are divided, not shifted.
import type { PixelChannel } from './pixel-format.js';

/** Copies `count` bits, and leaves those around them as they are. */
export function copyBits(source: Uint8Array, from: number, target: Uint8Array, to: number, count: number): void {
  let read = Math.floor(from / 8);
  let write = Math.floor(to / 8);
  let readBit = from % 8;
  let writeBit = to % 8;
  let left = count;
  if (readBit === 0 && writeBit === 0 && count >= 256) {
    const bytes = Math.floor(count / 8);
    target.set(source.subarray(read, read + bytes), write);
    read += bytes;
    write += bytes;
    left %= 8;
  }
  while (left > 0) {
    const taken = Math.min(8 - writeBit, left);
    const window = (source[read] << 8) | (readBit + taken > 8 ? source[read + 1] : 0);
    const mask = ((0xff00 >> taken) & 255) >> writeBit;
    target[write] = (target[write] & ~mask) | ((window >> (8 - readBit + writeBit)) & mask);
    write++;
    writeBit = 0;
    read += (readBit + taken) >> 3;
    readBit = (readBit + taken) & 7;
    left -= taken;
  }
}

/** One channel of the pixel that starts at bit `start`, as a whole number. Whole bytes are little-endian. */
export function sampleAt(bytes: Uint8Array, start: number, { bits, bitOffset }: Required<PixelChannel>): number {
  const first = start + bitOffset;
  let sample = 0;
  if (first % 8 === 0 && bits % 8 === 0) {
    for (let at = (first + bits) / 8 - 1; at >= first / 8; at--) sample = sample * 256 + bytes[at];
  } else {
    for (let at = first; at < first + bits; at++)
      sample = sample * 2 + ((bytes[Math.floor(at / 8)] >> (7 - (at % 8))) & 1);
  }
  return sample;
}
