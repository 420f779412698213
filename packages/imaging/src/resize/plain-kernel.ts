import { byteOf, byteTables } from './byte-tables.js';
import { kernelOf, MEMORY_BYTES, type Kernel, type Loops } from './kernel.js';

// Rounding each step to 32 bits gives the very bits of the SIMD kernel.
const { fround } = Math;

function plainLoops(buffer: ArrayBuffer): Loops {
  const bytes = new Uint8Array(buffer);
  const words = new Int32Array(buffer);
  const floats = new Float32Array(buffer);
  const tables = byteTables();
  const { light } = tables;
  const term = (value: number, base: number, weight: number): number => fround(fround(value - base) * weight);

  return {
    decodeBytes(from, to, count, stride, red, green, blue, alpha) {
      for (let at = to >> 2, end = at + 4 * count; at < end; at += 4, from += stride) {
        const cover = alpha < 0 ? 1 : fround(bytes[from + alpha] * fround(1 / 255));
        floats[at] = light[bytes[from + red]] * cover;
        floats[at + 1] = light[bytes[from + green]] * cover;
        floats[at + 2] = light[bytes[from + blue]] * cover;
        floats[at + 3] = cover;
      }
    },

    decodeIndices(from, to, count, bits, table) {
      const mask = (1 << bits) - 1;
      for (let bit = 0, at = to >> 2; bit < count * bits; bit += bits) {
        const entry = (table >> 2) + 4 * ((bytes[from + (bit >> 3)] >> (8 - bits - (bit & 7))) & mask);
        for (let lane = 0; lane < 4; lane++) floats[at++] = floats[entry + lane];
      }
    },

    encodeBytes(from, to, count, stride, red, green, blue, alpha) {
      for (let at = from >> 2, end = at + 4 * count; at < end; at += 4, to += stride) {
        const cover = floats[at + 3];
        const coverByte = Math.max(0, Math.floor(fround(fround(Math.min(1, cover) * 255) + 0.5)));
        bytes[to + red] = coverByte && byteOf(tables, fround(floats[at] / cover));
        bytes[to + green] = coverByte && byteOf(tables, fround(floats[at + 1] / cover));
        bytes[to + blue] = coverByte && byteOf(tables, fround(floats[at + 2] / cover));
        if (alpha >= 0) bytes[to + alpha] = coverByte;
      }
    },

    filterRow(from, to, count, taps) {
      for (let out = to >> 2, end = out + 4 * count, head = taps >> 2; out < end; out += 4) {
        const last = head + 2 + words[head + 1];
        for (let lane = 0; lane < 4; lane++) {
          let at = (from >> 2) + 4 * words[head] + lane;
          const base = floats[at];
          let even = 0;
          let odd = 0;
          for (let tap = head + 2; tap < last; tap += 4, at += 16) {
            even = fround(
              even + fround(term(floats[at], base, floats[tap]) + term(floats[at + 8], base, floats[tap + 2])),
            );
            odd = fround(
              odd + fround(term(floats[at + 4], base, floats[tap + 1]) + term(floats[at + 12], base, floats[tap + 3])),
            );
          }
          floats[out + lane] = base + fround(even + odd);
        }
        head = last;
      }
    },

    addDifference(sum, row, base, count, weight) {
      for (let i = 0; i < 4 * count; i++) {
        floats[(sum >> 2) + i] += term(floats[(row >> 2) + i], floats[(base >> 2) + i], weight);
      }
    },
  };
}

/** The twin of the SIMD kernel, for where WebAssembly cannot run. */
export function createPlainKernel(): Kernel {
  const buffer = new ArrayBuffer(MEMORY_BYTES);
  return kernelOf(plainLoops(buffer), buffer);
}
