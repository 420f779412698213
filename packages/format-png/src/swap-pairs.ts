/** Swaps each two bytes in place. PNG has the high byte, or the grey, first; a bitmap has the low byte, or the alpha. */
export function swapPairs(bytes: Uint8Array): Uint8Array {
  for (let i = 0; i < bytes.length; i += 2) {
    const first = bytes[i];
    bytes[i] = bytes[i + 1];
    bytes[i + 1] = first;
  }
  return bytes;
}
