// Run lengths, for pixels of 4, 8 or 24 bits. A count and a value repeat the value; with 4 bits its halves alternate.
// A count of 0 is followed by an order, or by the number of pixels that are stored plainly, padded to two bytes.
import type { Work } from '@grafport/core';
import type { Header } from './header.js';

const ORDER = { endRow: 0, endImage: 1, move: 2 };
/** The runs between two pauses. */
const BATCH = 4096;

export interface Expanded {
  /** From the top row down: an index, or red, green and blue, for each pixel. Those that the file skips are 0. */
  readonly data: Uint8Array;
  /** How many pixels the data got past. */
  readonly reached: number;
  /** Whether any runs reached past their row. */
  readonly overflows: boolean;
}

export function* expandRuns({ width, height, isTopDown, depth, data: input }: Header): Work<Expanded> {
  const size = depth === 24 ? 3 : 1;
  const data = new Uint8Array(width * height * size);
  // Some programs compress the padding of a row too.
  const paddedWidth = Math.ceil((width * depth) / 32) * (32 / depth);
  let [at, x, y] = [0, 0, 0];
  let overflows = false;

  /** Takes pixels from `at`: one after the other if `step` is 1, and the same again if it is 0. */
  function put(count: number, step: number): void {
    const shown = Math.min(count, width - x);
    const to = ((isTopDown ? y : height - 1 - y) * width + x) * size;
    if (depth === 8) for (let i = 0; i < shown; i++) data[to + i] = input[at + i * step];
    else if (depth === 4) {
      for (let i = 0; i < shown; i++) data[to + i] = (input[at + (i >> 1) * step] >> (i & 1 ? 0 : 4)) & 15;
    } else {
      for (let i = 0; i < shown; i++)
        for (let c = 0; c < 3; c++) data[to + 3 * i + c] = input[at + 3 * i * step + 2 - c];
    }
    x += count;
    overflows ||= x > paddedWidth;
  }

  /** Returns false at the end of the data. */
  function expandBatch(): boolean {
    for (let runs = 0; runs < BATCH; runs++) {
      if (y >= height || at + 2 > input.length) return false;
      const count = input[at++];
      if (count > 0) {
        if (at + size > input.length) return false;
        put(count, 0);
        at += size;
        continue;
      }
      const order = input[at++];
      if (order === ORDER.endRow) [x, y] = [0, y + 1];
      else if (order === ORDER.endImage) y = height;
      else if (order === ORDER.move) {
        if (at + 2 > input.length) return false;
        x += input[at++];
        y += input[at++];
      } else {
        put(Math.min(order, Math.floor(((input.length - at) * 8) / depth)), 1);
        at += 2 * Math.ceil((order * depth) / 16);
      }
    }
    return true;
  }

  while (expandBatch()) yield at / input.length;
  return { data, reached: Math.min(y * width + Math.min(x, width), width * height), overflows };
}
