import type { Work } from '@grafport/core';
import type { Surface } from './row-stages.js';

/** The source pixel under the centre of pixel `index`. */
const nearest = (index: number, from: number, to: number): number => Math.floor(((index + 0.5) * from) / to);

function pickBytes(from: Uint8Array, to: Uint8Array, columns: Uint32Array, stride: number): void {
  for (let x = 0, at = 0; x < columns.length; x++) {
    for (let byte = columns[x] * stride, end = byte + stride; byte < end; byte++) to[at++] = from[byte];
  }
}

function pickBits(from: Uint8Array, to: Uint8Array, columns: Uint32Array, bits: number): void {
  to.fill(0);
  for (let x = 0, at = 0; x < columns.length; x++) {
    for (let bit = columns[x] * bits, end = bit + bits; bit < end; bit++, at++) {
      to[at >>> 3] |= ((from[bit >>> 3] << (bit & 7)) & 0x80) >> (at & 7);
    }
  }
}

/** Fills `target`, which has the format of `source`, with copies of its stored pixels. */
export function* pickNearest(source: Surface, target: Surface): Work {
  const bits = source.format.layout.bitsPerPixel;
  const fromBytes = Math.ceil((source.width * bits) / 8);
  const toBytes = Math.ceil((target.width * bits) / 8);
  const columns = new Uint32Array(target.width).map((_, x) => nearest(x, source.width, target.width));
  for (let y = 0, previous = -1; y < target.height; y++) {
    yield y / target.height;
    const row = nearest(y, source.height, target.height);
    if (row === previous) {
      target.data.copyWithin(y * toBytes, (y - 1) * toBytes, y * toBytes);
      continue;
    }
    const from = source.data.subarray(row * fromBytes, (row + 1) * fromBytes);
    const to = target.data.subarray(y * toBytes, (y + 1) * toBytes);
    if (bits % 8 === 0) pickBytes(from, to, columns, bits / 8);
    else pickBits(from, to, columns, bits);
    previous = row;
  }
}
