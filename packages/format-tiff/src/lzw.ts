import { corrupt, truncated } from './errors.js';

const CLEAR = 256;
const END = 257;
const FIRST_FREE = 258;
const TABLE_SIZE = 4096;

// Every string in the table is already in the output, so the table holds only where it is and how long.
const starts = /* @__PURE__ */ new Uint32Array(TABLE_SIZE);
const lengths = /* @__PURE__ */ new Uint16Array(TABLE_SIZE);

export const unknownCode = (): Error => corrupt('The LZW data is damaged: a code is not in the table');

/** Before TIFF 6, codes were packed low bit first and grew one code later. The opening clear code tells which. */
export const isOldStyle = (input: Uint8Array): boolean => input[0] === 0 && (input[1] & 1) === 1;

/** Fills `output` from LZW data. What lies beyond it is padding. */
export function decodeLzw(input: Uint8Array, output: Uint8Array): void {
  const oldStyle = isOldStyle(input);
  const early = oldStyle ? 0 : 1;
  const size = output.length;
  let from = 0;
  let to = 0;
  let buffer = 0;
  let buffered = 0;
  let width = 9;
  let free = FIRST_FREE;
  let lastLength = 0;
  while (to < size) {
    for (; buffered < width; buffered += 8) {
      if (from === input.length) throw truncated('LZW');
      buffer = oldStyle ? buffer | (input[from++] << buffered) : (buffer << 8) | input[from++];
    }
    buffered -= width;
    const code = (oldStyle ? buffer : buffer >> buffered) & ((1 << width) - 1);
    if (oldStyle) buffer >>= width;

    if (code === CLEAR) {
      width = 9;
      free = FIRST_FREE;
      lastLength = 0;
      continue;
    }
    if (code === END) throw truncated('LZW');
    if (lastLength > 0 && free < TABLE_SIZE) {
      starts[free] = to - lastLength;
      lengths[free++] = lastLength + 1;
      if (free + early === 1 << width && width < 12) width++;
    }
    if (code < CLEAR) {
      output[to++] = code;
      lastLength = 1;
    } else {
      if (code >= free) throw unknownCode();
      lastLength = lengths[code];
      const end = Math.min(to + lastLength, size);
      for (let at = starts[code]; to < end;) output[to++] = output[at++];
    }
  }
}
