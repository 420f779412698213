// GIF's LZW: codes of up to 12 bits, low bit first. Each code after the first adds a string to the table: the last one
// and one more index. That string is already in the output, so the table holds only where it is and how long.

const TABLE_SIZE = 4096;

/** Decodes until `output` is full, or the data ends or is damaged. Returns the number of indices that it gave. */
export function decodeLzw(input: Uint8Array, indexBits: number, output: Uint8Array): number {
  const starts = new Uint32Array(TABLE_SIZE);
  const lengths = new Uint16Array(TABLE_SIZE);
  const clear = 1 << indexBits;
  const size = output.length;
  let from = 0;
  let to = 0;
  let buffer = 0;
  let buffered = 0;
  let width = indexBits + 1;
  let free = clear + 2;
  let lastLength = 0;
  while (to < size) {
    for (; buffered < width; buffered += 8) {
      if (from === input.length) return to;
      buffer |= input[from++] << buffered;
    }
    const code = buffer & ((1 << width) - 1);
    buffer >>= width;
    buffered -= width;

    if (code === clear) {
      width = indexBits + 1;
      free = clear + 2;
      lastLength = 0;
      continue;
    }
    if (lastLength > 0 && free < TABLE_SIZE) {
      starts[free] = to - lastLength;
      lengths[free++] = lastLength + 1;
    }
    if (code === clear + 1 || code >= free) return to;
    if (free >= 1 << width && width < 12) width++;
    if (code < clear) {
      output[to++] = code;
      lastLength = 1;
    } else {
      lastLength = lengths[code];
      const end = Math.min(to + lastLength, size);
      for (let at = starts[code]; to < end;) output[to++] = output[at++];
    }
  }
  return to;
}
