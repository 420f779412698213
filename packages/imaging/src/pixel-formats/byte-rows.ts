// The built-in formats' ways to and from rgba8. A `word` is one such pixel, with red in its low byte.
import { dataViewOf } from '@grafport/core';
import { BLUE_SHARE, GREEN_SHARE, RED_SHARE, toLinear } from '../srgb.js';
import type { ByteCodec } from './pixel-format.js';
import { simdPackRgb } from './simd-rows.js';

const OPAQUE = 0xff000000 | 0;

/** Lays a pixel over white, rounding exactly. The result's high byte is zero. */
function overWhite(word: number): number {
  const alpha = word >>> 24;
  // Red and blue go side by side. (t + (t >> 8)) >> 8, where t = n + 128, is n / 255 rounded.
  const outer = (Math.imul(~word & 0xff00ff, alpha) + 0x800080) | 0;
  const green = ((~word >> 8) & 255) * alpha + 128;
  return ((((outer + ((outer >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((green + (green >> 8)) & 0xff00)) ^ 0xffffff;
}

// Luminance is a whole number up to 2³⁰. Its top 12 bits give a grey that is right or one too dark, as no two greys are
// that close, and one comparison settles which. The parts of the table, which together fit the first-level cache:
const GREEN = 256;
const BLUE = 512;
const LIGHTEST = 768;
const GUESS = 1024;
let grayTable: Int32Array | undefined;

function makeGrayTable(): Int32Array {
  const table = new Int32Array(GUESS + 4097);
  for (let byte = 0; byte < 256; byte++) {
    const light = toLinear(byte / 255) * 2 ** 30;
    table[byte] = Math.round(RED_SHARE * light);
    table[GREEN + byte] = Math.round(GREEN_SHARE * light);
    table[BLUE + byte] = Math.round(BLUE_SHARE * light);
    table[LIGHTEST + byte] = toLinear((byte + 0.5) / 255) * 2 ** 30;
  }
  for (let step = 0, gray = 0; step <= 4096; step++) {
    if (step << 18 > table[LIGHTEST + gray]) gray++;
    table[GUESS + step] = gray;
  }
  return table;
}

function grayOfWord(table: Int32Array, word: number): number {
  const light = (table[word & 255] + table[GREEN + ((word >> 8) & 255)] + table[BLUE + ((word >> 16) & 255)]) | 0;
  const guess = table[GUESS + (light >> 18)];
  return guess + ((table[LIGHTEST + guess] - light) >>> 31);
}

function copyPixels(from: Uint8Array, to: Uint8Array, width: number): void {
  to.set(from.subarray(0, 4 * width));
}

function rotateWords(source: Uint8Array, target: Uint8Array, width: number, bits: number): void {
  const from = dataViewOf(source);
  const to = dataViewOf(target);
  for (let at = 0; at < 4 * width; at += 4) {
    const word = from.getInt32(at, true);
    to.setInt32(at, (word << bits) | (word >>> (32 - bits)), true);
  }
}

export const rgbaBytes: ByteCodec = { unpack: copyPixels, pack: copyPixels };

export const argbBytes: ByteCodec = {
  unpack: (row, rgba, width) => rotateWords(row, rgba, width, 24),
  pack: (rgba, row, width) => rotateWords(rgba, row, width, 8),
};

function plainPackRgb(rgba: Uint8Array, row: Uint8Array, width: number): void {
  const from = dataViewOf(rgba);
  const to = dataViewOf(row);
  for (let x = 0; x < width; x++) {
    let word = from.getInt32(4 * x, true);
    if (word >> 24 !== -1) word = overWhite(word);
    to.setUint16(3 * x, word, true);
    row[3 * x + 2] = word >> 16;
  }
}

/** A narrower row is not worth the way into WebAssembly and back. */
const SIMD_WIDTH = 64;

export const rgbBytes: ByteCodec = {
  unpack(row, rgba, width) {
    const from = dataViewOf(row);
    const to = dataViewOf(rgba);
    for (let x = 0; x < width; x++) {
      to.setInt32(4 * x, from.getUint16(3 * x, true) | (row[3 * x + 2] << 16) | OPAQUE, true);
    }
  },
  pack: (rgba, row, width) => ((width >= SIMD_WIDTH && simdPackRgb()) || plainPackRgb)(rgba, row, width),
};

export const alphaGrayBytes: ByteCodec = {
  unpack(row, rgba, width) {
    const to = dataViewOf(rgba);
    for (let x = 0; x < width; x++) to.setInt32(4 * x, (row[2 * x] << 24) | (row[2 * x + 1] * 0x10101), true);
  },
  pack(rgba, row, width) {
    const table = (grayTable ??= makeGrayTable());
    const from = dataViewOf(rgba);
    for (let x = 0; x < width; x++) {
      const word = from.getInt32(4 * x, true);
      row[2 * x] = word >>> 24;
      row[2 * x + 1] = grayOfWord(table, word);
    }
  },
};

export const gray8Bytes: ByteCodec = {
  unpack(row, rgba, width) {
    const to = dataViewOf(rgba);
    for (let x = 0; x < width; x++) to.setInt32(4 * x, (row[x] * 0x10101) | OPAQUE, true);
  },
  pack(rgba, row, width) {
    const table = (grayTable ??= makeGrayTable());
    const from = dataViewOf(rgba);
    for (let x = 0; x < width; x++) {
      const word = from.getInt32(4 * x, true);
      row[x] = grayOfWord(table, word >> 24 === -1 ? word : overWhite(word));
    }
  },
};

/** Grey of 1 or 4 bits. */
export function packedGrayBytes(bits: number): ByteCodec {
  const top = 2 ** bits - 1;
  const step = (255 / top) * 0x10101;
  return {
    unpack(row, rgba, width) {
      const to = dataViewOf(rgba);
      for (let x = 0, bit = 0; x < width; x++, bit += bits) {
        to.setInt32(4 * x, Math.imul((row[bit >>> 3] >> (8 - bits - (bit & 7))) & top, step) | OPAQUE, true);
      }
    },
    pack(rgba, row, width) {
      const table = (grayTable ??= makeGrayTable());
      const from = dataViewOf(rgba);
      for (let x = 0, bit = 0; x < width; x++, bit += bits) {
        const word = from.getInt32(4 * x, true);
        const gray = grayOfWord(table, word >> 24 === -1 ? word : overWhite(word));
        const level = (((gray * top + 127) / 255) | 0) << (8 - bits - (bit & 7));
        row[bit >>> 3] = bit & 7 ? row[bit >>> 3] | level : level;
      }
    },
  };
}
