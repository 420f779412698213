/** «KTX 20», and the line ends that show a transfer in text mode. */
export const IDENTIFIER = [0xab, 0x4b, 0x54, 0x58, 0x20, 0x32, 0x30, 0xbb, 0x0d, 0x0a, 0x1a, 0x0a];

/** Also true of KTX 1 and of a damaged identifier, so that the reader can say what is wrong. */
export function sniffKtx(bytes: Uint8Array): boolean {
  return IDENTIFIER.slice(0, 4).every((byte, i) => bytes[i] === byte);
}
