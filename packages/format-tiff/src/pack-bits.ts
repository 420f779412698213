import { truncated } from './errors.js';

/** Fills `output` from PackBits data. What lies beyond it is padding. */
export function decodePackBits(input: Uint8Array, output: Uint8Array): void {
  let from = 0;
  let to = 0;
  while (to < output.length) {
    if (from + 1 >= input.length) throw truncated('PackBits');
    const header = input[from++];
    if (header < 128) {
      const end = Math.min(to + header + 1, output.length);
      if (from + end - to > input.length) throw truncated('PackBits');
      while (to < end) output[to++] = input[from++];
    } else if (header > 128) {
      const end = Math.min(to + 257 - header, output.length);
      const value = input[from++];
      while (to < end) output[to++] = value;
    }
  }
}
